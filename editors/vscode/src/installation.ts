// Finds the project's own genever, and the way to run it.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

export interface Installation {
  folder: string;
  version: string;
  script: string;
}

export interface Runtime {
  command: string;
  env: NodeJS.ProcessEnv;
}

/** It walks the folders itself, because `require.resolve` would remember a package that has moved. */
export function findInstallation(from: string): Installation | undefined {
  const folder = join(from, 'node_modules', 'genever');
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest))
    return dirname(from) === from ? undefined : findInstallation(dirname(from));
  const { version, bin } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    version: string;
    bin: { genever: string };
  };
  return { folder, version, script: join(folder, bin.genever) };
}

/** A config may load native modules, so the terminal's Node comes before the editor's own. */
export async function findRuntime(cwd: string): Promise<Runtime> {
  try {
    await promisify(execFile)('node', ['--version'], { cwd });
    return { command: 'node', env: process.env };
  } catch {
    return { command: process.execPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  }
}

/** The help lists the commands, so it also answers for a fork or a build between releases. */
export async function hasLanguageServer(
  { script }: Installation,
  { command, env }: Runtime,
  cwd: string,
): Promise<boolean> {
  const { stdout } = await promisify(execFile)(command, [script, '--help'], { cwd, env });
  return /\bgenever lsp\b/.test(stdout);
}
