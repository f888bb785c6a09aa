// Whatever stops a migration says why, and leaves every file as it was.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { serverIn } from '../../analysis/support.js';
import { makeFolder, writeFiles } from '../../support/folders.js';
import { commit, git } from '../../support/git.js';
import { GENEVER, genever, runNode } from '../../support/processes.js';
import { errorsIn, migrate, SMALL, textsIn } from './support.js';

/** Gives what the command printed, which must have failed and left nothing behind. */
async function refusal(folder: string, args = ['--allow-dirty', '--to', 'loose']) {
  const [before, temporary] = [textsIn(folder), makeFolder()];
  const { code, stderr } = await runNode([GENEVER, 'migrate', ...args], folder, {
    TMPDIR: temporary,
  });
  expect(code, stderr).toBe(1);
  expect(stderr).toMatch(/No file was changed\.\n$/);
  expect(textsIn(folder)).toEqual(before);
  expect(mirrorsIn(temporary)).toEqual([]);
  return stderr;
}

const mirrorsIn = (folder: string) => readdirSync(folder).filter((name) => /^genever/.test(name));

/** A server outside the checkout, which has only these packages. */
function serverWith(packages: Record<string, string>) {
  const folder = serverIn(SMALL, tmpdir());
  mkdirSync(join(folder, 'node_modules'));
  for (const [name, target] of Object.entries(packages))
    symlinkSync(resolve(target), join(folder, 'node_modules', name), 'junction');
  return folder;
}

test('no config', async () => {
  expect(await refusal(makeFolder({}, tmpdir()))).toContain('error config-not-found');
});

test('no compiler', async () => {
  expect(await refusal(serverWith({}))).toContain('error compiler-missing');
});

test('genever is not installed', async () => {
  expect(await refusal(serverWith({ typescript: 'node_modules/typescript-7' }))).toMatch(
    /error migration-blocked: genever is not installed/,
  );
});

test('no generated output', async () => {
  expect(await refusal(serverIn({ ...SMALL, 'out.ts': undefined }))).toContain(
    'error migration-blocked: out.ts has not been generated.',
  );
});

test("the generator's own error keeps its code and its help", async () => {
  const folder = serverIn({ ...SMALL, 'out.ts': 'export type Resolvers = object;' });
  expect(await refusal(folder)).toMatch(/^error output-hand-written: out\.ts .*\n +help: /);
});

test('a step that does not exist', async () => {
  const { code, stderr } = await migrate(serverIn(SMALL), '--to', 'strcit');
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining('strict') });
});

test('it takes a clean tree, and neither a dirty one nor a folder that git does not have', async () => {
  const folder = serverIn(SMALL);
  expect(await refusal(folder, [])).toMatch(/uncommitted-changes: .* not in a git repository/);

  await commit(folder, 'main.ts');
  expect(await refusal(folder, [])).toMatch(/not committed: codegen\.json, .* more[^]*allow-dirty/);

  await commit(folder);
  expect(await genever(folder, 'migrate', '--to', 'loose')).toMatchObject({ code: 0 });
  expect((await git(folder, 'status', '--porcelain')).stdout).toBe(' M codegen.json\n M out.ts\n');
});

test('a read-only file', async () => {
  const folder = serverIn(SMALL);
  chmodSync(join(folder, 'out.ts'), 0o444);
  expect(await refusal(folder)).toContain('out.ts is read-only.');
});

test('a syntax error', async () => {
  const folder = serverIn({ ...SMALL, 'broken.ts': 'export const = 1;' });
  expect(await refusal(folder)).toMatch(/error compiler-failed: .*broken\.ts:1:/);
});

test('a trial that adds an error', async () => {
  const folder = serverIn({
    ...SMALL,
    'out.ts': `${SMALL['out.ts']}export type AddedByHand = 1;`,
    'use.ts': "\nexport type { AddedByHand } from './out.js';",
  });
  expect(await refusal(folder)).toMatch(/would have new errors[^]*use\.ts:2:15 .*AddedByHand/);
});

test.skipIf(process.platform === 'win32')('an interrupt during a trial', async () => {
  const [folder, temporary] = [serverIn(SMALL), makeFolder()];
  const before = textsIn(folder);
  const env = { ...process.env, TMPDIR: temporary };
  const child = spawn(process.execPath, [GENEVER, 'migrate', '--allow-dirty'], {
    cwd: folder,
    env,
  });
  let mirrors: string[] = [];
  child.stderr.once('data', () => {
    mirrors = mirrorsIn(temporary);
    child.kill('SIGINT');
  });
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(mirrors).toHaveLength(1);
  expect(mirrorsIn(temporary)).toEqual([]);
  expect(textsIn(folder)).toEqual(before);
});

test('a config that cannot be edited gets the edit in words, and that edit works', async () => {
  const shared = (output: string) =>
    `export default { schema: 'schema.graphql', generates: { 'out.ts': ${output} } };`;
  const folder = serverIn({
    ...SMALL,
    'codegen.json': undefined,
    'codegen.mjs': "export { default } from './shared.mjs';",
    'shared.mjs': shared("{ plugins: ['typescript', 'typescript-resolvers'] }"),
  });
  const said = await refusal(folder, ['--allow-dirty', '--to', 'required', '-c', 'codegen.mjs']);
  expect(said).toMatch(/codegen\.mjs cannot be edited safely[^]*Put 'genever\/plugin'/);

  const options = /Set in config:\n((?: {4}.*\n)+)/.exec(said)?.[1];
  expect(options).toContain('requireResolvers');
  writeFiles(folder, {
    'shared.mjs': shared(`{ plugins: ['genever/plugin'], config: { ${options} } }`),
  });
  const again = await migrate(folder, '--to', 'required', '-c', 'codegen.mjs');
  expect(again.stdout, again.stderr).toContain('A missing resolver is a compile error.');
  expect(await errorsIn(folder)).toEqual([]);
});
