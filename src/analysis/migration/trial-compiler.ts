import { dirname } from 'node:path';
import { CANARY } from '../../../templates/migration.js';
import { absolutePath } from '../../host/disk.js';
import type { FileChanges } from '../../host/host.js';
import type { Mirror } from '../../host/mirror.js';
import { displayPath, isDeclarationFile } from '../../host/paths.js';
import type { Compiler } from '../../typescript/compilers.js';
import type { Project } from '../../typescript/project.js';
import { checkProject, runScript } from '../compiler.js';
import { linkReferences, type RunCompiler } from '../probe/references.js';
import { ScratchFiles } from '../probe/scratch-files.js';
import { addTrialTsconfig } from '../probe/scratch-tsconfig.js';
import { readErrors, type CompilerError } from './compiler-errors.js';

/** The compiler gave up before it checked types, so its silence about them proves nothing. */
export class CompilerFailure extends Error {}

export interface CompileRequest {
  readonly changes: FileChanges;
  /** New files that belong to this project. */
  readonly added: readonly string[];
  /** The files whose errors matter, if not all. */
  readonly only?: readonly string[] | undefined;
}

/** Checks one project in the mirror. The paths that it takes and gives are those of the original. */
export class TrialCompiler {
  readonly project: Project;
  readonly #mirror: Mirror;
  #compilers: readonly Compiler[];

  constructor(project: Project, mirror: Mirror) {
    this.project = project;
    this.#mirror = mirror;
    this.#compilers = project.compilers;
  }

  /** Whether checking some files alone is any quicker than checking all. */
  get canSkipFiles(): boolean {
    return this.#compilers.every(({ library }) => library);
  }

  async compile({ changes, added, only }: CompileRequest): Promise<CompilerError[]> {
    const inMirror = (path: string): string => this.#mirror.pathOf(path);
    const { files: own, tsconfigPath } = this.project;
    const kept = own.filter((path) => !changes.has(path) || changes.get(path) !== undefined);
    const files = [...new Set([...kept, ...added])].map(inMirror);
    const project = { ...this.project, tsconfigPath: inMirror(tsconfigPath), files };
    const beside = files.find((path) => !isDeclarationFile(path)) ?? project.tsconfigPath;
    const scratch = new ScratchFiles(beside);
    const canary = scratch.add('canary.ts', CANARY, dirname(beside));
    const options = { only: only && [canary, ...only.map(inMirror)], isPretty: true, emits: true };

    this.#mirror.show(changes);
    return scratch.whileWritten(async (stop) => {
      let cause: string | undefined;
      // Of two compilers that are installed side by side, one may refuse the project's options.
      for (const compiler of this.#compilers) {
        const run: RunCompiler = (...args) => {
          scratch.flush();
          return runScript([compiler.script, ...args, '--pretty', 'false'], stop);
        };
        const links = await linkReferences(project, scratch, compiler, run);
        const tsconfig = addTrialTsconfig([...files, canary], links, project, scratch);
        scratch.flush();
        const printed = await checkProject(compiler, tsconfig, options, stop);
        const errors = readErrors(printed, (path) => this.#mirror.originalOf(absolutePath(path)));
        const others = errors.filter(({ path }) => path !== this.#mirror.originalOf(canary));
        if (others.length < errors.length) {
          this.#compilers = [compiler];
          return others;
        }
        cause ??= describeFailure(errors[0], printed);
      }
      throw new CompilerFailure(`tsc checked no type of ${displayPath(tsconfigPath)}. ${cause}`);
    });
  }
}

function describeFailure(first: CompilerError | undefined, printed: string): string {
  if (!first) return /.*error.*/i.exec(printed)?.[0].slice(0, 400) ?? 'It printed no error.';
  const place = first.path && `${displayPath(first.path)}:${first.line}:${first.column}: `;
  return `${place}${first.lines[0]}`;
}
