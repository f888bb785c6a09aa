// Compiles drafts in the mirror, and tells what stands against each.
import { isAbstractType, isCompositeType, isScalarType, isUnionType } from 'graphql';
import { join } from 'node:path';
import {
  FIRST_QUESTION_LINE,
  printListExport,
  printQuestions,
  type Question,
} from '../../../templates/migration.js';
import { ensure } from '../../common/objects.js';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import { statOf } from '../../host/disk.js';
import type { FileChanges } from '../../host/host.js';
import type { Mirror } from '../../host/mirror.js';
import type { Choices } from './choices.js';
import type { CompilerError } from './compiler-errors.js';
import type { Draft, Drafter } from './draft.js';
import { specifierFor } from './edit-file.js';
import { generatorFault, newFaults, type Fault } from './faults.js';
import type { Subject } from './subject.js';
import { TrialCompiler } from './trial-compiler.js';

export interface Outcome {
  readonly draft: Draft;
  /** Empty only if every project compiles with no new error, and no required resolver is missing. */
  readonly faults: readonly Fault[];
}

export interface TrialSetting {
  readonly mirror: Mirror;
  /** What earlier steps of this run have changed. */
  readonly earlier: FileChanges;
  /** The errors that a project had at the start, worked out when first asked for. */
  errorsBefore(tsconfigPath: string): Promise<readonly CompilerError[]>;
  /** Is called before each run of the compiler. */
  onCompile(): void;
}

export class Trials {
  readonly drafter: Drafter;
  readonly #subject: Subject;
  readonly #setting: TrialSetting;
  readonly #main: TrialCompiler;
  readonly #others: readonly TrialCompiler[];
  readonly #questions: readonly Question[];
  readonly #questionsPath: string;
  readonly #outcomes = new Map<string, Promise<Outcome>>();
  /** The files that have had a new error. Most later errors are in them too, so they are checked first. */
  readonly #troubled = new Set<string>();

  constructor(subject: Subject, drafter: Drafter, setting: TrialSetting) {
    this.#subject = subject;
    this.drafter = drafter;
    this.#setting = setting;
    this.#main = new TrialCompiler(subject.project, setting.mirror);
    this.#others = subject.otherProjects.map(
      (project) => new TrialCompiler(project, setting.mirror),
    );
    this.#questions = questionsFor(subject);
    this.#questionsPath = join(drafter.checkFolder, 'genever-questions.ts');
  }

  /** `isBigStep` says that errors are likely in files that have had none yet. */
  async run(choices: Choices, isBigStep = false): Promise<Outcome> {
    const draft = await this.drafter.draft(choices);
    const edits = [...draft.edited.values()].map(({ text }) => text);
    const key = JSON.stringify([draft.change, draft.check?.text, edits]);
    const { faults } = await ensure(this.#outcomes, key, () => this.#judge(draft, isBigStep));
    return { draft, faults };
  }

  /** The required resolvers that are missing, with no regard to any other error. */
  async findMissing(choices: Choices): Promise<string[]> {
    const draft = await this.drafter.draft(choices);
    const faults = draft.generated.files ? await this.#compile(this.#main, draft, []) : [];
    return faults.flatMap(({ missing }) => missing ?? []);
  }

  async #judge(draft: Draft, isBigStep: boolean): Promise<Outcome> {
    const { files, diagnostics } = draft.generated;
    if (!files)
      return {
        draft,
        faults: diagnostics.filter(({ severity }) => severity === 'error').map(generatorFault),
      };

    const checksPartFirst = !isBigStep && this.#main.canCheckPart && this.#troubled.size > 0;
    let faults = checksPartFirst ? await this.#compile(this.#main, draft, [...this.#troubled]) : [];
    for (const compiler of [this.#main, ...this.#others])
      if (faults.length === 0) faults = await this.#compile(compiler, draft);
    for (const { path, missing } of faults) if (!missing) this.#troubled.add(path);
    return { draft, faults };
  }

  async #compile(
    compiler: TrialCompiler,
    draft: Draft,
    only?: readonly string[],
  ): Promise<Fault[]> {
    const { mirror, earlier } = this.#setting;
    const path = this.#questionsPath;
    const changes = new Map([...earlier, ...textsOf(draft)]);
    const asks = compiler === this.#main && draft.choices.requiresResolvers;
    if (asks) this.#addQuestions(changes, draft);
    const added =
      compiler === this.#main ? [...changes].filter(([one, text]) => text && !statOf(one)) : [];

    mirror.show(changes);
    this.#setting.onCompile();
    const all = await compiler.compile({
      changes,
      added: added.map(([one]) => one),
      only: only && [...only, path],
    });
    const isAnswer = (error: CompilerError): boolean =>
      error.path === path && error.line >= FIRST_QUESTION_LINE;
    const missing = all
      .filter(isAnswer)
      .flatMap(({ line }) => this.#questions[line - FIRST_QUESTION_LINE]?.coordinate ?? []);
    const errors = all.filter((error) => !isAnswer(error));
    const before =
      errors.length > 0 ? await this.#setting.errorsBefore(compiler.project.tsconfigPath) : [];
    return withMissing(newFaults(errors, before, draft), missing, draft);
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

/** One for each place in the schema that can need a resolver. */
function questionsFor({ server, rules, coverage }: Subject): Question[] {
  return server.schema.types.flatMap((type) => {
    const keys = isCompositeType(type)
      ? [
          ...(isUnionType(type) ? [] : rules.fieldsOf(type).map(({ name }) => name)),
          ...(isAbstractType(type) ? ['__resolveType'] : []),
          ...(rules.federated(type) ? ['__resolveReference'] : []),
        ]
      : [undefined].filter(() => isScalarType(type));
    return keys.map((key) => ({
      coordinate: coordinateOf(type.name, key),
      isAboutList: coverage.hasOwn(type, key),
    }));
  });
}

/** The compiler reports a missing resolver elsewhere too, and less completely. Those errors are dropped. */
function withMissing(
  faults: readonly Fault[],
  missing: readonly string[],
  { check }: Draft,
): Fault[] {
  if (missing.length === 0) return [...faults];
  const keys = new Set(missing.flatMap((coordinate) => coordinate.split('.')));
  const repeatsMissing = ({ path, lines }: Fault): boolean => {
    const last = lines.at(-1) ?? '';
    const named =
      /^Property '(\w+)' is (?:missing|optional)|is missing the following properties.*': (\w+)/.exec(
        last,
      );
    const isOfMap = /Resolvers|\$Fields/.test(lines.join());
    return (
      path === check?.path ||
      last.includes('MissingResolvers') ||
      (isOfMap && keys.has(named?.[1] ?? named?.[2] ?? ''))
    );
  };
  return [
    ...missing.map((coordinate) => {
      const lines = [`${coordinate} would need a resolver.`];
      return {
        id: coordinate,
        path: '',
        offset: undefined,
        lines,
        declarations: [],
        missing: coordinate,
      };
    }),
    ...faults.filter((fault) => !repeatsMissing(fault)),
  ];
}
