import { ensure, isObject } from '../../../common/objects.js';
import { hasOlderSubscriptions, processCounts, tellOlderRuntimes } from './older-runtimes.js';
import { placeSubscriber } from './placements.js';
import { takeSnapshot } from './snapshots.js';
import { sharedState, tick, type Placement, type Snapshot } from './state.js';

/** The counts that a subscription has raised. It must not lead to the context or the stream. */
interface Raised {
  readonly placement: Placement | undefined;
  readonly snapshot: Snapshot;
  stage: 'unread' | 'read' | 'closed';
}

let dropped: FinalizationRegistry<Raised> | undefined;

/**
 * One subscription, as loaders know it. A server may drop a stream and never close it. So it counts
 * for other contexts than its own only once it is read, and it closes itself when it is collected.
 */
export class OpenSubscription {
  readonly #raised: Raised;

  constructor(context: unknown) {
    const placement = isObject(context) ? placeSubscriber(context) : undefined;
    if (placement) placement.streams++;
    this.#raised = {
      placement,
      snapshot: takeSnapshot(Object(context) as object),
      stage: 'unread',
    };
    // Some edge runtimes have no finalizers.
    if (typeof FinalizationRegistry === 'undefined') return;
    (dropped ??= new FinalizationRegistry(lower)).register(this, this.#raised, this);
  }

  startReading(): void {
    if (this.#raised.stage !== 'unread') return;
    this.#raised.stage = 'read';
    count(this.#raised.snapshot, 1);
  }

  noteEvent(): void {
    resetAnyone();
  }

  close(): void {
    dropped?.unregister(this);
    lower(this.#raised);
  }
}

function lower(raised: Raised): void {
  if (raised.stage === 'closed') return;
  if (raised.placement) raised.placement.streams--;
  if (raised.stage === 'read') count(raised.snapshot, -1);
  raised.stage = 'closed';
  tick();
}

function count(snapshot: Snapshot, change: 1 | -1): void {
  const state = sharedState();
  state.subscriptions += change;
  processCounts().subscriptions += change;
  for (const [key, value] of snapshot) {
    const counts = ensure(state.subscribedKeys, key, () => ({
      total: 0,
      values: new Map<number, number>(),
    }));
    const withValue = (counts.values.get(value) ?? 0) + change;
    if (withValue > 0) counts.values.set(value, withValue);
    else counts.values.delete(value);
    if ((counts.total += change) === 0) state.subscribedKeys.delete(key);
  }
  resetAnyone();
}

function resetAnyone(): void {
  const state = sharedState();
  state.anyone.resetAt = tick();
  state.lastEventMs = Date.now();
  tellOlderRuntimes('resets');
}

const LONGEST_MS_BETWEEN_EVENTS = 1000;

/** This bounds the age of rows in a subscription's context that `mayBeSubscribed` misses. */
export function resetIfEventsAreOverdue(): void {
  const { subscriptions, lastEventMs } = sharedState();
  if (subscriptions > 0 && Date.now() - lastEventMs > LONGEST_MS_BETWEEN_EVENTS) resetAnyone();
}

/** False if some property differs from that of every open subscription's context. */
export function mayBeSubscribed(snapshot: Snapshot): boolean {
  if (hasOlderSubscriptions()) return true;
  const { subscriptions, subscribedKeys } = sharedState();
  for (const [key, value] of snapshot) {
    const counts = subscribedKeys.get(key);
    if (counts?.total === subscriptions && !counts.values.has(value)) return false;
  }
  return subscriptions > 0;
}

/** Whether the context of some open subscription has this property. */
export function isSubscribedWith([key, value]: readonly [string, number]): boolean {
  return sharedState().subscribedKeys.get(key)?.values.has(value) ?? false;
}
