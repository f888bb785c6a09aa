// Code that works at run time, and that the compiler can follow only with help from the types.
import { expect, test } from 'vitest';
import { asJson, misuse, rule, SAME, server } from '../../support/servers.js';
import { hasTypeScript } from '../../support/versions.js';

const wrappers = `
  const later = <P, A, C, I, R>(resolve: (parent: P, args: A, context: C, info: I) => R) =>
    async (parent: P, args: A, context: C, info: I) => resolve(parent, args, context, info);
  const settled = <P, A, C, I, R>(resolve: (parent: P, args: A, context: C, info: I) => R) =>
    async (parent: P, args: A, context: C, info: I): Promise<Awaited<R>> =>
      await resolve(parent, args, context, info);`;

const birds = `enum Size { SMALL LARGE } union Bird = Wren | Swan
  type Wren { size: Size! } type Swan { name: String! }`;

for (const loose of [false, true]) {
  const mode = loose ? 'loose' : 'strict';
  const config = loose ? { loose, enumsAsTypes: true, resolversNonOptionalTypename: true } : {};

  rule(`generic async wrappers, ${mode}`, {
    schema: `type Query { thrice(n: Int!): Int! awaited: Bird! nested: Bird! batched: Int! both: Int! typed: Int! } ${birds}`,
    config,
    code: `import { batch } from 'genever'; ${wrappers}
      import type { QueryResolvers } from './generated.js';
      const typed: Extract<QueryResolvers['typed'], Function> = () => 5;
      type Call = Parameters<typeof typed>;
      const awaits = async (...call: Call): Promise<number[]> => [await typed(...call), ...(await Promise.all([typed(...call)]))];
      export const resolvers: Resolvers = {
        Query: {
          typed: later(later(typed)),
          thrice: later(later(later(async (_, { n }) => n * 3))),
          awaited: settled(async () => ({ __typename: 'Wren', size: 'SMALL' })),
          nested: later(async () => ({ __typename: 'Wren', size: 'LARGE' })),
          batched: later(batch((all) => all.map(() => 1))),
          both: later(settled(batch(async (all) => all.map(() => 2)))),
        },
      };`,
    query: '{ thrice(n: 2) awaited { __typename } nested { ... on Wren { size } } batched both }',
    data: {
      thrice: 6,
      awaited: { __typename: 'Wren' },
      nested: { size: 'LARGE' },
      batched: 1,
      both: 2,
    },
    breaks: {
      'a null deep in the promises': { code: ['n * 3', 'n || null'], at: 'thrice', says: 'null' },
      'a wrong type in a batch': {
        code: ['() => 1', "() => 'one'"],
        at: 'batched',
        says: 'string',
      },
    },
  });

  // TypeScript 7 infers nothing there, as a list may be any iterable.
  if (hasTypeScript('7')) continue;
  rule(`tags and enum values inside Promise.all, ${mode}`, {
    schema: `type Query { all: [Bird!]! maybe: [Bird] awaited: [Wren!]! chained: [Size!]! nested: [[Wren!]!]! flat: [Bird!]! pair: [Bird!]! } ${birds}`,
    config,
    code: `const names = ['a']; const find = async () => names;
      export const resolvers: Resolvers = {
        Query: {
          all: () => Promise.all(names.map(async (name) => ({ __typename: 'Swan', name }))),
          maybe: async () => Promise.all(names.map(async (name) => (name ? { __typename: 'Wren', size: 'SMALL' } : null))),
          awaited: async () => await Promise.all(names.map(async () => ({ size: 'LARGE' }))),
          chained: () => find().then((found) => Promise.all(found.map(async (name) => (name ? 'SMALL' : 'LARGE')))),
          nested: () => Promise.all(names.map(() => Promise.all(names.map(async () => ({ size: 'LARGE' }))))),
          flat: async () => (await find()).flatMap((name) => [{ __typename: 'Swan', name }]),
          pair: () => Promise.all([find().then(() => ({ __typename: 'Wren', size: 'SMALL' }))]),
        },
      };`,
    query: '{ all { __typename } maybe { __typename } awaited { size } chained nested { size } }',
    data: {
      all: [{ __typename: 'Swan' }],
      maybe: [{ __typename: 'Wren' }],
      awaited: [{ size: 'LARGE' }],
      chained: ['SMALL'],
      nested: [[{ size: 'LARGE' }]],
    },
    breaks: {
      'a tag of no member': { code: ["'Swan'", "'Duck'"], at: 'all', says: 'Duck' },
      'a value outside the enum': { code: ["'LARGE'", "'HUGE'"], at: 'awaited', says: 'HUGE' },
    },
  });
}

const streams = server({
  schema: `type Query { ok: Boolean } type Subscription { plain: Int! tied(unit: String!): String! bare: String! }`,
  code: `import { subscription, type TiedSubscription } from 'genever';
    import type { ResolverModule } from './generated.js'; ${wrappers}
    async function* count() { yield { plain: 1 }; }
    declare function topic<Event>(name: string): AsyncIterable<Event>;
    const untyped: ResolverModule = {
      Subscription: {
        bare: subscription({ subscribe: (_, __) => topic('a'), resolve: (event: { text: string }) => event.text }),
      },
    };
    export const resolvers = {
      Query: { ok: () => true },
      Subscription: {
        plain: { subscribe: later(async () => count()) },
        tied: subscription({
          subscribe: later(async () => count()),
          resolve: later(async ({ plain }: { plain: number }, { unit }) => plain + unit),
        }),
        bare: subscription({ subscribe: count, resolve: ({ plain }) => plain.toFixed(1) }),
      },
    } satisfies Resolvers;
    export const released: TiedSubscription<undefined, {}, unknown, never, string> = resolvers.Subscription.bare;
    export const called: string = resolvers.Subscription.bare.resolve({ plain: 4 }, {}, {});`,
});

test("a subscription's functions can be wrapped", async () => {
  const events = await streams.subscribe('subscription { tied(unit: "m") }');
  expect(asJson((await events.next()).value)).toEqual({ data: { tied: '1m' } });
});

test("a unit test can call a subscription's resolve without info", async () => {
  expect((await streams.load()).called).toBe('4.0');
});

misuse("a unit test's event is checked", {
  schema: 'type Query { ok: Boolean }',
  code: `import { subscription } from 'genever';
    const field = subscription({ async *subscribe() { yield { n: 1 }; }, resolve: ({ n }) => n });
    field.resolve({ n: 'one' }, {}, {}); // fails: 'string' is not assignable`,
});

const parsing = (input: string, parsed: string) => ({
  schema: 'scalar Bag type Query { size(of: Bag!): Int! }',
  config: { scalars: { Bag: { implementation: './models.js#bag', input } } },
  models: `import { GraphQLScalarType } from 'graphql';
    export const bag: GraphQLScalarType<${parsed}, unknown> = new GraphQLScalarType({ name: 'Bag' });`,
});

rule('input narrows a scalar that is parsed as object', {
  ...parsing('{ size: number }', 'object'),
  code: `import type { Bag } from './generated.js'; ${SAME} same<Bag, { size: number }>();
    export const resolvers: Resolvers = { Query: { size: (_, { of }) => of.size } };`,
  query: '{ size(of: { size: 3 }) }',
  data: { size: 3 },
  breaks: {
    'an object with other contents': {
      models: ['<object', '<{ label?: string }'],
      at: '$ParsedBy',
      says: 'does not satisfy',
    },
    'a null that input leaves out': {
      models: ['<object', '<object | null'],
      at: '$ParsedBy',
      says: 'does not satisfy',
    },
  },
});

const contradicting = server(parsing('string', 'object'));

test('input cannot call an object a string', () => {
  expect(contradicting.errors()[0].at).toContain('$ParsedBy');
});
