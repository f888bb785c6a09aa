// Defaults in schemas that servers build from `typeDefs` and `createResolvers`.
import { ApolloServer } from '@apollo/server';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { makeExecutableSchema } from '@graphql-tools/schema';
import {
  execute,
  introspectionFromSchema,
  parse,
  printSchema,
  subscribe,
  versionInfo,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, type CompiledQuery } from 'graphql-jit';
import { createSchema as createYogaSchema } from 'graphql-yoga';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { asJson, server } from '../../support/servers.js';
import { firstEvent } from '../../support/streams.js';

const SCALARS = `import { GraphQLScalarType } from 'graphql';
  const Floor = new GraphQLScalarType({
    name: 'Floor', parseValue: (n) => Number(n) - 1, serialize: (n) => Number(n) + 1 });
  const Tag = new GraphQLScalarType({
    name: 'Tag',
    parseValue: (text) => String(text).split('/'),
    serialize: (parts) => (parts as string[]).join('/'),
  });
  const echo = (_: unknown, args: object) => JSON.stringify(args);`;

function both(schema: string, resolvers: string, config: object = {}) {
  const spec = (federation: boolean) => ({
    schema: `scalar Floor scalar Tag enum Size { SMALL LARGE } ${schema}`,
    config: {
      enumCase: 'lowercase',
      scalars: { Floor: 'number', Tag: 'string[]' },
      federation,
      ...config,
    },
    code: `${SCALARS} export const resolvers: Resolvers = { Floor, Tag, ${resolvers} };`,
  });
  return { plain: server(spec(false)), subgraph: server(spec(true)) };
}

type Servers = ReturnType<typeof both>;

async function partsOf(built: Servers['plain']) {
  const { typeDefs, createResolvers } = await built.load('generated');
  return { typeDefs, resolvers: createResolvers((await built.load()).resolvers) };
}

const WITH_TOOLS: Record<string, (servers: Servers) => Promise<GraphQLSchema>> = {
  makeExecutableSchema: async ({ plain }) => makeExecutableSchema(await partsOf(plain)),
  updateResolversInPlace: async ({ plain }) =>
    makeExecutableSchema({ ...(await partsOf(plain)), updateResolversInPlace: true }),
  Yoga: async ({ plain }) => createYogaSchema(await partsOf(plain)),
  async 'Apollo Server'({ plain }) {
    let built: GraphQLSchema;
    const plugins = [{ serverWillStart: async ({ schema }) => void (built = schema) }];
    const apollo = new ApolloServer({ ...(await partsOf(plain)), plugins });
    await apollo.start();
    await apollo.stop();
    return built;
  },
};

const BUILDERS = {
  ...WITH_TOOLS,
  async buildSubgraphSchema({ subgraph }: Servers) {
    const { typeDefs, resolvers } = await partsOf(subgraph);
    return buildSubgraphSchema([{ typeDefs: parse(typeDefs), resolvers }]);
  },
};

const EXECUTORS = {
  'graphql-js': (schema: GraphQLSchema, query: string, variableValues = {}) =>
    execute({ schema, document: parse(query), variableValues }),
  'graphql-jit': (schema: GraphQLSchema, query: string, variables = {}) =>
    (compileQuery(schema, parse(query)) as CompiledQuery).query({}, {}, variables),
};

const hotel = both(
  `input Bed { size: Size = SMALL tag: Tag = "a/b" }
  input Room { bed: Bed = { size: LARGE } spare: [Bed!] floor: Floor }
  type Query {
    lift(floor: Floor = 1): String!
    sizes(of: [[Size!]!] = [[SMALL], [LARGE]]): String!
    find(filter: Bed = { size: LARGE }): String!
    book(room: Room): String!
  }
  type Subscription { rung(floor: Floor = 1): String! }`,
  `Query: { lift: echo, sizes: echo, find: echo, book: echo },
  Subscription: { rung: {
    async *subscribe(_, { floor }) { yield String(floor); },
    resolve: (event: unknown, { floor }: { floor?: number | null }) => [event, floor].join(),
  } }`,
);

const [small, large] = ['small', 'large'].map((size) => ({ size, tag: ['a', 'b'] }));
const BY_VARIABLE = 'query ($r: Room) { it: book(room: $r) }';
const REQUESTS: [query: string, variables: object, args: object][] = [
  ['{ it: lift }', {}, { floor: 0 }],
  ['{ it: lift(floor: 2) }', {}, { floor: 1 }],
  ['{ it: lift(floor: null) }', {}, { floor: null }],
  ['query ($f: Floor) { it: lift(floor: $f) }', {}, { floor: 0 }],
  ['query ($f: Floor) { it: lift(floor: $f) }', { f: 2 }, { floor: 1 }],
  ['query ($f: Floor = 2) { it: lift(floor: $f) }', {}, { floor: 1 }],
  ['{ it: sizes }', {}, { of: [['small'], ['large']] }],
  ['{ it: find }', {}, { filter: large }],
  ['{ it: find(filter: {}) }', {}, { filter: small }],
  ['{ it: book(room: { spare: {} }) }', {}, { room: { bed: large, spare: [small] } }],
  ['query ($b: Bed) { it: book(room: { bed: $b }) }', { b: {} }, { room: { bed: small } }],
  ['query ($r: Room = { bed: {} }) { it: book(room: $r) }', {}, { room: { bed: small } }],
  [BY_VARIABLE, { r: { floor: 2 } }, { room: { bed: large, floor: 1 } }],
  [
    BY_VARIABLE,
    { r: { bed: null, spare: [{}, { size: 'LARGE', tag: 'c' }] } },
    { room: { bed: null, spare: [small, { size: 'large', tag: ['c'] }] } },
  ],
];

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});
afterEach(() => vi.restoreAllMocks());

const printable = both(
  `input Bed { size: Size = SMALL tag: Tag }
  interface Place { find(filter: Bed = { size: LARGE, tag: "a/b" }): String! }
  type Query implements Place {
    "Finds." find(
      "Which." filter: Bed = { size: LARGE, tag: "a/b" }
      "Where." floor: Floor = 1
      "How many." first: Int
    ): String!
  }`,
  `Query: { find: echo }, Place: { __resolveType: () => 'Query' }`,
);

const unclear = both(
  `directive @fits(size: Size = SMALL) on FIELD
  input Stop { floor: Floor = 1 }
  type Query { ride(to: Stop): String! }`,
  'Query: { ride: echo }',
);

const lopsided = server({
  schema: 'scalar Floor input Stop { floor: Floor = 1 } type Query { ride(to: Stop): String! }',
  config: { federation: true, scalars: { Floor: 'number' } },
  code: `import { GraphQLScalarType } from 'graphql';
    export const resolvers: Resolvers = {
      Floor: new GraphQLScalarType({ name: 'Floor', parseValue: (n) => Number(n) - 1 }),
      Query: { ride: (_, { to }) => String(to?.floor) },
    };`,
});

const loose = both(
  'input Bed { size: Size } type Query { find(bed: Bed = { size: LARGE }): String }',
  '',
  { loose: true, enumCase: undefined, enumValues: { Size: { SMALL: 's', LARGE: 'l' } } },
);

// Version 17 keeps defaults as literals, which leaves a builder nothing to get wrong.
describe.runIf(versionInfo.major === 16)('on graphql 16', () => {
  describe.each(Object.entries(BUILDERS))('%s', (_, build) => {
    test.each(Object.entries(EXECUTORS))('gives internal values under %s', async (_, run) => {
      for (const [query, variables, args] of REQUESTS) {
        const { data, errors } = await run(await build(hotel), query, variables);
        expect([query, errors, JSON.parse(String(data?.it))]).toEqual([query, undefined, args]);
      }
    });

    test('gives them to both halves of a subscription', async () => {
      const document = parse('subscription { rung }');
      const event = await firstEvent(subscribe({ schema: await build(hotel), document }));
      expect(asJson(event)).toEqual({ data: { rung: '0,0' } });
    });

    test('is not changed by a request', async () => {
      const schema = await build(hotel);
      const read = () =>
        JSON.stringify([schema.getQueryType().toConfig(), schema.getType('Room').toConfig()]);
      const before = read();
      await EXECUTORS['graphql-js'](schema, '{ lift find book(room: {}) }');
      expect(read()).toBe(before);
    });
  });

  test.each(Object.entries(WITH_TOOLS))('%s is introspected first, unwarned', async (_, build) => {
    const [built, own] = [await build(printable), await printable.plain.schema()];
    const query = (schema: GraphQLSchema) =>
      introspectionFromSchema(schema).__schema.types.find(({ name }) => name === 'Query');
    expect(query(built)).toEqual(query(own));
    expect(printSchema(built)).toContain('{size: LARGE, tag: "a/b"}');
    expect(warnings).toEqual([]);
  });

  test("a middleware's argument is kept", async () => {
    const schema = await BUILDERS.buildSubgraphSchema(hotel);
    const { lift } = schema.getQueryType().getFields();
    const { resolve } = lift;
    lift.resolve = (parent, _, ...rest) => resolve(parent, { floor: 7 }, ...rest);
    expect((await EXECUTORS['graphql-js'](schema, '{ lift }')).data.lift).toBe('{"floor":7}');
  });

  test('one warning names each default that a builder gets wrong, and the fix', async () => {
    await partsOf(unclear.plain);
    await partsOf(unclear.subgraph);
    const directive = '  @fits(size:) = SMALL: introspection reports an error for it.';
    const fix = expect.stringContaining('createSchema');
    expect(warnings.map((text) => text.split('\n').slice(1))).toEqual([
      [directive, fix],
      [directive, expect.stringMatching(/Stop.floor = 1: .*a variable that leaves it out/), fix],
    ]);
  });

  test('a value in a variable is kept, though it parses to what the default spells', async () => {
    const query = 'query ($to: Stop) { ride(to: $to) }';
    const ride = async (subgraph: Servers['subgraph']) => {
      const schema = await BUILDERS.buildSubgraphSchema({ ...unclear, subgraph });
      return (await EXECUTORS['graphql-js'](schema, query, { to: { floor: 2 } })).data.ride;
    };
    expect(await ride(unclear.subgraph)).toBe('{"to":{"floor":1}}');
    expect(await ride(lopsided)).toBe('1');
  });

  test('a loose type gets no resolver for the sake of a default', async () => {
    expect((await partsOf(loose.plain)).resolvers).not.toHaveProperty('Query');
    expect(warnings).toEqual([expect.stringContaining('Query.find(bed:)')]);
  });
});
