// `tsc -b` sees a referenced project through the declarations that it builds under that project's own
// options. Where those are missing or stale, the probe builds its own, away from the project's output.
import type { TsConfigResult } from 'get-tsconfig';
import { ensure } from '../../common/objects.js';
import { realPathOf, tryReadText } from '../../host/disk.js';
import { library } from '../../host/packages.js';
import type { Compiler } from '../../typescript/compilers.js';
import { possibleRequests } from '../../typescript/module-requests.js';
import type { Project } from '../../typescript/project.js';
import { ModuleResolver } from '../../typescript/resolve-module.js';
import { isPath } from '../../typescript/specifiers.js';
import { filesOf, readTsconfig, referencesOf } from '../../typescript/tsconfig.js';
import type { ScratchFiles } from './scratch-files.js';
import { addDeclarationsTsconfig, type Links } from './scratch-tsconfig.js';

/** Runs the compiler, and gives what it printed. */
export type RunCompiler = (...args: string[]) => Promise<string>;

interface Referenced {
  readonly tsconfig: TsConfigResult;
  readonly references: readonly Referenced[];
}

/** Builds what has to be built, and tells how the project is to refer to it. */
export async function linkReferences(
  project: Project,
  files: ScratchFiles,
  { version }: Compiler,
  run: RunCompiler,
): Promise<Links> {
  const { top, inBuildOrder } = readReferences(project.tsconfigPath);
  if (inBuildOrder.length === 0) return { references: [] };
  const direct = top.references.map(({ tsconfig }) => tsconfig.path);
  const status = await run('--build', '--dry', ...direct);
  const current = [...status.matchAll(/Project '(.*)' is up to date\s*$/gm)].map(([, path = '']) =>
    realPathOf(path),
  );

  const standIns = new Map<Referenced, string>();
  const rebuiltFiles = new Set<string>();
  const linksOf = ({ tsconfig, references }: Referenced, sources: readonly string[]): Links => ({
    references: references.map((one) => ({ path: standIns.get(one) ?? one.tsconfig.path })),
    paths: pathsInto(rebuiltFiles, tsconfig, sources),
  });
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const canSkipChecking = major > 5 || minor >= 6;
  for (const one of inBuildOrder) {
    const isCurrent = current.includes(realPathOf(one.tsconfig.path));
    if (isCurrent && !one.references.some((inner) => standIns.has(inner))) continue;
    const sources = filesOf(one.tsconfig);
    const standIn = addDeclarationsTsconfig(one.tsconfig, linksOf(one, sources), files);
    // A file that cannot be built gives `any`, and the fields that it leaves open are listed.
    await run('--project', standIn, ...(canSkipChecking ? ['--noCheck'] : []));
    standIns.set(one, standIn);
    for (const path of sources) rebuiltFiles.add(path);
  }
  return linksOf(top, [...project.files, ...files.paths]);
}

/** The tsconfigs beside which a run may have left files. */
export function referencedTsconfigs(project: Project): string[] {
  return readReferences(project.tsconfigPath).inBuildOrder.map(({ tsconfig }) => tsconfig.path);
}

/** A reference that the compiler would refuse is left out, and its files are read as source. */
function readReferences(path: string): { top: Referenced; inBuildOrder: Referenced[] } {
  const known = new Map<string, Referenced[]>([[path, []]]);
  const inBuildOrder: Referenced[] = [];
  const withReferences = (tsconfig: TsConfigResult): Referenced => ({
    tsconfig,
    references: referencesOf(tsconfig).flatMap((inner) => ensure(known, inner, () => read(inner))),
  });
  function read(inner: string): Referenced[] {
    // This ends a cycle.
    known.set(inner, []);
    let tsconfig: TsConfigResult;
    try {
      tsconfig = readTsconfig(inner);
    } catch {
      return [];
    }
    const one = withReferences(tsconfig);
    const { compilerOptions: { composite, noEmit } = {}, files, include } = tsconfig.config;
    const isSolution = files?.length === 0 && !include?.length;
    if (isSolution || !composite || noEmit) return [...one.references];
    inBuildOrder.push(one);
    return [one];
  }
  return { top: withReferences(readTsconfig(path)), inBuildOrder };
}

/**
 * An import by a package's name leads to that package's own build. These `paths` lead it to the
 * source instead, for which the compiler takes the declarations that were just built.
 */
function pathsInto(
  targets: ReadonlySet<string>,
  tsconfig: TsConfigResult,
  importers: readonly string[],
): Links['paths'] {
  if (targets.size === 0) return undefined;
  const resolver = new ModuleResolver({ tsconfig, prefersCode: true });
  const paths = new Map<string, string[]>();
  for (const importer of [...importers, ...targets]) {
    for (const { specifier } of possibleRequests(tryReadText(importer) ?? '')) {
      if (isPath(specifier) || specifier.startsWith('#') || paths.has(specifier)) continue;
      const path = resolver.resolve(specifier, importer);
      if (path && targets.has(path)) paths.set(specifier, [path]);
    }
  }
  if (paths.size === 0) return undefined;
  // A pattern matches itself, which gives its targets as absolute paths with the star still in them.
  const match = library('get-tsconfig').createPathsMatcher(tsconfig);
  for (const pattern of Object.keys(tsconfig.config.compilerOptions?.paths ?? {}))
    ensure(paths, pattern, () => match?.(pattern) ?? []);
  return Object.fromEntries(paths);
}
