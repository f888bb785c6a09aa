import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildClientSchema, buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.js';
import { writeFiles } from '../support/folders.js';
import { genever } from '../support/processes.js';
import { configOf, generated, outputIn, project, SDL } from '../support/projects.js';

test('an output is replaced whole, and left alone when nothing changed', async () => {
  const folder = project();
  const identity = async () => (await generated(folder), statSync(join(folder, 'out.ts')));
  const [first, second] = [await identity(), await identity()];
  expect([second.ino, second.mtimeMs]).toEqual([first.ino, first.mtimeMs]);
  writeFiles(folder, { 'schema.graphql': `${SDL}scalar A` });
  expect((await identity()).ino).not.toBe(first.ino);
  expect(readdirSync(folder).sort()).toEqual(['codegen.json', 'out.ts', 'schema.graphql']);
});

test('if one output fails, none is written', async () => {
  const plugins = ['genever/plugin'];
  const generates = {
    'a.ts': { schema: 'schema.graphql', plugins },
    'b.ts': { schema: 'bad.graphql', plugins },
  };
  const folder = project({ 'bad.graphql': 'type' }, { generates });
  expect((await genever(folder)).code).toBe(1);
  expect(readdirSync(folder)).not.toContain('a.ts');
});

test('--check names what is stale, writes nothing, and ignores line endings', async () => {
  const folder = project();
  expect(await genever(folder, '--check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('out.ts is stale'),
  });
  const crlf = (await generated(folder)).replaceAll('\n', '\r\n');
  writeFiles(folder, { 'out.ts': crlf });
  expect((await genever(folder, '--check')).code).toBe(0);
  writeFiles(folder, { 'schema.graphql': `${SDL}scalar A` });
  expect((await genever(folder, '--check')).code).toBe(1);
  expect(outputIn(folder)).toBe(crlf);
});

test.concurrent.for([
  ['--chek'],
  ['exprt'],
  ['--watch', '--check'],
  ['init', '--check'],
  ['export', '--format', 'xml'],
  ['--config'],
])('genever %s is a misuse', async (args, { expect }) => {
  expect(await genever(project(), ...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^genever: .*\n$/),
  });
});

test('--version', async () => {
  expect((await genever('.', '--version')).stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
});

test("export prints the public schema, with defaults that graphql's printer cannot handle", async () => {
  const sdl =
    'scalar JSON\nextend type Query { a("Meta." meta: JSON! = { tags: ["x"] }): Int @resolver @other }';
  const folder = project({ 'schema.graphql': sdl });
  const fromSdl = buildSchema((await genever(folder, 'export')).stdout);
  const fromJson = buildClientSchema(
    JSON.parse((await genever(folder, 'export', '--format', 'json')).stdout),
  );
  for (const schema of [fromSdl, fromJson]) {
    expect(schema.getQueryType().getFields().a.args).toMatchObject([
      { description: 'Meta.', defaultValue: { tags: ['x'] } },
    ]);
    expect(schema.getDirective('resolver')).toBeUndefined();
  }
});

test('models bind by name, through re-exports', async () => {
  const folder = project(
    {
      'schema.graphql': `${SDL}${[...'ABCDEFG'].map((name) => `type ${name} { id: ID }`).join('\n')}`,
      'models/index.ts': `export * from './more.js'; export type { Row as BMapper } from './more.js';
        import type { Row } from './more.js'; export type { Row as CModel };
        export const EModel = 1; // export type FModel = 1;
        export interface GModel { g: 1 }`,
      'models/more.ts': `export * from './index.js'; export class AModel { a = 1 } export interface Row { row: 1 }
        export type DModel<T = 1> = { d: T };`,
      'check.ts': `import type { A, B, C, D, E, F, G } from './out.js';
        export const all: [keyof A, keyof B, keyof C, keyof D, keyof E, keyof F, keyof G] = ['a', 'row', 'row', 'd', 'id', 'id', 'own'];`,
      'package.json': '{ "type": "module" }',
    },
    configOf('schema.graphql', { models: './models/index.js', mappers: { G: '{ own: 1 }' } }),
  );
  await generated(folder);
  expect(await compile(folder)).toEqual([]);
});
