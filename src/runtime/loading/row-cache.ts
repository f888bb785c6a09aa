import DataLoader from 'dataloader';
import { processCounts } from './freshness/older-runtimes.js';
import { RowWatch } from './freshness/row-watch.js';

export interface RowSource<Key, Value> {
  readonly fetch: (keys: readonly Key[]) => Promise<(Value | Error | undefined)[]>;
  readonly identify: (key: Key) => unknown;
  readonly cache: boolean;
  readonly maxBatchSize: number;
}

/** One loader's batches and rows, for one context. It finds out on each use what it must forget. */
export class RowCache<Key, Value> {
  readonly #source: RowSource<Key, Value>;
  readonly #context: object;
  readonly #batcher: DataLoader<Key, Value | undefined, unknown>;
  readonly #primed = new Map<unknown, [Key, Value]>();
  readonly #watch: RowWatch;

  constructor(source: RowSource<Key, Value>, context: object) {
    this.#source = source;
    this.#context = context;
    this.#watch = new RowWatch(context);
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
    if (processCounts().fetching.get(this.#context)) return;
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

  get #keepsRows(): boolean {
    return this.#source.cache && this.#watch.mayKeepRows;
  }

  #forgetStale(): void {
    const stale = this.#watch.takeStale();
    if (stale === 'all') this.clear();
    else if (stale === 'fetched') {
      this.#batcher.clearAll();
      for (const [key, value] of this.#primed.values()) this.#batcher.prime(key, value);
    }
  }

  async #fetch(keys: readonly Key[]): Promise<(Value | Error | undefined)[]> {
    if (!this.#keepsRows) this.clear();
    const { fetching } = processCounts();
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
