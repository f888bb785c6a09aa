import { hearOlderRuntimes, processCounts } from './older-runtimes.js';
import { conflict, intersect, takeSnapshot } from './snapshots.js';
import { sharedState, type Clock, type Mutation, type Placement } from './state.js';
import { isSubscribedWith, mayBeSubscribed, resetIfEventsAreOverdue } from './subscriptions.js';

/** Tells one cache, each time that it asks, which of its rows have become stale. */
export class RowWatch {
  /** False while the context may be a subscription's, whose filter must see current rows. */
  mayKeepRows = true;
  readonly #context: object;
  #checkedAt: number | undefined;

  constructor(context: object) {
    this.#context = context;
  }

  takeStale(): 'all' | 'fetched' | 'none' {
    hearOlderRuntimes();
    resetIfEventsAreOverdue();
    const { now, placements, anyone, older } = sharedState();
    const since = this.#checkedAt;
    if (since === now) return 'none';
    this.#checkedAt = now;

    const placement = placements.get(this.#context);
    this.mayKeepRows = !mayServeSubscription(this.#context, placement);
    if (since === undefined) return 'none';
    if (!this.mayKeepRows) return 'all';

    const clocks = [older, placement, placement?.follows];
    if (mayHaveServedWriter(this.#context, placement, since)) clocks.push(anyone);
    const hasPassed = (moment: keyof Clock): boolean =>
      clocks.some((clock) => clock !== undefined && clock[moment] > since);
    return hasPassed('resetAt') ? 'all' : hasPassed('writtenAt') ? 'fetched' : 'none';
  }
}

function mayServeSubscription(context: object, placement: Placement | undefined): boolean {
  if (placement?.streams) return true;
  if (placement && placement.follows !== sharedState().anyone) return false;
  return processCounts().subscriptions > 0 && mayBeSubscribed(takeSnapshot(context));
}

/**
 * Until a resolver is given a context, it could be anyone's: it may be the original that a data
 * source kept, or a copy that a resolver made. It is taken for a query's only if it agrees with the
 * context of a recent query, in properties that set it apart from every mutation and subscription.
 */
function mayHaveServedWriter(
  context: object,
  placement: Placement | undefined,
  since: number,
): boolean {
  const { anyone, recentQueries } = sharedState();
  const until = placement?.placedAt ?? Infinity;
  if (since >= until || Math.max(anyone.resetAt, anyone.writtenAt) <= since) return false;
  const writers = writersBetween(since, until);
  if (!writers) return true;
  if (placement && writers.length === 0) return false;

  const snapshot = takeSnapshot(context);
  const query = recentQueries.findLast((candidate) => {
    if (conflict(snapshot, candidate)) return false;
    const common = intersect(snapshot, candidate);
    // A property that the query lacks, and a writer has too, speaks for the writer.
    const others = [...snapshot].filter(([key]) => !common.has(key));
    if (!placement && (mayBeSubscribed(common) || others.some(isSubscribedWith))) return false;
    return writers.every(
      ({ snapshot: written }) =>
        conflict(common, written) && others.every(([key, value]) => written.get(key) !== value),
    );
  });
  return query === undefined;
}

/** The mutations that wrote between two times, or undefined if they are not all known. */
function writersBetween(since: number, until: number): Mutation[] | undefined {
  const { recentWrites, forgottenWriteAt } = sharedState();
  if (forgottenWriteAt > since) return undefined;
  const writers = new Set<Mutation>();
  const first = recentWrites.findLastIndex(({ at }) => at <= since) + 1;
  for (const { at, by } of recentWrites.slice(first)) {
    if (at > until) break;
    if (!by) return undefined;
    writers.add(by);
  }
  return [...writers];
}
