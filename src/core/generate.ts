import { printOutput } from '../../templates/output.js';
import { bindModels, type ModelExports } from './model/bind-models.js';
import { bindScalarModule } from './model/bind-scalar-module.js';
import { cedeScalarNames } from './model/cede-scalar-names.js';
import { checkDirectives } from './model/check-directives.js';
import { checkEntityGuards } from './model/check-entity-guards.js';
import { checkMarks } from './model/check-marks.js';
import { listedNames } from './options/directive-settings.js';
import { checkNames } from './model/check-names.js';
import { inheritModels } from './model/inherit-models.js';
import { readSettings, type Settings } from './options/settings.js';
import { Report, type Diagnostic, type SourceText } from '../diagnostics/report.js';
import { planOutput, scopeOf } from './plan/plan-output.js';
import type { ImportPlan } from './plan/plan.js';
import { isObject } from '../common/objects.js';
import type { Leniency } from './schema/leniency.js';
import { loadSchema, type LoadedSchema } from './schema/load-schema.js';
import type { PieceCache } from './schema/pieces.js';

export interface Input {
  /** SDL, in the order in which it is to be read. */
  readonly sources: readonly SourceText[];
  /** As the user wrote it. */
  readonly config: unknown;
  /** Whether the output is a declaration file. */
  readonly typesOnly?: boolean;
  /** Whether other plugins write to the same output, and so have keys in the config. */
  readonly sharesOutput?: boolean;
  /** Directives that something other than the sources declares, such as another plugin. */
  readonly knownDirectives?: readonly string[];
  /** Whether another plugin declares a type under the name of each custom scalar. */
  readonly cedesScalarNames?: boolean;
  readonly modelExports?: ModelExports;
  /** The imports under `enumValues`, as `module#Export`, that are types and no values. */
  readonly typeOnlyExports?: ReadonlySet<string>;
  /** Spares a later run the parsing of what has not changed. */
  readonly cache?: PieceCache | undefined;
}

export interface Output {
  /** Undefined if any diagnostic is an error. */
  readonly text: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** What the output imports because the config says so. */
  readonly imports: readonly ImportPlan[];
}

/** A schema, and the settings as they apply to it. */
export interface Bound {
  readonly schema: LoadedSchema;
  readonly settings: Settings;
  /** Whether the schema has no error. */
  readonly isValid: boolean;
}

/** The whole pipeline. It reads no file and writes none. */
export function generate(input: Input): Output {
  const report = new Report();
  // Each step goes on past the faults of those before it where it can, to report all at once.
  const bound = bindInput(input, report);
  if (!bound) return { text: undefined, diagnostics: report.diagnostics, imports: [] };
  const { schema, settings, isValid } = bound;
  checkNames(settings, schema, report);
  checkDirectives(settings, schema, input.typesOnly ?? false, report);
  checkMarks(settings, schema, report);
  checkEntityGuards(settings, schema, report);

  const plan = isValid && planOutput(scopeOf(schema, settings, input.typesOnly ?? false, report));
  const text = plan && report.errorCount === 0 ? printOutput(plan) : undefined;
  return { text, diagnostics: report.diagnostics, imports: plan ? plan.imports : [] };
}

/** The pipeline as far as the plan: settings, schema and models. */
export function bindInput(input: Input, report: Report): Bound | undefined {
  const {
    sources,
    config,
    typesOnly = false,
    sharesOutput = false,
    knownDirectives = [],
    modelExports = new Map(),
    typeOnlyExports = new Set(),
  } = input;
  const written = readSettings(config, sharesOutput, report);
  const configErrors = report.errorCount;
  const schema = loadSchema(sources, written.federation, report, {
    leniency: leniencyOf(written, config),
    knownDirectives,
    isListed: (name) => listedNames(written.directives).includes(name),
    isImplemented: (name) => !!written.directives?.get(name),
    isServed: !typesOnly,
    cache: input.cache,
  });
  const isValid = report.errorCount === configErrors;
  if (!schema) return undefined;

  const bound = bindModels(
    { ...bindScalarModule(written, schema.types), typeOnlyExports },
    schema.graphql,
    modelExports,
    report,
  );
  const inherited = inheritModels(bound, schema, report);
  const settings = input.cedesScalarNames ? cedeScalarNames(inherited, schema.types) : inherited;
  return { schema, settings, isValid };
}

export function leniencyOf({ loose }: Settings, config: unknown): Leniency {
  return {
    isLoose: (name) => (name === undefined ? !loose.isEmpty : loose.has(name)),
    ignoreFieldConflicts: isObject(config) && !!config.ignoreFieldConflicts,
  };
}
