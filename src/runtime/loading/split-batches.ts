// Contexts that hold different instances never share a batch, since an instance may hide its state.
// A guard that makes one for each field ends batching in that way, and its author is told.
import { ensure, isObject, isPlainObject } from '../../common/objects.js';

/** How a guard made one context from another. */
export interface Narrowing {
  readonly directive: string;
  readonly base: object;
  readonly properties: Readonly<Record<string, unknown>>;
  /** Whether the guard gave these very values again, so that it does not make them for each field. */
  isReused: boolean;
}

/** Enough to find a twin among interleaved tenants, without comparing every pair of a long list. */
const MOST_COMPARED = 16;
const DEEPEST_COMPARED = 3;

const narrowings = /* @__PURE__ */ new WeakMap<object, Narrowing>();
const dispatchedNow = /* @__PURE__ */ new Map<object, Map<string, object[]>>();
const reported = /* @__PURE__ */ new Set<string>();

export function noteNarrowing(context: object, narrowing: Narrowing): void {
  narrowings.set(context, narrowing);
}

/** Batches with one `source` and `key` that leave in the same tick differ only in their contexts. */
export function noteDispatch(context: unknown, source: object, key = ''): void {
  if (!isObject(context) || !narrowings.has(context)) return;
  if (dispatchedNow.size === 0) queueMicrotask(() => dispatchedNow.clear());
  const byKey = ensure(dispatchedNow, source, () => new Map<string, object[]>());
  const others = ensure(byKey, key, () => []);
  for (const other of others) needlessDifferences(context, other)?.forEach(report);
  if (others.length < MOST_COMPARED) others.push(context);
}

interface Difference {
  readonly directive: string;
  readonly property: string;
}

/** The new instances that keep two contexts apart. Undefined if something else does too. */
function needlessDifferences(context: object, other: object): Difference[] | undefined {
  if (context === other) return [];
  const [a, b] = [narrowings.get(context), narrowings.get(other)];
  if (!a || !b || a.directive !== b.directive) return undefined;
  const earlier = needlessDifferences(a.base, b.base);
  if (!earlier || !looksAlike(a.properties, b.properties, 0)) return undefined;
  const differing = Object.keys(a.properties).filter((key) =>
    holdsAnotherInstance(a.properties[key], b.properties[key], 0),
  );
  if (differing.length > 0 && (a.isReused || b.isReused)) return undefined;
  return [...earlier, ...differing.map((property) => ({ directive: a.directive, property }))];
}

/** Whether nothing that can be seen tells two values apart. No getter is run. */
function looksAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (depth > DEEPEST_COMPARED) return true;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => looksAlike(valueAt(a, key), valueAt(b, key), depth + 1))
  );
}

/** Of two values that look alike. Plain data is compared by value, so it splits nothing. */
function holdsAnotherInstance(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b) || a instanceof Date || depth > DEEPEST_COMPARED) return false;
  if (!isObject(a) || !isObject(b) || !(isPlainObject(a) || Array.isArray(a))) return true;
  return Object.keys(a).some((key) =>
    holdsAnotherInstance(valueAt(a, key), valueAt(b, key), depth + 1),
  );
}

function valueAt(object: object, key: string): unknown {
  return Reflect.getOwnPropertyDescriptor(object, key)?.value;
}

function report({ directive, property }: Difference): void {
  if (reported.has(directive)) return;
  reported.add(directive);
  console.warn(
    `genever: the guard of @${directive} gives a new \`${property}\` each time, so batch and ` +
      'loaders make a call for each field in place of one for all. Make it once for each request ' +
      'or tenant, and give that one again. See "Tenants" in docs/directives.md.',
  );
}
