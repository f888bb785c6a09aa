import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { globSync } from 'tinyglobby';
import { compareText } from '../diagnostics/report.js';
import { statOf } from '../host/disk.js';

/** A path may name a tsconfig, or the folder that has one. */
export function tsconfigAt(path: string): string | undefined {
  return [path, join(path, 'tsconfig.json')].find((one) => statOf(one)?.isFile());
}

/** The tsconfig at `path`, unless it leaves the file to one of its references. Throws for a bad one. */
export function readTsconfigFor(file: string, path: string): TsConfigResult {
  const top = { path, config: parseTsconfig(path) };
  const reached = new Set([path]);
  for (const one of reached) {
    const tsconfig = one === path ? top : { path: one, config: parseTsconfig(one) };
    if (createFilesMatcher(tsconfig)(file)) return tsconfig;
    for (const reference of tsconfig.config.references ?? []) {
      const next = tsconfigAt(resolve(dirname(one), reference.path));
      if (next) reached.add(next);
    }
  }
  return top;
}

/** What `files` and `include` name, less `exclude`. */
export function filesOf(tsconfig: TsConfigResult): string[] {
  const folder = dirname(tsconfig.path);
  const { files, include = files ? [] : ['.'] } = tsconfig.config;
  const roots = [...(files ?? []), ...include.map(beforeWildcard)];
  const candidates = [...new Set(roots.map((root) => resolve(folder, root)))].flatMap((root) => {
    const stats = statOf(root);
    return stats?.isDirectory() ? sourcesUnder(root) : stats ? [root] : [];
  });
  const isIncluded = createFilesMatcher(tsconfig);
  return [...new Set(candidates)].filter((path) => isIncluded(path)).sort(compareText);
}

function beforeWildcard(pattern: string): string {
  return pattern.replace(/[^/]*[*?].*$/, '');
}

export function sourcesUnder(cwd: string): string[] {
  const ignore = ['**/node_modules/**', '**/.git/**'];
  const paths = globSync('**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}', { cwd, ignore, dot: true });
  return paths.map((path) => resolve(cwd, path));
}
