// What generated code needs only for `loose` types.
import type { GraphQLScalarTypeConfig } from 'graphql';
import type { $Result } from './results.js';

export type $Replacing<Shape, Fields> = Omit<Shape, keyof Fields> & Fields;

export type $RequireFields<Args, Name extends keyof Args> = Omit<Args, Name> & {
  [Key in Name]-?: NonNullable<Args[Key]>;
};

export type $ScalarConfig<Name, Value, Serialized> = GraphQLScalarTypeConfig<Value, Serialized> & {
  name: Name;
};

/** A subscription field in which nothing ties `resolve` to `subscribe`. */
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

export type $AdoptedValues<Source, Name extends string> = {
  readonly [Key in Name]: Key extends keyof Source ? Source[Key] : Key;
};
