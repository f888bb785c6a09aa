import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { loadProject } from '../../src/typescript/project.js';
import { loadServers } from '../../src/workspace/servers/load-servers.js';
import { Report } from '../../src/diagnostics/report.js';
import { makeFolder, type Files } from '../support/folders.js';
import { STOCK, tsconfigOf } from './support.js';
import { Workspace } from '../../src/workspace/workspace.js';

async function serversOf(files: Files, value: Record<string, unknown>) {
  const folder = makeFolder(files);
  const report = new Report();
  const source = { name: 'codegen.ts', body: '' };
  const config = { path: join(folder, source.name), source, value, folder };
  const servers = await loadServers(new Workspace(config, report, { runsCode: false }));
  expect(report.diagnostics).toEqual([]);
  return servers.map(({ outputPath, generatedPaths, settings }) => ({
    output: relative(folder, outputPath),
    generated: generatedPaths.map((path) => relative(folder, path)),
    mappers: Object.fromEntries(
      [...settings.mappers].map(([name, { imported, expression }]) => [
        name,
        imported ? `${imported.module}#${imported.exported}` : expression,
      ]),
    ),
    scalars: Object.fromEntries(
      [...settings.scalars].map(([name, { input }]) => [name, input?.expression]),
    ),
  }));
}

test('the server preset and graphql-modules over one schema are one server', async () => {
  const files = {
    'src/ships/schema.graphql': `scalar DateTime scalar Knots enum Rig { SLOOP KETCH }
      type Query { ship: Ship } type Ship { port: Port } type Port { rig: Rig }`,
    'src/ships/schema.rows.ts': `export interface ShipRow {} export type QueryRow = 1; export type GoneRow = 1;`,
    'src/ships/gen/types.ts': '',
  };
  const generates = {
    src: {
      preset: '@eddeee888/gcg-typescript-resolver-files',
      presetConfig: {
        resolverTypesPath: './gen/next.ts',
        mappersFileExtension: '.rows.ts',
        mappersSuffix: 'Row',
        scalarsOverrides: { Knots: { type: 'number' } },
      },
    },
    'src/': {
      preset: 'graphql-modules',
      presetConfig: { baseTypesPath: '../base.ts', filename: 'gen/types.ts' },
      plugins: STOCK,
      config: { mappers: { Port: './src/ports.js#PortRow', Ship: 'unknown' } },
    },
    'client.ts': { plugins: ['typescript'] },
  };
  expect(await serversOf(files, { schema: 'src/*/*.graphql', generates })).toEqual([
    {
      output: 'src/gen/next.ts',
      generated: ['src/gen/next.ts', 'base.ts', 'src/ships/gen/types.ts'],
      mappers: {
        Ship: '../ships/schema.rows.js#ShipRow',
        Port: '../ports.js#PortRow',
        Rig: "'SLOOP' | 'KETCH'",
      },
      scalars: { ID: 'string', Knots: 'number', DateTime: 'Date | string' },
    },
  ]);
});

function projectOf(folder: string, output: string, given?: string) {
  const report = new Report();
  const project = loadProject(given && join(folder, given), join(folder, output), report);
  expect(report.diagnostics).toEqual([]);
  return project;
}

test('of a solution, the reference that holds the output is taken, with its files', () => {
  const references = [{ path: './web' }, { path: './tsconfig.api.json' }];
  const folder = makeFolder({
    'tsconfig.json': JSON.stringify({ files: [], references }),
    'base.json': tsconfigOf({}, { include: ['api/**/*'], exclude: ['api/old'] }),
    'tsconfig.api.json': '{ /* A comment. */ "extends": "./base.json", "files": ["env.d.ts"] }',
    'web/tsconfig.json': tsconfigOf(),
    'web/page.ts': '',
    'env.d.ts': '',
    'api/main.ts': '',
    'api/script.js': '',
    'api/old/main.ts': '',
  });
  const filesFor = (given?: string) =>
    projectOf(folder, 'api/out.ts', given).files.map((path) => relative(folder, path));
  expect(filesFor()).toEqual(['api/main.ts', 'env.d.ts']);
  expect(filesFor('web')).toEqual(['web/page.ts']);
});

test('an import leads to source, and never into an installed package', () => {
  const folder = makeFolder({
    'tsconfig.json': tsconfigOf({ baseUrl: 'src', paths: { '@/*': ['gone/*', 'lib/*'] } }),
    'package.json': JSON.stringify({ imports: { '#lib/*': './dist/lib/*.js' } }),
    'src/lib/a.ts': '',
    'src/lib/index.ts': '',
    'shared/package.json': JSON.stringify({ types: 'dist/index.d.ts' }),
    'shared/dist/index.d.ts': '',
    'shared/src/index.ts': '',
    'node_modules/installed/index.ts': '',
  });
  symlinkSync('../shared', join(folder, 'node_modules/shared'));
  const expected = {
    './lib/a.js': 'src/lib/a.ts',
    './lib': 'src/lib/index.ts',
    '@/a': 'src/lib/a.ts',
    'lib/a.js': 'src/lib/a.ts',
    '#lib/a': 'src/lib/a.ts',
    shared: 'shared/src/index.ts',
    installed: undefined,
    genever: undefined,
  };
  const project = projectOf(folder, 'src/out.ts');
  const found = Object.keys(expected).map((module) => {
    const path = project.resolve(module, join(folder, 'src/main.ts'));
    return [module, path && relative(folder, path)];
  });
  expect(Object.fromEntries(found)).toEqual(expected);
});
