import { expect, test } from 'vitest';
import { firstMessages, rule } from '../../support/servers.js';

const mappers = { Book: './models.js#BookRow' };

rule('every field of a root type', {
  schema: `type Query { title: String } type Mutation { rename(to: String!): Boolean! }`,
  code: `export const resolvers: Resolvers = {
    Query: { title: () => undefined },
    Mutation: { rename: (_, { to }) => to !== '' },
  };`,
  query: '{ title }',
  data: { title: null },
  breaks: {
    'a new nullable field': {
      schema: ['title: String', 'title: String year: Int'],
      at: 'Query:',
      says: /'year' is missing.*'QueryResolvers'/,
    },
    'a new root': {
      schema: ['type Query', 'type Subscription { tick: Int } type Query'],
      at: 'resolvers',
      says: "'Subscription' is missing",
    },
    'a resolver for a field that is gone': {
      schema: ['title: String', 'name: String'],
      at: 'title',
      says: "'title' does not exist in type 'QueryResolvers'",
    },
    'undefined once the field is non-null': {
      schema: ['title: String', 'title: String!'],
      at: 'title',
      says: "'undefined' is not assignable",
    },
    'a renamed argument': {
      schema: ['to:', 'name:'],
      at: 'rename',
      says: "'to' does not exist on type 'MutationRenameArgs'",
    },
  },
});

rule('renamed and extended roots, and a root as the type of a field', {
  schema: `schema { query: Root } type Root { again: Root! } extend type Root { query: Query! } type Query { n: Int! }`,
  code: `export const resolvers: Resolvers = {
    Root: { again: () => ({}), query: () => ({ n: 1 }) },
  };`,
  query: '{ again { again { query { n } } } }',
  data: { again: { again: { query: { n: 1 } } } },
  breaks: {
    "no resolver for an extension's field": {
      code: [', query: () => ({ n: 1 })', ''],
      at: 'Root:',
      says: "'query' is missing",
    },
    'nothing for a non-null root': {
      code: ['again: () => ({})', 'again: async () => {}'],
      at: 'again',
      says: 'Promise<void>',
    },
  },
});

rule('a plain shape carries every key', {
  schema: `type Query { book: Book! } type Book { title: String! isbn: String }`,
  code: `export const resolvers: Resolvers = {
    Query: { book: () => ({ title: 'Emma', isbn: undefined }) },
    Book: { title: (book) => book.title.toUpperCase() },
  };`,
  query: '{ book { title isbn } }',
  data: { book: { title: 'EMMA', isbn: null } },
  breaks: {
    'a missing nullable key': {
      code: [', isbn: undefined', ''],
      at: 'book:',
      says: "'isbn' is missing",
    },
    'a key of the wrong type': {
      code: ["'Emma'", '1815'],
      at: 'book:',
      says: "'number' is not assignable to type 'string'",
    },
  },
});

rule('a field with arguments on a type with no model', {
  schema: `type Query { book: Book! } type Book { text: String! start(length: Int!): String! }`,
  code: `export const resolvers: Resolvers = {
    Query: { book: () => ({ text: 'Call me' }) },
    Book: { start: (book, { length }) => book.text.slice(0, length) },
  };`,
  query: '{ book { start(length: 4) } }',
  data: { book: { start: 'Call' } },
  breaks: {
    'no resolvers for the type': {
      code: ['Book: {', '// {'],
      at: 'resolvers',
      says: "'Book' is missing",
    },
    'reading the field from the parent': {
      code: ['book.text', 'book.start'],
      at: 'Book:',
      says: "'start' does not exist on type 'Book'",
    },
  },
});

for (const [way, mark, config] of [
  ['@resolver', '@resolver', {}],
  ['forceResolvers', '', { forceResolvers: ['Book.title', 'Shelf.label', 'Labelled.code'] }],
] as const) {
  rule(`a field marked by ${way}`, {
    schema: `
      type Query { book: Book! shelf: Shelf! }
      interface Labelled { code: Int! ${mark} }
      type Book { title: String! ${mark} }
      type Shelf implements Labelled { label: String! ${mark} code: Int! }`,
    config: { mappers, ...config },
    models: `export interface BookRow { title: string }`,
    code: `export const resolvers: Resolvers = {
      Query: { book: () => ({ title: 'emma' }), shelf: () => ({}) },
      Book: { title: (book) => book.title.toUpperCase() },
      Shelf: { label: () => 'A', code: () => 7 },
    };`,
    query: '{ book { title } shelf { label code } }',
    data: { book: { title: 'EMMA' }, shelf: { label: 'A', code: 7 } },
    breaks: {
      'no resolver, though the model has the property': {
        code: ['title: (book) => book.title.toUpperCase()', ''],
        at: 'Book:',
        says: /'title' is missing.*'BookResolvers'/,
      },
      'no resolver on a plain type': {
        code: ["label: () => 'A',", ''],
        at: 'Shelf:',
        says: "'label' is missing",
      },
      "no resolver for an interface's marked field": {
        code: [', code: () => 7', ''],
        at: 'Shelf:',
        says: "'code' is missing",
      },
    },
  });
}

rule('a model supplies fields through properties, getters, promises and methods', {
  schema: `
    type Query { book: Book! }
    type Book { id: ID! title: String! pages: Int! note: String words: Int! quote(page: Int!): String! }`,
  config: { mappers, contextType: '{ user?: string }' },
  models: `export class BookRow {
    readonly id: number = 1;
    #title = 'Emma';
    pages: Promise<number> = Promise.resolve(474);
    note?: string;
    get title(): string { return this.#title; }
    async words(): Promise<number> { return 9; }
    quote(args: { page: number }, context: { user?: string }): string { return this.#title + args.page; }
  }`,
  code: `import { BookRow } from './models.js';
    export const resolvers: Resolvers = { Query: { book: () => new BookRow() } };`,
  query: '{ book { id title pages note words quote(page: 2) } }',
  data: { book: { id: '1', title: 'Emma', pages: 474, note: null, words: 9, quote: 'Emma2' } },
  breaks: Object.fromEntries(
    Object.entries({
      'a nullable field that the model lacks': {
        schema: ['note: String', 'note: String blurb: String'],
      },
      'an optional property for a non-null field': { schema: ['note: String', 'note: String!'] },
      'a promise of the wrong type': { schema: ['pages: Int!', 'pages: Boolean!'] },
      'a method of the wrong result': { schema: ['words: Int!', 'words: String!'] },
      'a method whose argument may be absent': { schema: ['page: Int!', 'page: Int'] },
      'a method that wants another context': { models: ['{ user?: string }', '{ user: string }'] },
      'a getter for a field with arguments': {
        schema: ['title: String!', 'title(upper: Boolean): String!'],
      },
      'a private property': { models: ['readonly id', 'private id'] },
    } satisfies Record<string, Record<string, [string, string]>>).map(([name, edit]) => [
      name,
      { ...edit, at: 'resolvers', says: /'Book' is missing.*'Resolvers'/ },
    ]),
  ),
});

rule('only the fields that a model lacks are owed', {
  schema: `
    type Query { book: Book! }
    type Book { title: String! year: Int! author: Author! }
    type Author { name: String! }`,
  config: { mappers },
  models: `export interface BookRow { title: string; year: number | null; author: number }`,
  code: `export const resolvers: Resolvers = {
    Query: { book: () => ({ title: 'Emma', year: null, author: 3 }) },
    Book: {
      year: (book) => book.year ?? 0,
      author: (book) => ({ name: 'no. ' + book.author }),
    },
  };`,
  query: '{ book { title year author { name } } }',
  data: { book: { title: 'Emma', year: 0, author: { name: 'no. 3' } } },
  breaks: {
    'a nullable column for a non-null field': {
      code: ['year: (book) => book.year ?? 0,', ''],
      at: 'Book:',
      says: /'year' is missing.*'BookResolvers'/,
    },
    'a foreign key for an object': {
      code: ['author: (book)', '// '],
      at: 'Book:',
      says: /'author' is missing.*'BookResolvers'/,
    },
    'the plain shape in place of the model': {
      code: ['author: 3', "author: { name: 'x' }"],
      at: 'book:',
      says: "not assignable to type 'number'",
    },
  },
});

rule('models that refer to one another', {
  schema: `type Query { book: Book! } type Book { author: Author! } type Author { name: String! books: [Book!]! }`,
  config: { mappers: { ...mappers, Author: './models.js#AuthorRow' } },
  models: `export interface BookRow { author: AuthorRow } export interface AuthorRow { name: string; books: BookRow[] }`,
  code: `export const resolvers: Resolvers = { Query: { book: () => ({ author: { name: 'Jane', books: [] } }) } };`,
  query: '{ book { author { name books { author { name } } } } }',
  data: { book: { author: { name: 'Jane', books: [] } } },
  breaks: {
    'a list of keys for a list of models': {
      models: ['BookRow[]', 'number[]'],
      at: 'resolvers',
      says: "'Author' is missing",
    },
  },
});

rule('the context', {
  schema: `type Query { size: Int! }`,
  config: { contextType: './models.js#Context' },
  models: `export interface Context { user?: string }`,
  code: `export const resolvers: Resolvers = { Query: { size: (_, __, context) => context.user?.length ?? 0 } };`,
  query: '{ size }',
  data: { size: 0 },
  breaks: {
    'a property that it lacks': {
      code: ['.user', '.name'],
      at: 'size',
      says: "'name' does not exist on type 'Context'",
    },
    'an argument of a field that has none': {
      code: ['context.user?.length', '__.limit'],
      at: 'size',
      says: "'limit' does not exist",
    },
  },
});

test('the first error is short', () => {
  const lengths = firstMessages()
    .map(({ length }) => length)
    .sort((a, b) => a - b);
  expect(lengths.length).toBeGreaterThan(20);
  expect(lengths[lengths.length >> 1]).toBeLessThan(250);
});

rule('a property whose type does not resolve spoils no other', {
  schema: 'type Query { book: Book! } type Book { title: String! shelf: String pages: Int! }',
  config: { mappers: { Book: './rows.js#BookRow' } },
  files: { 'rows.d.ts': 'export interface BookRow { title: string; shelf?: Missing }' },
  code: `export const resolvers: Resolvers = { Query: { book: () => ({ title: 'Emma' }) }, Book: { pages: () => 1 } };`,
  query: '{ book { title } }',
  data: { book: { title: 'Emma' } },
  breaks: {
    'a field that it lacks': {
      code: ['pages: () => 1', ''],
      at: 'Book',
      says: /'pages' is missing/,
    },
  },
});
