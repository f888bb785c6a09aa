import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeFolder, writeFiles } from '../../support/folders.js';
import { genever } from '../../support/processes.js';
import { configWith, edit, HARBOUR, soon } from './harbour.js';

const SEED = Number(process.env.SEED ?? 1);

const variantsOf = (file: keyof typeof HARBOUR, ...changes: [from: string, to: string][]) =>
  changes.map(([from, to]) => [file, HARBOUR[file].replace(from, to)]);

/** Each is a file and a text for it. With no text, the file is deleted. */
const VERSIONS = [
  ...variantsOf(
    'ship.graphql',
    ['', '\n'],
    ['motto: String', 'motto: String!'],
    ['name: String!', 'name: Int!\n  flag: String!'],
    ['crew: Int!', 'crew('],
  ),
  ...variantsOf('query.graphql', ['', '\n'], ['}', '  fleet: [Ship!]!\n}'], [': Ship', ': Shp']),
  ...variantsOf('sdl.ts', ['', '\n'], [' }', ', tug: Ship! }']),
  ...variantsOf('models.ts', ['', '\n'], ['name: string', 'name?: string']),
  ...variantsOf('main.ts', ['', '\n'], ['crew:', 'crow:'], ['ship: () => null, ', '']),
  ['codegen.json', configWith({ mappers: { Ship: './models.js#ShipRow', Boat: 'string' } })],
  ['tide.graphql', 'extend type Query { tide: Int! }'],
  ['tide.graphql'],
  ['sdl.ts'],
  ['ship.graphql'],
];

/** Each diagnostic as `genever` prints its first line, less the severity. */
async function fromCommands(folder: string) {
  const generated = await genever(folder, '--check');
  const audited = await genever(folder, 'audit', '--format', 'json');
  const printed = [...generated.stderr.matchAll(/^(\S+:\d+:\d+): \w+ ([a-z-]+: .*)$/gm)];
  const { findings = [], doubtful = [], notes = [] } = JSON.parse(audited.stdout || '{}');
  const all = [
    ...printed.map(([, place, rest]) => `${place} ${rest}`),
    ...[...findings, ...doubtful, ...notes].map(
      ({ file, line, column, code, message }) =>
        `${file ?? 'codegen.json'}:${line ?? 1}:${column ?? 1} ${code}: ${message.split('\n')[0]}`,
    ),
  ];
  return [...new Set(all)].sort();
}

test('after any edits, saves and deletions, the diagnostics are those of the commands', async () => {
  const folder = makeFolder(HARBOUR);
  const client = await edit(folder);
  client.open('query.graphql');
  const shown = () =>
    [...client.diagnostics]
      .flatMap(([file, list]) =>
        list.map(({ range: { start }, code, message }) => {
          const [words] = String(message).split('\n');
          return `${file}:${start.line + 1}:${start.character + 1} ${code}: ${words}`;
        }),
      )
      .sort();

  const step = fc.tuple(
    fc.constantFrom(...VERSIONS),
    fc.constantFrom('type', 'save', 'discard', 'write on the disk'),
    fc.constantFrom(0, 0, 15, 200, 600),
  );
  const bursts = fc.sample(fc.array(step, { minLength: 2, maxLength: 5 }), {
    seed: SEED,
    numRuns: 4,
  });
  const codes = new Set<string>();
  for (const burst of bursts) {
    const unsaved = new Set<string>();
    for (const [[file, text], how, pause] of burst) {
      unsaved.delete(file);
      if (text === undefined || how === 'write on the disk' || !existsSync(join(folder, file))) {
        client.close(file);
        if (text === undefined) rmSync(join(folder, file), { force: true });
        else writeFiles(folder, { [file]: text });
      } else {
        client.write(file, text);
        if (how === 'save') client.save(file);
        else if (how === 'discard') client.close(file);
        else unsaved.add(file);
      }
      await sleep(pause);
    }
    // The commands see only the disk.
    for (const file of unsaved) client.save(file);
    const expected = await fromCommands(folder);
    await soon(() => expect(shown(), JSON.stringify(burst)).toEqual(expected));
    for (const line of expected) codes.add(line.split(' ')[1]);

    // An error in the schema hides all else, so it lasts for one burst only.
    if (/unknown-type|syntax/.test(expected.join()))
      for (const file of ['ship.graphql', 'query.graphql'] as const) {
        client.close(file);
        writeFiles(folder, { [file]: HARBOUR[file] });
      }
  }
  expect(codes.size).toBeGreaterThan(0);
}, 180_000);
