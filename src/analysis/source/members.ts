// Reads, lists and writes the members of an object, under keys that may be unknown.
import type { Span } from '../../diagnostics/report.js';
import { entriesOf, itemsOf, marked, memberOf, mergeShapes, shapeOf, shapeWith } from './shapes.js';
import { spreadShapes, valueIn, valueOf, withoutKeys } from './shapes.js';
import { alternativesOf, either, NOTHING, objectWith, once } from './values.js';
import type { Shape, ShapeEntry, UnknownKeys, Value } from './values.js';

export interface PathStep {
  readonly key: Value;
  readonly at: Span;
}

export function keyOf(entry: ShapeEntry): Value {
  return { kind: 'literal', value: entry.key, keyOf: entry };
}

/** An item for each key. One more stands for all the keys of each gap. */
export function listMembers(
  object: Value,
  itemOf: (key: Value, value: () => Value) => Value,
): Value[] {
  const { entries, gaps } = shapeOf(object);
  const known = [...entries.values()].flatMap((list) => {
    const [last] = list.slice(-1);
    if (!last) return [];
    const sure = list.map((entry) => ({ ...entry, isConditional: false }));
    const value = (): Value =>
      memberOf(objectWith(mergeShapes(sure.map((one) => shapeWith([one])))), last.key);
    const item = itemOf(keyOf(last), value);
    return [list.every(({ isConditional }) => isConditional) ? either([item, NOTHING]) : item];
  });
  const unknown = gaps.map((gap) =>
    itemOf({ kind: 'opaque', gap, isKey: true }, () => valueIn(gap)),
  );
  return [...known, ...unknown];
}

export function keysIn(object: Value): Value[] {
  return listMembers(object, (key) => key);
}

export function memberAt(object: Value, key: Value): Value {
  return either(
    alternativesOf(key).flatMap((one) => {
      if (one.kind === 'literal') return [memberOf(object, String(one.value))];
      if (one.kind === 'nothing') return [];
      if (object.kind === 'list') return [...itemsOf(object), NOTHING];
      const shape = shapeOf(object);
      // What is copied from an unknown key goes to the same key, so it is none of the known members.
      const known = one.kind === 'opaque' && one.isKey ? [] : entriesOf(shape).map(valueOf);
      return [...known, ...shape.gaps.map((gap) => valueIn(gap)), NOTHING];
    }),
  );
}

/** The object that has only this member. */
export function shapeAt(
  { key, at }: PathStep,
  entryFor: (key: string | undefined) => Pick<ShapeEntry, 'value' | 'node' | 'access'>,
): Shape {
  const keys = alternativesOf(key);
  const parts = keys.map((one) => {
    if (one.kind === 'nothing') return shapeWith([]);
    if (one.kind === 'literal') {
      const text = String(one.value);
      const entry = { key: text, at, ...entryFor(text) };
      // A key that is copied keeps the place where it was written.
      return shapeWith([{ ...entry, ...one.keyOf, value: entry.value, isConditional: false }]);
    }
    const { value } = entryFor(undefined);
    const source: Partial<UnknownKeys> = one.kind === 'opaque' ? one.gap : {};
    const gap: UnknownKeys =
      one.kind === 'opaque' && one.isKey
        ? { ...one.gap, value }
        : { at, reason: 'The key is computed.', pattern: source.pattern, value };
    return shapeWith([], [gap]);
  });
  const shape = mergeShapes(parts);
  return keys.length > 1 ? marked(shape, { isConditional: true }) : shape;
}

/** A copy in which the member at the path is replaced. Unless that `isSure`, the old one may remain. */
export function updateAt(
  object: Value,
  [step, ...rest]: readonly PathStep[],
  update: (old: Value) => Value,
  isSure: boolean,
): Value {
  if (!step) return isSure ? update(object) : eitherState(object, update(object));
  if (object.kind === 'list') {
    const item = updateAt(NOTHING, rest, update, true);
    return { kind: 'list', items: [...object.items, either([item, NOTHING])] };
  }
  const before = shapeOf(object);
  const written = shapeAt(step, (key) => ({
    value: once(() => {
      const old = key === undefined ? NOTHING : memberOf(object, key);
      return updateAt(old, rest, update, isSure);
    }),
  }));
  // Left for later, a long run of changes would become a recursion as deep.
  for (const entry of entriesOf(written)) shapeOf(entry.value());
  // Each new value holds what remains of the old one, so only a whole replacement loses anything.
  const keys = [...written.entries.keys()];
  const isReplacement = isSure && rest.length === 0;
  const kept = isReplacement ? before : { ...withoutKeys(before, keys), replaced: before.replaced };
  const { isTyped = false } = object;
  const after = objectWith(spreadShapes([kept, written], [written]));
  return isTyped ? { ...after, isTyped } : after;
}

/** Stays flat, as a variable may be changed thousands of times. */
function eitherState(before: Value, after: Value): Value {
  if (before.kind === 'list' && after.kind === 'list') {
    const known = new Set(before.items);
    const added = after.items.filter((item) => !known.has(item));
    return {
      kind: 'list',
      items: [...before.items, ...added.map((item) => either([item, NOTHING]))],
    };
  }
  return either([...new Set([...alternativesOf(before), after])]);
}
