import { isListType, isNonNullType, type GraphQLNamedType, type GraphQLType } from 'graphql';
import { arrayOf } from './literals.js';

/** How lists and nullable types are written in one kind of position. */
export interface Wrappers {
  readonly list: (item: string) => string;
  readonly nullable: (type: string) => string;
}

export const INPUT: Wrappers = { list: arrayOf, nullable: (type) => `${type} | null` };

export const RESULT: Wrappers = {
  list: (item) => `$List<${item}>`,
  nullable: (type) => `$Maybe<${type}>`,
};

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
