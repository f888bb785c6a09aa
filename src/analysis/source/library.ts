// What the functions that servers join their resolvers with do to keys.
import type * as t from '@babel/types';
import { callValue } from './calls.js';
import { textsOf } from './evaluate.js';
import type { LexicalScope } from './scope.js';
import { entriesOf, itemsOf, marked, memberOf, mergeShapes, shapeOf } from './shapes.js';
import { shapeWith, spreadShapes, valueOf, withoutKeys } from './shapes.js';
import { alternativesOf, either, lazyObject, merged, NOTHING, spanOf } from './values.js';
import type { ShapeEntry, Shape, Value } from './values.js';

export interface CallSite {
  readonly name: string;
  readonly node: t.Node;
  readonly scope: LexicalScope;
  readonly args: readonly (() => Value)[];
}

const MERGE = /^(merge(All|With|Deep(Left|Right)?)?|defaults(Deep)?|deepmerge(All)?|all)$/i;

export function callLibrary(site: CallSite): Value | undefined {
  const { name, node, scope, args } = site;
  const arg = (index: number): Value => args[index]?.() ?? NOTHING;
  const all = (): Value[] => args.map((one) => one()).filter(({ kind }) => kind !== 'function');
  const object = (compute: () => Shape): Value => lazyObject(node, scope, compute);
  if (MERGE.test(name)) {
    const values = all();
    // lodash returns a lone list as it is.
    return values.length === 1 ? arg(0) : object(() => mergeShapes(values.map(shapeOf)));
  }
  switch (name) {
    case 'assign':
    case 'assignIn':
    case 'extend':
      return object(() => spreadShapes(all().map(shapeOf)));
    case 'mergeResolvers':
      return object(() => shapeOf(arg(0)));
    case 'composeResolvers':
    case 'cloneDeep':
    case 'seal':
      return arg(0);
    case 'mapValues':
      return object(() => mapValues(shapeOf(arg(0)), arg(1), site));
    case 'pick':
    case 'omit': {
      const keys = textsOf(either(all().slice(1).flatMap(itemsOf)));
      if (!keys || keys.some((key) => key.includes('.'))) return undefined;
      return object(() => {
        const shape = shapeOf(arg(0));
        const others = [...shape.entries.keys()].filter((key) => !keys.includes(key));
        return withoutKeys(shape, name === 'omit' ? keys : others);
      });
    }
    case 'values':
      return args.length === 1 ? listOf(shapeOf(arg(0)), valueOf) : undefined;
    case 'entries':
      return args.length === 1 ? listOf(shapeOf(arg(0)), pairOf) : undefined;
    case 'fromEntries':
      return object(() => spreadShapes(itemsOf(arg(0)).map((pair) => fromPair(pair, site))));
    default:
      return undefined;
  }
}

function keyOf(entry: ShapeEntry): Value {
  return { kind: 'literal', value: entry.key, keyOf: entry };
}

function pairOf(entry: ShapeEntry): Value {
  return { kind: 'list', items: [keyOf(entry), valueOf(entry)] };
}

function listOf(shape: Shape, itemOf: (entry: ShapeEntry) => Value): Value {
  const unknown = shape.gaps.map((gap): Value => ({ kind: 'opaque', gap }));
  return { kind: 'list', items: [...entriesOf(shape).map(itemOf), ...unknown] };
}

function fromPair(pair: Value, { node, scope }: CallSite): Shape {
  const at = spanOf(node, scope);
  const value = memberOf(pair, '1');
  const parts = alternativesOf(memberOf(pair, '0')).map((key) => {
    if (key.kind === 'nothing') return shapeWith([]);
    if (key.kind !== 'literal') return shapeWith([], [{ at, reason: 'The keys are computed.' }]);
    return shapeWith([{ at, ...key.keyOf, key: String(key.value), value: () => value }]);
  });
  return parts.length > 1
    ? marked(mergeShapes(parts), { isConditional: true })
    : mergeShapes(parts);
}

function mapValues(shape: Shape, mapper: Value, { node, scope }: CallSite): Shape {
  const parts = entriesOf(shape).map((entry) => {
    const value = callValue(mapper, [entry.value, () => keyOf(entry)], node, scope);
    return shapeWith([{ ...entry, value: () => value }]);
  });
  return { ...shape, entries: mergeShapes(parts).entries };
}

export function callListMethod(list: Value, site: CallSite): Value | undefined {
  if (list.kind !== 'list') return undefined;
  const { name, node, scope, args } = site;
  const items = itemsOf(list);
  const call = (...values: Value[]): Value => {
    const given = values.map((value) => () => value);
    return callValue(args[0]?.() ?? NOTHING, given, node, scope);
  };
  const index = (value: number): Value => ({ kind: 'literal', value });
  switch (name) {
    case 'map':
      return { kind: 'list', items: items.map((item, at) => call(item, index(at))) };
    case 'flatMap':
      return { kind: 'list', items: items.flatMap((item, at) => itemsOf(call(item, index(at)))) };
    case 'flat':
      return { kind: 'list', items: items.flatMap(itemsOf) };
    case 'concat':
      return { kind: 'list', items: [...items, ...itemsOf(merged(args.map((arg) => arg())))] };
    case 'filter':
      return { kind: 'list', items: items.map((item) => either([item, NOTHING])) };
    case 'reduce':
      return items.reduce((sum, item) => call(sum, item), args[1]?.() ?? NOTHING);
    default:
      return undefined;
  }
}
