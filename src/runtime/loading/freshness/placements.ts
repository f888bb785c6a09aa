// A context is placed when a resolver is given it: `info` then says which operation it serves.
import type { GraphQLResolveInfo } from 'graphql';
import { ensure, isObject } from '../../../common/objects.js';
import { tellOlderRuntimes } from './older-runtimes.js';
import { intersect, takeSnapshot } from './snapshots.js';
import { remember, sharedState, tick, type Clock, type Mutation, type Placement } from './state.js';

/** A unit test may call a resolver with no `info`, or with a part of one. */
type Info = Partial<GraphQLResolveInfo> | undefined;

/** Notes that a resolver is given this context. It is called for every field, so it returns early. */
export function placeContext(context: unknown, info: Info): void {
  const known = sharedState().placements.get(context as object);
  const execution = info?.variableValues;
  if (known?.execution === execution || !execution || !isObject(context)) return;
  const isRoot = info.path?.prev === undefined;
  const operation: string | undefined = info.operation?.operation;

  if (operation === 'mutation') {
    enter(context, execution, joinMutation(context, execution, isRoot));
  } else if (operation !== 'query') {
    enter(context, execution, sharedState().anyone);
  } else if (isRoot || !known) {
    // A mutation or an event may run a query on its own context, which stays the writer's.
    enter(context, execution, known?.follows);
    if (isRoot) remember(sharedState().recentQueries, takeSnapshot(context));
  }
}

/** Places the context of a subscription, which follows every write for as long as it is in use. */
export function placeSubscriber(context: object): Placement {
  return enter(context, undefined, sharedState().anyone);
}

/** Notes that `derived` serves whichever request `context` does. */
export function placeAlike(derived: object, context: object): void {
  const { placements } = sharedState();
  const placement = placements.get(context);
  if (placement) placements.set(derived, placement);
}

function enter(context: object, execution: unknown, follows: Clock | undefined): Placement {
  const { placements, anyone } = sharedState();
  const now = tick();
  const placement = ensure(placements, context, () => ({
    placedAt: now,
    execution,
    enteredAt: now,
    follows,
    streams: 0,
    resetAt: 0,
    writtenAt: 0,
  }));
  // A context that is used again must not bring rows from before a write that it was spared.
  if (Math.max(anyone.resetAt, anyone.writtenAt) > placement.enteredAt) placement.resetAt = now;
  placement.execution = execution;
  placement.enteredAt = now;
  placement.follows = follows;
  return placement;
}

function joinMutation(context: object, execution: object, isRoot: boolean): Clock {
  const { mutations, anyone } = sharedState();
  // A middleware may have rebuilt `info`, and then the mutation cannot be told from others.
  if (!isRoot && !mutations.has(execution)) return anyone;
  const snapshot = takeSnapshot(context);
  const mutation = ensure(mutations, execution, () => ({ resetAt: 0, writtenAt: 0, snapshot }));
  mutation.snapshot = intersect(mutation.snapshot, snapshot);
  return mutation;
}

/** Notes that a mutation field starts (`resetAt`), or has written (`writtenAt`). */
export function noteWrite(context: unknown, info: Info, moment: keyof Clock): void {
  const state = sharedState();
  const by: Mutation | undefined = state.mutations.get(info?.variableValues as object);
  const at = tick();
  for (const clock of [state.anyone, by, state.placements.get(context as object)]) {
    if (clock) clock[moment] = at;
  }
  const dropped = remember(state.recentWrites, { at, by });
  state.forgottenWriteAt = dropped.at(-1)?.at ?? state.forgottenWriteAt;
  tellOlderRuntimes(moment === 'resetAt' ? 'resets' : 'writes');
}
