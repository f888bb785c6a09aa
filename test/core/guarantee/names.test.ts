import { expect, test } from 'vitest';
import { rule, SAME, server } from '../../support/servers.js';

rule("names of JavaScript's own", {
  schema: `
    scalar Date
    enum Object { constructor toString }
    type Query { promise: Promise! constructor: constructor! kind(of: Object!): Object! }
    type Promise { at: Date! constructor: Int toString: String }
    type constructor { new: Int! }`,
  byCommand: true,
  config: { scalars: { Date: 'Date' } },
  code: `import { GraphQLScalarType } from 'graphql';
    import { Object } from './generated.js';
    export const resolvers: Resolvers = {
      Date: new GraphQLScalarType<Date, number>({ name: 'Date', serialize: Number }),
      Query: {
        promise: async () => ({ at: new Date(5), constructor: 1, toString: null }),
        constructor: () => ({ new: 2 }),
        kind: () => Object.constructor,
      },
      Promise: { at: ({ at }) => at },
    };`,
  query: '{ promise { at constructor toString } constructor { new } kind(of: toString) }',
  data: {
    promise: { at: 5, constructor: 1, toString: null },
    constructor: { new: 2 },
    kind: 'constructor',
  },
  breaks: {
    'no resolver for a field named constructor': {
      code: ['constructor: () => ({ new: 2 }),', ''],
      at: 'Query:',
      says: 'constructor',
    },
  },
});

const clashing = [
  'type Query { user(a: Int!): Resolvers! User(b: Int!): class! }',
  'type Resolvers { one: Int! }',
  'type QueryUserArgs { two: Int! }',
  'type class { three: Int! }',
  'type class_ { four: Int! }',
  'type QueryResolvers { five: Int! }',
];

for (const [order, definitions] of [
  ['as written', clashing],
  ['reversed', clashing.toReversed()],
] as const) {
  const compiled = server({
    schema: definitions.join('\n'),
    code: `import type * as G from './generated.js'; ${SAME}
      same<G.Resolvers_['one'], number>();
      same<G.QueryUserArgs['two'], number>();
      same<G.class__['three'], number>();
      same<G.class_['four'], number>();
      same<G.QueryResolvers['five'], number>();
      same<G.QueryUserArgs_, { b: number }>();
      same<G.QueryUserArgs__, { a: number }>();
      same<Resolvers['Query'], G.QueryResolvers_>();`,
  });
  test(`fixed exports win, then schema types, then derived names (${order})`, () => {
    expect(compiled.errors()).toEqual([]);
  });
}

const mapperForms = server({
  schema: `type Query { n: Int } ${[...'ABCDEFGHIJ'].map((name) => `type ${name} { id: ID! }`).join(' ')} type Error { message: String! }`,
  config: {
    importExtension: '.js',
    mappers: {
      A: './models#A',
      B: './models.js#Row as BRow',
      C: './models.js#default',
      D: './models.js#Db#Tables#Row',
      E: './models.js#Boxed<{T}>',
      F: 'Partial<F>',
      G: '{}',
      H: "graphql#GraphQLError['extensions']",
      I: './other.js#Row',
      J: "{ id: '#1' | \"'\" }",
      Error: 'Error',
    },
  },
  models: `
    export interface A { a: 1 }
    export interface Row { row: 1 }
    export default interface Main { main: 1 }
    export declare namespace Db { namespace Tables { type Row = { nested: 1 } } }
    export interface Boxed<T> { value: T }`,
  files: { 'other.ts': 'export interface Row { other: 1 }' },
  code: `import type * as G from './generated.js'; import type { GraphQLErrorExtensions } from 'graphql'; ${SAME}
    same<[keyof G.A, keyof G.B, keyof G.C, keyof G.D, keyof G.I], ['a', 'row', 'main', 'nested', 'other']>();
    same<G.E['value']['id'], string | number>();
    same<G.F['id'], string | number | undefined>();
    same<[G.G, G.H, G.Error], [{}, GraphQLErrorExtensions, Error]>();
    same<G.J['id'], '#1' | "'">();`,
});

test('every form of mapper means what it says', () => {
  expect(mapperForms.errors()).toEqual([]);
});
