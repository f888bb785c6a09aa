// What `_entities` answers, beside @apollo/subgraph and under executors that rebuild `info`.
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginCacheControl } from '@apollo/server/plugin/cacheControl';
import { ApolloServerPluginInlineTraceDisabled } from '@apollo/server/plugin/disabled';
import { buildSubgraphSchema } from '@apollo/subgraph';
import {
  execute,
  graphqlSync,
  isObjectType,
  parse,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, type CompiledQuery } from 'graphql-jit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { asJson, misuse, SAME, server } from '../../support/servers.js';

const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", "@requires"])`;

const library = server({
  schema: `${LINK}
    enum CacheControlScope { PUBLIC PRIVATE }
    directive @cacheControl(maxAge: Int, scope: CacheControlScope) on OBJECT | INTERFACE
    type Query { shelf: Shelf }
    type Shelf { id: ID! }
    type Card @key(fields: "id") @cacheControl(maxAge: 5, scope: PRIVATE) { id: ID! }
    type Stub @key(fields: "id") { id: ID! }
    interface Media @key(fields: "id") @cacheControl(maxAge: 30) { id: ID! }
    type Film implements Media @key(fields: "id") @cacheControl(maxAge: 20) { id: ID! }
    interface Print @key(fields: "id") { id: ID! }
    type Book implements Print @key(fields: "id") { id: ID! }`,
  config: { federation: true, loose: true },
  code: `const find = ({ id }: { id: string }) => {
      if (id === 'throws') throw new Error('Thrown.');
      if (id === 'rejects') return Promise.reject(new Error('Rejected.'));
      if (id === 'rejects text') return Promise.reject('text');
      if (id === 'error') return Promise.resolve(new Error('Given.') as never);
      if (id === 'slow') return new Promise<{ id: string }>((done) => setTimeout(done, 2, { id }));
      return id === 'none' ? null : { id };
    };
    export const resolvers: Resolvers = {
      Card: { __resolveReference: find },
      Media: { __resolveReference: find, __resolveType: async () => 'Film' as const },
      Film: { __resolveReference: find },
      Print: { __resolveType: () => 'Book' },
      Book: { __resolveReference: ({ id, __typename }) => ({ id: __typename + id }) },
    };`,
});

const refs = (__typename: string, ...ids: string[]) => ids.map((id) => ({ __typename, id }));
const entities = (selection: string) =>
  `query ($all: [_Any!]!) { _entities(representations: $all) { ${selection} } }`;
const IDS = entities(
  `__typename ${['Card', 'Stub', 'Film', 'Book'].map((name) => `... on ${name} { id }`).join(' ')}`,
);

async function answer(schema: GraphQLSchema, all: unknown[]) {
  const apollo = new ApolloServer({
    schema,
    includeStacktraceInErrorResponses: false,
    plugins: [
      ApolloServerPluginCacheControl({ defaultMaxAge: 600 }),
      ApolloServerPluginInlineTraceDisabled(),
    ],
  });
  onTestFinished(() => apollo.stop());
  const { http, body } = await apollo.executeOperation({ query: IDS, variables: { all } });
  const { data, errors = [] } = asJson(body).singleResult;
  return { data, errors: new Set(errors), caching: http.headers.get('cache-control') };
}

test.each<[string, unknown[], string]>([
  ['no references', [], 'max-age=600, public'],
  ['a private entity', [...refs('Film', '1'), ...refs('Card', '2')], 'max-age=5, private'],
  ['misses and promises', refs('Film', 'slow', 'none', '1'), 'max-age=20, public'],
  [
    'failures of single entities',
    refs('Card', 'slow', 'rejects', 'error', 'rejects text', '1'),
    'no-store',
  ],
  ['a resolver that throws', refs('Card', '1', 'throws'), 'no-store'],
  ['an entity with no resolver', refs('Stub', '1'), 'max-age=600, public'],
  ['an interface', refs('Media', 'slow', 'none', '1'), 'max-age=30, public'],
  ['a failure of an interface', refs('Media', 'rejects', '1'), 'no-store'],
  ['an interface with no resolver', refs('Print', '1'), 'max-age=600, public'],
  ['an unknown type', [...refs('Card', '1'), ...refs('Nothing', '1')], 'no-store'],
  ['an enum', refs('CacheControlScope', '1'), 'no-store'],
  ['a type that is no entity', [...refs('Card', '1'), ...refs('Shelf', '1')], 'no-store'],
  ['no __typename', [{ id: '1' }], 'no-store'],
  ['no object', [7], 'no-store'],
])('answers as @apollo/subgraph does: %s', async (_, all, caching) => {
  const [{ resolvers }, { typeDefs, createResolvers }] = [
    await library.load(),
    await library.load('generated'),
  ];
  const theirs = (map: never) => buildSubgraphSchema({ typeDefs: parse(typeDefs), resolvers: map });
  const expected = await answer(theirs(resolvers as never), all);
  expect(expected.caching).toBe(caching);
  expect(await answer(await library.schema(), all)).toEqual(expected);
  expect(await answer(theirs(createResolvers(resolvers) as never), all)).toEqual(expected);
});

const depot = server({
  schema: `${LINK}
    enum Grade { FINE COARSE }
    union Load = Sand | Logs
    type Sand { grade: Grade! } type Logs { count: Int! }
    interface Vehicle @key(fields: "id") { id: ID! }
    type Van implements Vehicle @key(fields: "id") {
      id: ID! isOwn: Boolean! kilos: Int! @external load: Load! @external
      toll: Int! @requires(fields: "kilos")
      cargo: String! @requires(fields: "load { ... on Sand { grade } ... on Logs { count } }")
    }
    type Asset @key(fields: "id") { id: ID! isOwn: Boolean! }
    type Tag @key(fields: "id") { id: ID! }`,
  config: {
    federation: true,
    enumCase: 'lowercase',
    mappers: {
      Van: './models.js#Row',
      Asset: './models.js#Row',
      Vehicle: './models.js#Row',
      Tag: 'string',
    },
  },
  models: `export class Row { #rate = 2; id = 'one'; get rate() { return this.#rate; } }`,
  code: `import { batch } from 'genever';
    import { Row } from './models.js';
    const [open, frozen] = [new Row(), new Row()];
    Object.freeze(frozen);
    const gone = new Error('Gone.');
    const isOwn = (row: Row) => row === open || row === frozen;
    async function find({ id }: { id: string }) {
      if (id === 'gone') throw gone;
      if (id !== 'now') await new Promise((done) => setTimeout(done, id === 'open' ? 3 : 1));
      return id === 'open' ? open : frozen;
    }
    export const batches: number[] = [];
    export const resolvers: Resolvers = {
      Vehicle: { __resolveReference: find, __resolveType: () => 'Van' },
      Van: {
        __resolveReference: find,
        isOwn,
        toll: batch((vans) => {
          batches.push(vans.length);
          return vans.map((van) => van.kilos * van.rate);
        }),
        cargo: ({ load }) => String(load.grade ?? load.count),
      },
      Asset: { __resolveReference: find, isOwn },
      Tag: { __resolveReference: ({ id }) => id, id: (id) => id.toUpperCase() },
    };`,
});

/** A middleware that hands each resolver its own context, `info` and path. */
function copying(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of type.name.startsWith('__') ? [] : Object.values(type.getFields())) {
      const { resolve } = field;
      if (!resolve) continue;
      field.resolve = (parent, args, context, info) =>
        resolve(parent, args, { ...context }, { ...info, path: structuredClone(info.path) });
    }
  }
  return schema;
}

describe.each(['createSchema', 'buildSubgraphSchema'])('from %s', (builder) => {
  async function build(): Promise<GraphQLSchema> {
    if (builder === 'createSchema') return depot.schema();
    const { typeDefs, createResolvers } = await depot.load('generated');
    const resolvers = createResolvers((await depot.load()).resolvers);
    return buildSubgraphSchema({ typeDefs: parse(typeDefs), resolvers });
  }

  describe.each(['graphql', 'graphql-jit'])('under %s', (executor) => {
    function prepare(schema: GraphQLSchema, query: string) {
      const document = parse(query);
      const compiled = compileQuery(schema, document) as CompiledQuery;
      return async (variableValues: Record<string, unknown>) =>
        asJson(
          await (executor === 'graphql'
            ? execute({ schema, document, variableValues, contextValue: {} })
            : compiled.query(undefined, {}, variableValues)),
        );
    }
    const van = (id: string, kilos: number, __typename = 'Van') => ({ __typename, id, kilos });

    test('one object answers several references, types, aliases and requests at once', async () => {
      const run = prepare(
        copying(await build()),
        `query ($a: [_Any!]!, $b: [_Any!]!) { a: _entities(representations: $a) { ...E } b: _entities(representations: $b) { ...E } }
         fragment E on _Entity { __typename ... on Van { isOwn cost: toll } ... on Asset { isOwn } ... on Tag { id } }`,
      );
      const request = (n: number) => ({
        a: [
          van('open', n),
          ...refs('Asset', 'open', 'frozen'),
          van('open', n + 1),
          van('frozen', n + 2),
        ],
        b: [van('frozen', n + 3, 'Vehicle'), ...refs('Tag', 'x')],
      });
      const costing = (kilos: number) => ({ __typename: 'Van', isOwn: true, cost: kilos * 2 });
      const asset = { __typename: 'Asset', isOwn: true };
      const expected = (n: number) => ({
        data: {
          a: [costing(n), asset, asset, costing(n + 1), costing(n + 2)],
          b: [costing(n + 3), { __typename: 'Tag', id: 'X' }],
        },
      });
      const starts = [10, 20, 30];
      expect(await Promise.all(starts.map((n) => run(request(n))))).toEqual(starts.map(expected));
    });

    test('a batch of required fields is one call', async () => {
      const { batches } = await depot.load();
      batches.length = 0;
      const run = prepare(await build(), entities('... on Van { toll }'));
      const { data } = await run({ all: [van('now', 1), van('now', 2)] });
      expect(data._entities).toEqual([{ toll: 2 }, { toll: 4 }]);
      expect(batches).toEqual([2]);
    });

    test('an enum in a fragment is parsed, though no __typename is sent', async () => {
      const run = prepare(await build(), entities('... on Van { cargo }'));
      const all = [{ grade: 'FINE' }, { count: 3 }].map((load) => ({ ...van('a', 1), load }));
      expect(await run({ all })).toEqual({
        data: { _entities: [{ cargo: 'fine' }, { cargo: '3' }] },
      });
    });

    test('a failed entity keeps its place', async () => {
      const run = prepare(await build(), entities('... on Van { toll }'));
      const all = [van('open', 1), van('gone', 2), van('a', 3), ...refs('Asset', 'gone')];
      const { data, errors } = await run({ all });
      expect(data._entities).toEqual([{ toll: 2 }, null, { toll: 6 }, null]);
      const failures = errors.map(({ path, message }: GraphQLError) => `${path} ${message}`);
      expect(failures.sort()).toEqual(['_entities,1 Gone.', '_entities,3 Gone.']);
    });
  });
});

const SHIP = 'type Ship @key(fields: "id") { id: ID! }';
const printed: string = asJson(
  graphqlSync({
    schema: buildSubgraphSchema(parse(`${LINK} ${SHIP}`)),
    source: '{ _service { sdl } }',
  }),
).data._service.sdl;

describe.each([
  ['as @apollo/subgraph prints it', printed],
  [
    'with an entity that its union lacks',
    `${SHIP} type Dock @key(fields: "id", resolvable: false) { id: ID! } scalar _Any union _Entity = Dock
     type _Service { sdl: String } type Query { _entities(representations: [_Any!]!): [_Entity]! _service: _Service! }`,
  ],
])('an SDL that spells out the protocol %s', (_, schema) => {
  const spelt = server({
    schema,
    config: { federation: true },
    code: 'export const resolvers: Resolvers = { Ship: { __resolveReference: (key) => key } };',
  });

  test('owes nothing for it, and answers', async () => {
    const { typeDefs } = await spelt.load('generated');
    expect(
      await spelt.run(
        '{ _service { sdl } _entities(representations: [{ __typename: "Ship", id: 1 }]) { ... on Ship { id } } }',
      ),
    ).toEqual({ data: { _service: { sdl: typeDefs }, _entities: [{ id: '1' }] } });
  });
});

misuse('a required value is a union of what is sent for each of its types', {
  schema: `${LINK}
    interface Pet { name: String! }
    type Home { city: String! floor: Int! }
    type Cat implements Pet { name: String! lives: Int! home: Home! }
    type Dog implements Pet { name: String! home: Home! }
    type Eel implements Pet { name: String! } type Yak implements Pet { name: String! }
    type Owner @key(fields: "id") {
      id: ID! pet: Pet! @external
      told: String @requires(fields: "pet { __typename name ... on Cat { lives home { city } } ... on Dog { home { floor } } }")
      untold: String @requires(fields: "pet { ... on Pet { name } }")
    }`,
  config: { federation: true },
  code: `import type { OwnerResolvers } from './generated.js'; ${SAME}
    declare const pet: Parameters<OwnerResolvers['told']>[0]['pet'];
    same<typeof pet.__typename, 'Cat' | 'Dog' | 'Eel' | 'Yak'>();
    same<Parameters<OwnerResolvers['untold']>[0]['pet'], { name: string; __typename?: 'Cat' | 'Dog' | 'Eel' | 'Yak' }>();
    const safe = [pet.name.length, pet.lives ?? 0, pet.home?.city?.length];
    if (pet.__typename === 'Cat') pet.home.city.repeat(pet.lives);
    pet.home?.city.length; // fails: 'pet.home.city' is possibly 'undefined'
    pet.lives.toFixed(); // fails: 'pet.lives' is possibly 'undefined'
    if (pet.__typename === 'Dog') pet.home.city.length; // fails: 'pet.home.city' is possibly 'undefined'`,
});

misuse('a required value that does not select __typename may still have it', {
  schema: `type Query { ok: Boolean }
    union Load = Sand | Oil
    type Sand { tons: Int! } type Oil { litres: Int! } type Dock { name: String! }
    type Barge @key(fields: "id") {
      id: ID! load: Load! @external dock: Dock! @external
      fee: Int @requires(fields: "dock { name } load { ... on Sand { tons } ... on Oil { litres } }")
    }`,
  config: { federation: true },
  code: `import type { BargeResolvers } from './generated.js'; ${SAME}
    declare const { load, dock }: Parameters<BargeResolvers['fee']>[0];
    same<[typeof load.__typename, typeof dock.__typename], ['Sand' | 'Oil' | undefined, 'Dock' | undefined]>();
    if (load.__typename === 'Sand') load.tons.toFixed();
    if (load.__typename !== 'Sand') load.litres.toFixed(); // fails: 'load.litres' is possibly 'undefined'`,
});
