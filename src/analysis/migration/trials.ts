// Compiles drafts in the mirror, and tells what stands against each.
import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import {
  FIRST_QUESTION_LINE,
  printListExport,
  printQuestions,
  type Question,
} from '../../../templates/migration.js';
import { ensure } from '../../common/objects.js';
import { statOf } from '../../host/disk.js';
import type { FileChanges } from '../../host/host.js';
import type { Mirror } from '../../host/mirror.js';
import type { Project } from '../../typescript/project.js';
import type { Choices } from './choices.js';
import type { CompilerError } from './compiler-errors.js';
import type { Draft, Drafter } from './draft.js';
import { specifierFor } from './edit-file.js';
import { generatorFault, newFaults, type Fault } from './faults.js';
import { questionsFor, withMissing } from './missing-resolvers.js';
import type { Subject } from './subject.js';
import { TrialCompiler } from './trial-compiler.js';

export interface Outcome {
  readonly draft: Draft;
  /** The new errors, and the required resolvers that are missing. */
  readonly faults: readonly Fault[];
}

/** The troubled files are those that have had a new error. Checking them alone is quick, and proves nothing. */
export type Scope = 'all' | 'troubled' | 'troubled first';

export interface TrialSetting {
  readonly mirror: Mirror;
  /** What earlier steps of this run have changed. */
  readonly earlier: FileChanges;
  /** The errors that these files of a project had at the start. */
  errorsBefore(tsconfigPath: string, paths: readonly string[]): Promise<readonly CompilerError[]>;
  /** Is called before each run of the compiler. */
  onCompile(): void;
}

/** After this long, a draft that compiles is good enough. A later run can go on from it. */
const SEARCH_TIME_MS = 5 * 60 * 1000;
/** A compiler can take gigabytes. */
const MOST_AT_ONCE = 2;

export class Trials {
  readonly drafter: Drafter;
  readonly #subject: Subject;
  readonly #setting: TrialSetting;
  readonly #compilers: { readonly main: TrialCompiler; readonly others: readonly TrialCompiler[] };
  readonly #questions: readonly Question[];
  readonly #questionsPath: string;
  readonly #faults = new Map<string, Promise<Fault[]>>();
  readonly #errorsBefore = new Map<TrialCompiler, Promise<readonly CompilerError[]>>();
  readonly #troubled = new Map<TrialCompiler, Set<string>>();

  constructor(subject: Subject, drafter: Drafter, setting: TrialSetting) {
    this.#subject = subject;
    this.drafter = drafter;
    this.#setting = setting;
    const compilerOf = (project: Project): TrialCompiler =>
      new TrialCompiler(project, setting.mirror);
    this.#compilers = {
      main: compilerOf(subject.project),
      others: subject.otherProjects.map(compilerOf),
    };
    this.#questions = questionsFor(subject);
    this.#questionsPath = join(drafter.checkFolder, 'genever-questions.ts');
  }

  get hasTimeLeft(): boolean {
    return performance.now() < SEARCH_TIME_MS;
  }

  async run(choices: Choices, scope: Scope = 'all'): Promise<Outcome> {
    const draft = await this.drafter.draft(choices);
    const { files, diagnostics } = draft.generated;
    if (!files)
      return {
        draft,
        faults: diagnostics.filter(({ severity }) => severity === 'error').map(generatorFault),
      };

    const { main } = this.#compilers;
    const troubled = [...(this.#troubled.get(main) ?? [])];
    const isKnown = this.#faults.has(this.#keyOf(main, draft, false));
    const runs: [TrialCompiler, string[]?][] = [];
    if (scope === 'troubled' || (scope === 'troubled first' && !isKnown))
      runs.push([main, troubled]);
    if (scope !== 'troubled') runs.push([main]);
    for (const [other, paths] of this.#troubled) if (other !== main) runs.push([other, [...paths]]);
    for (const [compiler, only] of runs) {
      const key = this.#keyOf(compiler, draft, !!only);
      const faults = await ensure(this.#faults, key, async () =>
        this.#judge(compiler, draft, await this.#compile(compiler, draft, only)),
      );
      if (faults.length > 0) return { draft, faults };
    }
    return { draft, faults: [] };
  }

  /** Checks them in full. If one objects, every later trial checks the files that it objected to. */
  async suitsOtherProjects(draft: Draft): Promise<boolean> {
    const waiting = [...this.#compilers.others];
    while (waiting.length > 0) {
      const batch = waiting.splice(0, Math.min(availableParallelism(), MOST_AT_ONCE));
      const errors = await Promise.all(batch.map((compiler) => this.#compile(compiler, draft)));
      let suits = true;
      for (const [index, compiler] of batch.entries()) {
        if ((await this.#judge(compiler, draft, errors[index] ?? [])).length === 0) continue;
        suits = false;
        // What it passed before, it passed with fewer files checked.
        for (const key of this.#faults.keys())
          if (key.startsWith(`${compiler.project.tsconfigPath}\0`)) this.#faults.delete(key);
      }
      if (!suits) return false;
    }
    return true;
  }

  #keyOf({ project }: TrialCompiler, { change, check, edited }: Draft, isPart: boolean): string {
    const texts = [...edited.values()].map(({ text }) => text);
    const hash = createHash('sha256').update(JSON.stringify([change, check?.text, texts, isPart]));
    return `${project.tsconfigPath}\0${hash.digest('hex')}`;
  }

  #compile(
    compiler: TrialCompiler,
    draft: Draft,
    only?: readonly string[],
  ): Promise<CompilerError[]> {
    const changes = new Map([...this.#setting.earlier, ...textsOf(draft)]);
    const isMain = compiler === this.#compilers.main;
    if (isMain && draft.choices.requiresResolvers) this.#addQuestions(changes, draft);
    const added = isMain
      ? [...changes].flatMap(([path, text]) => (text && !statOf(path) ? path : []))
      : [];
    const always = [this.#questionsPath, ...(draft.generated.files?.keys() ?? [])];
    this.#setting.onCompile();
    return compiler.compile({ changes, added, only: only && [...only, ...always] });
  }

  async #judge(
    compiler: TrialCompiler,
    draft: Draft,
    all: readonly CompilerError[],
  ): Promise<Fault[]> {
    const isAnswer = ({ path, line }: CompilerError): boolean =>
      path === this.#questionsPath && line >= FIRST_QUESTION_LINE;
    const missing = all
      .filter(isAnswer)
      .flatMap(({ line }) => this.#questions[line - FIRST_QUESTION_LINE]?.coordinate ?? []);
    const errors = all.filter((error) => !isAnswer(error));
    // A file that has no error in the first draft is held to that, so this is asked once.
    const paths = [...new Set(errors.map(({ path }) => path))];
    const before = await ensure(this.#errorsBefore, compiler, async () =>
      paths.length > 0 ? this.#setting.errorsBefore(compiler.project.tsconfigPath, paths) : [],
    );
    const faults = withMissing(newFaults(errors, before, draft), missing, draft);
    for (const { path } of faults.filter((one) => !one.missing))
      ensure(this.#troubled, compiler, () => new Set()).add(path);
    return faults;
  }

  #addQuestions(changes: Map<string, string | undefined>, { check }: Draft): void {
    const subject = this.#subject;
    const specifierOf = (path: string): string =>
      specifierFor(path, this.drafter.checkFolder, subject);
    if (check)
      changes.set(
        check.path,
        (changes.get(check.path) ?? check.text) + printListExport(check.list),
      );
    const output = specifierOf(subject.server.outputPath);
    changes.set(
      this.#questionsPath,
      printQuestions(output, check && specifierOf(check.path), this.#questions),
    );
  }
}

/** The new text of each file that the draft changes, but for the config. */
export function textsOf({ generated, edited, check }: Draft): Map<string, string> {
  const texts = new Map(generated.files);
  for (const [path, { text }] of edited) texts.set(path, text);
  return check?.isNew ? texts.set(check.path, check.text) : texts;
}
