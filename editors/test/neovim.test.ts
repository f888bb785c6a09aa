import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { makeFolder } from '../../test/support/folders.js';
import { makeMonorepo, WITH_STUB } from './project.js';

test('Neovim, set up as the manual says, shows a finding, jumps to a resolver and applies a stub', async () => {
  const [, setUp] = /^```lua\n([^]*?)^```$/m.exec(readFileSync('docs/editor.md', 'utf8')) ?? [];
  const home = makeFolder({ 'config/nvim/init.lua': setUp });
  const folders = ['config', 'data', 'state', 'cache'].map((name) => [
    `XDG_${name.toUpperCase()}_HOME`,
    join(home, name),
  ]);
  const cwd = makeMonorepo();

  const { stdout } = await promisify(execFile)(
    process.env.NVIM_BIN ?? 'nvim',
    ['--headless', '-n', '-S', resolve('editors/test/neovim.lua')],
    { cwd, env: { ...process.env, ...Object.fromEntries(folders) }, timeout: 140_000 },
  );

  expect(JSON.parse(stdout)).toEqual({
    findings: [
      { line: 8, code: 'model-nullable', message: expect.stringContaining('ShipRow.motto') },
    ],
    jump: 'api/resolvers.ts:8',
  });
  expect(readFileSync(join(cwd, 'api/resolvers.ts'), 'utf8')).toMatch(WITH_STUB);
});
