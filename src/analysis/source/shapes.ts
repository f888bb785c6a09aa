// How the keys of objects combine.
import { ensure, groupBy } from '../../common/objects.js';
import { countUnknowns } from './lazy.js';
import {
  alternativesOf,
  either,
  merged,
  NOTHING,
  typed,
  type Shape,
  type ShapeEntry,
  type UnknownKeys,
  type Value,
} from './values.js';

/** In a gap's path, a key that is itself unknown. */
export const ANY_KEY = '*';

const shapes = new WeakMap<Value, Shape>();

/** A list counts as the merge of its items, as it does for every server that takes one. */
export function shapeOf(value: Value): Shape {
  return ensure(shapes, value, () => {
    const shape = untypedShapeOf(value);
    return value.isTyped ? marked(shape, { isTyped: true }) : shape;
  });
}

/** Whether anything has looked at its keys yet. */
export function wasRead(value: Value): boolean {
  return shapes.has(value);
}

function untypedShapeOf(value: Value): Shape {
  switch (value.kind) {
    case 'object':
      return value.shape();
    case 'list':
      return mergeShapes(value.items.map(shapeOf));
    case 'merged':
      return mergeShapes(value.values.map(shapeOf));
    case 'either':
      return marked(mergeShapes(value.values.map(shapeOf)), { isConditional: true });
    case 'opaque':
      return shapeWith([], [value.gap]);
    case 'function':
    case 'class': {
      const { node, scope } = value;
      const start = node.start ?? 0;
      const at = { source: scope.module.source, start, end: start + 1 };
      return shapeWith([], [{ at, reason: `A ${value.kind} stands where an object is expected.` }]);
    }
    default:
      return shapeWith([]);
  }
}

export function shapeWith(list: readonly ShapeEntry[], gaps: readonly UnknownKeys[] = []): Shape {
  return { entries: new Map(list.map((entry) => [entry.key, [entry]])), replaced: [], gaps };
}

export function entriesOf(shape: Shape): ShapeEntry[] {
  return [...shape.entries.values()].flat();
}

export function marked(shape: Shape, marks: Partial<ShapeEntry>): Shape {
  const mark = (entry: ShapeEntry): ShapeEntry => ({ ...entry, ...marks });
  const entries = new Map([...shape.entries].map(([key, list]) => [key, list.map(mark)]));
  return { entries, replaced: shape.replaced.map(mark), gaps: shape.gaps };
}

/** An entry can arrive by many ways, and is kept once. Otherwise maps that overlap would double at each step. */
function distinct(entries: readonly ShapeEntry[]): ShapeEntry[] {
  const byValue = new Map<unknown, ShapeEntry>();
  for (const entry of entries) {
    if (byValue.get(entry.value)?.isConditional ?? !byValue.has(entry.value))
      byValue.set(entry.value, entry);
  }
  return [...byValue.values()];
}

function distinctGaps(gaps: readonly UnknownKeys[]): UnknownKeys[] {
  countUnknowns(gaps.length);
  const kept = new Map<unknown, Map<string, UnknownKeys>>();
  for (const gap of gaps) {
    const alike = ensure(
      kept,
      gap.value ?? gap.within ?? gap.at.source,
      () => new Map<string, UnknownKeys>(),
    );
    const id = `${gap.at.start} ${gap.reason} ${gap.path?.at(-1)}`;
    const other = alike.get(id);
    const except = [...(gap.except ?? [])].filter((key) => other?.except?.has(key));
    alike.set(id, other ? { ...gap, except: new Set(except) } : gap);
  }
  return [...kept.values()].flatMap((alike) => [...alike.values()]);
}

/** A deep merge keeps every entry. */
export function mergeShapes(parts: readonly Shape[]): Shape {
  if (parts.length === 1 && parts[0]) return parts[0];
  const groups = groupBy(parts.flatMap(entriesOf), ({ key }) => key);
  return {
    entries: new Map([...groups].map(([key, list]) => [key, distinct(list)])),
    replaced: distinct(parts.flatMap((part) => part.replaced)),
    gaps: distinctGaps(parts.flatMap((part) => part.gaps)),
  };
}

/** In a spread, a later key replaces an earlier one, whole. The keys of `written` parts do so on purpose. */
export function spreadShapes(parts: readonly Shape[], written: readonly Shape[] = []): Shape {
  const entries = new Map<string, readonly ShapeEntry[]>();
  const replaced = parts.flatMap((part) => part.replaced);
  const gaps: (UnknownKeys & { except: Set<string> })[] = [];
  const overriding = new Set(written.flatMap((part) => [...part.entries.keys()]));
  for (const part of parts) {
    for (const [key, list] of part.entries) {
      const earlier = entries.get(key) ?? [];
      const isSure = list.some((entry) => !entry.isConditional);
      entries.set(key, isSure ? list : distinct([...earlier, ...list]));
      if (!isSure) continue;
      replaced.push(...earlier.filter(({ value }) => !list.some((one) => one.value === value)));
      for (const gap of gaps) gap.except.add(key);
    }
    gaps.push(...part.gaps.map((gap) => ({ ...gap, except: new Set(gap.except) })));
  }
  const mark = (entry: ShapeEntry): ShapeEntry =>
    overriding.has(entry.key) ? { ...entry, isDeliberate: true } : entry;
  return { entries, replaced: distinct(replaced).map(mark), gaps: distinctGaps(gaps) };
}

export function withoutKeys(shape: Shape, keys: readonly string[]): Shape {
  return {
    entries: new Map([...shape.entries].filter(([key]) => !keys.includes(key))),
    replaced: shape.replaced.filter(({ key }) => !keys.includes(key)),
    gaps: shape.gaps.map((gap) => ({ ...gap, except: new Set([...(gap.except ?? []), ...keys]) })),
  };
}

export function valueOf(entry: ShapeEntry): Value {
  const value = entry.isTyped ? typed(entry.value()) : entry.value();
  return entry.isConditional ? either([value, NOTHING]) : value;
}

export function memberOf(value: Value, key: string): Value {
  if (value.kind === 'list' && /^\d+$/.test(key)) return value.items[Number(key)] ?? NOTHING;
  if (value.kind === 'either')
    return either(alternativesOf(value).map((one) => memberOf(one, key)));
  const { entries, gaps } = shapeOf(value);
  const unknown = gaps.filter((gap) => !gap.except?.has(key) && gap.pattern?.test(key) !== false);
  return merged([
    ...(entries.get(key) ?? []).map(valueOf),
    ...unknown.map((gap) => valueIn(gap, key)),
  ]);
}

/** What a gap may hold under a key. */
export function valueIn(gap: UnknownKeys, key = ANY_KEY): Value {
  const path = [...(gap.path ?? []), key];
  const within = gap.within && key !== ANY_KEY ? memberOf(gap.within, key) : undefined;
  const inner = { ...gap, path, within, except: undefined, value: undefined, pattern: undefined };
  if (!gap.value) return { kind: 'opaque', gap: inner };
  const held = either([gap.value(), NOTHING]);
  if (key === ANY_KEY) return held;
  return { kind: 'opaque', gap: gap.isJoin ? inner : { ...inner, within: held } };
}

/** Tells an item that may be absent from one that is surely there. */
export function presenceOf(item: Value): { value: Value; isSure: boolean } {
  const all = alternativesOf(item);
  const present = all.filter(({ kind }) => kind !== 'nothing');
  const isSure = present.length === all.length || item.kind === 'nothing';
  return { value: isSure ? item : either(present), isSure };
}

/** An item that is not understood stands for any number of items. */
export function itemsOf(value: Value): Value[] {
  switch (value.kind) {
    case 'list':
      return value.items.map((item) => (value.isTyped ? typed(item) : item));
    case 'merged':
      return value.values.flatMap(itemsOf);
    case 'either':
      return [...new Set(alternativesOf(value).flatMap(itemsOf))].map((item) =>
        either([item, NOTHING]),
      );
    case 'nothing':
      return [];
    default:
      return [value];
  }
}
