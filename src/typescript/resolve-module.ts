// Finds the source file behind an import, as the compiler does, and also in a package not built yet.
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { PathsMatcher, TsConfigResult } from 'get-tsconfig';
import type { PathConditionsMap } from 'resolve-pkg-maps';
import { ensure, isObject } from '../common/objects.js';
import { absolutePath, realPathOf, statOf } from '../host/disk.js';
import { library, readManifest } from '../host/packages.js';
import { foldersUpFrom, isDeclarationFile } from '../host/paths.js';
import { isTypeScriptFile } from './parse-module.js';
import { isPath } from './specifiers.js';
import { nearestTsconfig, readTsconfigFor } from './tsconfig.js';

/** Resolves a relative or absolute specifier. It loads no library. */
export function resolvePath(specifier: string, folder: string): string | undefined {
  if (!isPath(specifier)) return undefined;
  const path = absolutePath(folder, specifier);
  const [, stem = path, kind = ''] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  const endings = [`.${kind}ts`, '.tsx', `.d.${kind}ts`, `.${kind}js`, '.jsx'];
  const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
  const stems = [...(isFolder ? [] : [stem]), join(path, 'index')];
  const candidates = stems.flatMap((one) => endings.map((ending) => one + ending));
  return [...candidates, path].find((candidate) => statOf(candidate)?.isFile());
}

export function isInstalled(path: string): boolean {
  return path.split(sep).includes('node_modules');
}

export interface ResolverOptions {
  /** By default, each importer has the tsconfig that is nearest to it. */
  readonly tsconfig?: TsConfigResult;
  /** Whether a package's source comes before the declarations that were built from it. */
  readonly prefersCode?: boolean;
}

/** Resolves any specifier but that of an installed package. It remembers its answers. */
export class ModuleResolver {
  readonly #options: ResolverOptions;
  readonly #answers = new Map<string, string | null>();
  readonly #files = new Map<string, string | null>();
  readonly #aliases = new Map<string, PathsMatcher | null>();
  readonly #inPackages = new Set<string>();

  constructor(options: ResolverOptions = {}) {
    this.#options = options;
  }

  resolve(specifier: string, importer: string): string | undefined {
    const key = `${dirname(importer)}\0${specifier}`;
    return ensure(this.#answers, key, () => this.#find(specifier, importer) ?? null) ?? undefined;
  }

  /** Whether the file was reached through a package.json. */
  isInPackage(path: string): boolean {
    return this.#inPackages.has(path);
  }

  #find(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    const paths = isPath(specifier) ? [specifier] : (this.#aliasesFor(importer)?.(specifier) ?? []);
    const direct = paths.map((path) => this.#fileAt(path, folder)).find(Boolean);
    const sources = direct ? [direct] : packageSources(specifier, folder);
    const code = this.#options.prefersCode && sources.find((path) => !isDeclarationFile(path));
    const found = code || sources[0];
    if (found && (!direct || this.isInPackage(importer))) this.#inPackages.add(found);
    return found;
  }

  /** Many folders import one file, and the disk is searched for it once. */
  #fileAt(path: string, folder: string): string | null {
    // A last dot, like a last slash, asks for a folder, and `join` would drop it.
    const key = join(isAbsolute(path) ? '' : folder, path.endsWith('.') ? `${path}/` : path);
    return ensure(this.#files, key, () => resolvePath(path, folder) ?? null);
  }

  #aliasesFor(importer: string): PathsMatcher | null {
    const given = this.#options.tsconfig;
    const path = given?.path ?? nearestTsconfig(dirname(importer));
    if (!path) return null;
    return ensure(this.#aliases, path, () => {
      try {
        return library('get-tsconfig').createPathsMatcher(given ?? readTsconfigFor(importer, path));
      } catch {
        // A broken tsconfig is for the compiler to report, and must not stop generation.
        return null;
      }
    });
  }
}

/** The TypeScript files that a package.json offers for the specifier, the best first. */
function packageSources(specifier: string, folder: string): string[] {
  if (isPath(specifier)) return entrySources(resolve(folder, specifier), '');
  const above = foldersUpFrom(folder);
  const ownRoot = above.find((one) => statOf(join(one, 'package.json')));
  if (specifier.startsWith('#')) {
    if (!ownRoot) return [];
    const targets = targetsIn(readManifest(ownRoot).imports, specifier);
    const packages = targets.filter((target) => !isPath(target) && !target.startsWith('#'));
    return [
      ...sourcesOf(targets.filter(isPath), ownRoot),
      ...packages.flatMap((target) => packageSources(target, ownRoot)),
    ];
  }

  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
  const link = above.map((one) => join(one, 'node_modules', name)).find((path) => statOf(path));
  // A package may import itself by name. A workspace package is linked, and lies outside node_modules.
  const isOwn = !link && ownRoot && readManifest(ownRoot).name === name;
  const root = isOwn ? ownRoot : link && realPathOf(link);
  return root && !isInstalled(root) ? entrySources(root, subpath) : [];
}

function entrySources(root: string, subpath: string): string[] {
  const { exports, types, typings, main, source } = readManifest(root);
  if (!exports)
    return sourcesOf(subpath ? [subpath] : [types, typings, main, source, 'index'], root);
  const targets = targetsIn(exports, subpath);
  return sourcesOf(subpath ? targets : [...targets, source], root);
}

/** What an `exports` or `imports` map gives: under the compiler's conditions, then under each other. */
function targetsIn(map: unknown, request: string): string[] {
  const { resolveExports, resolveImports } = library('resolve-pkg-maps');
  const match = request.startsWith('#') ? resolveImports : resolveExports;
  const others = [...new Set(conditionsIn(map))].flatMap((one) => [
    [one, 'types', 'import'],
    [one],
  ]);
  return [['types', 'import', 'node'], ['types', 'require', 'node'], ...others].flatMap(
    (conditions) => {
      try {
        return match(map as PathConditionsMap, request, conditions);
      } catch {
        // The map is malformed, or has no such entry.
        return [];
      }
    },
  );
}

function conditionsIn(map: unknown): string[] {
  const entries = isObject(map) ? Object.entries(map) : [];
  return entries
    .flatMap(([key, inner]) => [key, ...conditionsIn(inner)])
    .filter((key) => !/^[.#]/.test(key));
}

/** A package that is not built yet, or is built without types, is read from its `src` folder. */
function sourcesOf(targets: readonly unknown[], root: string): string[] {
  const paths = [...new Set(targets)].filter((path) => typeof path === 'string');
  const unbuilt = paths.map((path) =>
    path
      .replace(/^(\.\/)?(dist|build|lib|out)(\/(src|esm|cjs|types))?(?=\/|$)/, 'src')
      .replace(/(\.d)?\.[cm]?[jt]s$/, '.js'),
  );
  return [...paths, ...unbuilt]
    .flatMap((path) => resolvePath(`./${path}`, root) ?? [])
    .filter(isTypeScriptFile);
}
