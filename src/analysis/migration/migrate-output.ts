// The steps of migration for one output. Each ends in a draft that compiles, or gives way to the last one.
import type { Diagnostic } from '../../diagnostics/report.js';
import type { Choices } from './choices.js';
import type { Draft } from './draft.js';
import type { Fault } from './faults.js';
import { hasNativeEnums } from './options.js';
import { findPinned } from './pinned-types.js';
import { requireResolvers } from './require-resolvers.js';
import type { Subject } from './subject.js';
import { suggestOptions } from './suggest-options.js';
import { tighten, type Tightened } from './tighten.js';
import type { Outcome, Trials } from './trials.js';

export type Step = 'loose' | 'required' | 'strict';

export interface OutputMigration extends Omit<Tightened, 'outcome'> {
  readonly subject: Subject;
  /** The furthest step that has no fault, and its draft. Undefined if not even the first has none. */
  readonly reached: { readonly step: Step; readonly draft: Draft } | undefined;
  /** What stood against the step after that. */
  readonly obstacles: readonly Fault[];
  /** If the generator refused the first step, what it said. */
  readonly refusal?: readonly Diagnostic[];
  /** By type, why no trial was needed to leave it loose. */
  readonly pinned: ReadonlyMap<string, string>;
}

export async function migrateOutput(
  subject: Subject,
  trials: Trials,
  goal: Step,
  onStep: (step: Step) => void,
): Promise<OutputMigration> {
  const migration = await takeSteps(subject, trials, goal, onStep);
  trials.consultOtherProjects();
  const { faults = [] } = migration.reached
    ? await trials.run(migration.reached.draft.choices)
    : {};
  return faults.length === 0 ? migration : takeSteps(subject, trials, goal, onStep);
}

async function takeSteps(
  subject: Subject,
  trials: Trials,
  goal: Step,
  onStep: (step: Step) => void,
): Promise<OutputMigration> {
  const result = (
    step: Step,
    { draft }: Outcome,
    rest?: Partial<OutputMigration>,
  ): OutputMigration => ({
    subject,
    reached: { step, draft },
    obstacles: [],
    pinned: new Map(),
    reasons: new Map(),
    occasions: new Map(),
    ...rest,
  });

  onStep('loose');
  const start = await chooseOptions(subject, trials, goal);
  const stopAtLoose = async (obstacles: readonly Fault[]): Promise<OutputMigration> => {
    const switched = await trials.run(start);
    if (switched.faults.length === 0) return result('loose', switched, { obstacles });
    const { files, diagnostics } = switched.draft.generated;
    const refusal = files ? [] : diagnostics;
    return result('loose', switched, { reached: undefined, obstacles: switched.faults, refusal });
  };
  if (goal === 'loose') return stopAtLoose([]);

  // This is tried even after errors: a config that was edited by hand needs the maps retyped.
  onStep('required');
  const required = await requireResolvers(start, subject, trials);
  if (required.faults.length > 0) return stopAtLoose(required.faults);
  // The graphql-modules preset picks from the shapes of loose types.
  if (goal === 'required' || subject.output.preset) return result('required', required);

  onStep('strict');
  trials.consultOtherProjects();
  const pinned = findPinned(required.draft.choices, subject, trials.drafter.places);
  const { outcome, ...why } = await tighten(required, new Set(pinned.keys()), subject, trials);
  const tidied = await dropHelpers(await dropExcuses(outcome, subject, trials), trials);
  return result('strict', tidied, { pinned, ...why });
}

/** Starts from the options under which all stays as it is, and takes each improvement that adds no error. */
async function chooseOptions(subject: Subject, trials: Trials, goal: Step): Promise<Choices> {
  const { server, rules } = subject;
  let best: Choices = {
    options: [],
    keepsNativeEnums: hasNativeEnums(subject),
    loose: new Set(
      server.schema.types.filter((type) => rules.isLoose(type)).map(({ name }) => name),
    ),
    keepsHelpers: rules.hasLoose,
    requiresResolvers: false,
    excused: new Set(),
    forms: new Map(),
    unchecked: new Set(),
    listedApart: new Set(),
  };
  const improvements = (goal === 'loose' ? [] : suggestOptions(subject)).map(
    (options) =>
      (choices: Choices): Choices => ({ ...choices, options: [...choices.options, ...options] }),
  );
  // A model's string can supply a union, but not a TypeScript enum.
  if (best.keepsNativeEnums)
    improvements.push((choices) => ({ ...choices, keepsNativeEnums: false }));
  const withAll = improvements.reduce((choices, improve) => improve(choices), best);
  if ((await trials.run(withAll)).faults.length === 0) return withAll;
  for (const improve of improvements.length > 1 ? improvements : [])
    if ((await trials.run(improve(best), 'troubled')).faults.length === 0) best = improve(best);
  return best;
}

/** A model may supply a field now that the field's own type is strict. */
async function dropExcuses(outcome: Outcome, subject: Subject, trials: Trials): Promise<Outcome> {
  const { choices } = outcome.draft;
  if (choices.excused.size === 0 || choices.loose.size === subject.server.schema.types.length)
    return outcome;
  const { faults } = await trials.run({ ...choices, excused: new Set() }, 'troubled');
  const excused = new Set(
    faults.flatMap(({ missing }) => missing ?? []).filter((one) => choices.excused.has(one)),
  );
  const tried = await trials.run({ ...choices, excused });
  return tried.faults.length === 0 ? tried : outcome;
}

/** With no loose type, `loose` leaves the config unless something still needs what it keeps. */
async function dropHelpers(outcome: Outcome, trials: Trials): Promise<Outcome> {
  const { choices, generated } = outcome.draft;
  if (choices.loose.size > 0 || !choices.keepsHelpers) return outcome;
  const without = { ...choices, keepsHelpers: false };
  const { diagnostics } = (await trials.drafter.draft(without)).generated;
  if (diagnostics.length > generated.diagnostics.length) return outcome;
  const tried = await trials.run(without);
  return tried.faults.length === 0 ? tried : outcome;
}
