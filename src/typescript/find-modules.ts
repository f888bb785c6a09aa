import { resolve } from 'node:path';
import { compareText, type Report } from '../diagnostics/report.js';
import { displayPath } from '../host/paths.js';
import { diskFor } from '../host/glob.js';

const EXTENSION = /(?:\.d)?\.([cm]?)[jt]sx?$/;

export function isGlob(text: string): boolean {
  return /[*?[{(]/.test(text);
}

/**
 * The modules that a glob matches, as imports in `folder` write them. Like an import, the glob may
 * write `.js` for `.ts`, or no extension.
 */
export async function findModules(
  glob: string,
  excluded: readonly string[],
  folder: string,
  report: Report,
): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const paths = globSync(spellingsOf(glob), {
    cwd: folder,
    ignore: ['**/node_modules/**', ...excluded.flatMap(spellingsOf)],
    expandDirectories: false,
    fs: diskFor(glob, report),
  });
  const modules = paths
    .filter((path) => EXTENSION.test(path))
    .map((path) => importOf(resolve(folder, path), folder));
  return [...new Set(modules)].sort(compareText);
}

/** How a module in `folder` imports a file. */
export function importOf(path: string, folder: string): string {
  return displayPath(path, folder)
    .replace(EXTENSION, '.$1js')
    .replace(/^(?!\.\.\/)/, './');
}

function spellingsOf(glob: string): string[] {
  if (!EXTENSION.test(glob)) return [glob, `${glob}.{ts,tsx,d.ts}`];
  return [glob, glob.replace(/\.([cm]?)jsx?$/, '.{$1ts,tsx,d.$1ts}')];
}
