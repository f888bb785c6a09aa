import type { GraphQLResolveInfo, GraphQLScalarType } from 'graphql';

export type FieldFunction<Result = unknown> = (
  parent: unknown,
  args: unknown,
  context: unknown,
  info: GraphQLResolveInfo,
) => Result;

export interface FieldObject {
  resolve?: FieldFunction;
  subscribe?: FieldFunction<AsyncIterableIterator<unknown>>;
}

export type FieldMap = Record<string, FieldFunction | FieldObject>;

/** Resolvers in the form that servers take beside `typeDefs`. */
export type $ResolverMap = Record<
  string,
  FieldMap | GraphQLScalarType | Record<string, string | number>
>;
