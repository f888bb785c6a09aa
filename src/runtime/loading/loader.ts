import DataLoader from 'dataloader';
import { registerCache } from './loader-caches.js';
import { ensure, isObject } from '../../common/objects.js';
import type { $Result } from '../types/results.js';

/** Loads values by key, in batches. Each context has its own batches and its own cache. */
export interface Loader<Key, Value, Context> {
  /** The value of a key, or undefined if there is none. */
  readonly load: (context: Context, key: Key) => Promise<Value | undefined>;
  /** The value of each key, in order. Rejects if any key fails. */
  readonly loadMany: (context: Context, keys: readonly Key[]) => Promise<(Value | undefined)[]>;
  /** Puts a value in the cache, in place of any that is there. */
  readonly prime: (context: Context, key: Key, value: Value) => void;
  /** Forgets one key, or every key if none is given. */
  readonly clear: (context: Context, key?: Key) => void;
}

interface LoaderOptions {
  /** Whether a context remembers what it has loaded. Default: true. */
  readonly cache?: boolean;
  /** The most keys in one call. Default: no limit. */
  readonly maxBatchSize?: number;
}

interface Instance<Key, Value> {
  readonly batcher: DataLoader<Key, Value | undefined>;
  readonly primed: Map<Key, Value>;
}

/** Defines a loader from a function that fetches many keys. Keys are compared as a `Map` does. */
export function loader<
  Key extends string | number | bigint | boolean | object,
  Value,
  Context extends object = object,
>(
  fetchAll: (keys: readonly Key[], context: Context) => $Result<ReadonlyMap<Key, Value | Error>>,
  { cache = true, maxBatchSize = Infinity }: LoaderOptions = {},
): Loader<Key, Value, Context> {
  const instances = new WeakMap<Context, Instance<Key, Value>>();

  function create(context: Context): Instance<Key, Value> {
    if (!isObject(context)) throw new TypeError('A loader needs a context that is an object.');
    const batcher = new DataLoader<Key, Value | undefined>(
      async (keys) => {
        const values = await fetchAll(cache ? keys : [...new Set(keys)], context);
        return keys.map((key) => values.get(key));
      },
      { cache, maxBatchSize },
    );
    const primed = new Map<Key, Value>();
    registerCache(context, {
      forgetAll: () => clear(context),
      forgetLoaded() {
        batcher.clearAll();
        for (const [key, value] of primed) batcher.prime(key, value);
      },
    });
    return { batcher, primed };
  }

  function instanceOf(context: Context): Instance<Key, Value> {
    return ensure(instances, context, () => create(context));
  }

  function load(context: Context, key: Key): Promise<Value | undefined> {
    return instanceOf(context).batcher.load(key);
  }

  function prime(context: Context, key: Key, value: Value): void {
    const { batcher, primed } = instanceOf(context);
    batcher.clear(key).prime(key, value);
    primed.set(key, value);
  }

  function clear(context: Context, key?: Key): void {
    const { batcher, primed } = instanceOf(context);
    if (key === undefined) {
      batcher.clearAll();
      primed.clear();
    } else {
      batcher.clear(key);
      primed.delete(key);
    }
  }

  return {
    load,
    loadMany: (context, keys) => Promise.all(keys.map((key) => load(context, key))),
    prime,
    clear,
  };
}
