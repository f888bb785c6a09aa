import { rule } from '../../support/servers.js';

rule('IDs', {
  schema: `type Query { next(id: ID!): ID! }`,
  code: `export const resolvers: Resolvers = { Query: { next: (_, { id }) => id.length } };`,
  query: '{ next(id: 100) }',
  data: { next: '3' },
  breaks: {
    'an argument used as a number': {
      code: ['id.length', 'id.toFixed()'],
      at: 'next',
      says: "'toFixed' does not exist on type 'string'",
    },
    'a boolean result': {
      code: ['id.length', 'true'],
      at: 'next',
      says: "'boolean' is not assignable",
    },
  },
});

rule('lists', {
  schema: `type Query { set: [Int!]! stream: [String!]! grid: [[Int!]]! later: [Int]! }`,
  code: `export const resolvers: Resolvers = { Query: {
    set: () => new Set([1, 2]),
    *stream() { yield 'a'; },
    grid: async () => [[1], null, new Set([2])] as const,
    later: () => [Promise.resolve(1), undefined],
  } };`,
  query: '{ set stream grid later }',
  data: { set: [1, 2], stream: ['a'], grid: [[1], null, [2]], later: [1, null] },
  breaks: {
    'a string': {
      code: ["*stream() { yield 'a'; }", "stream: () => 'a'"],
      at: 'stream',
      says: "'string' is not assignable",
    },
    'a null item': { code: ['[1, 2]', '[1, null]'], at: 'set', says: 'Set<number | null>' },
    'one level too few': {
      code: ['[[1], null', '[1, null'],
      at: 'grid',
      says: /is not assignable/,
    },
  },
});

rule('arguments and input fields', {
  schema: `
    input Page { size: Int! = 10 after: String = "" before: String }
    type Query { show(page: Page! = {}, tags: [String!], width: Int = 2): String! }`,
  code: `export const resolvers: Resolvers = { Query: {
    show: (_, { page, tags, width }) => [
      page.size.toFixed(),
      page.after === null ? 'null' : page.after.length,
      page.before?.length,
      tags?.join(),
      width === null ? 'null' : width.toFixed(),
    ].join('/'),
  } };`,
  query: '{ a: show b: show(page: { after: null }, tags: "x", width: null) }',
  data: { a: '10/0///2', b: '10/null//x/null' },
  breaks: {
    'trust in a default to stop null': {
      code: ["width === null ? 'null' : ", ''],
      at: 'width.toFixed',
      says: "'width' is possibly 'null'",
    },
    "the loss of an argument's default": {
      schema: ['Int = 2', 'Int'],
      at: 'width.toFixed',
      says: "'width' is possibly 'undefined'",
    },
    "the loss of a field's default": {
      schema: ['String = ""', 'String'],
      at: 'page.after',
      says: "'page.after' is possibly 'undefined'",
    },
    'nullable items taken as present': {
      schema: ['[String!]', '[String]'],
      code: ['tags?.join()', 'tags?.map((tag) => tag.length)'],
      at: 'tags',
      says: "'tag' is possibly 'null'",
    },
  },
});

rule('mapped enums', {
  schema: `
    enum Level { LOW HIGH }
    input Inner { level: Level! = LOW levels: [Level!]! = [HIGH] }
    input Outer { inner: Inner! = {} }
    type Query { show(level: Level! = LOW, outer: Outer! = {}): String! lowest: Level! }`,
  config: { enumValues: { Level: { LOW: 0, HIGH: 1 } } },
  code: `export const resolvers: Resolvers = { Query: {
    show: (_, { level, outer: { inner } }) => JSON.stringify([level, inner.level, inner.levels]),
    lowest: () => 0,
  } };`,
  query:
    'query ($l: Level!, $o: Outer!) { a: show b: show(level: HIGH) c: show(level: $l, outer: $o) lowest }',
  variables: { l: 'LOW', o: { inner: { level: 'HIGH' } } },
  data: { a: '[0,0,[1]]', b: '[1,0,[1]]', c: '[0,1,[1]]', lowest: 'LOW' },
  breaks: {
    'the GraphQL name': { code: ['() => 0', "() => 'LOW'"], at: 'lowest', says: '$Result<Level>' },
    'another number': { code: ['() => 0', '() => 2'], at: 'lowest', says: "'2' is not assignable" },
  },
});

rule('a scalar with a type', {
  schema: `scalar Day scalar Anything type Query { after(day: Day!): Day! echo(it: Anything!): Anything! }`,
  config: { scalars: { Day: { input: 'Date', output: 'Date | number' } } },
  code: `import { GraphQLScalarType } from 'graphql';
    const Day = new GraphQLScalarType({
      name: 'Other',
      parseValue: (text) => new Date(String(text)),
      serialize: (day) => new Date(Number(day)).toISOString().slice(0, 10),
    });
    export const resolvers: Resolvers = {
      Day,
      Query: { after: (_, { day }) => day.getTime() + 864e5, echo: (_, { it }) => it },
    };`,
  query: '{ after(day: "2020-02-28") echo(it: { a: [1] }) }',
  data: { after: '2020-02-29', echo: { a: [1] } },
  breaks: {
    'no implementation': { code: ['      Day,\n', ''], at: 'resolvers', says: "'Day' is missing" },
    'an implementation that parses to another type': {
      code: ['new Date(String(text))', 'String(text)'],
      at: 'Day,',
      says: "'string' is not assignable to type 'Date'",
    },
    'a result of another type': {
      code: ['day.getTime() + 864e5', 'day.toJSON()'],
      at: 'after',
      says: "'string' is not assignable",
    },
    'trust in an unconfigured scalar': {
      code: ['=> it', '=> it.length'],
      at: 'echo',
      says: "'length' does not exist",
    },
    'nothing for a non-null unconfigured scalar': {
      code: ['=> it', '=> undefined'],
      at: 'echo',
      says: "'undefined' is not assignable",
    },
  },
});

const subscriptions = {
  schema: `type Query { ok: Boolean } type Subscription { count(from: Int!): Int! }`,
  query: 'subscription { count(from: 3) }',
  data: { count: 3 },
};

rule('a subscription that yields its payload', {
  ...subscriptions,
  code: `export const resolvers: Resolvers = {
    Query: { ok: () => true },
    Subscription: { count: { async *subscribe(_, { from }) { yield { count: from }; } } },
  };`,
  breaks: {
    'another key': {
      code: ['{ count: from }', '{ total: from }'],
      at: 'count:',
      says: "'count' is missing",
    },
    'bare results with no resolve': {
      code: ['{ count: from }', 'from'],
      at: 'count:',
      says: 'is not assignable',
    },
    'a plain resolver': {
      code: ['{ async *subscribe(_, { from }) { yield { count: from }; } }', '() => 1'],
      at: 'count:',
      says: '$SubscriptionField<"count"',
    },
  },
});

rule('a subscription that yields results', {
  ...subscriptions,
  code: `export const resolvers: Resolvers = {
    Query: { ok: () => true },
    Subscription: { count: { async *subscribe(_, { from }) { yield from; }, resolve: (event) => event } },
  };`,
  breaks: {
    'events of another type': {
      code: ['yield from', 'yield String(from)'],
      at: 'count:',
      says: 'is not assignable',
    },
    'a resolve that wants other events': {
      code: ['(event) => event', '(event: string) => event.length'],
      at: 'count:',
      says: 'is not assignable',
    },
  },
});
