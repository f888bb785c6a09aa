// Installs Neovim and code-server, builds the VS Code extension, and runs editors/test in both.
// Arguments go to Vitest. Chromium must be on the PATH, or be named by CHROMIUM_BIN.
import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';

const PREFIX = resolve('node_modules/.cache/editors');
// The tests find VS Code's controls by their names and classes, which a new version may change.
const EDITORS = ['nvim=0.12', 'code-server=4.114'];
const run = promisify(execFile);

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

function stop(message) {
  console.error(message);
  process.exit(1);
}

const fromConda = (name) => join(PREFIX, 'bin', name);
const NVIM = process.env.NVIM_BIN ?? fromConda('nvim');
const CODE_SERVER = process.env.CODE_SERVER_BIN ?? fromConda('code-server');
const CHROMIUM =
  process.env.CHROMIUM_BIN ??
  onPath('chromium') ??
  stop('Install chromium, or name a browser like it in CHROMIUM_BIN.');

async function installEditors() {
  if (existsSync(NVIM) && existsSync(CODE_SERVER)) return;
  if (!onPath('micromamba'))
    stop('Install micromamba, or name the editors in NVIM_BIN and CODE_SERVER_BIN.');
  const source = ['--override-channels', '--channel', 'conda-forge', ...EDITORS];
  await run('micromamba', ['create', '--yes', '--quiet', '--prefix', PREFIX, ...source]);
}

await Promise.all([installEditors(), run('npm', ['run', 'build:vscode'])]);
const { status } = spawnSync(
  'vitest',
  ['run', '--config', 'editors/test/vitest.config.js', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: { ...process.env, NVIM_BIN: NVIM, CODE_SERVER_BIN: CODE_SERVER, CHROMIUM_BIN: CHROMIUM },
  },
);
process.exitCode = status ?? 1;
