import type * as t from '@babel/types';
import { dirname } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import { messageOf, type Report } from '../diagnostics/report.js';
import { absolutePath } from '../host/disk.js';
import { displayPath } from '../host/paths.js';
import { findCompilers, type Compiler } from './compilers.js';
import { isCodeFile, tryParseModule } from './parse-module.js';
import { isInstalled, ModuleResolver } from './resolve-module.js';
import { filesOf, nearestTsconfig, readTsconfig, readTsconfigFor, tsconfigAt } from './tsconfig.js';

/** The TypeScript project that a server is compiled in. Paths are absolute. */
export interface Project {
  readonly tsconfigPath: string;
  /** With those that it extends. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** What the tsconfig includes, tests and declaration files too. */
  readonly files: readonly string[];
  /** The project's own, the best first. There is at least one. */
  readonly compilers: readonly Compiler[];
  /** The source file behind an import. Undefined for an installed package, or for nothing. */
  resolve(module: string, importer: string): string | undefined;
  /** The syntax tree of a file, which its readers share. Undefined if it does not parse. */
  parse(path: string, text: string): t.Program | undefined;
}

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
  return openProject(path, report, outputPath);
}

/** With a file, it opens the reference that the tsconfig leaves that file to, if there is one. */
export function openProject(path: string, report: Report, file?: string): Project | undefined {
  let project: Omit<Project, 'compilers'>;
  try {
    const tsconfig = file === undefined ? readTsconfig(path) : readTsconfigFor(file, path);
    project = {
      tsconfigPath: tsconfig.path,
      compilerOptions: { ...tsconfig.config.compilerOptions },
      files: filesOf(tsconfig),
      resolve: resolverOf(tsconfig),
      parse: parsingOnce(),
    };
  } catch (error) {
    report.add('tsconfig-missing', `${displayPath(path)} cannot be read: ${messageOf(error)}`, {
      fix: 'Correct it, or install the package that it extends.',
    });
    return undefined;
  }
  const compilers = findCompilers(project.tsconfigPath, report);
  return compilers.length > 0 ? { ...project, compilers } : undefined;
}

function parsingOnce(): Project['parse'] {
  const parsed = new Map<string, { text: string; program: t.Program | undefined }>();
  return (path, text) => {
    if (parsed.get(path)?.text !== text)
      parsed.set(path, { text, program: tryParseModule(path, text) });
    return parsed.get(path)?.program;
  };
}

function resolverOf(tsconfig: TsConfigResult): Project['resolve'] {
  const resolver = new ModuleResolver({ tsconfig, prefersCode: true });
  return (module, importer) => {
    // Linked or not, genever is a library, and none of the server's source.
    const path = /^genever(\/|$)/.test(module) ? undefined : resolver.resolve(module, importer);
    return path && isCodeFile(path) && !isInstalled(path) ? path : undefined;
  };
}
