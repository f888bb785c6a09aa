import { existsSync, lstatSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildSchema,
  introspectionFromSchema,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { expect, test } from 'vitest';
import { readSources } from '../../src/workspace/sources/read-sources.js';
import { Report } from '../../src/diagnostics/report.js';
import { makeFolder } from '../support/folders.js';
import { genever, stockCli } from '../support/processes.js';
import { configOf, generated, outputIn, project } from '../support/projects.js';

const canonical = (sdl: string) => printSchema(lexicographicSortSchema(buildSchema(sdl)));

test.concurrent.for([
  [
    'templates',
    {
      'sdl/a.ts': [
        "import tag from 'graphql-tag';",
        'export const a = tag`\r\n  ${other}\r\n  type Query {\r\n    "A \\`b\\`." a: A\r\n  } # end`, b = graphql(`scalar A` as const);',
        'const c = /* GraphQL */ `scalar C`, not = sql`select 1`;',
      ].join('\n'),
      'sdl/b.js': 'export const view = <p>{gql`scalar B`}</p>;',
      'sdl/other.js': '// No SDL.',
    },
    configOf('sdl\\*.{ts,js}'),
    'type Query { "A `b`." a: A } scalar A scalar B scalar C',
  ],
  [
    'pluckConfig, and a pointer with options',
    { 'a.ts': 'sdl`type Query { a: Int }`; gql`scalar Not`;', 'b.ts': 'own`scalar B`;' },
    {
      ...configOf(),
      schema: ['a.ts', { 'b.ts': { pluckConfig: { globalGqlIdentifierName: 'own' } } }],
      pluckConfig: { globalGqlIdentifierName: ['sdl'] },
    },
    'type Query { a: Int } scalar B',
  ],
  [
    'exports, and SDL in the config',
    {
      'a.mjs': 'export const typeDefs = `#graphql\n  type Query { a: Int }\n`;',
      'b.cjs': "module.exports = ['scalar', 'B'].join(' ');",
      'c.mjs':
        "import { buildSchema } from 'graphql'; export const schema = buildSchema('scalar C');",
    },
    configOf(['scalar E', 'a.mjs', 'b.cjs', 'c.mjs', 'type D { d: Int }']),
    'type Query { a: Int } scalar B scalar C type D { d: Int } scalar E',
  ],
  [
    '#import',
    {
      'schema.graphql': '# import Query.a from "p/a.gql"\n#import "./p/b.gql"\ntype Query { n: N }',
      'p/a.gql': '#import "./b.gql"\ntype Query { a: A not: Int } type A { b: B } scalar Unused',
      'p/b.gql': 'scalar B interface N { id: ID } type M implements N { id: ID } scalar Idle',
    },
    configOf(),
    'type Query { n: N a: A } type A { b: B } scalar B interface N { id: ID } type M implements N { id: ID }',
  ],
] as const)('both front ends read %s', async ([, files, config, sdl], { expect }) => {
  const folder = project(files, config);
  const stock = await generated(folder, stockCli);
  rmSync(join(folder, 'out.ts'));
  expect(await genever(folder)).toMatchObject({
    code: 0,
    stderr: expect.not.stringMatching(/hand|warning/),
  });
  expect(outputIn(folder)).toBe(stock);
  expect(canonical((await genever(folder, 'export')).stdout)).toBe(canonical(sdl));
});

test.concurrent('a fault has its true place under both front ends', async ({ expect }) => {
  const folder = project(
    {
      'a.ts':
        'gql`scalar A`;\ngql`\n  ${a}\n  type Query {\n    "\\`a\\`" a: Int @deprecated(why: 1)\n  }`;',
      'b.gql': '#import "./c.gql"\nscalar B\ntype T { c: C }',
      'c.gql': 'scalar Unused\ninterface I { i: Int }\ntype C implements I { c: Int }',
    },
    configOf(['a.ts', 'b.gql']),
  );
  const { stderr } = await genever(folder);
  expect(stderr).toMatch(/^a\.ts:5:32: /m);
  expect(stderr).toMatch(/c\.gql:3:\d+: /);
  const stock = await stockCli(folder);
  expect(stock.stdout + stock.stderr).toMatch(/a\.ts:5:32: /);
});

test('code is not run where that is forbidden', async () => {
  const folder = makeFolder({
    'a.mjs':
      "import fs from 'fs'; fs.writeFileSync(new URL('ran', import.meta.url), ''); export default 'scalar A';",
    'b.ts': 'const sdl = `#graphql\nscalar B`; start(sdl);',
  });
  const report = new Report();
  const paths = ['a.mjs', 'b.ts'].map((name) => join(folder, name));
  const { sources } = await readSources(paths, report, { runsCode: false });
  expect(sources.map(({ body }) => body.trim())).toEqual(['scalar B']);
  expect(report.diagnostics).toMatchObject([{ code: 'no-schema', severity: 'error' }]);
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});

test.concurrent('a dangling link among the schema files is reported', async ({ expect }) => {
  const folder = project({}, configOf('*.graphql'));
  symlinkSync('gone', join(folder, 'more.graphql'));
  const report = /file-unreadable: more\.graphql/;
  expect(await genever(folder)).toMatchObject({ code: 1, stderr: expect.stringMatching(report) });
  const stock = await stockCli(folder);
  expect(stock.stdout + stock.stderr).toMatch(report);
});

test.concurrent('the plugin refuses introspection in Latin-1', async ({ expect }) => {
  const json = JSON.stringify(introspectionFromSchema(buildSchema('type Query { "é" a: Int }')));
  const folder = project({ 's.json': Buffer.from(json, 'latin1') }, configOf('s.json'));
  const { code, stdout, stderr } = await stockCli(folder);
  expect(code).toBe(1);
  expect(stdout + stderr).toMatch(/s\.json:1:\d+: error file-encoding/);
});

test.concurrent('an output that is a dangling link stays a link', async ({ expect }) => {
  const folder = project();
  symlinkSync('shared/types.ts', join(folder, 'out.ts'));
  expect(await generated(folder)).toBe(readFileSync(join(folder, 'shared/types.ts'), 'utf8'));
  expect(lstatSync(join(folder, 'out.ts')).isSymbolicLink()).toBe(true);
});

test.concurrent('export prints only the schema, with its roots', async ({ expect }) => {
  const sdl =
    'schema {\n  query: Query\n}\n\ntype Query {\n  a(n: Long = 9007199254740993): Subscription\n}\n\nscalar Long\n\ntype Subscription {\n  id: ID\n}\n';
  const folder = project({
    'schema.graphql': sdl,
    'loud.mjs': `console.log('Loaded.'); export default ${JSON.stringify(configOf())};`,
  });
  expect(await genever(folder, 'export', '-c', 'loud.mjs')).toEqual({
    code: 0,
    stdout: sdl,
    stderr: 'Loaded.\n',
  });
});

test.concurrent('a fault of SDL in the config is marked there', async ({ expect }) => {
  const config =
    'schema: |\n  type Query {\n    a: Gone\n  }\ngenerates: { out.ts: [genever/plugin] }';
  const { stderr } = await genever(makeFolder({ 'codegen.yml': config }), 'export');
  expect(stderr).toMatch(/^codegen\.yml:3:8: error unknown-type/);
});
