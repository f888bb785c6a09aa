// How the keys of objects combine.
import { ensure, groupBy } from '../../common/objects.js';
import {
  either,
  merged,
  NOTHING,
  typed,
  type Shape,
  type ShapeEntry,
  type UnknownKeys,
  type Value,
} from './values.js';

const shapes = new WeakMap<Value, Shape>();

/** A list counts as the merge of its items, as it does for every server that takes one. */
export function shapeOf(value: Value): Shape {
  return ensure(shapes, value, () => {
    const shape = untypedShapeOf(value);
    return value.isTyped ? marked(shape, { isTyped: true }) : shape;
  });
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

/** A deep merge keeps every entry. */
export function mergeShapes(parts: readonly Shape[]): Shape {
  return {
    entries: groupBy(parts.flatMap(entriesOf), ({ key }) => key),
    replaced: parts.flatMap((part) => part.replaced),
    gaps: [...new Set(parts.flatMap((part) => part.gaps))],
  };
}

/** In a spread, a later key replaces an earlier one, whole. */
export function spreadShapes(parts: readonly Shape[]): Shape {
  const entries = new Map<string, readonly ShapeEntry[]>();
  const replaced = parts.flatMap((part) => part.replaced);
  const gaps: (UnknownKeys & { except: Set<string> })[] = [];
  for (const part of parts) {
    for (const [key, list] of part.entries) {
      const earlier = entries.get(key) ?? [];
      const isSure = list.some((entry) => !entry.isConditional);
      entries.set(key, isSure ? list : [...earlier, ...list]);
      if (!isSure) continue;
      replaced.push(...earlier);
      for (const gap of gaps) gap.except.add(key);
    }
    gaps.push(...part.gaps.map((gap) => ({ ...gap, except: new Set(gap.except) })));
  }
  return { entries, replaced, gaps };
}

export function withoutKeys(shape: Shape, keys: readonly string[]): Shape {
  return {
    entries: new Map([...shape.entries].filter(([key]) => !keys.includes(key))),
    replaced: shape.replaced.filter(({ key }) => !keys.includes(key)),
    gaps: shape.gaps,
  };
}

export function valueOf(entry: ShapeEntry): Value {
  const value = entry.isTyped ? typed(entry.value()) : entry.value();
  return entry.isConditional ? either([value, NOTHING]) : value;
}

export function memberOf(value: Value, key: string): Value {
  if (value.kind === 'list' && /^\d+$/.test(key)) return value.items[Number(key)] ?? NOTHING;
  if (value.kind === 'either' && !value.isTyped) {
    return either(value.values.map((one) => memberOf(one, key)));
  }
  const { entries, gaps } = shapeOf(value);
  const unknown = gaps.filter((gap) => !gap.except?.has(key));
  return merged([
    ...(entries.get(key) ?? []).map(valueOf),
    ...unknown.map((gap): Value => ({ kind: 'opaque', gap: { ...gap, except: new Set() } })),
  ]);
}

/** An item that is not understood stands for any number of items. */
export function itemsOf(value: Value): Value[] {
  switch (value.kind) {
    case 'list':
      return value.items.map((item) => (value.isTyped ? typed(item) : item));
    case 'merged':
      return value.values.flatMap(itemsOf);
    case 'either':
      return value.values.flatMap(itemsOf).map((item) => either([item, NOTHING]));
    case 'nothing':
      return [];
    default:
      return [value];
  }
}
