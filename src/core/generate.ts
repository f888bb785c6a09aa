import { isCompositeType } from 'graphql';
import { printOutput } from '../../templates/output.js';
import { bindOptions, type BindInput } from './model/bind-options.js';
import { checkDirectives } from './model/check-directives.js';
import { checkEntityGuards, checkMarks } from './model/check-guards.js';
import { listedNames } from './options/directive-settings.js';
import { checkNames } from './model/check-names.js';
import { readOptions, type ReadRequest } from './options/read-options.js';
import type { Options, Settings } from './options/settings.js';
import type { ImportSpec } from './options/type-spec.js';
import { Report, type Diagnostic, type SourceText } from '../diagnostics/report.js';
import { Rules } from './model/rules.js';
import { checkPlan, planOutput, type Plan } from './plan/plan.js';
import type { ImportPlan } from './plan/imports.js';
import type { Leniency } from './schema/leniency.js';
import { loadSchema, type LoadedSchema } from './schema/load-schema.js';
import type { PieceCache } from './schema/pieces.js';

export interface Input extends BindInput {
  /** SDL, in the order in which it is to be read. */
  readonly sources: readonly SourceText[];
  /** Whether the output is a declaration file. */
  readonly typesOnly?: boolean;
  /** Directives that something other than the sources declares, such as another plugin. */
  readonly knownDirectives?: readonly string[];
  /** Spares a later run the parsing of what has not changed. */
  readonly cache?: PieceCache | undefined;
  /** Whether only the diagnostics are wanted. They are the same, and there is no text. */
  readonly checksOnly?: boolean;
}

export interface Output {
  /** Undefined if any diagnostic is an error. */
  readonly text: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** What the output imports because the config says so. */
  readonly imports: readonly ImportPlan[];
  readonly strictModels?: readonly ImportedModel[];
  /** `ResolversFor` as the output spells it, if it has one. */
  readonly perFileType?: string | undefined;
  /** `CompleteResolvers` as the output spells it. */
  readonly completeType?: string | undefined;
}

/** The export that is a type's model. */
export interface ImportedModel extends ImportSpec {
  readonly typeName: string;
  /** The type's name in the output. */
  readonly generatedName: string;
}

/** A schema, and the settings as they apply to it. */
export interface Bound {
  readonly schema: LoadedSchema;
  readonly settings: Settings;
  /** Whether the schema has no error. */
  readonly isValid: boolean;
}

/** The whole pipeline. It reads no file and writes none. */
export function generate(input: Omit<Input, 'options'> & ReadRequest): Output {
  const report = new Report();
  return generateFromOptions({ ...input, options: readOptions(input, report) }, report);
}

/** The pipeline after the options have been read. `report` is the one that they were read with. */
export function generateFromOptions(input: Input, report: Report): Output {
  // Each step goes on past the faults of those before it where it can, to report all at once.
  const bound = bindInput(input, report);
  if (!bound) return { text: undefined, diagnostics: report.diagnostics, imports: [] };
  const { schema, settings, isValid } = bound;
  checkNames(settings, schema, report);
  checkDirectives(settings, schema, input.typesOnly ?? false, report);
  checkMarks(settings, schema, report);
  checkEntityGuards(settings, schema, report);

  if (!isValid) return { text: undefined, diagnostics: report.diagnostics, imports: [] };
  const plan = planOutput(new Rules(schema, settings, input.typesOnly ?? false));
  checkPlan(plan, report);
  // Printing settles the imports, which are checked even if the config has an error.
  // Only those of a declaration file are checked.
  const text = input.checksOnly && !input.typesOnly ? undefined : printOutput(plan);
  return {
    text: report.errorCount === 0 && !input.checksOnly ? text : undefined,
    diagnostics: report.diagnostics,
    imports: plan.imports.modules,
    strictModels: strictModelsOf(plan),
    perFileType: plan.names.perFileType,
    completeType: plan.names.completeType,
  };
}

function strictModelsOf({ rules, names }: Plan): ImportedModel[] {
  return rules.schema.types.filter(isCompositeType).flatMap((type) => {
    const imported = !rules.isLoose(type) && rules.modelOf(type)?.imported;
    return imported ? { ...imported, typeName: type.name, generatedName: names.of(type.name) } : [];
  });
}

/** The pipeline as far as the plan: settings, schema and models. */
export function bindInput(input: Input, report: Report): Bound | undefined {
  const { sources, options, typesOnly = false, knownDirectives = [] } = input;
  const configErrors = report.errorCount;
  const schema = loadSchema(sources, options.federation, report, {
    leniency: leniencyOf(options),
    knownDirectives,
    isListed: (name) => listedNames(options.directives).includes(name),
    isImplemented: (name) => !!options.directives?.get(name),
    isServed: !typesOnly,
    cache: input.cache,
  });
  const isValid = report.errorCount === configErrors;
  return schema && { schema, settings: bindOptions(input, schema, report), isValid };
}

export function leniencyOf({ loose, ignoreFieldConflicts }: Options): Leniency {
  return {
    isLoose: (name) => (name === undefined ? !loose.isOff : loose.has(name)),
    ignoreFieldConflicts,
  };
}
