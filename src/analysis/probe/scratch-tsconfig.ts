// The tsconfigs under which the compiler answers. Each extends one of the project's, from beside it.
import type * as t from '@babel/types';
import { basename, dirname } from 'node:path';
import { printReferences } from '../../../templates/probe/entry.js';
import { tryReadText } from '../../host/disk.js';
import { isDeclarationFile } from '../../host/paths.js';
import { isCodeFile, isTypeScriptFile, tryParseModule } from '../../typescript/parse-module.js';
import type { Project } from '../../typescript/project.js';
import { relativeSpecifier } from '../../typescript/specifiers.js';
import type { ScratchFiles } from './scratch-files.js';

type Options = Project['compilerOptions'];

/** How a project sees those that it references. */
export interface Links {
  readonly references: readonly { path: string }[];
  /** Replaces the project's own `paths`. */
  readonly paths?: Record<string, string[]> | undefined;
}

/** What a project may have set that would write a file, or keep the compiler from answering. */
const SWITCHED_OFF = `composite incremental declarationMap emitDeclarationOnly
  isolatedDeclarations noCheck noResolve checkJs`.split(/\s+/);
const UNSET = ['tsBuildInfoFile', 'outFile', 'generateTrace'];

/** Gives the path of the new tsconfig. */
export function addProbeTsconfig(
  probe: string,
  { references, paths }: Links,
  project: Project,
  files: ScratchFiles,
): string {
  const { tsconfigPath, compilerOptions: options } = project;
  const folder = dirname(tsconfigPath);
  // Only what the probe imports is checked, beside what declares types for the whole project.
  const roots = [probe, ...project.files.filter(declaresGlobally)];
  // A root outside `rootDir` stops the compiler, but a file that a declaration file names does not.
  const entry = printReferences(roots.map((path) => relativeSpecifier(path, folder)));
  const tsconfig = {
    extends: `./${basename(tsconfigPath)}`,
    compilerOptions: {
      ...changing(options, SWITCHED_OFF, false),
      ...changing(options, UNSET, null),
      // `checkJs` implies this.
      allowJs: !!(options.allowJs ?? options.checkJs),
      // By `rootDir`, `outDir` and `declarationDir`, the compiler leads package `imports` back to the source.
      declaration: !!options.declarationDir,
      rootDir: options.rootDir ? undefined : '.',
      noEmit: true,
      noUnusedLocals: false,
      paths,
      skipLibCheck: true,
      strictFunctionTypes: true,
      strictNullChecks: true,
    },
    files: [files.add('entry.d.ts', entry, folder)],
    include: [],
    references,
  };
  return files.add('tsconfig.json', JSON.stringify(tsconfig), folder);
}

/** The project as its own `tsc` checks it, with these files as its roots. It writes nothing. */
export function addTrialTsconfig(
  roots: readonly string[],
  { references, paths }: Links,
  { tsconfigPath, compilerOptions: options }: Project,
  files: ScratchFiles,
): string {
  const tsconfig = {
    extends: `./${basename(tsconfigPath)}`,
    compilerOptions: {
      ...changing(options, ['composite', 'incremental', 'emitDeclarationOnly', 'noCheck'], false),
      ...changing(options, UNSET, null),
      // `composite` implies these.
      ...(options.composite
        ? { declaration: true, rootDir: options.rootDir ? undefined : '.' }
        : {}),
      noEmit: true,
      paths,
    },
    files: roots,
    include: [],
    references,
  };
  return files.add('tsconfig.json', JSON.stringify(tsconfig), dirname(tsconfigPath));
}

/** A tsconfig that writes a referenced project's declarations to a scratch folder, and nothing else. */
export function addDeclarationsTsconfig(
  { path, config }: { path: string; config: { compilerOptions?: object; exclude?: string[] } },
  { references, paths }: Links,
  files: ScratchFiles,
): string {
  const options: Options = { ...config.compilerOptions };
  const [name, folder] = [basename(path), dirname(path)];
  const declarationDir = files.reserve(`declarations-${name}`, folder);
  const tsconfig = {
    extends: `./${name}`,
    compilerOptions: {
      ...changing(options, ['declarationMap', 'isolatedDeclarations', 'noEmitOnError'], false),
      ...changing(options, UNSET, null),
      declarationDir,
      emitDeclarationOnly: true,
      paths,
      skipLibCheck: true,
      tsBuildInfoFile: `${declarationDir}/.tsbuildinfo`,
    },
    // The project's own `declarationDir` is no longer left out by default.
    exclude: options.declarationDir ? config.exclude : undefined,
    references,
  };
  return files.add(`reference-${name}`, JSON.stringify(tsconfig), folder);
}

/** An older compiler refuses an option that it does not know, so only those that are set are changed. */
function changing(options: Options, names: readonly string[], value: unknown): object {
  return Object.fromEntries(names.filter((name) => options[name]).map((name) => [name, value]));
}

function declaresGlobally(path: string): boolean {
  if (isDeclarationFile(path)) return true;
  if (!isCodeFile(path)) return false;
  const text = tryReadText(path) ?? '';
  if (!isTypeScriptFile(path) && !/@(typedef|callback)\b/.test(text)) return false;
  // Most files are plainly modules that declare nothing, and need not be parsed.
  const mayAugment = /\bdeclare\s+(global|module)\b/.test(text);
  if (!mayAugment && /^(import|export) /m.test(text)) return false;
  const statements = tryParseModule(path, text)?.body ?? [];
  const isModule = statements.some(
    ({ type }) => type.includes('Import') || type.includes('Export'),
  );
  const isAugmentation = (node: t.Node): boolean =>
    node.type === 'TSModuleDeclaration' &&
    (node.kind === 'global' || node.id.type === 'StringLiteral');
  return !isModule || statements.some(isAugmentation);
}
