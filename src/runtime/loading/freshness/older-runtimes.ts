// A process may also hold an older genever, whose wiring and loaders talk through process-wide
// counts. Its loaders must hear of our writes, and ours of its writes.
import { sharedState, tick } from './state.js';

interface Counts {
  resets: number;
  writes: number;
  /** While this counts one that `subscribedKeys` lacks, the older loaders keep no rows. */
  subscriptions: number;
  readonly subscribed: Map<unknown, number>;
  readonly subscribedKeys: Map<string, unknown>;
  /** How many fetches each context has under way. */
  readonly fetching: WeakMap<object, number>;
}

const SHARED = /* @__PURE__ */ Symbol.for('genever.freshness');

let shared: Counts | undefined;

export function processCounts(): Counts {
  return (shared ??= (globalThis as { [SHARED]?: Counts })[SHARED] ??=
    {
      resets: 0,
      writes: 0,
      subscriptions: 0,
      subscribed: new Map(),
      subscribedKeys: new Map(),
      fetching: new WeakMap(),
    });
}

export function tellOlderRuntimes(count: 'resets' | 'writes'): void {
  processCounts()[count]++;
  sharedState().counted[count]++;
}

/** Moves `State.older` on if a count has risen by more than we have raised it. */
export function hearOlderRuntimes(): void {
  const { resets, writes } = processCounts();
  const { counted, older } = sharedState();
  if (resets === counted.resets && writes === counted.writes) return;
  older[resets === counted.resets ? 'writtenAt' : 'resetAt'] = tick();
  Object.assign(counted, { resets, writes });
}

export function hasOlderSubscriptions(): boolean {
  return processCounts().subscriptions > sharedState().subscriptions;
}
