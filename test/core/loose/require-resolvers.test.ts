import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { genever } from '../../support/processes.js';
import { configOf, project } from '../../support/projects.js';
import { asJson, misuse, rule, server } from '../../support/servers.js';

const schema = `
  union Find @resolver = Shelf
  type Query { book: Book find: Find }
  type Book { title: String! subtitle: String shelf: Shelf! pages: Int! }
  type Shelf { row: Int! note: String label: String! @resolver }
  type Tag { text: String! }`;
const models =
  'export interface BookRow { title: string; subtitle?: string; shelf: { row: number; label: string } }';
const mappers = { Book: './models.js#BookRow', Tag: '{ text: string }' };

for (const useIndexSignature of [false, true]) {
  rule(
    `requireResolvers asks a loose server for what it owes (useIndexSignature: ${useIndexSignature})`,
    {
      schema,
      models,
      config: { loose: true, requireResolvers: true, mappers, useIndexSignature },
      code: `export const resolvers: Resolvers = {
      Query: { book: { resolve: () => ({ title: 'Emma', shelf: { row: 1, label: '' } }) }, find: () => null },
      Book: { pages: () => 400 },
      Shelf: { label: ({ row }) => 'Row ' + row },
      Find: { __resolveType: () => 'Shelf' },
    };`,
      query: '{ book { title pages shelf { note label } } }',
      data: { book: { title: 'Emma', pages: 400, shelf: { note: null, label: 'Row 1' } } },
      breaks: {
        'a missing root field': {
          code: [', find: () => null', ''],
          at: 'Query',
          says: /'find' is missing/,
        },
        'a field that the model lacks': {
          code: ['pages: () => 400', ''],
          at: 'Book',
          says: /'pages' is missing/,
        },
        'a nullable property': {
          models: ['title: string', 'title: string | null'],
          at: 'Book',
          says: /'title' is missing/,
        },
        'a missing @resolver': {
          code: ["label: ({ row }) => 'Row ' + row", ''],
          at: 'Shelf',
          says: /'label' is missing/,
        },
        'a missing type resolver': {
          code: ["Find: { __resolveType: () => 'Shelf' },", ''],
          at: 'resolvers',
          says: /'Find' is missing/,
        },
      },
    },
  );
}

misuse('both options take patterns, and the last entry that matches wins', {
  schema,
  models,
  config: { loose: ['*', '!Sh*', '!Q*', 'Query'], requireResolvers: ['*o*', '!Query'], mappers },
  code: `import type { BookResolvers, QueryResolvers, ResolverModule, Shelf } from './generated.js';
    const query: QueryResolvers = {};
    const part = { Book: { title: { resolve: () => '' } } } satisfies ResolverModule;
    const book: BookResolvers = {}; // fails: pages
    const shelf: Shelf = { row: 1 }; // fails: 'note' is missing
    createSchema([part]); // fails: Book.pages`,
});

misuse('an entry can excuse one field of a loose type', {
  schema,
  models,
  config: {
    loose: true,
    requireResolvers: ['!Query.book', '*', '!Query.find', '!Book.p*'],
    mappers,
  },
  code: `import type { BookResolvers, QueryResolvers } from './generated.js';
    const book: BookResolvers = {};
    const query: QueryResolvers = { book: () => null };
    const short: QueryResolvers = { find: () => null }; // fails: 'book' is missing`,
});

test.each(['!Query.gone', '!Query.tide'])(
  '%s excuses no loose field, which is a warning',
  async (entry) => {
    const options = { loose: [], requireResolvers: ['*', entry] };
    const files = { 'schema.graphql': 'type Query { tide: Int }' };
    const { code, stderr } = await genever(project(files, configOf('schema.graphql', options)));
    expect(code).toBe(0);
    expect(stderr).toContain(`names "${entry}", which is not a field of a loose type`);
  },
);

for (const partial of [{ defaultMapper: 'Partial<{T}>' }, { mappers: { Ship: 'Partial<{T}>' } }]) {
  misuse(`a partial shape under ${Object.keys(partial).join()} owes what a plain shape does`, {
    schema: 'type Query { ship: Ship } type Ship { name: String!  log(day: Int): String }',
    config: { loose: true, requireResolvers: true, ...partial },
    code: `const Query = { ship: () => ({}) };
      createSchema([{ Query, Ship: { log: () => '' } }]);
      createSchema([{ Query }]); // fails: MissingResolvers<"Ship.log">`,
  });
}

test('a pattern that matches no type is an error', async () => {
  const { code, stderr } = await genever(
    project({}, configOf('schema.graphql', { loose: ['*', '!Qeury'] })),
  );
  expect(code).toBe(1);
  expect(stderr).toMatch(/config-unknown-name: loose names "!Qeury".*Did you mean "Query"/s);
});

for (const loose of [false, true]) {
  misuse(`@semanticNonNull refuses null at its levels (loose: ${loose})`, {
    schema: `directive @semanticNonNull(levels: [Int] = [0]) on FIELD_DEFINITION
      type Query { a: String @semanticNonNull b: [Int] @semanticNonNull(levels: [1]) }`,
    config: { loose, customDirectives: { semanticNonNull: true } },
    code: `const good: Resolvers = { Query: { a: () => '', b: () => null } };
      const a: Resolvers['Query'] = { a: () => null, b: () => [1] }; // fails: null
      const b: Resolvers['Query'] = { a: () => '', b: () => [null] }; // fails: null`,
  });
}

const untouched = server({
  schema:
    'interface Named { name: String! } type Book implements Named { name: String! pageCount: Int isbn: ID } type Query { book: Book! }',
  config: {
    loose: true,
    mappers: { Book: '{ name: string; page_count: number; code: 7 }' },
    properties: { 'Book.isbn': 'code' },
  },
  code: `export const resolvers: Resolvers = {
    Query: { book: () => ({ name: 'emma', page_count: 3, code: 7 }) },
    Named: { name: ({ name }) => name.toUpperCase() },
  };`,
});

test("a loose type leaves its fields to the server's own resolver and to inheritance", async () => {
  const { typeDefs, createResolvers } = await untouched.load('generated');
  const resolvers = createResolvers((await untouched.load()).resolvers);
  const result = await graphql({
    schema: makeExecutableSchema({ typeDefs, resolvers, inheritResolversFromInterfaces: true }),
    source: '{ book { name pageCount isbn } }',
    fieldResolver: (row) => row.page_count,
  });
  expect(asJson(result)).toEqual({ data: { book: { name: 'EMMA', pageCount: 3, isbn: '7' } } });
});
