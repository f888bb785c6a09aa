import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, writeFiles } from '../../support/folders.js';
import { GENEVER, runNode } from '../../support/processes.js';
import type { Client } from './client.js';
import { configWith, edit, HARBOUR, soon } from './harbour.js';

const NULLABLE = HARBOUR['ship.graphql'].replace('motto: String', 'motto: String!');
const FINDING = 'ship.graphql:4 motto model-nullable';

const marked = (client: Client, ...marks: string[]) =>
  soon(() => expect(client.marks()).toEqual(marks));
const told = (client: Client, words: RegExp) =>
  soon(() => expect(client.messages.join('\n')).toMatch(words));
const under = (folder: string, files: Record<string, string | undefined>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

test('a config that is broken, exits, prints or changes needs no restart', async () => {
  const folder = makeFolder({
    ...HARBOUR,
    'codegen.json': undefined,
    'codegen.ts': "throw new Error('Not today');",
    'ship.graphql': NULLABLE,
  });
  const client = await edit(folder);
  client.open('ship.graphql');
  await told(client, /Not today/);
  expect([...client.diagnostics.keys()]).toEqual(['codegen.ts']);
  expect(await client.hover('ship.graphql', 'Ship')).toBeUndefined();

  writeFiles(folder, { 'codegen.ts': 'process.exit(3);' });
  await told(client, /codegen\.ts ended \(3\)/);

  client.write('codegen.ts', `console.log('Ahoy');\nexport default ${configWith()};`);
  client.save('codegen.ts');
  await marked(client, FINDING);
  expect(client.log.join('')).toContain('Ahoy');

  // The new process is told of the text that is not saved.
  client.type('query.graphql', 'Ship', 'Shp');
  const mappers = { Ship: '{ name: string; motto: string }' };
  client.close('codegen.ts');
  writeFiles(folder, { 'codegen.ts': `export default ${configWith({ mappers })};` });
  await marked(client, 'query.graphql:2 Shp unknown-type');
});

test('a missing compiler is shown, and the SDL is still served', async () => {
  const client = await edit(makeFolder(HARBOUR, tmpdir()), { env: { NODE_PATH: '' } });
  client.open('ship.graphql');
  await told(client, /typescript/i);
  expect(await client.places('definition', 'sdl.ts', 'Ship')).toEqual(['ship.graphql:2 Ship']);
});

test('it notices files that change on the disk with no notification', async () => {
  const folder = makeFolder({ ...HARBOUR, 'ship.graphql': NULLABLE });
  const client = await edit(folder);
  client.open('query.graphql');
  await marked(client, FINDING);

  writeFiles(folder, { 'models.ts': HARBOUR['models.ts'].replace(' | null', '') });
  await marked(client);

  // A keystroke reads the new file first, which must not hide the change from the audit.
  writeFiles(folder, { 'tide.graphql': 'extend type Query { tide: Int! }' });
  client.type('query.graphql', '}', '} ');
  await marked(client, 'tide.graphql:1 tide resolver-missing');
});

test('in a monorepo each file finds its config, even in another package', async () => {
  const client = await edit(
    makeFolder({
      '.git/HEAD': '',
      ...under('harbour', { ...HARBOUR, '.git/HEAD': undefined }),
      'api/codegen.json': configWith({ mappers: {} }).replace('"*.graphql","sdl.ts"', '"../sdl/*"'),
      'sdl/tide.graphql': 'type Query { tide: Tide }\ntype Tid { feet: Int }',
    }),
  );
  client.open('sdl/tide.graphql');
  client.type('harbour/query.graphql', 'Ship', 'Shp');
  await soon(() =>
    expect(client.marks().filter((mark) => mark.includes('.graphql'))).toEqual([
      'harbour/query.graphql:2 Shp unknown-type',
      'sdl/tide.graphql:1 Tide unknown-type',
    ]),
  );
  expect(await client.places('definition', 'harbour/ship.graphql', 'crew')).toEqual([
    'harbour/main.ts:5 crew',
  ]);
});

test('--config names a config that no search would find', async () => {
  const files = { ...HARBOUR, 'codegen.json': undefined, 'tools/api.json': configWith() };
  const client = await edit(makeFolder(files), { args: ['--config', 'tools/api.json'] });
  expect(await client.places('definition', 'ship.graphql', 'crew')).toEqual(['main.ts:5 crew']);
});

const processesIn = (folder: string) =>
  execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(folder));

test('an audit that is too busy to listen ends with the editor', async () => {
  const folder = makeFolder({
    ...HARBOUR,
    'codegen.json': undefined,
    'codegen.ts': `if (process.argv.includes('audit')) {
      console.error('Busy.');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);
    }
    export default ${configWith()};`,
  });
  const client = await edit(folder);
  client.open('ship.graphql');
  await soon(() => expect(client.log.join('')).toContain('Busy.'));
  client.child.stdin.destroy();
  await client.exited;
  await soon(() => expect(processesIn(folder)).toEqual([]));
});

// This compiler never answers, so the audit is still at work whenever the test acts.
const STUCK_COMPILER = under('node_modules/typescript', {
  'package.json': readFileSync(resolve('node_modules/typescript-7/package.json'), 'utf8'),
  'bin/tsc': `import('node:fs').then((fs) => fs.appendFileSync(process.env.STARTED, '.'));
setTimeout(() => {}, 60_000);`,
});

test.each([
  ['a shutdown', (client: Client) => client.stop()],
  ['an editor that was killed', (client: Client) => void client.child.stdin.destroy()],
  ['a server that was killed', (client: Client) => void client.child.kill('SIGKILL')],
])('no file or process is left after a cancelled audit, or %s', async (name, end) => {
  const folder = makeFolder({ ...HARBOUR, ...STUCK_COMPILER });
  const STARTED = join(makeFolder({ started: '' }), 'started');
  const listing = () => readdirSync(folder, { recursive: true }).sort();
  const before = listing();
  const client = await edit(folder, { env: { STARTED } });
  client.open('ship.graphql');
  await soon(() => expect(readFileSync(STARTED, 'utf8')).not.toBe(''));
  const scratch = listing().filter((file) => !before.includes(file));
  expect(scratch).not.toEqual([]);
  expect(processesIn(folder).length).toBeGreaterThan(2);

  if (name === 'a shutdown') {
    client.save('ship.graphql');
    await soon(() => expect(scratch.filter((file) => existsSync(`${folder}/${file}`))).toEqual([]));
    await soon(() => expect(listing()).not.toEqual(before));
  }
  await end(client);
  await client.exited;
  await soon(() => expect([processesIn(folder), listing()]).toEqual([[], before]));
});

test('no other command loads the protocol', async () => {
  const folder = makeFolder({
    ...HARBOUR,
    'spy.cjs': `process.on('exit', () => {
      if (Object.keys(require.cache).some((path) => /vscode-/.test(path))) console.error('Loaded.');
    });`,
  });
  const loads = async (...args: string[]) =>
    (await runNode(['-r', './spy.cjs', GENEVER, ...args], folder)).stderr.includes('Loaded.');
  expect([await loads(), await loads('audit')]).not.toContain(true);
  const client = await edit(folder, { env: { NODE_OPTIONS: '-r ./spy.cjs' } });
  await client.stop();
  await soon(() => expect(client.log.join('')).toContain('Loaded.'));
});
