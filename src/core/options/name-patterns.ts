import { ensure } from '../../common/objects.js';

interface Pattern {
  readonly entry: string;
  readonly includes: boolean;
  readonly matches: (name: string) => boolean;
}

/**
 * A set of types, as `loose` and `requireResolvers` give it. `*` matches any characters, a leading
 * `!` excludes, and the last entry that matches wins.
 */
export class NamePatterns {
  readonly #patterns: readonly Pattern[];
  readonly #answers = new Map<string, boolean>();

  constructor(entries: readonly string[]) {
    this.#patterns = entries.map(patternOf);
  }

  get isEmpty(): boolean {
    return !this.#patterns.some(({ includes }) => includes);
  }

  get isAll(): boolean {
    return (
      this.#patterns.findLast(({ entry, includes }) => entry === '*' || !includes)?.entry === '*'
    );
  }

  /** Whether it starts from every type, as a server does that has just switched. */
  get startsFromAll(): boolean {
    return this.#patterns.some(({ entry }) => entry === '*');
  }

  has(name: string): boolean {
    return ensure(this.#answers, name, () => {
      const last = this.#patterns.findLast(({ matches }) => matches(name));
      return last?.includes ?? false;
    });
  }

  /** The entries that match none of `names`. */
  unmatched(names: readonly string[]): string[] {
    return this.#patterns.filter(({ matches }) => !names.some(matches)).map(({ entry }) => entry);
  }
}

function patternOf(entry: string): Pattern {
  const includes = !entry.startsWith('!');
  const body = includes ? entry : entry.slice(1);
  const parts = body.split(/\*+/).map((part) => part.replace(/\W/g, '\\$&'));
  const whole = parts.length > 1 && new RegExp(`^${parts.join('.*')}$`);
  return { entry, includes, matches: (name) => (whole ? whole.test(name) : name === body) };
}
