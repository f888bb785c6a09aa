import { dirname, join } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import { messageOf, type Report } from '../diagnostics/report.js';
import { absolutePath } from '../host/disk.js';
import { findPackage } from '../host/packages.js';
import { displayPath } from '../host/paths.js';
import { isCodeFile } from './parse-module.js';
import { isInstalled, ModuleResolver } from './resolve-module.js';
import { filesOf, nearestTsconfig, readTsconfigFor, tsconfigAt } from './tsconfig.js';

/** The TypeScript project that a server is compiled in. Paths are absolute. */
export interface Project {
  readonly tsconfigPath: string;
  /** With those that it extends. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** What the tsconfig includes, tests and declaration files too. */
  readonly files: readonly string[];
  /** The script of the project's own `tsc`. */
  readonly tscPath: string;
  /** The source file behind an import. Undefined for an installed package, or for nothing. */
  resolve(module: string, importer: string): string | undefined;
}

const OLDEST_COMPILER = 5;

/** `given` is the value of `--project`: a tsconfig, or its folder. */
export function loadProject(
  given: string | undefined,
  outputPath: string,
  report: Report,
): Project | undefined {
  const nearest = given === undefined ? nearestTsconfig(dirname(outputPath)) : undefined;
  const path = nearest ?? tsconfigAt(absolutePath(given ?? '.'));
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
  const resolver = new ModuleResolver({ tsconfig, prefersCode: true });
  return (module, importer) => {
    // Linked or not, genever is a library, and none of the server's source.
    const path = /^genever(\/|$)/.test(module) ? undefined : resolver.resolve(module, importer);
    return path && isCodeFile(path) && !isInstalled(path) ? path : undefined;
  };
}

function findCompiler(tsconfigPath: string, report: Report): string | undefined {
  const found = findPackage('typescript', dirname(tsconfigPath));
  if (!found?.bin.tsc) {
    report.add('compiler-missing', `TypeScript is not installed for ${displayPath(tsconfigPath)}.`);
    return undefined;
  }
  if (parseInt(found.version) >= OLDEST_COMPILER) return join(found.folder, found.bin.tsc);
  report.add('compiler-missing', `The project has TypeScript ${found.version}, which is too old.`, {
    fix: `Install TypeScript ${OLDEST_COMPILER}.0 or later.`,
  });
  return undefined;
}
