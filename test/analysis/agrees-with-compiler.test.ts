// On a strict server whose resolvers are well typed, `tsc` and the audit must owe the same ones.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.js';
import { configOf, generated } from '../support/projects.js';
import { audited, serverIn } from './support.js';

/** Each schema type, with the property types that come near to it. */
const NEAR = {
  String: ['string', "'a' | 'b'", 'number', 'Date'],
  Int: ['number', '1 | 2', 'string', 'bigint'],
  Boolean: ['boolean', 'true', 'number'],
  ID: ['string', 'number', 'string | number', 'object'],
  Rig: ["'SLOOP' | 'KETCH'", "'SLOOP'", "'SLOOP' | 'YAWL'", 'string'],
  Port: ['PortRow', 'PortRow & { more: 1 }', '{ name: string }', 'number'],
  Point: ['{ x: number }', '{ x: number; y: 1 }', '{ x: string }', '{ x?: number }'],
};
const LISTS = [
  ['T', 'T'],
  ['T', 'T'],
  ['T', 'T'],
  ['[T!]', '(T)[]'],
  ['[T!]', 'readonly (T)[]'],
  ['[T!]', '(T | null)[]'],
  ['[T]', '(T | null)[]'],
  ['[T!]', 'T'],
  ['T', '(T)[]'],
];
const PROPERTIES = [
  ...Array(4).fill('value: T'),
  'value?: T',
  'value: T | null',
  'value: T | undefined',
  'value: Promise<T>',
  'value: Promise<T | null>',
  'value(): T',
  'value: any',
  'value: unknown',
  'other: T',
];

const field = fc
  .constantFrom(...Object.entries(NEAR))
  .chain(([named, near]) =>
    fc.record({
      named: fc.constant(named),
      held: fc.constantFrom(near[0], ...near),
      list: fc.constantFrom(...LISTS),
      bang: fc.constantFrom('!', ''),
      args: fc.constantFrom('', '', '', '', '(n: Int)'),
      property: fc.constantFrom(...PROPERTIES),
      hasResolver: fc.constantFrom(false, false, false, true),
    }),
  )
  .map(({ named, held, list, bang, args, property, hasResolver }) => ({
    sdl: `value${args}: ${list[0].replace('T', named)}${bang}`,
    model: property.replace(/\bT\b/, list[1].replace('T', held)),
    hasResolver,
  }));
const union = fc.record({ isTagged: fc.boolean(), hasResolver: fc.boolean() });

type Sampled<Of> = Of extends fc.Arbitrary<infer Value> ? Value : never;

/** Each type is on its own line of the map, so that the compiler's errors can be told apart. */
function serverOf(
  fields: Sampled<typeof field>[],
  unions: Sampled<typeof union>[],
  hasRoot: boolean,
) {
  const each = <Item>(items: Item[], line: (item: Item, index: number) => string) =>
    items.map(line).join('\n');
  const entry = (has: boolean, key: string) => (has ? `{ ${key}: () => never() }` : '{}');
  return serverIn({
    'codegen.json': JSON.stringify(configOf('schema.graphql', { models: './models.js' })),
    'schema.graphql': `enum Rig { SLOOP KETCH } type Port { id: ID! } type Point { x: Int! }
      type Query { value: Int }
      ${each(fields, ({ sdl }, i) => `type T${i} { id: ID! ${sdl} }`)}
      ${each(unions, (_, i) => `union U${i} = A${i} | B${i} type A${i} { id: ID! } type B${i} { id: ID! }`)}`,
    'models.ts': `export interface PortRow { id: number; depth: number }
      export type PortModel = PortRow;
      ${each(fields, ({ model }, i) => `export interface T${i}Model { id: string; ${model} }`)}
      ${each(unions, ({ isTagged }, i) =>
        each(
          [`A${i}`, `B${i}`],
          (name) =>
            `export interface ${name}Model { id: string; ${isTagged ? `__typename: '${name}'` : ''} }`,
        ),
      )}`,
    'resolvers.ts': `import type { Resolvers } from './out.js';
      declare function never(): never;
      export const resolvers: Resolvers = {
        Query: ${entry(hasRoot, 'value')},
        ${each(fields, ({ hasResolver }, i) => `T${i}: ${entry(hasResolver, 'value')},`)}
        ${each(unions, ({ hasResolver }, i) => `U${i}: ${entry(hasResolver, '__resolveType')},`)}
      };`,
  });
}

/** The coordinates that each of the two finds fault with. */
async function verdictsOn(folder: string) {
  await generated(folder);
  const errors = await compile(folder, { noEmit: true, lib: ['es2023'] });
  const { json, code } = await audited(folder);
  const ofCompiler = errors.map(({ at, text }) => {
    const type = /^(\w+): \{\},$/.exec(at)?.[1];
    return type === undefined ? text : type.startsWith('U') ? type : `${type}.value`;
  });
  expect(json.doubtful).toEqual([]);
  expect(code).toBe(errors.length > 0 ? 1 : 0);
  return {
    ofCompiler: ofCompiler.sort(),
    ofAudit: json.findings.map(({ coordinate }) => coordinate).sort(),
  };
}

test.for([1, 2])(
  'seed %i: both name the same coordinates, and both fall silent when those are written',
  async (seed) => {
    const fields = fc.sample(field, { seed, numRuns: 250 });
    const unions = fc.sample(union, { seed, numRuns: 12 });
    const { ofCompiler, ofAudit } = await verdictsOn(serverOf(fields, unions, seed === 1));
    const described = (coordinate: string) => [
      coordinate,
      fields[Number(/^T(\d+)/.exec(coordinate)?.[1])],
    ];
    expect(ofAudit.map(described)).toEqual(ofCompiler.map(described));
    // The sample must hold both kinds: fields that are owed, and fields that the model supplies.
    expect(ofAudit.length).toBeGreaterThan(50);
    expect(
      fields.filter(({ hasResolver }) => !hasResolver).length - ofAudit.length,
    ).toBeGreaterThan(20);

    const mended = serverOf(
      fields.map((one, i) => ({
        ...one,
        hasResolver: one.hasResolver || ofAudit.includes(`T${i}.value`),
      })),
      unions.map((one, i) => ({
        ...one,
        hasResolver: one.hasResolver || ofAudit.includes(`U${i}`),
      })),
      true,
    );
    expect(await verdictsOn(mended)).toEqual({ ofCompiler: [], ofAudit: [] });
  },
);
