import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isObject, own } from '../common/objects.js';
import { readBytes, statOf } from '../host/disk.js';
import { foldersUpFrom, isDeclarationFile, resolveModule } from '../host/paths.js';

type Manifest = Readonly<Record<string, unknown>>;

/** The conditions that the compiler matches. Others, such as `source`, are tried after them. */
const CONDITIONS = ['types', 'import', 'require', 'node', 'default'];

/**
 * Finds the source behind an import of a workspace package: one that `node_modules` links to, and
 * that lies outside it. Also follows the `#name` imports of the package that `folder` is in.
 * With `needsCode`, a package's source comes before the declarations that were built from it.
 */
export function resolveInWorkspace(
  module: string,
  folder: string,
  needsCode = false,
): string | undefined {
  const firstSource = (targets: readonly unknown[], root: string): string | undefined => {
    const sources = sourcesOf(targets, root);
    return (needsCode && sources.find((path) => !isDeclarationFile(path))) || sources[0];
  };
  if (module.startsWith('#')) {
    const root = foldersUpFrom(folder).find((one) => statOf(join(one, 'package.json')));
    return root && firstSource(targetsIn(manifestOf(root).imports, module), root);
  }
  const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(module) ?? [];
  const link = foldersUpFrom(folder)
    .map((one) => join(one, 'node_modules', name))
    .find((path) => statOf(path));
  const root = link && realPathOf(link);
  if (!root || root.split(sep).includes('node_modules')) return undefined;

  const { exports, types, typings, main, source } = manifestOf(root);
  if (!exports) return firstSource(rest ? [`.${rest}`] : [types, typings, main, source, '.'], root);
  const isByPath = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const targets = targetsIn(isByPath ? exports : { '.': exports }, `.${rest}`);
  return firstSource(rest ? targets : [...targets, source], root);
}

/** Undefined if the path leads nowhere. */
function realPathOf(path: string): string | undefined {
  try {
    return statOf(path) && realpathSync(path);
  } catch {
    return undefined;
  }
}

function manifestOf(root: string): Manifest {
  try {
    const manifest: unknown = JSON.parse(readBytes(join(root, 'package.json')).toString().trim());
    return isObject(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

/** What `exports` or `imports` gives for a key. Of the patterns, the longest before its `*` wins. */
function targetsIn(table: unknown, key: string): string[] {
  if (!isObject(table)) return [];
  if (Object.hasOwn(table, key)) return pathsIn(own(table, key));
  const patterns = Object.keys(table).filter((pattern) => pattern.includes('*'));
  patterns.sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  for (const pattern of patterns) {
    const [before = '', after = ''] = pattern.split('*');
    if (!key.startsWith(before) || !key.endsWith(after)) continue;
    const middle = key.slice(before.length, key.length - after.length);
    return pathsIn(table[pattern]).map((path) => path.split('*').join(middle));
  }
  return [];
}

function pathsIn(target: unknown): string[] {
  if (typeof target === 'string') return [target];
  if (Array.isArray(target)) return target.flatMap(pathsIn);
  if (!isObject(target)) return [];
  const isMatched = (key: string): number => Number(CONDITIONS.includes(key));
  const keys = Object.keys(target).sort((a, b) => isMatched(b) - isMatched(a));
  return keys.flatMap((key) => pathsIn(target[key]));
}

/** A package that is not built yet, or is built without types, is read from its `src` folder. */
function sourcesOf(targets: readonly unknown[], root: string): string[] {
  const paths = targets.filter((path) => typeof path === 'string');
  const unbuilt = paths.map((path) =>
    path
      .replace(/^(\.\/)?(dist|build|lib|out)(\/(src|esm|cjs|types))?(?=\/|$)/, 'src')
      .replace(/(\.d)?\.[cm]?[jt]s$/, '.js'),
  );
  return [...paths, ...unbuilt]
    .flatMap((path) => resolveModule(join(root, path === '.' ? 'index' : path), root) ?? [])
    .filter((path) => /\.[cm]?tsx?$/.test(path));
}
