import DataLoader from 'dataloader';
import { freshness, mayBeSubscribed } from './freshness.js';

export interface RowSource<Key, Value> {
  readonly fetch: (keys: readonly Key[]) => Promise<(Value | Error | undefined)[]>;
  readonly identify: (key: Key) => unknown;
  readonly cache: boolean;
  readonly maxBatchSize: number;
}

/** The bound for a subscription's context that `mayBeSubscribed` does not recognise. */
const LONGEST_MS_BESIDE_A_SUBSCRIPTION = 1000;

/** One loader's batches and rows, for one context. It finds out on each use what it must forget. */
export class RowCache<Key, Value> {
  readonly #source: RowSource<Key, Value>;
  readonly #context: object;
  readonly #batcher: DataLoader<Key, Value | undefined, unknown>;
  readonly #primed = new Map<unknown, [Key, Value]>();
  #resets = -1;
  #writes = 0;
  #keepsRows = true;
  #expiry = Infinity;

  constructor(source: RowSource<Key, Value>, context: object) {
    this.#source = source;
    this.#context = context;
    this.#batcher = new DataLoader((keys) => this.#fetch(keys), {
      cacheKeyFn: source.identify,
      maxBatchSize: source.maxBatchSize,
    });
  }

  load(key: Key): Promise<Value | undefined> {
    this.#forgetStale();
    return this.#batcher.load(key);
  }

  prime(key: Key, value: Value): void {
    this.#forgetStale();
    if (!this.#keepsRows) return;
    this.clear(key);
    this.#batcher.prime(key, value);
    // What one loader's fetch primes in another was read, not written, and a write outdates it.
    if (freshness().fetching.get(this.#context)) return;
    this.#primed.set(this.#source.identify(key), [key, value]);
  }

  clear(key?: Key): void {
    if (key === undefined) {
      this.#batcher.clearAll();
      this.#primed.clear();
    } else {
      this.#batcher.clear(key);
      this.#primed.delete(this.#source.identify(key));
    }
  }

  #forgetStale(): void {
    const { resets, writes, subscriptions } = freshness();
    if (resets !== this.#resets || (subscriptions > 0 && Date.now() > this.#expiry)) {
      this.clear();
      this.#keepsRows = this.#source.cache && !mayBeSubscribed(this.#context);
      this.#expiry = Date.now() + LONGEST_MS_BESIDE_A_SUBSCRIPTION;
    } else if (writes !== this.#writes) {
      this.#batcher.clearAll();
      for (const [key, value] of this.#primed.values()) this.#batcher.prime(key, value);
    }
    this.#resets = resets;
    this.#writes = writes;
  }

  async #fetch(keys: readonly Key[]): Promise<(Value | Error | undefined)[]> {
    if (!this.#keepsRows) this.clear();
    const { fetching } = freshness();
    const count = (change: number): unknown =>
      fetching.set(this.#context, (fetching.get(this.#context) ?? 0) + change);
    count(1);
    try {
      return await this.#source.fetch(keys);
    } finally {
      count(-1);
    }
  }
}
