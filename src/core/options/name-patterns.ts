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
  /** An empty list is not off: `loose: []` keeps the helpers and options of the stock plugins. */
  readonly isOff: boolean;
  readonly #patterns: readonly Pattern[];
  readonly #answers = new Map<string, boolean>();

  /** Without `entries`, the option is absent or false. */
  constructor(entries?: readonly string[]) {
    this.isOff = !entries;
    this.#patterns = entries?.map(patternOf) ?? [];
  }

  get isAll(): boolean {
    return (
      this.#patterns.findLast(({ entry, includes }) => entry === '*' || !includes)?.entry === '*'
    );
  }

  has(name: string): boolean {
    return ensure(this.#answers, name, () => {
      const last = this.#patterns.findLast(({ matches }) => matches(name));
      return last?.includes ?? false;
    });
  }

  /** Whether the type is in the set, and no later `!Type.field` takes the field out. */
  hasField(typeName: string, fieldName: string): boolean {
    const last = this.#patterns.findLast(({ entry, matches }) =>
      matches(excusesField(entry) ? `${typeName}.${fieldName}` : typeName),
    );
    return last?.includes ?? false;
  }

  /** The entries that match none of `names`. */
  unmatched(names: readonly string[]): string[] {
    return this.#patterns.filter(({ matches }) => !names.some(matches)).map(({ entry }) => entry);
  }
}

/** Whether the entry has the form `!Type.field`. */
export function excusesField(entry: string): boolean {
  return entry.startsWith('!') && entry.includes('.');
}

function patternOf(entry: string): Pattern {
  const includes = !entry.startsWith('!');
  const body = includes ? entry : entry.slice(1);
  const parts = body.split(/\*+/).map((part) => part.replace(/\W/g, '\\$&'));
  const whole = parts.length > 1 && new RegExp(`^${parts.join('.*')}$`);
  return { entry, includes, matches: (name) => (whole ? whole.test(name) : name === body) };
}
