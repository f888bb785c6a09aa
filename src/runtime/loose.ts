// What generated code needs only for `loose` types and respelled names.
import type { GraphQLScalarTypeConfig } from 'graphql';
import { own } from './objects.js';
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

/** An imported enum's values by GraphQL name. A name that it lacks stands for itself. */
export function $adoptedValues(source: object, names: readonly string[]): never {
  const values = names.map((name) => [name, own(source as Record<string, unknown>, name) ?? name]);
  return Object.fromEntries(values) as never;
}

/** An enum under other names. The schema's names still work, but `Object.values` skips them. */
export function $respelled<Values>(
  values: Values,
  names: Record<string, keyof Values>,
  hidden: Record<string, keyof Values> = {},
): never {
  const members = Object.fromEntries(
    Object.entries(names).map(([key, name]) => [key, values[name]]),
  );
  const unchanged = Object.values(names).map((name) => [name, name] as const);
  for (const [key, name] of [...unchanged, ...Object.entries(hidden)]) {
    if (!Object.hasOwn(members, key)) Object.defineProperty(members, key, { value: values[name] });
  }
  return members as never;
}
