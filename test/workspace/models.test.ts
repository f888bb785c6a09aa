import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildOutput } from '../../src/workspace/output/build-output.js';
import { withHost } from '../../src/host/disk.js';
import { makeFolder, type Files } from '../support/folders.js';
import { spyingHost } from '../support/hosts.js';

const body = 'type Query { a: Ship, b: Port } type Ship { n: Int } type Port { n: Int }';
const SHIP = 'export interface ShipModel { n: number }';
const PORT = 'export interface PortMapper { n: number }';

async function build(folder: string, models: unknown) {
  const sources = [{ name: 'schema.graphql', body }];
  const { text = '', diagnostics } = await buildOutput({
    sources,
    config: { models },
    outputPath: join(folder, 'src/out.ts'),
  });
  const imports = text.match(/^import .*(Model|Mapper).*/gm) ?? [];
  return [...imports, ...diagnostics.map(({ severity, code }) => `${severity} ${code}`)];
}

const ship = (from: string) => `import type { ShipModel } from '${from}';`;
const port = (from: string) => `import type { PortMapper } from '${from}';`;

test.each([
  ['./**/*.mappers.ts', [port('./[id]/b.mappers.js'), ship('./a.mappers.js')]],
  ['**/*.mappers.js', [port('./[id]/b.mappers.js'), ship('./a.mappers.js')]],
  ['../src/*.mappers', [ship('./a.mappers.js')]],
  ['./[id]/b.mappers.js', [port('./[id]/b.mappers.js')]],
  [['./**/*.ts', '!./*/b.*'], [ship('./a.mappers.js')]],
  ['./*.models.ts', ['error models-unreadable']],
])('models: %j', async (models, expected) => {
  const folder = makeFolder({
    'src/a.mappers.ts': SHIP,
    'src/[id]/b.mappers.ts': PORT,
    'src/barrel.ts':
      "export * from './a.mappers.js'; export type { ShipModel } from './a.mappers';",
    'src/node_modules/other/c.mappers.ts': SHIP,
  });
  expect(await build(folder, models)).toEqual(expected);
});

function workspace(manifest: object, files: Files, imported = '@acme/db') {
  const inPackage = Object.entries(files).map(([name, text]) => [`db/${name}`, text]);
  const folder = makeFolder({
    'src/models.ts': `export * from '${imported}';`,
    'db/package.json': JSON.stringify(manifest),
    ...Object.fromEntries(inPackage),
  });
  mkdirSync(join(folder, 'node_modules/@acme'), { recursive: true });
  symlinkSync('../../db', join(folder, 'node_modules/@acme/db'));
  return folder;
}

test.each<[object, Files, string?]>([
  [{}, { 'index.ts': SHIP }],
  [{ types: 'types/all.d.ts' }, { 'types/all.d.ts': SHIP }],
  [{ main: 'dist/index.js' }, { 'dist/index.js': '', 'src/index.ts': SHIP }],
  [
    { exports: { source: './a.ts', import: { types: './b.d.mts' } } },
    { 'a.ts': PORT, 'b.d.mts': SHIP },
  ],
  [{ exports: { './*': './dist/*.js' } }, { 'dist/rows.d.ts': SHIP }, '@acme/db/rows'],
  [
    { exports: './a.ts', imports: { '#b': './b.js' } },
    { 'a.ts': "export * from '#b';", 'b.ts': SHIP },
  ],
])('export * is followed into a workspace package with %j', async (...spec) => {
  expect(await build(workspace(...spec), './models.js')).toEqual([ship('./models.js')]);
});

test('a workspace package may be named, and one that does not parse is a warning', async () => {
  expect(await build(workspace({}, { 'index.ts': SHIP }), '@acme/db')).toEqual([ship('@acme/db')]);
  expect(await build(workspace({}, { 'index.ts': 'export {' }), './models.js')).toEqual([
    'warning models-unreadable',
  ]);
});

test('a link that leads nowhere is reported', async () => {
  const folder = makeFolder({ 'src/a.ts': SHIP });
  symlinkSync('gone.ts', join(folder, 'src/b.ts'));
  expect(await build(folder, './*.ts')).toEqual(['error models-unreadable']);
});

test("the disk's observer learns what a glob and a package depend on", async () => {
  const folder = workspace({}, { 'index.ts': SHIP });
  const seen: string[] = [];
  const note = (path: string) => void seen.push(path);
  await withHost(spyingHost(note), () => build(folder, './*.ts'));
  const inputs = ['src', 'src/models.ts', 'db/package.json', 'db/index.ts'];
  expect(seen).toEqual(expect.arrayContaining(inputs.map((name) => join(folder, name))));
});

test('names each export that is the model of no type, beside those that bind', async () => {
  const folder = makeFolder({
    'src/models.ts': `${SHIP}
      export type { ShipModel as VesselModel } from './models.js';
      export interface PortsModel { n: number }
      export interface ShipsModel { n: number }
      export interface CrewMapper { n: number }
      export interface RootModel { n: number }
      export interface Helper { n: number }`,
  });
  const { diagnostics } = await buildOutput({
    sources: [{ name: 'schema.graphql', body: `${body} type Buoy { n: Int }` }],
    config: { models: './models.js', mappers: { Buoy: './models.js#RootModel' } },
    outputPath: join(folder, 'src/out.ts'),
  });
  expect(diagnostics).toMatchObject([
    {
      severity: 'warning',
      message: 'PortsModel of "./models.js" is the model of no type.',
      fix: 'Did you mean "PortModel"? Port has no model.',
    },
    { message: 'ShipsModel, CrewMapper of "./models.js" are the models of no type.' },
  ]);
});
