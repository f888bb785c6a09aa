// What the methods of an array give.
import { callValue } from './calls.js';
import { areEqual, booleanOf, isTruthy } from './conditions.js';
import type { CallSite } from './behaviours.js';
import { itemsOf, presenceOf, shapeOf } from './shapes.js';
import { either, listOf, literal, NOTHING, type Value } from './values.js';

export function callListMethod(name: string, list: Value, site: CallSite): Value | undefined {
  if (!/^(list|opaque|either|merged)$/.test(list.kind) && !list.isGuess) return undefined;
  const { node, scope, args } = site;
  const arg = (index: number): Value => args[index]?.() ?? NOTHING;
  const call = (...values: Value[]): Value =>
    callValue(
      arg(0),
      values.map((value) => () => value),
      node,
      scope,
    );
  const items = (): Value[] => itemsOf(list);
  const mapped = (): Value[] =>
    items().map((item, index) => {
      const { value, isSure } = presenceOf(item);
      const result = call(value, literal(index));
      return isSure ? result : either([result, NOTHING]);
    });
  switch (name) {
    case 'map':
      return listOf(mapped());
    case 'flatMap':
      return listOf(mapped().flatMap(itemsOf));
    case 'flat':
      return listOf(items().flatMap(itemsOf));
    case 'concat':
      return listOf([...items(), ...args.flatMap((one) => itemsOf(one()))]);
    case 'reverse':
    case 'toReversed':
      return listOf(items().reverse());
    case 'sort':
    case 'toSorted':
      return listOf(items().map((item) => either([item, NOTHING])));
    case 'slice': {
      const bounds = args
        .map((one) => one())
        .map((one) => (one.kind === 'literal' ? +one.value : NaN));
      if (isExact(list) && !bounds.includes(NaN)) return listOf(items().slice(...bounds));
      return listOf(items().map((item) => either([item, NOTHING])));
    }
    case 'filter':
      return listOf(
        items().flatMap((item, index) => {
          const isKept = isTruthy(call(presenceOf(item).value, literal(index)));
          return isKept === undefined ? [either([item, NOTHING])] : isKept ? [item] : [];
        }),
      );
    case 'at':
    case 'find':
    case 'pop':
    case 'shift':
      return list.kind === 'list' ? either([...items(), NOTHING]) : undefined;
    case 'has':
    case 'includes': {
      const matches = items().map((item) => areEqual(item, arg(0)));
      return booleanOf(matches.includes(true) || (matches.includes(undefined) ? undefined : false));
    }
    case 'reduce':
    case 'reduceRight': {
      const all = name === 'reduce' ? items() : items().reverse();
      const first = args.length > 1 ? arg(1) : (all.shift() ?? NOTHING);
      return all.reduce((sum, item) => {
        const next = call(sum, item);
        // Left for later, a long list would become a recursion as deep.
        shapeOf(next);
        return next;
      }, first);
    }
    default:
      return undefined;
  }
}

/** Whether each item stands for exactly one. */
export function isExact(list: Value): boolean {
  return (
    list.kind === 'list' &&
    list.items.every((item) => !item.isGuess && !/^(opaque|either)$/.test(item.kind))
  );
}
