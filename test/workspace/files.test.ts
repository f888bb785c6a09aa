import { buildSchema, introspectionFromSchema } from 'graphql';
import { expect, test } from 'vitest';
import { configOf, generated, project, SDL } from '../support/projects.js';

const clean = await generated(project());
const utf16 = Buffer.from(`\uFEFF${SDL}`, 'utf16le');
const none = { 'schema.graphql': undefined };

test.concurrent.for([
  ['a byte-order mark', { 'schema.graphql': `\uFEFF${SDL}` }],
  ['CRLF', { 'schema.graphql': SDL.replaceAll('\n', '\r\n') }],
  ['UTF-16', { 'schema.graphql': utf16 }],
  ['UTF-16, big-endian', { 'schema.graphql': Buffer.from(utf16).swap16() }],
  ['UTF-16 with no mark', { 'schema.graphql': utf16.subarray(2) }],
  ['an extension in capitals', { ...none, 'A.GRAPHQL': SDL }, 'A.GRAPHQL'],
  ['empty and comment-only files', { 'a.graphql': '', 'b.graphql': '# later\n' }, '*.graphql'],
  [
    '.graphqls in a folder',
    { ...none, 'api/v1/a.graphqls': SDL, 'api/code.ts': 'export {}', 'api/data.json': '{}' },
    'api',
  ],
  [
    '.gql under spaces, accents and brackets',
    { ...none, 'mon schéma/(é) [1].gql': SDL },
    ['mon schéma/(é) [1].gql', '!other'],
  ],
  [
    'exclusions',
    { 'old/a.graphql': 'bad', 'b.graphql': 'bad' },
    ['**/*.graphql', '!old/**', '!./b.graphql'],
  ],
] as const)('%s gives the output of the clean file', async ([, files, schema], { expect }) => {
  expect(await generated(project(files, configOf(schema)))).toBe(clean);
});

test('introspection JSON, with or without data and in UTF-16, gives one output', async () => {
  const result = introspectionFromSchema(buildSchema(SDL));
  const forms = [
    JSON.stringify(result),
    JSON.stringify({ data: result }),
    Buffer.from(`\uFEFF${JSON.stringify(result)}`, 'utf16le'),
  ];
  const outputs = await Promise.all(
    forms.map((json) => generated(project({ 's.json': json }, configOf('s.json')))),
  );
  expect(new Set(outputs).size).toBe(1);
});

const literal = JSON.stringify(configOf());

test.concurrent.for([
  [
    'codegen.ts',
    `import { CodegenConfig } from '@graphql-codegen/cli'; const config: CodegenConfig = ${literal}; export default config;`,
  ],
  ['codegen.js', `module.exports = ${literal};`],
  ['codegen.mjs', `export default await Promise.resolve(${literal});`],
  ['codegen.yml', 'schema: schema.graphql\ngenerates:\n  out.ts:\n    - genever/plugin\n'],
])('%s is read', async ([name, text], { expect }) => {
  expect(await generated(project({ 'codegen.json': undefined, [name]: text }))).toBe(clean);
});
