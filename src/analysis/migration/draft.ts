// From choices to the texts of all the files that they change.
import { dirname } from 'node:path';
import { printEmptyImport, printTypeExport } from '../../../templates/migration.js';
import { ensure, groupBy } from '../../common/objects.js';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import type { Diagnostic } from '../../diagnostics/report.js';
import { isTypeScriptFile } from '../../typescript/parse-module.js';
import type { SplicedText } from '../../typescript/splices.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { withChanges, type OutputChange } from '../../workspace/config/edit/changes.js';
import { rangeOf } from '../../typescript/code-style.js';
import { findOwnCheck, placeCheckFile, writeCheckFile, type CheckFile } from './check-file.js';
import { formOf, uncheckedIn, type Choices } from './choices.js';
import { editFile, quoteOf, specifierFor } from './edit-file.js';
import { findMapLiterals, moduleOf, partOf, type ResolverModule } from './modules.js';
import { changeFor } from './options.js';
import type { Subject, UsingFile } from './subject.js';
import { findTypedPlaces, type TypedPlace } from './typed-places.js';

export interface Generated {
  /** By absolute path. Undefined if a diagnostic is an error. */
  readonly files: ReadonlyMap<string, string> | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** `CompleteResolvers` as the output spells it. */
  readonly completeType: string | undefined;
}

/** Builds one output of a config. It writes nothing, and runs no hook. */
export type Generate = (config: ConfigFile, output: string) => Promise<Generated>;

export interface Draft {
  readonly choices: Choices;
  readonly change: OutputChange;
  readonly generated: Generated;
  /** The hand-written files that change, by path. */
  readonly edited: ReadonlyMap<string, SplicedText>;
  /** The file with `CompleteResolvers`, whether it is new or the project's own. */
  readonly check: (CheckFile & { readonly isNew: boolean }) | undefined;
}

export class Drafter {
  readonly places: readonly TypedPlace[];
  readonly #subject: Subject;
  readonly #generate: Generate;
  readonly #modules: readonly ResolverModule[];
  readonly #ownCheck: ReturnType<typeof findOwnCheck>;
  readonly #checkPlace: ReturnType<typeof placeCheckFile>;
  readonly #outputs = new Map<string, Promise<Generated>>();

  constructor(subject: Subject, generate: Generate) {
    this.#subject = subject;
    this.#generate = generate;
    const literals = findMapLiterals(subject);
    // Where two places end together, the text for the inner one must come first.
    this.places = findTypedPlaces(subject, literals).sort(
      (a, b) => rangeOf(b.node).start - rangeOf(a.node).start,
    );
    this.#modules = literals.flatMap((one) => moduleOf(one) ?? []);
    this.#ownCheck = findOwnCheck(subject);
    this.#checkPlace = placeCheckFile(subject);
  }

  /** Where a new check goes, and a trial's questions beside it. */
  get checkFolder(): string {
    return dirname(this.#checkPlace.path);
  }

  async draft(choices: Choices): Promise<Draft> {
    const subject = this.#subject;
    const change = changeFor(choices, subject);
    const generated = await ensure(this.#outputs, JSON.stringify(change), () =>
      this.#generate(withChanges(subject.config, [change]), change.output),
    );
    const edited = new Map<string, SplicedText>();
    if (!choices.requiresResolvers) return { choices, change, generated, edited, check: undefined };

    const modules = this.#modulesToCheck(choices);
    const { path } = this.#checkPlace;
    const added = writeCheckFile(path, modules, generated.completeType ?? '', subject);
    const placesByFile = groupBy(this.places, ({ file }) => file);
    for (const file of [...subject.files.values()].filter((one) => isTypeScriptFile(one.path))) {
      const forms = (placesByFile.get(file) ?? []).flatMap((place) => {
        const form = formOf(place, choices);
        return form ? { ...form, unchecked: uncheckedIn(place, choices) } : [];
      });
      const isLoose = (name: string): boolean => choices.loose.has(name);
      const result = editFile(
        file,
        { forms, isLoose, appended: this.#appendedTo(file, modules) },
        subject,
      );
      if (result.text !== file.text) edited.set(file.path, result);
    }
    const own =
      typeof this.#ownCheck === 'object' ? { ...this.#ownCheck, isNew: false } : undefined;
    return { choices, change, generated, edited, check: added ? { ...added, isNew: true } : own };
  }

  /** Whether something other than a list of modules demands every required resolver. */
  isCheckedInPlace(choices: Choices): boolean {
    return (
      this.#ownCheck === 'runtime' || this.places.some((one) => formOf(one, choices)?.isComplete)
    );
  }

  #modulesToCheck(choices: Choices): ResolverModule[] {
    if (this.#ownCheck || this.isCheckedInPlace(choices)) return [];
    const parts = this.#subject.coverage.written.resolvers
      .filter(({ typeName, key }) => choices.listedApart.has(coordinateOf(typeName, key)))
      .flatMap((one) => partOf(one, this.#subject) ?? []);
    // JavaScript cannot export a binding as a type alone.
    return [...this.#modules, ...parts].filter(({ file, isExported }) =>
      isTypeScriptFile(file.path)
        ? true
        : isExported && !!this.#subject.project.compilerOptions.allowJs,
    );
  }

  #appendedTo(file: UsingFile, modules: readonly ResolverModule[]): string[] {
    const hidden = modules.filter((one) => one.file === file && !one.isExported);
    const lines = [...new Set(hidden.map(({ binding }) => printTypeExport(binding)))];
    const { path, isIncluded } = this.#checkPlace;
    if (isIncluded || modules.find((one) => isTypeScriptFile(one.file.path))?.file !== file)
      return lines;
    const specifier = specifierFor(path, dirname(file.path), this.#subject);
    return [...lines, printEmptyImport(specifier, quoteOf(file))];
  }
}
