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

/**
 * Which files a trial checks. The troubled ones have had a new error in an earlier trial. Checking
 * them alone finds most faults quickly, but cannot show that a draft has none.
 */
export type TrialScope = 'all' | 'troubled' | 'troubled first';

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
/** Few compilers run at once, because each can take gigabytes of memory. */
const MOST_AT_ONCE = 2;

/** A project, and the files to check in it if not all. */
type Run = readonly [compiler: TrialCompiler, only: readonly string[] | undefined];

export class Trials {
  readonly drafter: Drafter;
  readonly #subject: Subject;
  readonly #setting: TrialSetting;
  readonly #compilers: {
    readonly main: TrialCompiler;
    readonly others: ReadonlyMap<TrialCompiler, readonly string[]>;
  };
  readonly #questions: readonly Question[];
  readonly #questionsPath: string;
  readonly #faults = new Map<string, Fault[]>();
  readonly #errorsBefore = new Map<TrialCompiler, Promise<readonly CompilerError[]>>();
  readonly #troubled = new Map<TrialCompiler, Set<string>>();
  #consultsOthers = false;

  constructor(subject: Subject, drafter: Drafter, setting: TrialSetting) {
    this.#subject = subject;
    this.drafter = drafter;
    this.#setting = setting;
    const compilerOf = (project: Project): TrialCompiler =>
      new TrialCompiler(project, setting.mirror);
    this.#compilers = {
      main: compilerOf(subject.project),
      others: new Map(
        subject.otherProjects.map(({ project, ownFiles }) => [compilerOf(project), ownFiles]),
      ),
    };
    this.#questions = questionsFor(subject);
    this.#questionsPath = join(drafter.checkFolder, 'genever-questions.ts');
  }

  get hasTimeLeft(): boolean {
    return performance.now() < SEARCH_TIME_MS;
  }

  async run(choices: Choices, scope: TrialScope = 'all'): Promise<Outcome> {
    const draft = await this.drafter.draft(choices);
    const { files, diagnostics } = draft.generated;
    if (!files)
      return {
        draft,
        faults: diagnostics.filter(({ severity }) => severity === 'error').map(generatorFault),
      };

    const { main, others } = this.#compilers;
    const troubled = [...new Set([main, ...this.#troubled.keys()])].map((compiler): Run => [
      compiler,
      [...(this.#troubled.get(compiler) ?? [])],
    ]);
    const all: Run[] = [[main, undefined], ...(this.#consultsOthers ? others : [])];
    const isKnown = all.every((run) => this.#faults.has(this.#keyOf(run, draft)));
    const startsSmall = scope === 'troubled' || (scope === 'troubled first' && !isKnown);
    const faults = startsSmall ? await this.#runAll(troubled, draft) : [];
    return {
      draft,
      faults: faults.length > 0 || scope === 'troubled' ? faults : await this.#runAll(all, draft),
    };
  }

  /** From now on, the other projects are compiled too. They are slow, and seldom object to loose types. */
  consultOtherProjects(): void {
    this.#consultsOthers = true;
  }

  async #runAll(runs: readonly Run[], draft: Draft): Promise<Fault[]> {
    const waiting = runs.filter((run) => !this.#faults.has(this.#keyOf(run, draft)));
    const errors = new Map<Run, CompilerError[]>();
    const work = async (): Promise<void> => {
      for (let run; (run = waiting.shift());) errors.set(run, await this.#compile(run, draft));
    };
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_AT_ONCE) }, work));
    // Judging may compile the original, for which no other run must be reading the mirror.
    for (const [run, found] of errors)
      this.#faults.set(this.#keyOf(run, draft), await this.#judge(run[0], draft, found));
    return runs.flatMap((run) => this.#faults.get(this.#keyOf(run, draft)) ?? []);
  }

  #keyOf([{ project, canSkipFiles }, only]: Run, { change, check, edited }: Draft): string {
    const texts = [...edited.values()].map(({ text }) => text);
    const parts = [
      project.tsconfigPath,
      canSkipFiles && only ? only : 'all',
      change,
      check?.text,
      texts,
    ];
    return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  }

  #compile([compiler, only]: Run, draft: Draft): Promise<CompilerError[]> {
    const changes = new Map([...this.#setting.earlier, ...textsOf(draft)]);
    if (draft.choices.requiresResolvers) this.#addQuestions(changes, draft);
    const isMain = compiler === this.#compilers.main;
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
