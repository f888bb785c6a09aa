// Models as real code writes them.
import { rule } from '../../../support/servers.js';
import { owes, user } from './fixtures.js';

rule('a class that inherits, and keeps secrets', {
  ...user(
    'id: ID! name: String! email: String',
    `abstract class Entity { id = 1; }
     export class Model extends Entity { #name = 'Ada'; get name() { return this.#name; } public email = 'a@b'; }`,
    '() => new M.Model()',
  ),
  query: '{ user { id name email } }',
  data: { user: { id: '1', name: 'Ada', email: 'a@b' } },
  breaks: {
    'a protected property': { models: ['public email', 'protected email'], ...owes('email') },
    'a static property': { models: ['public email', 'static email'], ...owes('email') },
  },
});

rule('a method with parameters of its own', {
  ...user(
    'label: String!',
    `export class Model { label() { return 'Ada'; } }`,
    '() => new M.Model()',
  ),
  query: '{ user { label } }',
  data: { user: { label: 'Ada' } },
  breaks: {
    'one that has a default': { models: ['label()', `label(title = 'Dr')`], ...owes('label') },
    'an argument that the field lacks': {
      models: ['label()', 'label(args: { title: string })'],
      ...owes('label'),
    },
    'a context that the server lacks': {
      models: ['label()', 'label(_: object, context: { db: 1 })'],
      ...owes('label'),
    },
  },
});

rule("an ORM's row, inferred from its table", {
  ...user(
    'id: ID! name: String! joined: String!',
    `declare const table: { id: { data: number }; name: { data: string }; joined: { data: Date } };
     export type Model = { [Column in keyof typeof table]: (typeof table)[Column]['data'] };`,
    `() => ({ id: 1, name: 'Ada', joined: new Date(0) })`,
    'joined: (row) => row.joined.toISOString()',
  ),
  query: '{ user { id name joined } }',
  data: { user: { id: '1', name: 'Ada', joined: '1970-01-01T00:00:00.000Z' } },
  breaks: {
    'a Date for a String': {
      code: ['joined: (row) => row.joined.toISOString()', ''],
      ...owes('joined'),
    },
    'a bigint for an ID': { models: ['data: number', 'data: number | bigint'], ...owes('id') },
    'a column that became nullable': {
      models: ['data: string', 'data: string | null'],
      ...owes('name'),
    },
  },
});

rule('a query builder, which is a thenable', {
  ...user(
    'name: String!',
    `export interface Model { name: string }
     export class Select<Row> implements PromiseLike<Row> {
       readonly row: Row;
       constructor(row: Row) { this.row = row; }
       then<A = Row, B = never>(ok?: ((row: Row) => A | PromiseLike<A>) | null, bad?: ((error: unknown) => B | PromiseLike<B>) | null) {
         return Promise.resolve(this.row).then(ok, bad);
       }
     }`,
    `() => new M.Select<M.Model>({ name: 'Ada' })`,
  ),
  query: '{ user { name } }',
  data: { user: { name: 'Ada' } },
  breaks: {
    'one that may find nothing': {
      code: ['<M.Model>', '<M.Model | undefined>'],
      at: 'user',
      says: 'undefined',
    },
  },
});

rule('a model inferred from a function that may find nothing', {
  ...user(
    'name: String!',
    `export const find = async (id: number) => (id ? { name: 'Ada' } : null);
     export type Model = Awaited<ReturnType<typeof find>>;`,
    `async () => (await M.find(1)) ?? { name: 'nobody' }`,
    `name: (row) => row?.name ?? ''`,
  ),
  query: '{ user { name } }',
  data: { user: { name: 'Ada' } },
  breaks: {
    'its null for a non-null field': {
      code: [` ?? { name: 'nobody' }`, ''],
      at: 'user',
      says: "'null' is not assignable",
    },
  },
});

for (const empty of ['{}', 'object', 'unknown', '{ name?: string; toString(): string }']) {
  rule(`${empty} as a model, which a promise fits too`, {
    ...user(
      'name: String!',
      `export type Model = ${empty};`,
      'async () => ({})',
      `name: () => 'Ada'`,
    ),
    query: '{ user { name } }',
    data: { user: { name: 'Ada' } },
    breaks: {
      'a promise of null': { code: ['({})', 'null'], at: 'user', says: 'Promise<null>' },
    },
  });
}

rule('a union of variants', {
  ...user(
    'name: String! company: String',
    `export type Model = { kind: 'person'; name: string } | { kind: 'staff'; name: string; company: string };`,
    `() => ({ kind: 'staff', name: 'Ada', company: 'Engines' })`,
    `company: (user) => (user.kind === 'staff' ? user.company : null)`,
  ),
  query: '{ user { name company } }',
  data: { user: { name: 'Ada', company: 'Engines' } },
  breaks: {
    'a variant without the property': {
      models: [`'person'; name`, `'person'; alias`],
      ...owes('name'),
    },
    'a variant with another type': {
      models: [`'person'; name: string`, `'person'; name: string[]`],
      ...owes('name'),
    },
  },
});

rule('a row or its key', {
  ...user(
    'name: String!',
    'export type Model = { name: string } | string;',
    `() => 'key'`,
    `name: (user) => (typeof user === 'string' ? 'loaded' : user.name)`,
  ),
  query: '{ user { name } }',
  data: { user: { name: 'loaded' } },
  breaks: {
    "a string's own property": {
      schema: ['name: String!', 'name: String! length: Int!'],
      ...owes('length'),
    },
  },
});

rule('a deeply readonly row', {
  ...user(
    'tags: [String!]! grid: [[Int!]!]! roles: [String!]!',
    `export type Model = Readonly<{ tags: readonly string[]; grid: readonly (readonly [number, number])[]; roles: ReadonlySet<string> }>;`,
    `() => Object.freeze({ tags: ['a'], grid: [[1, 2]], roles: new Set(['admin']) } as const)`,
  ),
  query: '{ user { tags grid roles } }',
  data: { user: { tags: ['a'], grid: [[1, 2]], roles: ['admin'] } },
  breaks: {
    'a list with holes': {
      models: ['readonly string[]', 'readonly (string | undefined)[]'],
      ...owes('tags'),
    },
    'a list that is too flat': {
      schema: ['roles: [String!]!', 'roles: [[String!]!]!'],
      ...owes('roles'),
    },
  },
});

rule('a document with an index signature', {
  ...user(
    'name: String! nickname: String',
    'export interface Model { name: string; [key: string]: string }',
    `() => ({ name: 'Ada' })`,
  ),
  query: '{ user { name nickname } }',
  data: { user: { name: 'Ada', nickname: null } },
  breaks: {
    'a non-null field that only the signature has': {
      schema: ['nickname: String', 'nickname: String!'],
      ...owes('nickname'),
    },
    'a signature of unknown values': { models: [']: string', ']: unknown'], ...owes('nickname') },
  },
});

rule('a relation that the query may have joined', {
  ...user(
    'boss: User friends: [User!]!',
    'export interface Model { boss?: Model; friends: Promise<Model[]> }',
    '() => ({ friends: Promise.resolve([]) })',
  ),
  query: '{ user { boss { __typename } friends { __typename } } }',
  data: { user: { boss: null, friends: [] } },
  breaks: {
    'an optional list for a non-null one': {
      models: ['friends:', 'friends?:'],
      ...owes('friends'),
    },
    'a key in place of the row': {
      models: ['boss?: Model', 'boss?: Model | number'],
      ...owes('boss'),
    },
  },
});

rule('a row with fewer columns selected', {
  ...user(
    'id: ID! name: String!',
    `interface Row { id: number; name: string; hash: string }
     export type Model = Omit<Row, 'hash'> & { readonly loadedAt: number };`,
    `() => ({ id: 1, name: 'Ada', loadedAt: 0 })`,
  ),
  query: '{ user { name } }',
  data: { user: { name: 'Ada' } },
  breaks: {
    'a value that lacks one': {
      code: [`name: 'Ada', `, ''],
      at: 'user',
      says: "'name' is missing",
    },
    'a model that lacks one': { models: [`'hash'>`, `'hash' | 'name'>`], ...owes('name') },
  },
});

rule('an array as a model', {
  ...user(
    'length: Int! first: String',
    'export type Model = readonly string[];',
    `() => ['a']`,
    'first: ([first]) => first',
  ),
  query: '{ user { length first } }',
  data: { user: { length: 1, first: 'a' } },
  breaks: {
    "a field named like one of the array's methods": {
      schema: ['length', 'join: String! length'],
      ...owes('join'),
    },
  },
});

rule('a model taken from an async function', {
  ...user(
    'name: String!',
    `export const find = async () => ({ name: 'Ada' }); export type Model = Awaited<ReturnType<typeof find>>;`,
    'M.find',
  ),
  query: '{ user { name } }',
  data: { user: { name: 'Ada' } },
  breaks: {
    'the promise, which no resolver would receive': {
      models: ['Awaited<ReturnType<typeof find>>', 'ReturnType<typeof find>'],
      at: 'User$Optional',
      says: 'graphql awaits a thenable',
    },
  },
});

rule('a branded string as a model', {
  ...user(
    'length: Int!',
    `export type Model = string & { brand: 1 }; export const key = 'abc' as Model;`,
    '() => M.key',
    'length: (key) => key.length',
  ),
  query: '{ user { length } }',
  data: { user: { length: 3 } },
  breaks: {
    "the string's own property": { code: ['length: (key) => key.length', ''], ...owes('length') },
  },
});
