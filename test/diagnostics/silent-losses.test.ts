import { join } from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { expect, test } from 'vitest';
import { generate } from '../../src/core/generate.js';
import { buildOutput } from '../../src/workspace/output/build-output.js';
import { makeFolder } from '../support/folders.js';
import { genever, stockCli } from '../support/processes.js';
import { configOf, project } from '../support/projects.js';

const Q = 'type Query { a: Int }\n';
const AUTH = 'directive @auth on FIELD_DEFINITION | ARGUMENT_DEFINITION\n';

async function missingImports(files, config: object, output = 'out.d.ts') {
  const { text, diagnostics } = await buildOutput({
    sources: [{ name: 'schema.graphql', body: `${Q}type A { a: Int } enum E { X } scalar Day` }],
    config,
    outputPath: join(makeFolder(files), output),
  });
  expect(text).toBeDefined();
  return diagnostics.map(({ code, configPath }) => `${code} ${configPath.join('.')}`);
}

test.each([
  ['contextType', { contextType: './m.js#Gone' }],
  ['contextType', { contextType: './absent#Here', importExtension: '.js' }],
  ['contextType', { contextType: './m#default' }],
  ['contextType', { contextType: './m#Private' }],
  ['mappers.A', { contextType: './m#Here', mappers: { A: './m#Gone as Row' } }],
  ['scalars.Day.output', { scalars: { Day: { input: './m#Here', output: './m#Gone' } } }],
  ['enumValues.E', { enumValues: { E: './m' } }],
  ['enumValues', { enumValues: './m' }],
  ['rootValueType', { rootValueType: './m#Gone' }],
  ['fieldContextTypes.0', { fieldContextTypes: ['Query.a#./m#Gone'] }],
])('a .d.ts output reports the import under %s', async (place, config) => {
  const files = {
    'm.ts': "export * from './n.js'; interface Private {}",
    'n.ts': "export * from './m.js'; export interface Here {} export default 1;",
  };
  expect(await missingImports(files, config)).toEqual([`import-missing ${place}`]);
  expect(await missingImports(files, config, 'out.ts')).toEqual([]);
});

test.each([
  { 'm.ts': 'export namespace Row { export type A = 1 }' },
  { 'm.ts': "export * as Row from './n.js'" },
  { 'm.ts': "export type { Other as Row } from 'a-package'" },
  { 'm.ts': "export * from 'a-package'" },
  { 'm.ts': "export * from '@/alias'" },
  { 'm.ts': 'export const { Row } = make();' },
  { 'm.ts': 'export import Row = Other.Row;' },
  { 'm.ts': 'export = Other;' },
  { 'm.ts': 'not TypeScript {' },
  { 'm.d.ts': "import 'a-package'; interface Row {}" },
  { 'm.js': 'exports.Row = class {};' },
  { 'm/index.tsx': 'export abstract class Row { view = <p /> }' },
  { 'm/package.json': '{ "types": "lib/main.d.ts" }' },
])('no false alarm for %j', async (files) => {
  const config = { contextType: '@/context#Context', mappers: { A: './m#Row' } };
  expect(await missingImports(files, config)).toEqual([]);
});

function codesOf(bodies: string[], typesOnly = false) {
  const sources = bodies.map((body, i) => ({ name: `${i}.graphql`, body }));
  return generate({ sources, config: {}, typesOnly }).diagnostics.map(({ code }) => code);
}

test.each([
  [[`${AUTH}type Query { a: Int @deprecated }`]],
  [[`directive @authenticated on OBJECT ${Q}`]],
  [[AUTH + Q, 'extend type Query { b: Int @resolver }']],
])('a schema that lost its directives: %j', (bodies) => {
  expect(codesOf(bodies)).toEqual(['directives-not-applied']);
  expect(codesOf(bodies, true)).toEqual([]);
});

test.each([
  [[`${AUTH}directive @spare on OBJECT type Query { a(b: ID @auth): Int }`]],
  [[AUTH, Q]],
  [[`${AUTH + Q}extend type Query { b: Int }`]],
  [[`directive @live on QUERY | FIELD | INLINE_FRAGMENT ${Q}`]],
  [[`directive @resolver on FIELD_DEFINITION | INTERFACE | UNION ${Q}`]],
  [[`directive @key(fields: String!) on OBJECT directive @authenticated on OBJECT ${Q}`]],
])('a schema that lost none: %j', (bodies) => {
  expect(codesOf(bodies)).toEqual([]);
});

test('an introspection result has lost them, under both front ends', async () => {
  const json = introspectionFromSchema(buildSchema(`${AUTH}type Query { a: Int @auth }`));
  const folder = project({ 's.json': JSON.stringify(json) }, configOf('s.json'));
  for (const run of [genever, stockCli])
    expect((await run(folder)).stderr).toMatch(/warning directives-not-applied: .*'@auth'/);
});
