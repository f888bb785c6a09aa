import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { createPathsMatcher, type TsConfigResult } from 'get-tsconfig';
import { messageOf, type Report } from '../diagnostics/report.js';
import { readBytes } from '../host/disk.js';
import { displayPath, foldersUpFrom, isPath, resolveModule } from '../host/paths.js';
import { resolveInWorkspace } from './resolve-package.js';
import { ensure } from '../common/objects.js';
import type { Project } from './project.js';
import type { Server } from '../workspace/servers/server.js';
import { filesOf, readTsconfigFor, tsconfigAt } from './tsconfig.js';

const OLDEST_COMPILER = 5;

/** `given` is the value of `--project`: a tsconfig, or its folder. */
export function loadProject(
  given: string | undefined,
  { outputPath }: Server,
  report: Report,
): Project | undefined {
  const places = given === undefined ? [...foldersUpFrom(dirname(outputPath)), '.'] : [given];
  const path = places.map((place) => tsconfigAt(resolve(place))).find(Boolean);
  if (!path) {
    report.add(
      'tsconfig-missing',
      given === undefined
        ? `There is no tsconfig.json above ${displayPath(outputPath)}, or in the working folder.`
        : `${given} is neither a tsconfig nor a folder with one.`,
    );
    return undefined;
  }

  let project: Omit<Project, 'tscPath'>;
  try {
    const tsconfig = readTsconfigFor(outputPath, path);
    project = {
      tsconfigPath: tsconfig.path,
      compilerOptions: { ...tsconfig.config.compilerOptions },
      files: filesOf(tsconfig),
      resolve: resolverOf(tsconfig),
    };
  } catch (error) {
    report.add('tsconfig-missing', `${displayPath(path)} cannot be read: ${messageOf(error)}`, {
      fix: 'Correct it, or install the package that it extends.',
    });
    return undefined;
  }
  const tscPath = findCompiler(project.tsconfigPath, report);
  return tscPath === undefined ? undefined : { ...project, tscPath };
}

function resolverOf(tsconfig: TsConfigResult): Project['resolve'] {
  const aliasesOf = createPathsMatcher(tsconfig);
  const find = (module: string, folder: string): string | undefined => {
    if (isPath(module)) return resolveModule(module, folder);
    // Linked or not, it is a library, and none of the server's source.
    if (/^genever(\/|$)/.test(module)) return undefined;
    const aliased = (aliasesOf?.(module) ?? []).map((path) => resolveModule(path, folder));
    return aliased.find(Boolean) ?? resolveInWorkspace(module, folder, true);
  };
  const known = new Map<string, string | undefined>();
  return (module, importer) =>
    ensure(known, `${dirname(importer)}\0${module}`, () => {
      const path = find(module, dirname(importer));
      const isSource = path && /\.[cm]?[jt]sx?$/.test(path);
      return isSource && !path.split(sep).includes('node_modules') ? path : undefined;
    });
}

function findCompiler(tsconfigPath: string, report: Report): string | undefined {
  try {
    const manifest = createRequire(tsconfigPath).resolve('typescript/package.json');
    const { version, bin } = JSON.parse(readBytes(manifest).toString()) as {
      version: string;
      bin: { tsc: string };
    };
    if (parseInt(version) >= OLDEST_COMPILER) return join(dirname(manifest), bin.tsc);
    report.add('compiler-missing', `The project has TypeScript ${version}, which is too old.`, {
      fix: `Install TypeScript ${OLDEST_COMPILER}.0 or later.`,
    });
  } catch {
    const tsconfig = displayPath(tsconfigPath);
    report.add('compiler-missing', `TypeScript is not installed for ${tsconfig}.`);
  }
  return undefined;
}
