import { mkdirSync, symlinkSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Report } from '../../src/diagnostics/report.js';
import { findCompilers } from '../../src/typescript/compilers.js';
import { makeFolder, writeFiles, type Files } from '../support/folders.js';
import { genever, runNode } from '../support/processes.js';
import { audited, serverIn, stateOf, STOCK, tsconfigOf } from './support.js';

const COMPILER = resolve(process.env.TSC ?? 'node_modules/typescript-7/bin/tsc', '../..');

function configOf(output: string, mappers: object = {}) {
  const generates = { [output]: { plugins: STOCK, config: { mappers } } };
  return JSON.stringify({ schema: '*.graphql', generates });
}

function projectWith(files: Files, compiler = COMPILER) {
  const folder = serverIn(files);
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(compiler, join(folder, 'node_modules/typescript'), 'junction');
  return folder;
}

test('models are seen as the build sees them, and its output is left alone', async () => {
  const types = ['Buoy', 'Cable', 'Dock', 'Ferry', 'Gull'];
  const building = { rootDir: 'src', outDir: 'dist' };
  const library = (options: object, rest: object = {}) =>
    tsconfigOf({ ...building, composite: true, ...options }, { include: ['src'], ...rest });
  const marks = (type: string) => `export declare const marks: { label: ${type} }[];`;
  const folder = projectWith({
    'schema.graphql': `type Query { ${types.map((name) => `a${name}: ${name}`).join(' ')} }
      ${types.map((name) => `type ${name} { label: String! }`).join(' ')}`,
    'codegen.json': configOf(
      'src/out.ts',
      Object.fromEntries(types.map((name) => [name, `./models.js#${name}Row`])),
    ),
    'package.json': '{ "type": "module", "imports": { "#own/*": "./dist/*.js" } }',
    'tsconfig.json': tsconfigOf(
      { ...building, checkJs: true, moduleDetection: 'legacy', paths: { '@/*': ['./src/*'] } },
      { include: ['src'], references: [{ path: 'harbour' }] },
    ),
    'src/resolvers.ts': `export const resolvers = {
      Query: { ${types.map((name) => `a${name}: () => null`).join(', ')} } };`,
    'src/models.ts': `export type { BuoyRow } from '#own/buoy';
      export type { CableRow } from '@/cable.js';
      export type DockRow = typeof import('../harbour/src/index.js').first;
      export type FerryRow = typeof import('harbour').first;
      export type GullRow = Bird;`,
    'src/buoy.ts': 'export interface BuoyRow { label: string | null }',
    'src/cable.js': '/** @typedef {{ label: string | null }} CableRow */\nexport {};',
    'src/birds.js': '/** @typedef {{ label: string | null }} Bird */',
    'harbour/package.json': '{ "type": "module", "exports": "./dist/index.js" }',
    'harbour/tsconfig.json': library(
      { paths: { '@/*': ['./src/inner/*'] } },
      { references: [{ path: '../charts' }] },
    ),
    'harbour/src/index.ts': `import { marks } from '@/marks.js'; export const first = { ...marks[0] };`,
    'harbour/src/inner/marks.ts': `export { marks } from 'charts';`,
    'charts/package.json': '{ "type": "module", "exports": "./dist/index.js" }',
    'charts/tsconfig.json': library({}),
    'charts/src/index.ts': marks('string | null'),
  });
  for (const name of ['harbour', 'charts'])
    symlinkSync(join(folder, name), join(folder, 'node_modules', name), 'junction');
  const state = () => ['src', 'harbour', 'charts'].map((name) => stateOf(join(folder, name)));
  async function expectNullable(names: string[]) {
    const before = state();
    const { found, json } = await audited(folder);
    expect(found).toEqual(names.map((name) => `${name}.label model-nullable`));
    expect(json.uncheckedFields).toBe(0);
    expect(state()).toEqual(before);
  }

  await expectNullable(types);
  const built = await runNode([join(COMPILER, 'bin/tsc'), '--build', 'harbour'], folder);
  expect(built).toMatchObject({ stdout: '', code: 0 });
  await expectNullable(types);
  writeFiles(folder, { 'charts/src/index.ts': marks('string') });
  await expectNullable(['Buoy', 'Cable', 'Gull']);
});

test('a compiler that is run as a module answers, and stops at a syntax error in any file', async () => {
  const rows = 'export interface ShipRow { name: string | null }';
  const folder = projectWith(
    {
      'schema.graphql': 'type Query { ship: Ship } type Ship { name: String! }',
      'codegen.json': configOf('src/out.ts', { Ship: './rows.js#ShipRow' }),
      'tsconfig.json': tsconfigOf({}, { include: ['src'] }),
      'src/resolvers.ts': 'export const resolvers = { Query: { ship: () => null } };',
      'src/rows.ts': rows,
    },
    resolve('node_modules/typescript'),
  );
  expect((await audited(folder)).found).toEqual(['Ship.name model-nullable']);
  writeFiles(folder, { 'src/rows.ts': `${rows} {` });
  expect((await genever(folder, 'audit')).stderr).toMatch(/error compiler-failed: .*rows\.ts/);
});

test('compilers are found under their aliases, and `tsc` comes first', () => {
  const installed = (name: string, version: string, command: string) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ version, bin: { [command]: 'run' } }),
  });
  const folder = makeFolder({
    'package.json': JSON.stringify({ devDependencies: { quick: 'npm:typescript@^7' } }),
    ...installed('typescript', '6.0.2', 'tsc6'),
    ...installed('quick', '7.0.2', 'tsc'),
    ...installed('@typescript/native-preview', '7.0.0-dev.1', 'tsgo'),
  });
  const found = findCompilers(join(folder, 'api/tsconfig.json'), new Report())
    .map(({ script }) => relative(join(folder, 'node_modules'), script))
    .filter((path) => !path.startsWith('..'));
  expect(found).toEqual(['quick/run', 'typescript/run', '@typescript/native-preview/run']);
});

describe('with the types in a library', () => {
  const resolving = (field: string) => `import type { Resolvers } from '../types/index.js';
    export const resolvers: Resolvers = { Query: { ${field}: () => 1 } };`;
  const LIBRARY = {
    'schema.graphql': 'type Query { depth: Int  tide: Int }',
    'codegen.json': configOf('types/out.ts'),
    'tsconfig.json': undefined,
    'types/tsconfig.json': tsconfigOf(),
    'types/index.ts': `export type { Resolvers } from './out.js';`,
  };
  const API = {
    'api/tsconfig.json': '{ "files": [], "references": [{ "path": "tsconfig.app.json" }] }',
    'api/tsconfig.app.json': tsconfigOf(),
    'api/main.ts': resolving('depth'),
  };

  test.for([{ flags: [] }, { flags: ['--project', 'api'] }])(
    'the server is found, given $flags',
    async ({ flags }) => {
      const { found } = await audited(projectWith({ ...LIBRARY, ...API }), ...flags);
      expect(found).toEqual(['Query.tide resolver-missing']);
    },
  );

  test.for([
    ['No resolver was found in the files of types/tsconfig.json.', {}],
    [
      'Several projects hold a part of the resolvers: api/tsconfig.app.json, jobs/tsconfig.json.',
      { ...API, 'jobs/tsconfig.json': tsconfigOf(), 'jobs/main.ts': resolving('tide') },
    ],
  ] as const)('one error says: %s', async ([message, files]) => {
    const { stdout, stderr, code } = await genever(projectWith({ ...LIBRARY, ...files }), 'audit');
    expect({ stdout, code }).toEqual({ stdout: '', code: 1 });
    expect(stderr).toContain(`server-missing: ${message}`);
    expect(stderr).toContain('--project');
  });
});
