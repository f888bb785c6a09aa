// Watch mode keeps what it knows of unchanged definitions, and graphql's rules for SDL see only one
// example of each pattern. Neither may change a result.
import fc from 'fast-check';
import { parse } from 'graphql';
import { validateSDL } from 'graphql/validation/validate.js';
import { expect, test } from 'vitest';
import { generate } from '../../src/core/generate.js';
import { PieceCache } from '../../src/core/schema/pieces.js';

const block = (head: string, ...lines: string[]) => `${head} {\n  ${lines.join('\n  ')}\n}\n`;

/** Each slot has two spellings that are right, and then some that break a rule for SDL. */
const SLOTS = [
  [
    'directive @tag(name: String, of: Filter) on FIELD_DEFINITION | OBJECT | ARGUMENT_DEFINITION\n',
    'directive @tag(name: String, of: Filter) repeatable on FIELD_DEFINITION | OBJECT | ARGUMENT_DEFINITION | ENUM_VALUE\n',
    'directive @tag(name: String!, of: Filter) on FIELD_DEFINITION | OBJECT\n',
    '',
  ],
  [block('type Query', 'ship: Ship @tag(name: "a")'), block('type Query', 'port: Port @resolver')],
  [
    block('type Ship @tag(name: "b")', 'id: ID', 'crew(min: Int = 1 @tag(name: "c")): Int'),
    block('type Ship', 'id: ID @tag(of: { size: 1, other: 2 })'),
  ],
  [
    block('type Port', 'id: ID @tag(name: "d")'),
    block('type Port @tag(name: "d")', 'ships(a: [Filter] = [{ size: 1 }], b: Int): [Ship]'),
    block('type Port', 'id: ID @tag(name: "d") @tag(name: "e")'),
    block('type Port', 'id: ID @tag(name: "d", name: "e")'),
    block('type Port', 'id: ID @tag(nome: "d")'),
    block('type Port', 'id: ID @tag'),
    block('type Port', 'id: ID @tag(of: { size: 1, size: 2 })'),
    block('type Port', 'ships(a: Int, a: Int): [Ship]'),
    block('type Port', 'ships(a: [Filter] = [{ size: 1, size: 2 }]): [Ship]'),
  ],
  [
    '',
    block('extend type Port', 'depth: Int'),
    block('extend type Port @tag(name: "f")', 'depth: Int'),
  ],
  [
    block('input Filter', 'size: Int = 1', 'other: Int'),
    block('input Filter', 'size: Float', 'other: Int'),
    block('input Filter', 'size: Int @tag(name: "g")', 'other: Int'),
  ],
  [
    block('enum Tide', 'LOW'),
    block('enum Tide', 'HIGH'),
    block('enum Tide', 'LOW @tag(name: "h")'),
  ],
];

/** These break, or mend, definitions whose own text stays as it was. */
const OTHER_SLOTS = [
  [
    block('interface Node', 'id: ID'),
    block('interface Node', 'id: ID!'),
    block('input Node', 'id: ID'),
    '',
  ],
  [
    block('type Dock implements Node', 'id: ID', 'at(tide: Tide = LOW): Int'),
    block('type Dock implements Node', 'id: ID!'),
    block('type Dock', 'id: ID', 'id: ID'),
    block('type Dock', 'id: ID @tag(name: 1)'),
    block('type Dock', 'id: ?'),
  ],
  ['', block('type Ship', 'id: Int'), '# A note.\n', block('type Ship', 'id: ID')],
];

const run = (body: string, config: object, cache?: PieceCache) =>
  generate({ sources: [{ name: 'schema.graphql', body }], config, cache });

test('after any edits, a run with the cache gives what a first run gives', () => {
  const slots = [...SLOTS, ...OTHER_SLOTS];
  const edits = fc.array(fc.tuple(fc.nat(slots.length - 1), fc.nat(8)), { minLength: 8 });
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(edits, fc.boolean(), (steps, loose) => {
      const cache = new PieceCache();
      const texts = slots.map(([first]) => first);
      for (const [slot, choice] of steps) {
        texts[slot] = slots[slot][choice % slots[slot].length];
        const fresh = run(texts.join(''), { loose });
        expect(run(texts.join(''), { loose }, cache)).toEqual(fresh);
        outcomes.add(fresh.text === undefined);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(outcomes.size).toBe(2);
});

test('each fault that graphql finds in the whole document is reported', () => {
  const schemas = fc.tuple(
    ...SLOTS.map((slot) =>
      fc.oneof(fc.constantFrom(...slot.slice(0, 2)), fc.constantFrom(...slot)),
    ),
  );
  fc.assert(
    fc.property(schemas, (texts) => {
      const body = `${texts.join('')}directive @resolver on FIELD_DEFINITION | INTERFACE | UNION`;
      const expected = validateSDL(parse(body)).map(({ message }) => message);
      const { diagnostics } = run(body, {});
      const found = diagnostics.map(({ code, message }) =>
        code === 'undeclared-directive' ? 'Unknown directive "@tag".' : message,
      );
      expect(found).toEqual(expect.arrayContaining(expected));
    }),
    { seed: 1, numRuns: 300 },
  );
});
