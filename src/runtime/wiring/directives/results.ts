import { getNullableType, isListType, type GraphQLType } from 'graphql';
import { andThen, isObject } from '../../../common/objects.js';
import { mapAll } from '../../helpers/map-all.js';
import type { FieldFunction } from '../../types/resolver-map.js';
import type { Use } from './uses.js';

export function withResultHooks(
  resolve: FieldFunction,
  uses: readonly Use[],
  type: GraphQLType,
): FieldFunction {
  return uses.reduce((before, use): FieldFunction => {
    const { result } = use;
    if (!result) return before;
    return (parent, args, context, info) =>
      andThen(settle(before(parent, args, context, info), type), (value) =>
        value === null || value === undefined
          ? value
          : result(value, use.args, { parent, args, context, info }),
      );
  }, resolve);
}

/** A result as plain data: each list a new array of values. An error anywhere in it is thrown. */
function settle(result: unknown, declared: GraphQLType): unknown {
  return andThen(result, (value) => {
    if (value instanceof Error) throw value;
    const type = getNullableType(declared);
    if (!isListType(type) || !isObject(value)) return value;
    return andThen(itemsOf(value), (items) =>
      Array.isArray(items) ? mapAll(items, (item) => settle(item, type.ofType)) : items,
    );
  });
}

function itemsOf(list: object): unknown {
  if (Symbol.iterator in list) return [...(list as Iterable<unknown>)];
  return Symbol.asyncIterator in list ? collect(list as AsyncIterable<unknown>) : list;
}

async function collect(list: AsyncIterable<unknown>): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of list) items.push(item);
  return items;
}
