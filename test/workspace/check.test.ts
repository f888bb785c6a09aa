import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PieceCache } from '../../src/core/schema/pieces.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { makeFolder, writeFiles } from '../support/folders.js';

const cache = new PieceCache();

function configOf(schema: string, output: string, config = {}, plugin = 'genever/plugin') {
  return JSON.stringify({ schema, generates: { [output]: { plugins: [plugin], config } } });
}

function faultsOf(folder: string, step: 'build' | 'check' | 'serverOf') {
  return withHost(nodeHost(folder), async () => {
    const options = { runsCode: true, cache: step === 'check' ? cache : undefined };
    const workspace = await loadWorkspace(undefined, new Report(), options);
    await workspace[step](workspace.outputs[0]);
    const diagnostics = await workspace.diagnostics();
    return diagnostics.map(({ code, span }) => {
      return `${code} ${span?.source.name}:${span?.source.body.slice(0, span.start).split('\n').length}`;
    });
  });
}

const SDL = 'type Query {\n  ship: Ship\n}\ntype Ship {\n  name: String\n}\n';
const MAPPED = { mappers: { Ship: './models.js#Row' } };

test.each([
  ['out.ts', SDL.replace('String', 'Strng'), '', ['unknown-type a.graphql:5']],
  ['out.ts', SDL.replace(': String', '('), '', ['syntax a.graphql:6']],
  ['out.d.ts', SDL, 'export type Other = {};', ['import-missing codegen.json:1']],
])('check reports what build does: %s %#', async (output, sdl, models, expected) => {
  const folder = makeFolder({
    'codegen.json': configOf('a.graphql', output, MAPPED),
    'a.graphql': sdl,
    'models.ts': models,
  });
  expect(await faultsOf(folder, 'build')).toEqual(expected);
  expect(await faultsOf(folder, 'check')).toEqual(expected);
});

test('a warm cache does not hide a change to a model', async () => {
  const model = (type: string) => ({
    'models.ts': `import type { Ship } from './out.js';\nexport type Row = ${type};`,
  });
  const folder = makeFolder({
    'codegen.json': configOf('a.graphql', 'out.ts', MAPPED),
    'a.graphql': SDL,
    ...model('{ twin: Ship }'),
  });
  expect(await faultsOf(folder, 'check')).toEqual([]);
  writeFiles(folder, model('Partial<Ship>'));
  expect(await faultsOf(folder, 'check')).toEqual(['model-circular models.ts:2']);
});

test("another plugin's output is checked as a server", async () => {
  const folder = makeFolder({
    'codegen.json': configOf('a.graphql', 'out.ts', {}, 'typescript-resolvers'),
    'a.graphql': SDL.replace('String', 'Strng'),
  });
  expect(await faultsOf(folder, 'check')).toEqual(['unknown-type a.graphql:5']);
});

test('a half-typed template costs one definition, and its module is not run', async () => {
  const folder = makeFolder({
    'codegen.json': configOf('a.mjs', 'out.ts'),
    'a.mjs': [
      "import fs from 'fs'; fs.writeFileSync(new URL('ran', import.meta.url), '');",
      'const crew = gql`type Crew { size: Itn }`;',
      'export const typeDefs = gql`${crew}',
      '  type Ship { name(',
      '  type Query { ship: Ship crew: Crew port: Prt }',
      '`;',
    ].join('\n'),
  });
  expect(await faultsOf(folder, 'build')).toEqual([
    'unknown-type a.mjs:2',
    'syntax a.mjs:4',
    'unknown-type a.mjs:5',
  ]);
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});
