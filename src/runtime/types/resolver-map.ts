import type { GraphQLResolveInfo, GraphQLScalarType } from 'graphql';

/**
 * @example
 * const name: FieldFunction<string> = (parent, args, context, info) => {
 *   return info.fieldName;
 * };
 */
export type FieldFunction<Result = unknown> = (
  parent: unknown,
  args: unknown,
  context: unknown,
  info: GraphQLResolveInfo,
) => Result;

/**
 * @example
 * const ticks: FieldObject = {
 *   subscribe: () => events, resolve: (event) => event,
 * };
 */
export interface FieldObject {
  resolve?: FieldFunction;
  subscribe?: FieldFunction<AsyncIterableIterator<unknown>>;
}

/**
 * @example
 * const Subscription: FieldMap = {
 *   ticks: { subscribe: () => events },
 * };
 */
export type FieldMap = Record<string, FieldFunction | FieldObject>;

/**
 * Resolvers in the form that servers take beside `typeDefs`.
 *
 * @example
 * const resolvers: $ResolverMap = {
 *   Query: { tide: () => 2 }, Rig: { SLOOP: 'sloop' }, Day: dayScalar,
 * };
 */
export type $ResolverMap = Record<
  string,
  FieldMap | GraphQLScalarType | Record<string, string | number>
>;
