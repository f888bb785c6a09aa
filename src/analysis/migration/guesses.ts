// Remembers which types were loosened for which fault, and chooses those to try next.
import { ensure, groupBy } from '../../common/objects.js';
import type { Fault } from './faults.js';

interface Attempts {
  /** As it was last seen. */
  fault: Fault;
  count: number;
  /** The types that are loose for its sake, the latest round's last. */
  held: string[][];
  /** Those that made no difference by themselves. */
  readonly cleared: Set<string>;
}

/** For this many rounds a guess is one type, and is taken back if it changes nothing. Later ones add up, and grow. */
const SINGLE_GUESSES = 3;

export class Guesses {
  readonly #from: ReadonlySet<string>;
  readonly #suspectsOf: (fault: Fault) => readonly string[];
  readonly #attempts = new Map<string, Attempts>();

  /** The types of `from` are loose in any case. `suspectsOf` lists all that may be, the likeliest first. */
  constructor(from: ReadonlySet<string>, suspectsOf: (fault: Fault) => readonly string[]) {
    this.#from = from;
    this.#suspectsOf = suspectsOf;
  }

  get loose(): Set<string> {
    return new Set([
      ...this.#from,
      ...[...this.#attempts.values()].flatMap(({ held }) => held.flat()),
    ]);
  }

  /** The types after whose loosening a fault was gone. */
  get cures(): string[] {
    return [...this.#attempts.values()].flatMap(({ held }) => held.at(-1) ?? []);
  }

  /** By type, the faults that it alone cured, or that name it. One of a batch may be innocent. */
  get reasons(): Map<string, Fault[]> {
    const reasons = new Map<string, Fault[]>();
    for (const { fault, held } of this.#attempts.values()) {
      const last = held.at(-1) ?? [];
      const words = new Set(fault.lines.at(-1)?.match(/\w+/g));
      for (const name of held
        .flat()
        .filter((one) => words.has(one) || (last.length === 1 && one === last[0])))
        ensure(reasons, name, () => []).push(fault);
    }
    return reasons;
  }

  /** By type, one fault that it was loosened for. */
  get occasions(): Map<string, Fault> {
    return new Map(
      [...this.#attempts.values()].flatMap(({ fault, held }) =>
        held.flat().map((name) => [name, fault] as const),
      ),
    );
  }

  hasMet({ id }: Fault): boolean {
    return this.#attempts.has(id);
  }

  /** Takes the faults of a trial with the types that are `loose` now. */
  answer(faults: readonly Fault[]): void {
    const tried = this.loose;
    const open = [...new Map(faults.map((fault) => [fault.id, fault])).values()].map((fault) => {
      const attempts = ensure(this.#attempts, fault.id, () => ({
        fault,
        count: 0,
        held: [],
        cleared: new Set<string>(),
      }));
      const isSingle = attempts.count < SINGLE_GUESSES;
      if (isSingle && attempts.fault.lines.at(-1) === fault.lines.at(-1))
        for (const name of attempts.held.pop() ?? []) attempts.cleared.add(name);
      attempts.fault = fault;
      const untried = this.#suspectsOf(fault).filter((name) => !tried.has(name));
      const fresh = untried.filter((name) => !attempts.cleared.has(name));
      return { attempts, suspects: isSingle && fresh.length > 0 ? fresh : untried };
    });

    const chosen = new Set<string>();
    const byVotes = [...groupBy(open, ({ suspects }) => suspects[0]).values()].sort(
      (a, b) => b.length - a.length,
    );
    for (const { attempts, suspects } of byVotes.flat()) {
      // The runner-up is as good a first guess if it is being loosened anyway.
      const shared =
        attempts.count === 0 &&
        !attempts.fault.missing &&
        suspects.slice(0, 2).find((name) => chosen.has(name));
      const names = shared
        ? [shared]
        : suspects.slice(0, 4 ** Math.max(0, attempts.count - SINGLE_GUESSES + 1));
      attempts.held.push(names);
      attempts.count++;
      for (const name of names) chosen.add(name);
    }
  }
}
