// What the wiring tells loaders about requests. Nothing here refers to a context, except as the key
// of a weak map, so a request's context can be collected as soon as the server drops it.

/** When rows were last outdated, as readings of `State.now`. */
export interface Clock {
  /** Loaders forget all that is older. */
  resetAt: number;
  /** Loaders forget the older rows that they fetched, and keep those that were primed. */
  writtenAt: number;
}

/** A context's keys, each with a number that stands for its value. */
export type Snapshot = ReadonlyMap<string, number>;

/** One execution of a mutation operation. */
export interface Mutation extends Clock {
  /** What all the contexts of its resolvers have in common. */
  snapshot: Snapshot;
}

/** What is known of a context that a resolver was given. */
export interface Placement extends Clock {
  /** When a resolver was first given the context. */
  readonly placedAt: number;
  /** The execution that it served last, and when that began to use it. */
  execution: unknown;
  enteredAt: number;
  /** Whose writes it must see besides its own: nobody's, one mutation's, or `State.anyone`'s. */
  follows: Clock | undefined;
  /** How many subscriptions that were given it are not closed. */
  streams: number;
}

export interface State {
  /** Rises whenever anything here changes. */
  now: number;
  /** Follows every mutation and every event in the process. */
  readonly anyone: Clock;
  /** Follows the mutations and events that an older runtime wired. */
  readonly older: Clock;
  /** The older runtimes' counts, as they were when `older` was last brought up to date. */
  readonly counted: { resets: number; writes: number };
  readonly placements: WeakMap<object, Placement>;
  /** By `info.variableValues`, which each execution coerces for itself. */
  readonly mutations: WeakMap<object, Mutation>;
  readonly recentQueries: Snapshot[];
  readonly recentWrites: { readonly at: number; readonly by: Mutation | undefined }[];
  /** The time of the last write that no longer fits in `recentWrites`. */
  forgottenWriteAt: number;
  /** How many subscriptions are being read. */
  subscriptions: number;
  /** When one of them last opened, closed or gave an event, by `Date.now()`. */
  lastEventMs: number;
  /** Under each key of their contexts: how many of them have it, and how many have each value. */
  readonly subscribedKeys: Map<string, { total: number; readonly values: Map<number, number> }>;
  /** The numbers that stand for objects in snapshots. */
  readonly identities: WeakMap<object, number>;
  lastIdentity: number;
}

// Other copies of genever in the process read this object too, so its members may only be added to.
const SHARED = /* @__PURE__ */ Symbol.for('genever.requests');

let shared: State | undefined;

export function sharedState(): State {
  return (shared ??= (globalThis as { [SHARED]?: State })[SHARED] ??=
    {
      now: 0,
      anyone: { resetAt: 0, writtenAt: 0 },
      older: { resetAt: 0, writtenAt: 0 },
      counted: { resets: 0, writes: 0 },
      placements: new WeakMap(),
      mutations: new WeakMap(),
      recentQueries: [],
      recentWrites: [],
      forgottenWriteAt: 0,
      subscriptions: 0,
      lastEventMs: 0,
      subscribedKeys: new Map(),
      identities: new WeakMap(),
      lastIdentity: 0,
    });
}

/** A time that is later than all before it. */
export function tick(): number {
  return ++sharedState().now;
}

const FEWEST_RECENT = 512;

/** Adds to a list of recent things, which stays short. Gives those that no longer fit. */
export function remember<Item>(recent: Item[], item: Item): Item[] {
  return recent.push(item) < 2 * FEWEST_RECENT ? [] : recent.splice(0, FEWEST_RECENT);
}
