// Finds the types that can be strict. It starts from all of them, and loosens what the errors point to.
import { ownerNameOf } from '../../core/model/resolver-slots.js';
import { withLoose } from './choices.js';
import type { Fault } from './faults.js';
import { Guesses } from './guesses.js';
import type { Subject } from './subject.js';
import { optionsAgainst } from './suggest-options.js';
import { suspectsOf } from './suspects.js';
import type { Outcome, TrialScope, Trials } from './trials.js';

export interface Tightened {
  /** It has no fault. */
  readonly outcome: Outcome;
  /** By type that is still loose, the faults that it would have if it were strict. */
  readonly reasons: ReadonlyMap<string, readonly Fault[]>;
  /** By type, a fault that it was loosened for, perhaps among many others. */
  readonly occasions: ReadonlyMap<string, Fault>;
}

const MOST_PASSES = 3;
/** After a draft with this few faults, the next is likely to have none. */
const FEW_FAULTS = 5;

/** `start` has no fault, and no type that is strict in it is loosened. The `pinned` stay loose. */
export async function tighten(
  start: Outcome,
  pinned: ReadonlySet<string>,
  subject: Subject,
  trials: Trials,
): Promise<Tightened> {
  let best: Tightened = { outcome: start, reasons: new Map(), occasions: new Map() };
  // A later run starts from this one's result. Repeating the search here leaves it nothing to gain.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const before = best.outcome;
    const first = await descend(pinned, before, subject, trials);
    // A type that was loosened for a fault which then stayed is given another chance.
    const needed = new Set([...pinned, ...first.cures]);
    const second =
      needed.size < looseCountOf(first.outcome)
        ? await descend(needed, first.outcome, subject, trials)
        : first;
    const reasons = new Map([...best.reasons, ...second.reasons, ...first.reasons]);
    const occasions = new Map([...best.occasions, ...first.occasions]);
    best = { outcome: second.outcome, reasons, occasions };
    if (looseCountOf(best.outcome) === looseCountOf(before)) break;
  }
  return best;
}

function looseCountOf({ draft }: Outcome): number {
  return draft.choices.loose.size;
}

/** Loosens types, from `from` to at most those of `limit`, until no fault is left. */
async function descend(
  from: ReadonlySet<string>,
  limit: Outcome,
  subject: Subject,
  trials: Trials,
): Promise<Tightened & { cures: string[] }> {
  let { choices } = limit.draft;
  const guesses = new Guesses(from, (fault) =>
    [
      ...(choices.excused.has(fault.id) ? [ownerNameOf(fault.id)] : []),
      ...suspectsOf(fault, subject),
    ].filter((name) => choices.loose.has(name)),
  );
  // Only a step from a draft in which all is loose may trouble any file, and only it must be finished.
  const isFirst = looseCountOf(limit) === subject.server.schema.types.length;
  let scope: TrialScope = isFirst ? 'all' : 'troubled first';
  let outcome = limit;
  for (
    let round = 0;
    guesses.loose.size < choices.loose.size && (isFirst || trials.hasTimeLeft);
    round++
  ) {
    const { loose } = guesses;
    let tried = await trials.run(withLoose(choices, loose), scope);
    const options = round === 0 ? optionsAgainst(tried.faults, choices, subject) : [];
    if (options.length > 0) {
      const adjusted = { ...choices, options: [...choices.options, ...options] };
      const other = await trials.run(withLoose(adjusted, loose), 'troubled first');
      if (other.faults.length < tried.faults.length) [choices, tried] = [adjusted, other];
    }
    if (tried.faults.length === 0) {
      outcome = tried;
      break;
    }
    const isStubborn = tried.faults.some((fault) => guesses.hasMet(fault));
    scope = isStubborn || tried.faults.length > FEW_FAULTS ? 'troubled first' : 'all';
    guesses.answer(tried.faults);
  }
  return { outcome, reasons: guesses.reasons, occasions: guesses.occasions, cures: guesses.cures };
}
