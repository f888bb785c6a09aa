// What other libraries make of genever's schemas and resolver maps.
import { buildSubgraphSchema } from '@apollo/subgraph';
import { makeExecutableSchema, mergeSchemas } from '@graphql-tools/schema';
import { getDirectives, printSchemaWithDirectives } from '@graphql-tools/utils';
import { buildSchema, graphql, parse, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { asJson, server } from '../../support/servers.js';

const link = (rest: string) =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", ${rest})`;

const crates = (head: string, key: string, more = '') =>
  server({
    schema: `${head}
      type Crate @${key}(fields: "id") @${key}(fields: "code") { id: ID!  code: ID!  label: String ${more} }`,
    config: { federation: true },
    code: `export const resolvers: Resolvers = {
      Crate: { __resolveReference: () => ({ id: 1, code: 'c', label: 'Fragile' }) },
    };`,
  });

describe.each([
  ['Federation 1', 'key', crates('', 'key', '@tag(name: "a")')],
  ['imports', 'key', crates(link('import: ["@key", "FieldSet"]'), 'key')],
  ['renamed imports', 'id', crates(link('import: [{ name: "@key", as: "@id" }]'), 'id')],
  [
    'a namespace',
    'fed__key',
    crates(
      link('as: "fed"'),
      'fed__key',
      `@fed__shareable @fed__inaccessible @fed__authenticated @fed__cost(weight: 2)
       @fed__requiresScopes(scopes: [["read"]]) @fed__policy(policies: [["own"]]) @fed__override(from: "old")`,
    ),
  ],
  [
    'its own declarations',
    'key',
    crates('scalar _FieldSet directive @key(fields: _FieldSet!) repeatable on OBJECT', 'key'),
  ],
])('a subgraph with %s', (_, key, subgraph) => {
  const keysIn = (schema: GraphQLSchema) =>
    getDirectives(schema, schema.getType('Crate')).map(({ name, args }) => [name, args.fields]);
  const keys = [
    [key, 'id'],
    [key, 'code'],
  ];

  test('prints as valid SDL', async () => {
    expect(keysIn(buildSchema(printSchemaWithDirectives(await subgraph.schema())))).toEqual(keys);
  });

  test('can be merged', async () => {
    const other = makeExecutableSchema({ typeDefs: 'type Query { ok: Boolean }' });
    const schema = mergeSchemas({ schemas: [await subgraph.schema(), other] });
    const source = `{ ok _entities(representations: [{ __typename: "Crate", id: 1 }]) { ... on Crate { label } } }`;
    expect(keysIn(schema)).toEqual(keys);
    expect(asJson(await graphql({ schema, source }))).toEqual({
      data: { ok: null, _entities: [{ label: 'Fragile' }] },
    });
  });
});

const blocks = (repeat: string) =>
  server({
    schema: `${link('import: ["@key", "@requires", "@shareable", { name: "@external", as: "@theirs" }]')}
      type Crate @key(fields: "id") { id: ID!  label: String! }
      extend type Crate { ${repeat} postage: Int! @requires(fields: "grams") }
      extend type Crate @theirs { grams: Int! }
      extend type Crate @shareable { colour: String  size: Int @shareable }`,
    config: { federation: true },
    byCommand: true,
    code: `import type { Crate } from './generated.js';
      export const withoutGrams: Crate = { id: 1, label: 'Fragile', colour: null, size: 1 };
      // @ts-expect-error The label is this subgraph's own.
      export const withoutLabel: Crate = { id: 1, colour: null, size: 1 };`,
  });

test.each([
  ['alone', blocks('')],
  ['beside a repeated field', blocks('id: ID!')],
])('a directive on a block covers the fields inside it, %s', async (_, subgraph) => {
  const { typeDefs } = await subgraph.load('generated');
  const schema = buildSubgraphSchema({ typeDefs: parse(typeDefs) });
  const crate = schema.getType('Crate') as GraphQLObjectType;
  const namesOn = (element) => getDirectives(schema, element).map(({ name }) => name);
  expect(namesOn(crate)).toEqual(['key']);
  expect(Object.values(crate.getFields()).map((field) => [field.name, ...namesOn(field)])).toEqual([
    ['id'],
    ['label'],
    ['postage', 'requires'],
    ['grams', 'theirs'],
    ['colour', 'shareable'],
    ['size', 'shareable'],
  ]);
});

const namesakes = server({
  schema: `enum Tide { EBB } union Find = valueOf
    type valueOf { name: String } type constructor { name: String }
    type Ship { tide: Tide  toString: String  constructor: constructor  find: Find }
    type Query { ship: Ship }`,
  config: { loose: true, enumValues: { Tide: { EBB: 'ebb' } } },
  byCommand: true,
});

describe('the map from createResolvers', () => {
  const ship = { toString: 'Tern', constructor: { name: 'Yard' } };
  const written = { Query: { ship: () => ship }, Ship: { tide: () => 'ebb' } };

  test('is made of ordinary objects', async () => {
    const map = (await namesakes.load('generated')).createResolvers(written);
    expect(Object.keys(map)).toEqual(['Query', 'Ship', 'Tide']);
    for (const object of [map, ...Object.values(map)])
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  });

  test('lends no member of Object.prototype to a type or a field of its name', async () => {
    const { createResolvers, typeDefs } = await namesakes.load('generated');
    const resolvers = createResolvers(written);
    const ask = async () => {
      const schema = makeExecutableSchema({ typeDefs, resolvers });
      const source = '{ ship { tide toString constructor { name } } }';
      return JSON.stringify(await graphql({ schema, source }));
    };
    const answer = (name: string) =>
      JSON.stringify({ data: { ship: { tide: 'EBB', ...ship, toString: name } } });
    expect([resolvers.valueOf, resolvers.Ship.toString]).toEqual([undefined, undefined]);
    expect(await ask()).toBe(answer('Tern'));

    resolvers.Ship.toString = () => 'Skua';
    expect(Object.keys(resolvers.Ship)).toContain('toString');
    expect(await ask()).toBe(answer('Skua'));
  });
});
