import { ensure, isObject } from '../../common/objects.js';
import type { $Result } from '../types/results.js';
import { RowCache } from './row-cache.js';
import { noteDispatch } from './split-batches.js';

type Primitive = string | number | bigint | boolean;

/** Loads values by key, in batches. Each context has its own batches and its own cache. */
export interface Loader<Key, Value, Context> {
  /** The value of a key, or undefined if there is none. */
  readonly load: (context: Context, key: Key) => Promise<Value | undefined>;
  /** The value of a key that must have one, such as a foreign key. Rejects if there is none. */
  readonly loadOrThrow: (context: Context, key: Key) => Promise<Exclude<Value, undefined>>;
  /** The value of each key, in order. Rejects if any key fails. */
  readonly loadMany: (context: Context, keys: readonly Key[]) => Promise<(Value | undefined)[]>;
  /** Puts a value in the cache, in place of any that is there. */
  readonly prime: (context: Context, key: Key, value: Value) => void;
  /** Forgets one key, or every key if none is given. */
  readonly clear: (context: Context, key?: Key) => void;
}

interface LoaderOptions<Key> {
  /** What a key is compared by, for keys that are objects. Default: the key, as in a `Map`. */
  readonly key?: (key: Key) => Primitive;
  /** Whether a context remembers what it has loaded. Default: true. */
  readonly cache?: boolean;
  /** The most keys in one call. Default: no limit. */
  readonly maxBatchSize?: number;
}

/** Defines a loader from a function that fetches many keys. */
export function loader<Key extends Primitive | object, Value, Context extends object = object>(
  fetchAll: (keys: readonly Key[], context: Context) => $Result<ReadonlyMap<Key, Value | Error>>,
  { key: keyOf, cache = true, maxBatchSize = Infinity }: LoaderOptions<Key> = {},
): Loader<Key, Value, Context> {
  const caches = new WeakMap<Context, RowCache<Key, Value>>();
  const identify = keyOf ?? ((key: Key): unknown => key);

  async function fetch(
    keys: readonly Key[],
    context: Context,
  ): Promise<(Value | Error | undefined)[]> {
    noteDispatch(context, caches);
    // A key comes twice if the cache was emptied while the batch gathered.
    const asked = new Map(keys.map((key) => [identify(key), key]));
    const found = await fetchAll([...asked.values()], context);
    if (!keyOf) return valuesByIdentity(keys, asked, found);
    const values = new Map(Array.from(found, ([key, value]) => [keyOf(key), value]));
    return keys.map((key) => values.get(keyOf(key)));
  }

  function cacheOf(context: Context): RowCache<Key, Value> {
    return ensure(caches, context, () => {
      if (!isObject(context)) throw new TypeError('A loader needs a context that is an object.');
      return new RowCache<Key, Value>(
        { fetch: (keys) => fetch(keys, context), identify, cache, maxBatchSize },
        context,
      );
    });
  }

  const load = (context: Context, key: Key): Promise<Value | undefined> =>
    cacheOf(context).load(key);

  return {
    load,
    async loadOrThrow(context, key) {
      const value = await load(context, key);
      if (value !== undefined) return value as Exclude<Value, undefined>;
      const identity = identify(key);
      const named = isObject(identity) ? 'an object key' : `the key ${String(identity)}`;
      throw new Error(`A loader found nothing for ${named}.`);
    },
    loadMany: (context, keys) => Promise.all(keys.map((key) => load(context, key))),
    prime: (context, key, value) => cacheOf(context).prime(key, value),
    clear: (context, key) => cacheOf(context).clear(key),
  };
}

/** If the map has keys that nobody asked for, an object that it lacks may be there as a copy. */
function valuesByIdentity<Key, Value>(
  keys: readonly Key[],
  asked: ReadonlyMap<unknown, Key>,
  found: ReadonlyMap<Key, Value | Error>,
): (Value | Error | undefined)[] {
  const isMissed = (key: Key): boolean => isObject(key) && !found.has(key);
  const miss =
    keys.some(isMissed) && [...found.keys()].some((key) => !asked.has(key))
      ? new Error(
          "A loader's keys are objects, and its map holds others than those that it was given. " +
            'Say what to compare them by, with the `key` option: loader(fetchAll, { key: (id) => String(id) }).',
        )
      : undefined;
  return keys.map((key) => (miss && isMissed(key) ? miss : found.get(key)));
}
