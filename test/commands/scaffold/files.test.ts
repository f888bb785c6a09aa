import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stateOf, tsconfigOf } from '../../analysis/support.js';
import { compile, TSC } from '../../support/compile.js';
import { writeFiles } from '../../support/folders.js';
import { genever, runNode } from '../../support/processes.js';
import { configOf, fillIn, projectOf, read, scaffolded, serverFrom, stubsIn } from './support.js';

/** An SDL file for each path, with one root field: `f0`, `f1` and so on. */
function sdlFiles(...paths: string[]) {
  return Object.fromEntries(
    paths.map((path, index) => [
      `schema/${path}`,
      `${index > 0 ? 'extend ' : ''}type Query { f${index}: Int }`,
    ]),
  );
}

test('whatever stands in the place of a module is kept', async () => {
  const folder = projectOf({
    ...sdlFiles(
      ...['same', 'upper', 'other', 'nested', 'link', 'moved', 'fresh'].map(
        (name) => `${name}.graphql`,
      ),
    ),
    'resolvers/same.ts': '// mine',
    'resolvers/UPPER.ts': '// mine',
    'resolvers/other.mjs': '// mine',
    'resolvers/nested/index.ts': '// mine',
    'resolvers/renamed.ts': `import type { ResolversFor } from '../generated.js';
      export const renamed = {} satisfies ResolversFor<'schema/same.graphql' | "schema/moved.graphql">;`,
  });
  symlinkSync('../absent.ts', join(folder, 'resolvers/link.ts'));
  const before = readdirSync(join(folder, 'resolvers'));
  const printed = await scaffolded(folder);
  expect(readdirSync(join(folder, 'resolvers')).sort()).toEqual([...before, 'fresh.ts'].sort());
  expect(existsSync(join(folder, 'absent.ts'))).toBe(false);
  expect(read(folder, 'resolvers/same.ts')).toBe('// mine');
  expect(printed).toContain('Kept resolvers/UPPER.ts. schema/upper.graphql still needs Query.f1.');
  expect(printed.match(/^Kept/gm)).toHaveLength(6);

  const fresh = read(folder, 'resolvers/fresh.ts');
  expect(await scaffolded(folder)).not.toMatch(/Wrote|Next/);
  expect(read(folder, 'resolvers/fresh.ts')).toBe(fresh);
});

test('any file name gives a module that can be imported', async () => {
  const names = [
    'a/schema.graphql',
    'b/schema.graphql',
    'b/schema.gql',
    '2 fast.graphql',
    'class.graphql',
    "it's #1 `${x}`.graphql",
    'old.d.graphql',
    'été.graphql',
  ];
  const folder = projectOf(sdlFiles(...names));
  const printed = await scaffolded(folder, '.');
  expect(stubsIn(folder, '.')).toEqual({
    'a/schema.ts': ['Query.f0'],
    'b/schema-2.ts': ['Query.f1'],
    'b/schema.ts': ['Query.f2'],
    '2-fast.ts': ['Query.f3'],
    'class.ts': ['Query.f4'],
    'it-s-1-x.ts': ['Query.f5'],
    'old-d.ts': ['Query.f6'],
    'été.ts': ['Query.f7'],
  });
  fillIn(folder, Object.fromEntries(names.map((_, index) => [`Query.f${index}`, `${index}`])), '.');
  writeFiles(folder, { 'main.ts': serverFrom(printed, '{ f1 f5 f7 }') });
  expect(await compile(folder)).toEqual([]);
  expect((await runNode(['main.js'], folder)).stdout).toBe('{"data":{"f1":1,"f5":5,"f7":7}}\n');
});

test.each([
  ['generated.ts', { module: 'esnext', moduleResolution: 'bundler' }, 'ships.ts', '../generated'],
  ['generated.ts', { allowImportingTsExtensions: true }, 'ships.ts', '../generated.ts'],
  ['generated.cts', {}, 'ships.cts', '../generated.cjs'],
  ['generated.d.ts', {}, 'ships.ts', '../generated.js'],
])('%s under %j is imported as the project can', async (output, options, module, specifier) => {
  const folder = projectOf({
    ...sdlFiles('ships.graphql'),
    'codegen.json': configOf({}, output),
    'tsconfig.json': tsconfigOf({ noEmit: true, ...options }),
  });
  await scaffolded(folder);
  expect(/from '(.*)'/.exec(read(folder, `resolvers/${module}`))?.[1]).toBe(specifier);
  fillIn(folder, { 'Query.f0': '1' });
  expect(await runNode([TSC], folder)).toMatchObject({ code: 0, stdout: '' });
});

test('a part of a file compiles under isolatedDeclarations', async () => {
  const folder = projectOf(
    {
      'tsconfig.json': tsconfigOf({ declaration: true, isolatedDeclarations: true }),
      'schema/ships.graphql': 'type Query { written: Int!  owed: Day } scalar Day',
      'main.ts': `import { createSchema } from './generated.js';
        import { ships } from './resolvers/ships.js';
        createSchema([{ Query: { written: () => 1 } }, ships]);`,
    },
    { scalars: { Day: 'Date' } },
  );
  await genever(folder);
  await genever(folder, 'scaffold', 'resolvers');
  fillIn(folder, { 'Query.owed': 'null', Day: ['String(_value)', 'new Date(String(_input))'] });
  expect(await runNode([TSC], folder)).toMatchObject({ code: 0, stdout: '' });
});

test('an output that is missing or stale is told of, and left as it is', async () => {
  const folder = projectOf(sdlFiles('ships.graphql'));
  const first = await genever(folder, 'scaffold', 'resolvers');
  expect(first.code).toBe(0);
  expect(first.stderr).toContain('output-stale: generated.ts is not generated yet.');
  expect(existsSync(join(folder, 'generated.ts'))).toBe(false);

  await genever(folder);
  writeFiles(folder, sdlFiles('ships.graphql', 'ports.graphql'));
  const second = await genever(folder, 'scaffold', 'resolvers');
  expect(second.stderr).toContain('output-stale: generated.ts is stale.');
  expect(stubsIn(folder)).toEqual({ 'ports.ts': ['Query.f1'], 'ships.ts': ['Query.f0'] });
});

test('a module leaves room for an output, and a model that does not resolve is told of', async () => {
  const folder = projectOf(
    { 'schema/generated.graphql': 'type Query { ship: Ship } type Ship { title: String! }' },
    { mappers: { Ship: './absent.js#Row' } },
  );
  const { code, stderr } = await genever(folder, 'scaffold', '.');
  expect(code).toBe(0);
  expect(stderr).toMatch(/not-checked: Ship was not checked for title/);
  expect(Object.keys(stubsIn(folder, '.'))).toEqual(['generated-2.ts']);
});

test('of several outputs, the folder gets the modules of the nearest', async () => {
  const outputOf = (name: string) => [
    `${name}/generated.ts`,
    { schema: `${name}/*.graphql`, plugins: ['genever/plugin'] },
  ];
  const folder = projectOf({
    'codegen.json': undefined,
    'tsconfig.json': undefined,
    'both.json': JSON.stringify({ generates: Object.fromEntries(['shop', 'yard'].map(outputOf)) }),
    'tsconfig.all.json': tsconfigOf(),
    'shop/till.graphql': 'type Query { health: Int  till: Int }',
    'yard/dock.graphql': 'type Query { health: Int  dock: Int }',
  });
  await genever(folder, '--config', 'both.json');
  for (const name of ['shop', 'yard']) {
    const args = ['--config', 'both.json', '--project', 'tsconfig.all.json'];
    expect(await genever(folder, 'scaffold', `${name}/code`, ...args)).toMatchObject({
      code: 0,
      stderr: '',
    });
  }
  expect(stubsIn(folder, '.')).toEqual({
    'shop/code/till.ts': ['Query.health', 'Query.till'],
    'yard/code/dock.ts': ['Query.health', 'Query.dock'],
  });
});

const STOCK_CONFIG =
  '{ "schema": "schema", "generates": { "out.ts": { "plugins": ["typescript-resolvers"] } } }';

test.each([
  [[], {}, 2, /scaffold needs a folder/],
  [['a', 'b'], {}, 2, /one word too many/],
  [['package.json'], {}, 1, /package\.json is not a folder/],
  [['out'], { 'schema/bad.graphql': 'type Ship { port: Prot }' }, 1, /bad\.graphql:1:19: error/],
  [['out'], { 'codegen.json': configOf({ requireResolvers: 3 }) }, 1, /requireResolvers/],
  [['out'], { 'codegen.json': STOCK_CONFIG }, 1, /No output of the config lists genever\/plugin/],
  [['out', '--project', 'absent'], {}, 1, /tsconfig-missing/],
])('scaffold %j with %j writes nothing', async (args, files, code, message) => {
  const folder = projectOf({ ...sdlFiles('ships.graphql'), ...files });
  const before = stateOf(folder);
  const result = await genever(folder, 'scaffold', ...args);
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(stateOf(folder)).toEqual(before);
});

test('a module is known by the file that its type names, and the type by what the output calls it', async () => {
  const imports = "import type { ResolversFor_ } from '../generated.js';";
  const folder = projectOf(
    {
      ...sdlFiles('dotted.graphql', 'mentioned.graphql'),
      'schema/ship.graphql': 'type Ship { name: String }',
      'models.ts': 'export interface ResolversFor { name: string }',
      'resolvers/one.ts': `${imports}
        // Later: ResolversFor_<'schema/mentioned.graphql'>
        export const one = {} satisfies ResolversFor_<'./schema/dotted.graphql'>;`,
    },
    { mappers: { Ship: './models.js#ResolversFor' } },
  );
  await genever(folder);
  await genever(folder, 'scaffold', 'resolvers');
  expect(stubsIn(folder)).toEqual({ 'mentioned.ts': ['Query.f1'] });
  expect(read(folder, 'resolvers/mentioned.ts')).toContain(imports);
});
