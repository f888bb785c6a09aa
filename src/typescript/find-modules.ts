import { resolve } from 'node:path';
import { compareText, type Report } from '../diagnostics/report.js';
import { diskFor, globFiles } from '../host/glob.js';
import { isCodeFile } from './parse-module.js';
import { specifierOf } from './specifiers.js';

/**
 * The modules that a glob matches, as imports in `folder` write them. Like an import, the glob may
 * write `.js` for `.ts`, or no extension.
 */
export function findModules(
  glob: string,
  excluded: readonly string[],
  folder: string,
  report: Report,
): string[] {
  const paths = globFiles(spellingsOf(glob), {
    cwd: folder,
    ignore: ['**/node_modules/**', ...excluded.flatMap(spellingsOf)],
    expandDirectories: false,
    fs: diskFor(glob, report),
  });
  const modules = paths
    .filter(isCodeFile)
    .map((path) => specifierOf(resolve(folder, path), folder));
  return [...new Set(modules)].sort(compareText);
}

function spellingsOf(glob: string): string[] {
  if (!isCodeFile(glob)) return [glob, `${glob}.{ts,tsx,d.ts}`];
  return [glob, glob.replace(/\.([cm]?)jsx?$/, '.{$1ts,tsx,d.$1ts}')];
}
