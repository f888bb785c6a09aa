import { isListType, isNonNullType, type GraphQLNamedType, type GraphQLType } from 'graphql';
import type { Settings } from '../options/settings.js';
import { arrayOf } from './literals.js';

/** How lists and nullable types are written in one kind of position. */
export interface Wrappers {
  readonly list: (item: string) => string;
  readonly nullable: (type: string) => string;
}

export const INPUT: Wrappers = { list: arrayOf, nullable: (type) => `${type} | null` };

const RESULT: Wrappers = {
  list: (item) => `$List<${item}>`,
  nullable: (type) => `$Maybe<${type}>`,
};

const ASYNC_RESULT: Wrappers = { ...RESULT, list: (item) => `$AsyncList<${item}>` };

export function resultWrappers({ asyncLists }: Settings): Wrappers {
  return asyncLists ? ASYNC_RESULT : RESULT;
}

export const SHAPE: Wrappers = { ...RESULT, list: (item) => `readonly ${arrayOf(item)}` };

export function wrapType(
  type: GraphQLType,
  wrappers: Wrappers,
  named: (type: GraphQLNamedType, isNonNull: boolean) => string,
): string {
  const isNonNull = isNonNullType(type);
  const inner = isNonNull ? type.ofType : type;
  const text = isListType(inner)
    ? wrappers.list(wrapType(inner.ofType, wrappers, named))
    : named(inner as GraphQLNamedType, isNonNull);
  return isNonNull ? text : wrappers.nullable(text);
}
