// What editing needs of a config's syntax, in one form for all of its languages.
import type { Splice } from '../../../typescript/splices.js';
import type { Keys } from './steps.js';

export interface Editable {
  readonly root: Collection | undefined;
  /**
   * Something to print that takes the value at `path` from where it is written, such as
   * `{ ...scalars }`, with any edit that it needs there. It is for use at the offset `usedAt`.
   */
  refer(path: Keys, value: unknown, usedAt: number): Reference | undefined;
}

export interface Reference {
  readonly value: unknown;
  readonly splices: readonly Splice[];
}

/** An object or a list that is written out, and that only one path of the config leads to. */
export interface Collection {
  readonly end: number;
  /** Undefined for what is absent or is merged in from elsewhere. `length` is that of a list's value. */
  member(key: string, length: number): Member | undefined;
  /** Whether something that is merged in is known to have the key. */
  inherits(key: string): boolean;
  insert(key: string, value: unknown): Splice[];
}

export interface Member {
  readonly start: number;
  /** Undefined if the value is shared or computed. */
  open(): Collection | undefined;
  /** Set if other places take their value from this one, as they do from an anchor in YAML. */
  readonly lent?: Lent | undefined;
  replace(value: unknown): Splice[];
  rename(key: string): Splice[];
  remove(): Splice[];
}

export interface Lent {
  /** For a map: puts it inside a new one, whose keys override it. */
  readonly wrap: (() => Splice[]) | undefined;
  /** Gives the other places a copy. */
  handOver(copy: unknown): Splice[];
}
