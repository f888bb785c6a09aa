import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql, introspectionFromSchema, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { asJson, server } from '../../support/servers.js';

const shop = server({
  schema: `
    directive @cost(weight: Int!) on FIELD_DEFINITION
    enum State { OPEN @transition(on: "close", to: "SHUT") SHUT }
    input Filter { state: State! = OPEN }
    input Search { filter: Filter! = {} }
    type Query { show(search: Search! = {}): String! @cost(weight: 2) door: Door }
    type Door { width: Int! @resolver # a private note
    }
    extend type Door { height: Int }`,
  config: { enumValues: { State: { OPEN: 0, SHUT: 'shut' } } },
  code: `export const resolvers = {
      Query: { show: (_, { search }) => JSON.stringify(search), door: () => null },
      Door: { width: () => 1 },
    } satisfies Resolvers;`,
});

test('introspection shows GraphQL names, and none of our directives', async () => {
  const schema = await shop.schema();
  const { types, directives } = introspectionFromSchema(schema).__schema;
  expect(types.find(({ name }) => name === 'State')).toMatchObject({
    enumValues: [{ name: 'OPEN' }, { name: 'SHUT' }],
  });
  expect(types.find(({ name }) => name === 'Filter')).toMatchObject({
    inputFields: [{ defaultValue: 'OPEN' }],
  });
  const names = directives.map(({ name }) => name);
  expect(names.filter((name) => ['cost', 'resolver', 'transition'].includes(name))).toEqual([
    'cost',
  ]);
});

test("typeDefs is valid SDL that keeps users' directives and drops their comments", async () => {
  const { typeDefs } = await shop.load('generated');
  const schema = makeExecutableSchema({ typeDefs });
  expect(schema.getQueryType()?.getFields().show.astNode?.directives?.[0].name.value).toBe('cost');
  expect(typeDefs).not.toContain('private note');
  expect(printSchema(schema)).toBe(printSchema(await shop.schema()));
});

test('createResolvers maps enums inside defaults on a schema that the server builds', async () => {
  const { typeDefs, createResolvers } = await shop.load('generated');
  const schema = makeExecutableSchema({
    typeDefs,
    resolvers: createResolvers((await shop.load()).resolvers),
  });
  const source =
    'query ($s: Search!) { a: show b: show(search: $s) c: show(search: { filter: { state: SHUT } }) }';
  const open = '{"filter":{"state":0}}';
  for (let request = 0; request < 2; request++) {
    expect(asJson(await graphql({ schema, source, variableValues: { s: {} } }))).toEqual({
      data: { a: open, b: open, c: '{"filter":{"state":"shut"}}' },
    });
  }
});

test('a resolver is a plain function', async () => {
  const { resolvers } = await shop.load();
  expect(resolvers.Query.show(undefined, { search: { filter: { state: 0 } } })).toBe(
    '{"filter":{"state":0}}',
  );
});

test.each(['createSchema', 'createResolvers'])(
  '%s refuses what is not in the schema, and lets gaps be',
  async (name) => {
    const create = (await shop.load('generated'))[name];
    expect(() => create({ Query: { shows: () => '' } })).toThrow(
      'Query.shows has a resolver, but is not in the schema.',
    );
    expect(() => create({ Window: {} })).toThrow(/Window .*not in the schema/);
    expect(() => create({})).not.toThrow();
  },
);

const ownMeaning = server({
  schema: `
    directive @resolver(name: String) on FIELD_DEFINITION
    directive @transition(ms: Int) on ENUM_VALUE
    enum Fade { IN @transition(ms: 5) }
    type Query { door: Door! }
    type Door { width: Int! @resolver(name: "w") }`,
  code: `export const resolvers: Resolvers = { Query: { door: () => ({ width: 3 }) } };`,
});

test("a schema's own @resolver and @transition keep their meaning", async () => {
  expect(await ownMeaning.run('{ door { width } }')).toEqual({ data: { door: { width: 3 } } });
  expect((await ownMeaning.schema()).getDirective('resolver').args[0].name).toBe('name');
  expect(await ownMeaning.load('generated')).not.toHaveProperty('FadeMachine');
});

const untidy = server({
  schema: `
    extend type Query { a: Pair! }
    extend type Query { b: Int @cached }
    type Pair { left: Int! }
    "Two numbers." type Pair { left: Int! @deprecated right: Int! }`,
  code: `export const resolvers: Resolvers = { Query: { a: () => ({ left: 1, right: 2 }), b: () => 3 } };`,
});

test('repeats that agree are merged, and a root needs no base', async () => {
  expect(await untidy.run('{ a { left right } b }')).toEqual({
    data: { a: { left: 1, right: 2 }, b: 3 },
  });
  const pair = (await untidy.schema()).getType('Pair');
  expect([pair.description, pair.getFields().left.deprecationReason]).toEqual([
    'Two numbers.',
    'No longer supported',
  ]);
});
