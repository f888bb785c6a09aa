import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, writeFiles } from '../support/folders.js';
import { genever, GENEVER, runNode, runProgram } from '../support/processes.js';
import { outputIn, SDL } from '../support/projects.js';
import { TSC } from '../support/versions.js';

const NPM_INIT = {
  type: 'commonjs',
  scripts: { test: 'echo "Error: no test specified" && exit 1' },
};
const commandsIn = (stdout: string) => stdout.match(/(?<=^ {2}).+/gm);

test("the command that it names runs a query in a new folder, with Node's types", async () => {
  const folder = makeFolder({ 'package.json': '{}' });
  expect(commandsIn((await genever(folder, 'init')).stdout)).toEqual(['npm start']);
  const launcher = (path: string) => `#!/bin/sh\nexec node '${path}' "$@"`;
  writeFiles(folder, {
    'src/node.ts': "export { EOL } from 'node:os'; export const url = import.meta.url;",
  });
  for (const [name, path] of Object.entries({ genever: GENEVER, tsc: TSC })) {
    mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
    writeFileSync(join(folder, 'node_modules/.bin', name), launcher(path), { mode: 0o755 });
  }
  const { stdout, code } = await runProgram('npm', ['start'], folder);
  expect([code, JSON.parse(stdout.trim().split('\n').at(-1))]).toEqual([
    0,
    { data: { greeting: { text: 'Hello, world!' } } },
  ]);
});

test.concurrent.for([
  ['no package.json', {}, 'module'],
  ["npm's default", { 'package.json': JSON.stringify(NPM_INIT) }, 'module'],
  ['SDL alone', { 'package.json': '{}', 'a.graphql': SDL }, 'module'],
  ['a chosen type', { 'package.json': '{ "type": "commonjs" }' }, 'commonjs'],
  ['code', { 'package.json': '{}', 'lib/a.js': '' }, undefined],
  ['a hidden script', { 'package.json': '{}', '.eslintrc.js': '' }, undefined],
  [
    'a CommonJS tsconfig',
    { 'package.json': '{}', 'tsconfig.json': '{"compilerOptions":{"module":"commonjs"}}' },
    undefined,
  ],
])('sets ESM only where nothing could break: %s', async ([, files, type], { expect }) => {
  const folder = makeFolder(files);
  await genever(folder, 'init');
  expect(JSON.parse(outputIn(folder, 'package.json')).type).toBe(type);
});

test.concurrent.for([
  [undefined, 'typescript @types/node', ['node']],
  ['5.9.0', '@types/node', undefined],
  ['6.0.0', '@types/node', ['*']],
])('with TypeScript %s, it asks for %s', async ([version, missing, types], { expect }) => {
  const compiler = version && JSON.stringify({ version });
  const folder = makeFolder({ 'node_modules/typescript/package.json': compiler }, tmpdir());
  const { stdout } = await runNode([GENEVER, 'init'], folder, { NODE_PATH: '' });
  expect(commandsIn(stdout)).toEqual([`npm install --save-dev ${missing}`, 'npm start']);
  expect(JSON.parse(outputIn(folder, 'tsconfig.json')).compilerOptions.types).toEqual(types);
});

test("keeps what is there, finds the SDL, and leaves clients' operations out", async () => {
  const kept = {
    'tsconfig.json': '{}',
    'api/a.gql': SDL,
    'api/ask.gql': '{ hello }',
    'web/ask.graphql': '{ hello }',
  };
  const folder = makeFolder({ ...kept, 'package.json': '{\n\t"scripts": { "test": "x" }\n}' });
  expect(await genever(folder, 'init')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Next: '),
  });
  for (const [name, text] of Object.entries(kept)) expect(outputIn(folder, name)).toBe(text);
  expect(outputIn(folder, 'package.json')).toBe(
    '{\n\t"scripts": {\n\t\t"test": "x",\n\t\t"codegen": "genever"\n\t}\n}\n',
  );
  expect(await genever(folder)).toEqual({
    code: 0,
    stdout: 'Wrote src/generated.ts.\n',
    stderr: '',
  });
});

test('overwrites nothing', async () => {
  const kept = { 'src/resolvers.ts': 'mine', 'package.json': '{"scripts":{"codegen":"mine"}}' };
  const folder = makeFolder(kept);
  await genever(folder, 'init');
  writeFiles(folder, { 'codegen.ts': 'mine' });
  expect((await genever(folder, 'init')).code).toBe(0);
  for (const [name, text] of Object.entries({ ...kept, 'codegen.ts': 'mine' }))
    expect(outputIn(folder, name)).toBe(text);
});

test.each([
  ['{ "compilerOptions": { "strict": false } }', true],
  ['{ "compilerOptions": {\n // "strict": true\n} }', true],
  ['{ "extends": "./base.json" }', false],
  [undefined, false],
])('speaks up if the tsconfig %s may not be strict', async (tsconfig, speaks) => {
  const { stdout } = await genever(makeFolder({ 'tsconfig.json': tsconfig }), 'init');
  expect(stdout.includes('Set "strict": true')).toBe(speaks);
});
