// What generated code needs only for `loose` types.
import type { GraphQLScalarTypeConfig } from 'graphql';
import type { $Result } from './results.js';

/**
 * @example
 * type Team = { name: string; captain: Person };
 * $Replacing<Team, { captain: PersonRow }>;
 * // { name: string; captain: PersonRow }
 */
export type $Replacing<Shape, Fields> = Omit<Shape, keyof Fields> & Fields;

/**
 * @example
 * type Args = { id?: string | null; note?: string };
 * $RequireFields<Args, 'id'>;
 * // { id: string; note?: string }
 */
export type $RequireFields<Args, Name extends keyof Args> = Omit<Args, Name> & {
  [Key in Name]-?: NonNullable<Args[Key]>;
};

/**
 * @example
 * let config: $ScalarConfig<'Day', Date, string>;
 * config = { name: 'Day', parseValue: () => new Date() }; // Compiles.
 * config = { name: 'Date' }; // Does not compile.
 */
export type $ScalarConfig<Name, Value, Serialized> = GraphQLScalarTypeConfig<Value, Serialized> & {
  name: Name;
};

/**
 * A subscription field in which nothing ties `resolve` to `subscribe`.
 *
 * @example
 * let field: $LooseSubscription<Root, Args, Context, Info, string, any>;
 * field = { subscribe: () => numbers }; // Compiles, whatever the stream gives.
 * field = { resolve: String }; // Does not compile.
 */
export interface $LooseSubscription<Parent, Args, Context, Info, Value, Event> {
  subscribe: (
    parent: Parent,
    args: Args,
    context: Context,
    info: Info,
  ) => $Result<AsyncIterable<unknown>>;
  resolve?:
    ((event: Event, args: Args, context: Context, info: Info) => $Result<Value>) | undefined;
}

/**
 * @example
 * type Source = { LOW: 1 };
 * $AdoptedValues<Source, 'LOW' | 'HIGH'>;
 * // { readonly LOW: 1; readonly HIGH: 'HIGH' }
 */
export type $AdoptedValues<Source, Name extends string> = {
  readonly [Key in Name]: Key extends keyof Source ? Source[Key] : Key;
};
