import { ensure } from '../../../common/objects.js';
import { sharedState, type Snapshot } from './state.js';

/** Getters are not run. An empty key is left out, because a middleware may fill it in. */
export function takeSnapshot(context: object): Snapshot {
  const snapshot = new Map<string, number>();
  for (const key of Object.keys(context)) {
    const value: unknown = Reflect.getOwnPropertyDescriptor(context, key)?.value;
    if (value !== undefined && value !== null) snapshot.set(key, numberFor(value));
  }
  return snapshot;
}

/** Whether both have a key, with different values. Such contexts are seldom one request's. */
export function conflict(a: Snapshot, b: Snapshot): boolean {
  for (const [key, value] of a) if ((b.get(key) ?? value) !== value) return true;
  return false;
}

export function intersect(a: Snapshot, b: Snapshot): Snapshot {
  return new Map([...a].filter(([key, value]) => b.get(key) === value));
}

type Primitive = string | number | bigint | boolean | symbol;

/** A snapshot outlives its request, so it holds no value: one may be large, or a secret. */
function numberFor(value: NonNullable<unknown>): number {
  if (Object(value) !== value) return hash((value as Primitive).toString());
  const state = sharedState();
  return ensure(state.identities, value, () => --state.lastIdentity);
}

/** Long texts, such as tokens, tend to differ at their end. */
const MOST_CHARACTERS_HASHED = 128;

/** FNV-1a, cut to a number that is never negative, as those of objects are. */
function hash(text: string): number {
  let sum = 0x811c9dc5 ^ text.length;
  for (let at = Math.max(0, text.length - MOST_CHARACTERS_HASHED); at < text.length; at++) {
    sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  }
  return sum >>> 2;
}
