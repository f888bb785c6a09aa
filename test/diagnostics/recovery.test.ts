// A syntax error costs only the definition that it is in.
import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { generate } from '../../src/core/generate.js';
import { splitDefinitions } from '../../src/core/schema/split-definitions.js';

const DEFINITIONS = [
  'directive @auth(role: Role! = ADMIN) on OBJECT | FIELD_DEFINITION',
  'directive @open on FIELD_DEFINITION',
  '"""\nThe root. It\'s the type of all queries.\n"""\ntype Query {\n  "One ship."\n  ship(id: ID!, where: Filter = { role: CREW }): Ship @auth(role: CREW)\n  all: [Found!]!\n}',
  'extend type Query {\n  node: Node @open\n}',
  '"Has an id."\ninterface Node {\n  id: ID!\n  next: Node\n}',
  'type Ship implements Node @auth {\n  """\n  Its name.\n  """\n  name: String!\n  next: Port\n}',
  'extend type Ship {\n  id: ID!\n  built: Day\n}',
  'type Port implements Node { id: ID! next: Ship }',
  'union Found = Ship | Port',
  'scalar Day',
  '"""\nWho may look.\n"""\nenum Role {\n  ADMIN\n}',
  'extend enum Role {\n  CREW\n}',
  'input Filter {\n  role: Role\n  since: Day\n}',
];

const CONFIG = {
  mappers: { Ship: './models.js#Ship' },
  properties: { 'Ship.built': 'built_on' },
  forceResolvers: ['Ship.id'],
  scalars: { Day: 'string' },
  enumValues: { Role: { ADMIN: 1, CREW: 2 } },
  directives: { auth: { unless: 'open' } },
};

function faultsOf(body: string, config: Record<string, unknown> = {}) {
  const { diagnostics, text } = generate({ sources: [{ name: 'a.graphql', body }], config });
  const faults = diagnostics.map(({ code, span }) => ({ code, start: span?.start ?? -1 }));
  return { faults, text };
}

function parses(text: string): boolean {
  try {
    return !!parse(text);
  } catch {
    return false;
  }
}

test.each(['\n\n', ' ', '\n    '])('sound definitions joined by %j are cut apart', (gap) => {
  const body = DEFINITIONS.join(gap);
  const texts = splitDefinitions(body).map(({ start, end }) => body.slice(start, end));
  expect(texts.join('')).toBe(body);
  expect(texts.map((text) => text.trim())).toEqual(DEFINITIONS);
});

test('each broken definition has one error, and the others are still checked', () => {
  const body = [
    'type Query { ship: Ship port: Port crew: Crw }',
    'type Ship { name(',
    'type Crew { size: Int }',
    'type Port { "open\n}',
  ].join('\n');
  expect(faultsOf(body)).toEqual({
    text: undefined,
    faults: [
      { code: 'unknown-type', start: body.indexOf('Crw') },
      { code: 'syntax', start: body.indexOf('\ntype Crew') },
      { code: 'syntax', start: body.lastIndexOf('\n}') },
    ],
  });
});

test('damage to one definition gives only syntax errors, in that definition', () => {
  expect(faultsOf(DEFINITIONS.join('\n\n'), CONFIG).faults).toEqual([]);
  let state = Number(process.env.SEED ?? 1);
  const below = (limit: number): number => (state = (state * 48271) % 2147483647) % limit;
  const signs = ['{', '}', '(', ')', '[', '"', '"""', '?', ':', '@', '!', '='];
  const wrong: unknown[] = [];
  for (let left = Number(process.env.RUNS ?? 200); left > 0;) {
    const index = below(DEFINITIONS.length);
    const indent = below(2) ? '' : '    ';
    const texts = DEFINITIONS.map((text) => text.replace(/^/gm, indent));
    const sound = texts[index] ?? '';
    const at = indent.length + 1 + below(sound.length - indent.length);
    const [head, tail] = [sound.slice(0, at), sound.slice(at)];
    const damaged =
      [head, head + tail.slice(1), head + signs[below(signs.length)] + tail][below(3)] ?? '';
    const body = texts.with(index, damaged).join('\n\n');
    // Text that stops short can make one valid definition with the text after it.
    if (parses(damaged) || parses(body)) continue;
    left--;
    const start = texts.slice(0, index).join('\n\n').length;
    const end = start + damaged.length + 2;
    const { faults, text } = faultsOf(body, CONFIG);
    const isRight = faults.every(
      (one) => one.code === 'syntax' && one.start >= start && one.start <= end,
    );
    if (!isRight || faults.length === 0 || text)
      wrong.push(JSON.stringify({ damaged, start, end, faults }));
  }
  expect(wrong).toEqual([]);
});
