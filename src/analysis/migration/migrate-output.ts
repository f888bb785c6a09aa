// The steps of migration for one output. Each ends in a draft that compiles, or gives way to the last one.
import { isEnumType } from 'graphql';
import type { Diagnostic } from '../../diagnostics/report.js';
import { holds } from '../../typescript/parse-module.js';
import { formOf, type Choices } from './choices.js';
import type { Draft } from './draft.js';
import type { Fault } from './faults.js';
import { suggestOptions } from './options.js';
import { isWritten, requireResolvers } from './require-resolvers.js';
import type { Subject } from './subject.js';
import { tighten } from './tighten.js';
import type { Outcome, Trials } from './trials.js';

export const STEPS = ['loose', 'required', 'strict'] as const;

export type Step = (typeof STEPS)[number];

export interface OutputMigration {
  readonly subject: Subject;
  /** The furthest step that has no fault, and its draft. Undefined if not even the first has none. */
  readonly reached: { readonly step: Step; readonly draft: Draft } | undefined;
  /** What stood against the step after that. */
  readonly obstacles: readonly Fault[];
  /** If the generator refused the first step, what it said. */
  readonly refusal?: readonly Diagnostic[];
  /** By type, why no trial was needed to leave it loose. */
  readonly pinned: ReadonlyMap<string, string>;
  /** By type, the faults that it would have if it were strict. */
  readonly reasons: ReadonlyMap<string, readonly Fault[]>;
}

export async function migrateOutput(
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
    ...rest,
  });

  onStep('loose');
  const switched = await switchPlugin(subject, trials, goal);
  // A config that was edited by hand may compile only once the maps are retyped.
  const isStuck = switched.faults.length > 0;
  const { files, diagnostics } = switched.draft.generated;
  const failure = result('loose', switched, {
    reached: undefined,
    obstacles: switched.faults,
    refusal: files ? [] : diagnostics,
  });
  if (goal === 'loose') return isStuck ? failure : result('loose', switched);

  onStep('required');
  const required = await requireResolvers(switched.draft.choices, subject, trials);
  if (required.faults.length > 0)
    return isStuck ? failure : result('loose', switched, { obstacles: required.faults });
  // The graphql-modules preset picks from the shapes of loose types.
  if (goal === 'required' || subject.output.preset) return result('required', required);

  onStep('strict');
  const pinned = findPinned(required.draft.choices, subject, trials);
  const { outcome, reasons } = await tighten(required, new Set(pinned.keys()), subject, trials);
  return result('strict', await dropHelpers(outcome, trials), { pinned, reasons });
}

/** Takes each suggested option that adds no error. */
async function switchPlugin(subject: Subject, trials: Trials, goal: Step): Promise<Outcome> {
  const { server, rules } = subject;
  const plain: Choices = {
    options: [],
    loose: new Set(
      server.schema.types.filter((type) => rules.isLoose(type)).map(({ name }) => name),
    ),
    keepsHelpers: rules.hasLoose,
    requiresResolvers: false,
    excused: new Set(),
    forms: new Map(),
    listedApart: new Set(),
  };
  const suggested = goal === 'loose' ? [] : suggestOptions(subject);
  const withAll = await trials.run({ ...plain, options: suggested.flat() }, true);
  if (withAll.faults.length === 0) return withAll;
  let best = await trials.run(plain, true);
  for (const options of suggested) {
    const { choices } = best.draft;
    const next = await trials.run({ ...choices, options: [...choices.options, ...options] });
    if (next.faults.length === 0) best = next;
  }
  return best;
}

function findPinned(choices: Choices, subject: Subject, { drafter }: Trials): Map<string, string> {
  const { server, coverage } = subject;
  const pinned = new Map<string, string>();
  const pin = (name: string, reason: string): unknown =>
    choices.loose.has(name) && pinned.set(name, reason);
  if (server.settings.looseOptions.hasNumericEnums)
    for (const { name } of server.schema.types.filter(isEnumType))
      pin(name, 'Its members are numbers, because of numericEnums. List them under enumValues.');
  for (const coordinate of choices.excused) {
    const reason = isWritten(coordinate, subject)
      ? 'The compiler cannot see one of its resolvers.'
      : 'It lacks a resolver.';
    pin(coordinate.split('.')[0] ?? '', reason);
  }
  // Under a cast, a type would pass for strict with nothing checked.
  const casts = drafter.places.filter((place) => formOf(place, choices)?.isCast);
  for (const { typeName, at } of coverage.written.resolvers)
    if (casts.some(({ file, node }) => file.path === at.source.path && holds(node, at.start)))
      pin(typeName, `Some of its resolvers in ${at.source.name} compile only under their cast.`);
  return pinned;
}

/** With no loose type, `loose` leaves the config unless something still needs what it keeps. */
async function dropHelpers(outcome: Outcome, trials: Trials): Promise<Outcome> {
  const { choices, generated } = outcome.draft;
  if (choices.loose.size > 0 || !choices.keepsHelpers) return outcome;
  const without = { ...choices, keepsHelpers: false };
  const { diagnostics } = (await trials.drafter.draft(without)).generated;
  if (diagnostics.length > generated.diagnostics.length) return outcome;
  const tried = await trials.run(without, true);
  return tried.faults.length === 0 ? tried : outcome;
}
