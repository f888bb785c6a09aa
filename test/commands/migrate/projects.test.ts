// The steps, and the layouts that real projects have.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { serverIn, STOCK, tsconfigOf } from '../../analysis/support.js';
import { writeFiles } from '../../support/folders.js';
import { genever, stockCli } from '../../support/processes.js';
import { codegenOf, errorsIn, migrate, optionsIn, SMALL, textsIn } from './support.js';

async function migrated(folder: string, ...args: string[]) {
  const { code, stdout, stderr } = await migrate(folder, ...args);
  expect(code, stderr).toBe(0);
  return stdout;
}

function link(folder: string, name: string, target: string) {
  mkdirSync(join(folder, 'node_modules', name, '..'), { recursive: true });
  symlinkSync(target, join(folder, 'node_modules', name), 'junction');
}

/** The project must compile, and no longer once the resolver of `Query.tide` is deleted. */
async function expectProtected(folder: string, file = 'tides.ts') {
  expect(await errorsIn(folder)).toEqual([]);
  writeFiles(folder, { [file]: textsIn(folder)[file].replace('tide: () => 3', '') });
  expect((await errorsIn(folder)).join('\n')).toMatch(/\btide\b/);
}

test('each step goes on from the last, and a dry run shows the edits and makes none', async () => {
  // This tsconfig would not pick up a new file by itself.
  const folder = serverIn({ ...SMALL, 'tsconfig.json': tsconfigOf({}, { files: ['main.ts'] }) });
  await migrated(folder, '--to', 'loose');
  expect(optionsIn(folder)).toEqual({ loose: true });
  const loose = textsIn(folder);
  expect(loose).toMatchObject({ 'main.ts': SMALL['main.ts'], 'tides.ts': SMALL['tides.ts'] });

  const diff = await migrated(folder, '--to', 'required', '--dry-run');
  expect(textsIn(folder)).toEqual(loose);
  await migrated(folder, '--to', 'required');
  expect(optionsIn(folder)).toEqual({ loose: true, requireResolvers: true });
  const required = textsIn(folder);
  for (const name of ['codegen.json', 'tides.ts', 'main.ts', 'genever-check.ts']) {
    const old = loose[name]?.split('\n') ?? [];
    const added = required[name].split('\n').filter((line) => !old.includes(line));
    expect(diff.split('\n')).toEqual(
      expect.arrayContaining([`+++ b/${name}`, ...added.map((line) => `+${line}`)]),
    );
  }

  expect(await migrated(folder)).toContain('1 of 1 type is strict');
  expect(optionsIn(folder)).toEqual({});
  expect(await migrated(folder, '--to', 'loose')).toContain('There is nothing to change.');
  await expectProtected(folder);
});

test('TypeScript 6 goes on past an error that was there before', async () => {
  const folder = serverIn({ ...SMALL, 'old.ts': "export const knots: number = 'six';" });
  link(folder, 'typescript', resolve('node_modules/typescript'));
  await migrated(folder, '--to', 'loose');
  expect(optionsIn(folder)).toEqual({ loose: true });
});

test('a linked package and a second tsconfig keep what they use of the output', async () => {
  const folder = serverIn({
    ...SMALL,
    'tsconfig.json': tsconfigOf({}, { include: ['*.ts'] }),
    'units.ts': "export type { Height } from '@sea/units';",
    'units/package.json': '{ "name": "@sea/units", "type": "module", "exports": "./index.ts" }',
    'units/index.ts': `import type { Resolvers } from '../out.js';
      export type Height = keyof Resolvers;`,
    'tests/tsconfig.json': tsconfigOf(),
    'tests/tides.ts': `import type { Maybe, Resolvers } from '../out.js';
      export const calm: Maybe<number> = null;
      export const fake: Resolvers = {};`,
  });
  link(folder, '@sea/units', join(folder, 'units'));
  await migrated(folder);
  expect(optionsIn(folder)).toEqual({ loose: [] });
  expect(await errorsIn(folder, ['--noEmit', '--project', 'tests'])).toEqual([]);
  await expectProtected(folder);
});

test('a neighbouring plugin keeps the helpers that it leans on', async () => {
  const folder = serverIn({
    ...SMALL,
    'codegen.json': codegenOf({}, [...STOCK, './variables.cjs']),
    'variables.cjs': `exports.plugin = () =>
      "export type Variables = Exact<{ port?: InputMaybe<Scalars['String']['input']> }>;";`,
    'client.ts': "export type { Variables } from './out.js';",
    'out.ts': `${SMALL['out.ts']}export type Variables = {};`,
  });
  expect(await migrated(folder)).toContain('1 of 1 type is strict');
  expect(optionsIn(folder)).toMatchObject({ loose: [] });
  await expectProtected(folder);
});

test('the graphql-modules preset stays, and its resolvers are required', async () => {
  const presetConfig = { baseTypesPath: 'out.ts', filename: 'types.ts', useGraphQLModules: false };
  const folder = serverIn({
    'codegen.json': JSON.stringify({
      schema: 'modules/*/*.graphql',
      emitLegacyCommonJSImports: false,
      generates: { 'modules/': { preset: 'graphql-modules', presetConfig, plugins: STOCK } },
    }),
    'modules/sea/sea.graphql': 'type Query { tide: Int }',
    'modules/sea/resolvers.ts': `import type { SeaModule } from './types.js';
      export const resolvers: SeaModule.Resolvers = { Query: { tide: () => 3 } };`,
  });
  expect(await stockCli(folder)).toMatchObject({ code: 0 });
  expect(await migrated(folder)).toContain('Types stay loose');
  expect(optionsIn(folder, 'modules/')).toEqual({ loose: true, requireResolvers: true });
  await expectProtected(folder, 'modules/sea/resolvers.ts');
});

test('the server preset goes, unless a file that it writes is still read', async () => {
  const preset = '@eddeee888/gcg-typescript-resolver-files';
  // The preset is not installed, so these stand in for the files that it wrote.
  const folder = serverIn({
    'codegen.json': JSON.stringify({ schema: 'src/*/*.graphql', generates: { src: { preset } } }),
    'src/sea/schema.graphql': SMALL['schema.graphql'],
    'src/types.generated.ts': SMALL['out.ts'],
    'src/schema.generated.graphqls': SMALL['schema.graphql'],
    'src/resolvers.generated.ts': `/* This file was automatically generated. DO NOT UPDATE MANUALLY. */
      import type { Resolvers } from './types.generated.js';
      export const resolvers: Resolvers = { Query: { depth: () => 12, tide: () => 3 } };`,
    'src/main.ts': "export { resolvers } from './resolvers.generated.js';",
    'src/paths.ts': "export const schemaPath = 'src/schema.generated.graphqls';",
  });
  const before = textsIn(folder);
  expect(await migrate(folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/paths\.ts reads schema\.generated\.graphqls/),
  });
  expect(textsIn(folder)).toEqual(before);

  writeFiles(folder, { 'src/paths.ts': '' });
  expect(await migrated(folder)).toContain('1 of 1 type is strict');
  expect(Object.keys(textsIn(folder)).filter((name) => name.includes('generated'))).toEqual([
    'src/types.generated.ts',
  ]);
  expect(await genever(folder, '--check')).toMatchObject({ code: 0 });
  await expectProtected(folder, 'src/resolvers.ts');
});
