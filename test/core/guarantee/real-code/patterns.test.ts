// Common patterns of schema and code together.
import { rule } from '../../../support/servers.js';

rule('one generic page for two connections', {
  schema: `type Query { users: UserPage! tags: TagPage! } type User { name: String! }
    type UserPage { nodes: [User!]! total: Int! } type TagPage { nodes: [String!]! total: Int! }`,
  config: { models: './models.js' },
  models: `export class Page<Item> { nodes: Item[]; constructor(...nodes: Item[]) { this.nodes = nodes; } get total() { return this.nodes.length; } }
    export type UserPageModel = Page<{ name: string }>; export type TagPageModel = Page<string>;`,
  code: `import { Page } from './models.js';
    export const resolvers: Resolvers = { Query: { users: () => new Page({ name: 'Ada' }), tags: () => new Page('a', 'b') } };`,
  query: '{ users { nodes { name } } tags { total } }',
  data: { users: { nodes: [{ name: 'Ada' }] }, tags: { total: 2 } },
  breaks: {
    'a new field of the items': {
      schema: ['name: String!', 'name: String! age: Int'],
      at: 'resolvers',
      says: "'UserPage' is missing",
    },
  },
});

rule('errors as data, in a union', {
  schema: `type Query { user: Found! } union Found = User | Missing type User { name: String! } type Missing { message: String! }`,
  models: `class Base { readonly message: string; constructor(message: string) { this.message = message; } }
    export class Missing extends Base { readonly __typename = 'Missing'; }`,
  code: `import { Missing } from './models.js';
    export const resolvers: Resolvers = { Query: { user: () => new Missing('Gone.') } };`,
  query: '{ user { ... on Missing { message } } }',
  data: { user: { message: 'Gone.' } },
  breaks: {
    'an Error, which graphql would throw': {
      models: ['extends Base', 'extends Error'],
      at: 'user',
      says: 'graphql throws an Error',
    },
  },
});

rule('a generic model that holds its own type', {
  schema: `type Query { root: Folder! } type Folder { items: [Entry!]! } type File { name: String! } union Entry = Folder | File`,
  config: { models: './models.js' },
  models: `import type { Entry } from './generated.js';
    interface List<Item> { items: Item[] }
    export type FolderModel = List<Entry>;`,
  code: `export const resolvers: Resolvers = { Query: { root: () => ({ items: [{ __typename: 'Folder', items: [] }] }) } };`,
  query: '{ root { items { __typename } } }',
  data: { root: { items: [{ __typename: 'Folder' }] } },
  breaks: {
    'an item with no tag': {
      code: [`__typename: 'Folder', `, ''],
      at: 'root',
      says: "'__typename' is missing",
    },
  },
});

rule('errors as data, in a payload', {
  schema: `type Query { save: Saved! } type Saved { errors: [Problem!]! } type Problem { message: String! }`,
  code: `const caught = new RangeError('Too long.');
    export const resolvers: Resolvers = { Query: { save: () => ({ errors: [{ message: caught.message }] }) } };`,
  query: '{ save { errors { message } } }',
  data: { save: { errors: [{ message: 'Too long.' }] } },
  breaks: {
    'the Error itself': {
      code: ['{ message: caught.message }', 'caught'],
      at: 'save',
      says: 'graphql throws an Error',
    },
  },
});

rule('a subscription field as an instance', {
  schema: 'type Query { ok: Boolean } type Subscription { tick: Int! }',
  code: `class Ticks { #first = 1; async *subscribe() { yield { tick: this.#first }; } }
    export const resolvers: Resolvers = { Query: { ok: () => true }, Subscription: { tick: new Ticks() } };`,
  query: 'subscription { tick }',
  data: { tick: 1 },
  breaks: {
    'events under another key': {
      code: ['{ tick: this', '{ tock: this'],
      at: 'resolvers',
      says: "'tick' is missing",
    },
  },
});

rule('a patch applied to an instance', {
  schema: 'input Patch { bio: String } type Query { edit(patch: Patch!): String }',
  code: `import { Patch } from './generated.js';
    class User { bio: string | null = null; name = 'Ada'; get card() { return this.name + this.bio; } }
    export const resolvers: Resolvers = { Query: { edit: (_, { patch }) => Patch.apply(new User(), patch).card } };`,
  query: '{ edit(patch: { bio: " counts" }) }',
  data: { edit: 'Ada counts' },
  breaks: {
    'one with private fields, which a copy would lack': {
      code: [`name = 'Ada';`, `#id = 1; name = 'Ada' + this.#id;`],
      at: 'apply',
      says: 'RowHasPrivateMembers',
    },
  },
});

rule('a recursive filter', {
  schema: `input Filter { and: [Filter!] not: Filter is: Int } type Query { size(of: Filter!): Int! }`,
  code: `import type { Filter } from './generated.js';
    const size = ({ and, not }: Filter): number => 1 + (not ? size(not) : 0) + (and ?? []).reduce((sum, part) => sum + size(part), 0);
    export const resolvers: Resolvers = { Query: { size: (_, { of }) => size(of) } };`,
  query: '{ size(of: { and: [{ not: { is: 1 } }, { not: null }] }) }',
  data: { size: 4 },
  breaks: {
    'a default that only covers omission': {
      code: [
        '({ and, not }: Filter): number => 1 + (not ? size(not) : 0) + (and ?? [])',
        '({ and = [] }: Filter): number => and',
      ],
      at: 'const size',
      says: "'and' is possibly 'null'",
    },
  },
});

rule('rows of two tables behind one interface', {
  schema: `interface Node { id: ID! } type Query { nodes: [Node!]! }
    type User implements Node { id: ID! } type Post implements Node { id: ID! }`,
  config: { mappers: { User: '{ id: number; name: string }', Post: '{ slug: string }' } },
  code: `const [users, posts] = [[{ id: 1, name: 'Ada' }], [{ slug: 'hi' }]];
    const tagged = <const Name extends string, Row>(__typename: Name, rows: Row[]) => rows.map((row) => ({ ...row, __typename }));
    export const resolvers: Resolvers = {
      Query: { nodes: () => [...tagged('User', users), ...tagged('Post', posts)] },
      Post: { id: ({ slug }) => slug },
    };`,
  query: '{ nodes { id } }',
  data: { nodes: [{ id: '1' }, { id: 'hi' }] },
  breaks: {
    "another member's tag": { code: [`'Post', posts`, `'User', posts`], at: 'nodes', says: 'slug' },
  },
});

rule('a payload that leads back to the root', {
  schema: `type Query { n: Int! } type Mutation { bump: Bumped! } type Bumped { query: Query! ok: Boolean! }`,
  code: `export const resolvers: Resolvers = { Query: { n: () => 1 }, Mutation: { bump: () => ({ ok: true, query: {} }) } };`,
  query: 'mutation { bump { query { n } } }',
  data: { bump: { query: { n: 1 } } },
  breaks: {
    'no value for the root': { code: [', query: {}', ''], at: 'bump', says: "'query' is missing" },
  },
});

rule('a field named then', {
  schema: `type Query { rule: Rule! } type Rule { when: String! then: String! }`,
  code: `export const resolvers: Resolvers = { Query: { rule: async () => ({ when: 'a', then: 'b' }) } };`,
  query: '{ rule { when then } }',
  data: { rule: { when: 'a', then: 'b' } },
  breaks: {
    'a value without it': { code: [`, then: 'b'`, ''], at: 'rule', says: "'then' is missing" },
  },
});

rule('an untagged union with a member that any object fits', {
  schema: `type Query { viewer: Viewer! } union Viewer @resolver = Guest type Guest { id: ID! }`,
  config: { mappers: { Guest: 'object' } },
  code: `export const resolvers: Resolvers = {
    Query: { viewer: async () => ({}) },
    Viewer: { __resolveType: () => 'Guest' },
    Guest: { id: () => 1 },
  };`,
  query: '{ viewer { ... on Guest { id } } }',
  data: { viewer: { id: '1' } },
  breaks: { 'a promise of null': { code: ['({})', 'null'], at: 'viewer', says: 'Promise<null>' } },
});
