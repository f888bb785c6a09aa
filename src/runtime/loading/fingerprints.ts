import type { FieldNode } from 'graphql';
import { ensure, isObject, isPlainObject } from '../../common/objects.js';

/**
 * Gives two things the same fingerprint only if they are provably the same. Calls are then grouped
 * by a lookup, where comparing them in pairs would cost the square of what a client sends.
 */
export class Fingerprints {
  readonly #identities = new Map<unknown, number>();
  readonly #structures = new Map<string, string>();
  /** A variable's value is one object in every call, and may be large. */
  readonly #walked = new Map<object, string>();

  ofIdentity(value: unknown): string {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return '-0';
    return String(ensure(this.#identities, value, () => this.#identities.size));
  }

  ofData(value: unknown): string {
    return this.#ofValue(value, undefined);
  }

  ofArguments(args: unknown, node: Pick<FieldNode, 'arguments'> | undefined): string {
    if (!isPlainData(args)) return this.ofIdentity(args);
    return this.#ofEntries(args, (key) => {
      const written = node?.arguments?.find(({ name }) => name.value === key);
      return this.#ofValue(Reflect.get(args, key), written);
    });
  }

  /** A copy of a context stands for it. An instance may hide its state, so it has no copies. */
  ofContext(context: unknown): string {
    if (!isObject(context)) return this.ofIdentity(context);
    const prototype = Object.getPrototypeOf(context) as object | null;
    const isInstance = !isPlainObject(context) && !isPlainData(prototype);
    if (isInstance) return this.ofIdentity(context);
    const entries = this.#ofEntries(context, (key) => {
      // A getter is not run: it may do work, or throw.
      const property: { value?: unknown; get?: unknown } =
        Object.getOwnPropertyDescriptor(context, key) ?? {};
      return this.ofIdentity(property.get ?? property.value);
    });
    return `${this.ofIdentity(prototype)}${entries}`;
  }

  /** `written` is the argument in the query that the value was parsed from. */
  #ofValue(value: unknown, written: object | undefined): string {
    if (!isObject(value)) return this.ofIdentity(value);
    const known = this.#walked.get(value);
    if (known !== undefined) return known;
    // This stands if the value holds itself.
    this.#walked.set(value, this.ofIdentity(value));
    const structure = this.#structureOf(value, written);
    const short = ensure(this.#structures, structure, () => `#${this.#structures.size}`);
    this.#walked.set(value, short);
    return short;
  }

  #structureOf(value: object, written: object | undefined): string {
    const ofKey = (key: PropertyKey): string => this.#ofValue(Reflect.get(value, key), written);
    const prototype: unknown = Object.getPrototypeOf(value);
    if (Array.isArray(value)) return `[${value.map((_, index) => ofKey(index)).join()}]`;
    if (isPlainData(value)) return this.#ofEntries(value, ofKey);
    if (prototype === Date.prototype) return `@${(value as Date).getTime()}`;
    if (!written) return this.ofIdentity(value);
    // graphql parses a literal again for each parent. The instances may hide their state, but
    // they come from the same text.
    const origin = `${this.ofIdentity(written)}/${this.ofIdentity(prototype)}`;
    return `${origin}${this.#ofEntries(value, ofKey)}`;
  }

  #ofEntries(holder: object, ofKey: (key: string | symbol) => string): string {
    const entries = Reflect.ownKeys(holder).map((key) => `${this.ofIdentity(key)}:${ofKey(key)}`);
    return `{${entries.join()}}`;
  }
}

/** Neither an instance nor a class's prototype, and with nothing inherited that could differ. */
function isPlainData(value: unknown): value is object {
  if (!isPlainObject(value)) return false;
  const { constructor } = value as { constructor?: { prototype?: unknown } };
  return constructor?.prototype !== value;
}
