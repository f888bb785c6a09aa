import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSchema, introspectionFromSchema, validateSchema } from 'graphql';
import * as prettier from 'prettier';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.js';
import { makeFolder } from '../support/folders.js';
import { genever, stockCli } from '../support/processes.js';
import { configOf, generated, outputIn, project, SDL } from '../support/projects.js';

async function fromBoth(folder: string) {
  const stock = await generated(folder, stockCli);
  rmSync(join(folder, 'out.ts'));
  // Not `toBe`: a diff of megabytes helps nobody.
  expect((await generated(folder)) === stock).toBe(true);
  return stock;
}

test('the example, whose committed output is current', async () => {
  const output = 'src/example/generated.ts';
  for (const run of [genever, stockCli]) {
    const folder = makeFolder();
    for (const path of ['codegen.ts', 'schema', 'src/example/models.ts'])
      cpSync(path, join(folder, path), { recursive: true });
    expect(await run(folder)).toMatchObject({ code: 0 });
    expect(outputIn(folder, output)).toBe(readFileSync(output, 'utf8'));
  }
});

test("GitHub's schema, whose output compiles and builds a valid schema", async () => {
  const folder = project(
    { 'package.json': '{ "type": "module" }' },
    configOf(resolve('node_modules/@octokit/graphql-schema/schema.graphql')),
  );
  await fromBoth(folder);
  expect(await compile(folder)).toEqual([]);
  const schema = (await import(pathToFileURL(join(folder, 'out.js')).href)).createSchema({});
  expect(validateSchema(schema)).toEqual([]);
  expect(Object.keys(schema.getTypeMap()).length).toBeGreaterThan(1500);
}, 180_000);

const introspection = introspectionFromSchema(
  buildSchema('type Query { z(a: Int = 1): E } enum E { B A @deprecated }'),
);

test.concurrent.for([
  ['introspection JSON', { 's.json': JSON.stringify({ data: introspection }) }, configOf('s.json')],
  [
    'JSON beside SDL',
    { 's.json': JSON.stringify(introspection), 'more.gql': 'extend type Query { b: Int }' },
    configOf(['s.json', 'more.gql']),
  ],
  [
    'files that two patterns match',
    { 'b/z.graphql': 'type Z { z: ID a: ID }', 'B.graphql': 'scalar B' },
    configOf(['b/*.graphql', '**/*.graphql']),
  ],
  [
    'CRLF and a byte-order mark',
    { 'schema.graphql': `\uFEFF${SDL.replaceAll('\n', '\r\n')}` },
    configOf(),
  ],
  [
    'a subgraph',
    { 'schema.graphql': 'extend type User @key(fields: "id") { z: Int id: ID! @external }' },
    configOf('schema.graphql', { federation: true }),
  ],
  [
    'layers of config',
    {},
    {
      schema: 'schema.graphql',
      emitLegacyCommonJSImports: false,
      config: { contextType: './a#A', typesPrefix: 'A' },
      generates: {
        'out.ts': {
          plugins: [{ 'genever/plugin': { typesSuffix: 'C' } }],
          config: { typesPrefix: 'B', typesSuffix: 'B' },
        },
      },
    },
  ],
] as const)('%s', async ([, files, config]) => {
  await fromBoth(project(files, config));
});

test("with `prettier`, in the project's style", async () => {
  const style = { semi: false, tabWidth: 8 };
  const folder = project(
    { '.prettierrc': JSON.stringify(style) },
    configOf('schema.graphql', { prettier: true }),
  );
  expect(await prettier.check(await fromBoth(folder), { ...style, parser: 'typescript' })).toBe(
    true,
  );
});
