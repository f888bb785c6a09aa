// What an editor shows, asked of the language service that editors run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { configOf, generated, project } from '../support/projects.js';

const schema = `
  type Query { "Finds one book." book("As printed on the back." isbn: String!): Book }
  type Book {
    title: String!
    "What it costs." price: Int! @deprecated(reason: "Ask the shop.")
    author: String!
    reviews(first: Int!): [String!]!
  }
  input BookPatch { isbn: String!, title: String, price: Int }`;

let code = `import type { Resolvers } from './out.js';
export const resolvers: Resolvers = {
  Query: { book: (_, args) => ({ title: args.isbn }) },
  Book: { price: (row) => row.title.length },
};`;

const config = { mappers: { Book: './models.js#BookRow' } };
const folder = project(
  {
    'schema.graphql': schema,
    'resolvers.ts': code,
    'models.ts': 'export interface BookRow { title: string }',
  },
  configOf('schema.graphql', config),
);
const path = join(folder, 'resolvers.ts');

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [path],
  getScriptVersion: (name) => (name === path ? code : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === path ? code : readFileSync(name, 'utf8')),
});

beforeAll(() => generated(folder));

function hover(word: string) {
  const {
    displayParts,
    documentation,
    tags = [],
  } = service.getQuickInfoAtPosition(path, code.indexOf(word));
  return {
    type: ts.displayPartsToString(displayParts),
    says: ts.displayPartsToString(documentation),
    tags: tags.map(({ name, text }) => `${name}: ${ts.displayPartsToString(text)}`),
  };
}

test('descriptions and deprecations show where the resolver is written', () => {
  expect(hover('book:').says).toBe('Finds one book.');
  expect(hover('isbn').says).toBe('As printed on the back.');
  expect(hover('price:')).toMatchObject({
    says: 'What it costs.',
    tags: ['deprecated: Ask the shop.'],
  });
});

test("parameters show under the user's and the schema's names", () => {
  expect([hover('row)').type, hover('args)').type]).toEqual([
    '(parameter) row: BookRow',
    '(parameter) args: QueryBookArgs',
  ]);
});

test('"Add missing properties" writes the owed resolvers, and no others', () => {
  const [{ start, length, code: errorCode }] = service.getSemanticDiagnostics(path);
  const fixes = service.getCodeFixesAtPosition(
    path,
    start,
    start + length,
    [errorCode],
    ts.getDefaultFormatCodeSettings(),
    {},
  );
  const fix = fixes.find(({ fixName }) => fixName === 'fixMissingProperties');
  for (const { span, newText } of fix.changes[0].textChanges.toSorted(
    (a, b) => b.span.start - a.span.start,
  )) {
    code = code.slice(0, span.start) + newText + code.slice(span.start + span.length);
  }
  expect(code.match(/\w+(?=: function)/g)).toEqual(['author', 'reviews']);
  expect(service.getSemanticDiagnostics(path)).toEqual([]);
});

test("the null policies of `changes` offer the input's nullable fields", () => {
  code = `import { BookPatch } from './out.js';
BookPatch.changes({ isbn: '1' }, {  });`;
  const { entries } = service.getCompletionsAtPosition(path, code.indexOf('{  }') + 2, {});
  expect(entries.map(({ name }) => name)).toEqual(['price', 'title']);
});
