// Finds the types that can be strict. It starts from all of them, and loosens what the errors point to.
import { ensure, groupBy } from '../../common/objects.js';
import type { Fault } from './faults.js';
import type { Subject } from './subject.js';
import { suspectsOf } from './suspects.js';
import type { Outcome, Trials } from './trials.js';

export interface Tightened {
  /** It has no fault. */
  readonly outcome: Outcome;
  /** By type that is still loose, the faults that it would have if it were strict. */
  readonly reasons: ReadonlyMap<string, readonly Fault[]>;
}

/** A fault's first few suspects are close enough that one which is loosened anyway may cure it. */
const CLOSE_SUSPECTS = 2;
const MOST_PASSES = 3;

/** `start` has no fault, and no type that is strict in it is loosened. The `pinned` stay loose. */
export async function tighten(
  start: Outcome,
  pinned: ReadonlySet<string>,
  subject: Subject,
  trials: Trials,
): Promise<Tightened> {
  let best: Tightened = { outcome: start, reasons: new Map() };
  // A later run starts from this one's result. Repeating the search here leaves it nothing to gain.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const before = best.outcome;
    const first = await descend(pinned, before, subject, trials);
    // A type that was loosened for a fault which then stayed is given another chance.
    const needed = new Set([...pinned, ...first.cures]);
    const second =
      needed.size < sizeOf(first.outcome)
        ? await descend(needed, first.outcome, subject, trials)
        : first;
    const reasons = new Map([...best.reasons, ...second.reasons, ...first.reasons]);
    best = { outcome: second.outcome, reasons };
    if (sizeOf(best.outcome) === sizeOf(before)) break;
  }
  return best;
}

function sizeOf({ draft }: Outcome): number {
  return draft.choices.loose.size;
}

/** Loosens more and more types, from `from` to at most those of `limit`, until no fault is left. */
async function descend(
  from: ReadonlySet<string>,
  limit: Outcome,
  subject: Subject,
  trials: Trials,
): Promise<Tightened & { cures: string[] }> {
  const { choices } = limit.draft;
  const loose = new Set(from);
  /** By fault, the types that were loosened for it in each round. */
  const attempts = new Map<string, { fault: Fault; rounds: string[][] }>();
  let outcome = limit;
  for (let isFirst = true; loose.size < choices.loose.size; isFirst = false) {
    const isAllStrict = isFirst && sizeOf(limit) === subject.server.schema.types.length;
    const tried = await trials.run({ ...choices, loose: new Set(loose) }, isAllStrict);
    if (tried.faults.length === 0) {
      outcome = tried;
      break;
    }
    const open = tried.faults.map((fault) => ({
      fault,
      suspects: suspectsOf(fault, subject).filter(
        (name) => choices.loose.has(name) && !loose.has(name),
      ),
    }));
    const byVotes = [...groupBy(open, ({ suspects }) => suspects[0]).values()].sort(
      (a, b) => b.length - a.length,
    );
    for (const { fault, suspects } of byVotes.flat()) {
      const { rounds } = ensure(attempts, fault.id, () => ({ fault, rounds: [] }));
      const count = 2 ** Math.max(0, rounds.length - 1);
      const shared =
        rounds.length === 0 && suspects.slice(0, CLOSE_SUSPECTS).find((name) => loose.has(name));
      const chosen = shared ? [shared] : suspects.slice(0, count);
      rounds.push(chosen);
      for (const name of chosen) loose.add(name);
    }
  }

  const reasons = new Map<string, Fault[]>();
  const lasts = [...attempts.values()].map(({ fault, rounds }) => ({
    fault,
    names: rounds.slice(-1).flat(),
  }));
  for (const { fault, names } of lasts)
    for (const name of names) ensure(reasons, name, () => []).push(fault);
  const cures = [...reasons.keys()];
  for (const { fault, rounds } of attempts.values())
    for (const name of rounds.flat()) ensure(reasons, name, () => [fault]);
  return { outcome, reasons, cures };
}
