import { basename, dirname, join, resolve } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import type { GlobOptions } from 'tinyglobby';
import { compareText } from '../diagnostics/report.js';
import { listFolder, readBytes, realPathOf, statOf } from '../host/disk.js';
import { globFiles } from '../host/glob.js';
import { library } from '../host/packages.js';
import { foldersUpFrom } from '../host/paths.js';

/**
 * get-tsconfig takes no file system, but asks a cache before each call to Node's, under a key such
 * as `statSync:PATH`. This cache has the host answer.
 */
class HostCalls extends Map<string, unknown> {
  override get(key: string): unknown {
    const [, call, path = ''] = /^(\w+):(.*?)(?::utf8)?$/s.exec(key) ?? [];
    if (call === 'existsSync') return !!statOf(path);
    if (call === 'statSync') return statOf(path);
    if (call === 'readFileSync') return readBytes(path).toString();
    return call === 'realpathSync' ? realPathOf(path) : undefined;
  }
}

/** The tsconfig with those that it extends. Throws for a bad one. */
export function readTsconfig(path: string): TsConfigResult {
  const cache = new HostCalls() as Map<string, string>;
  const config = library('get-tsconfig').parseTsconfig(path, cache);
  if (basename(path) === 'jsconfig.json')
    config.compilerOptions = { allowJs: true, ...config.compilerOptions };
  return { path, config };
}

export function nearestTsconfig(folder: string): string | undefined {
  return foldersUpFrom(folder).flatMap(tsconfigsIn).find(isFile);
}

/** A path may name a tsconfig, or the folder that has one. */
export function tsconfigAt(path: string): string | undefined {
  return [path, ...tsconfigsIn(path)].find(isFile);
}

function tsconfigsIn(folder: string): string[] {
  return [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')];
}

function isFile(path: string): boolean {
  return !!statOf(path)?.isFile();
}

/** The tsconfigs that one references, as far as they exist. */
export function referencesOf({ path, config }: TsConfigResult): string[] {
  return (config.references ?? []).flatMap(
    (reference) => tsconfigAt(resolve(dirname(path), reference.path)) ?? [],
  );
}

/** The tsconfigs, and all that they reference in turn. */
export function tsconfigsReachedFrom(...paths: string[]): string[] {
  const reached = new Set(paths);
  for (const path of reached) {
    try {
      for (const next of referencesOf(readTsconfig(path))) reached.add(next);
    } catch {
      // Whoever opens this tsconfig reports it.
    }
  }
  return [...reached];
}

/** Every project under a folder. One that has another name, as a base has, counts if it is referenced. */
export function tsconfigsUnder(cwd: string): string[] {
  const paths = globFiles('**/{ts,js}config.json', { cwd, ignore: ['**/node_modules/**'] });
  return tsconfigsReachedFrom(...paths.sort(compareText).map((path) => resolve(cwd, path)));
}

/** The tsconfig at `path`, unless it leaves the file to one of its references. Throws for a bad one. */
export function readTsconfigFor(file: string, path: string): TsConfigResult {
  const top = readTsconfig(path);
  const reached = new Set([path]);
  for (const one of reached) {
    const tsconfig = one === path ? top : readTsconfig(one);
    if (library('get-tsconfig').createFilesMatcher(tsconfig)(file)) return tsconfig;
    for (const next of referencesOf(tsconfig)) reached.add(next);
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
  const isIncluded = library('get-tsconfig').createFilesMatcher(tsconfig);
  return [...new Set(candidates)].filter((path) => isIncluded(path)).sort(compareText);
}

function beforeWildcard(pattern: string): string {
  return pattern.replace(/[^/]*[*?].*$/, '');
}

export function sourcesUnder(cwd: string): string[] {
  const ignore = ['**/node_modules/**', '**/.git/**'];
  const fs = { readdirSync: listFolder } as unknown as NonNullable<GlobOptions['fs']>;
  const pattern = '**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}';
  return globFiles(pattern, { cwd, ignore, dot: true, fs }).map((path) => resolve(cwd, path));
}
