// Remembers which types were loosened for which fault, and chooses those to try next.
import { ensure, groupBy } from '../../common/objects.js';
import type { Fault } from './faults.js';

interface Attempts {
  /** As it was last seen. */
  fault: Fault;
  rounds: number;
  /** The types that were loosened for this fault, with one list for each round. */
  loosened: string[][];
  /** The types that were loosened alone, and left the fault as it was. */
  readonly cleared: Set<string>;
}

/**
 * For this many rounds, a guess is one type, and is taken back if it changes nothing. After that,
 * guesses are kept, and each has four times as many types as the one before.
 */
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
      ...[...this.#attempts.values()].flatMap(({ loosened }) => loosened.flat()),
    ]);
  }

  /** The types after whose loosening a fault was gone. */
  get cures(): string[] {
    return [...this.#attempts.values()].flatMap(({ loosened }) => loosened.at(-1) ?? []);
  }

  /** By type, the faults that it alone cured, or that name it. One of a batch may be innocent. */
  get reasons(): Map<string, Fault[]> {
    const reasons = new Map<string, Fault[]>();
    for (const { fault, loosened } of this.#attempts.values()) {
      const last = loosened.at(-1) ?? [];
      const words = new Set(fault.lines.at(-1)?.match(/\w+/g));
      for (const name of loosened
        .flat()
        .filter((one) => words.has(one) || (last.length === 1 && one === last[0])))
        ensure(reasons, name, () => []).push(fault);
    }
    return reasons;
  }

  /** By type, one fault that it was loosened for. */
  get occasions(): Map<string, Fault> {
    return new Map(
      [...this.#attempts.values()].flatMap(({ fault, loosened }) =>
        loosened.flat().map((name) => [name, fault] as const),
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
        rounds: 0,
        loosened: [],
        cleared: new Set<string>(),
      }));
      const isSingle = attempts.rounds < SINGLE_GUESSES;
      if (isSingle && attempts.fault.lines.at(-1) === fault.lines.at(-1))
        for (const name of attempts.loosened.pop() ?? []) attempts.cleared.add(name);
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
        attempts.rounds === 0 &&
        !attempts.fault.missing &&
        suspects.slice(0, 2).find((name) => chosen.has(name));
      const names = shared
        ? [shared]
        : suspects.slice(0, 4 ** Math.max(0, attempts.rounds - SINGLE_GUESSES + 1));
      attempts.loosened.push(names);
      attempts.rounds++;
      for (const name of names) chosen.add(name);
    }
  }
}
