// When loaders must forget. Servers and middleware copy contexts, so the context that a mutation
// is given does not lead to every cache of its request. The counts here are of the whole process.
import { ensure, isObject } from '../../common/objects.js';

type Counts<Key> = Map<Key, number>;

export interface Freshness {
  /** Rises when loaders must forget everything. */
  resets: number;
  /** Rises when a mutation has written. Loaders keep what it primed. */
  writes: number;
  /** How many subscriptions are open. */
  subscriptions: number;
  /** Their contexts. */
  readonly subscribed: Counts<unknown>;
  /** Under each key of those contexts: how many of them have it, and how many have each value. */
  readonly subscribedKeys: Map<string, { total: number; readonly values: Counts<unknown> }>;
  /** How many fetches each context has under way. */
  readonly fetching: WeakMap<object, number>;
}

// Other copies of genever in the process read this object too, so its members may only be added to.
const SHARED = /* @__PURE__ */ Symbol.for('genever.freshness');

let shared: Freshness | undefined;

export function freshness(): Freshness {
  return (shared ??= (globalThis as { [SHARED]?: Freshness })[SHARED] ??=
    {
      resets: 0,
      writes: 0,
      subscriptions: 0,
      subscribed: new Map(),
      subscribedKeys: new Map(),
      fetching: new WeakMap(),
    });
}

/** Counts a context as a subscription's, until the function that it returns is called. */
export function openSubscription(context: unknown): () => void {
  const state = freshness();
  const entries = entriesOf(context);
  let isOpen = true;

  function count(change: 1 | -1): void {
    state.resets++;
    state.subscriptions += change;
    add(state.subscribed, context, change);
    for (const [key, value] of entries) {
      const holders = ensure(state.subscribedKeys, key, () => ({
        total: 0,
        values: new Map<unknown, number>(),
      }));
      holders.total += change;
      add(holders.values, value, change);
      if (holders.total === 0) state.subscribedKeys.delete(key);
    }
  }

  count(1);
  return () => {
    if (isOpen) count(-1);
    isOpen = false;
  };
}

/**
 * Whether a context may be an open subscription's, a copy of one, or what one was copied from.
 * It is none of these if it has a key under which each of those has another value.
 */
export function mayBeSubscribed(context: object): boolean {
  const { subscriptions, subscribed, subscribedKeys } = freshness();
  if (subscriptions === 0) return false;
  const differsFromAll = ([key, value]: [string, unknown]): boolean => {
    const holders = subscribedKeys.get(key);
    return holders?.total === subscriptions && !holders.values.has(value);
  };
  return subscribed.has(context) || !entriesOf(context).some(differsFromAll);
}

/** Getters are not run. An empty key does not count, because a middleware may fill it in. */
function entriesOf(context: unknown): [string, unknown][] {
  if (!isObject(context)) return [];
  return Object.entries(Object.getOwnPropertyDescriptors(context))
    .map(([key, { value }]): [string, unknown] => [key, value])
    .filter(([, value]) => value !== undefined && value !== null);
}

function add<Key>(counts: Counts<Key>, key: Key, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count > 0) counts.set(key, count);
  else counts.delete(key);
}
