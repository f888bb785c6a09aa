import type { GraphQLResolveInfo } from 'graphql';
import type { IsAny } from './any.js';

export type { GraphQLResolveInfo as $ResolveInfo, GraphQLSchema as $GraphQLSchema } from 'graphql';

/** What graphql awaits, such as a query builder. It is quicker to check than `PromiseLike`. */
export interface $Thenable<Value> {
  then: (onValue: (value: Value) => unknown) => unknown;
}

/** A value, now or later. `Promise` is named so that `new Promise` infers its type. */
export type $Result<Value> = Value | Promise<Value> | $Thenable<Value> | $NestedPromise<Value>;

type Later<Value> = Value | Promise<Value>;

/**
 * A promise of promises, which is how a generic async wrapper is typed. It flattens at run time.
 *
 * The depth is fixed, because the compiler gives up on a recursive type and accepts any value. The
 * value is checked through `finally`, so that `await` sees nothing new in a `$Result`. Inference
 * reads only the last overloads, which are empty: reading the others makes a third more types.
 */
export interface $NestedPromise<Value> {
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  then: { (onValue: () => unknown): unknown; (onValue: never): unknown };
  finally: {
    (): Promise<Later<Later<Later<Value | $Thenable<Value> | DeclaredNested<Value>>>>>;
    (onSettled: never): unknown;
    readonly $settlesTo?: Value;
  };
}

/** Matches a `$NestedPromise` and no promise, so that a resolver of a declared type can be wrapped. */
interface DeclaredNested<Value> {
  finally: { readonly $settlesTo?: Value };
}

/** What a nullable field accepts. */
export type $Maybe<Value> = Value | null | undefined;

/**
 * What a list field accepts: any iterable but a string, with promises or errors as items.
 *
 * Up to TypeScript 6, `Promise.all` infers its items' type from the first member, if it is an array.
 * With `readonly Item[]` for a spelling, the compiler may order that member last.
 */
export type $List<Item> = ReadonlyArray<Later<Item>> | SyncItems<Item>;

/** What a list field accepts under `asyncLists`. */
export type $AsyncList<Item> = $List<Item> | StreamedItems<Item>;

export interface SyncItems<Item> {
  [Symbol.iterator](): Iterator<$Result<Item | Error>>;
  readonly charCodeAt?: never;
}

export interface StreamedItems<Item> {
  [Symbol.asyncIterator](): AsyncIterator<$Result<Item | Error>>;
}

/** Anything but null, undefined or a promise, which could hide either. */
export type $AnyValue =
  | string
  | number
  | bigint
  | boolean
  | { readonly [key: string]: unknown }
  | (object & { readonly then?: never });

/**
 * A model or a scalar in a non-null position. A type such as `{}` is narrowed, because a promise of
 * null would pass for it. Most types are left as they are, under their own names.
 */
export type $Present<Value> =
  IsAny<Value> extends true
    ? Value
    : Promise<null> extends Value
      ? Value & $AnyValue
      : [Value] extends [$NoArgs]
        ? Value
        : NonNullable<Value>;

/** Keeps out instances of `Error`, which graphql takes for failures whatever their `__typename`. */
export interface $NotAnError {
  readonly stack?: 'graphql throws an Error: use a plain object';
}

/** A member of a union or an interface, which says which one it is. */
export type $Tagged<Value, Name> = Value & { readonly __typename: Name };

/** `__resolveType`, `__resolveReference` and `__isTypeOf`, which take no arguments. */
export type $TypeResolver<Value, Context, Answer> = (
  value: Value,
  context: Context,
  info: GraphQLResolveInfo,
) => $Result<Answer>;

/** The arguments of a field that has none. Reading one does not compile. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type $NoArgs = {};

/** Graphql's `info`, which also tells `lookAhead` the type that the field returns. */
export interface $Info<Schema, Name> extends GraphQLResolveInfo {
  /** Exists in types only. */
  readonly $selects?: { schema: Schema; name: Name };
}

/**
 * Every object inherits a `constructor`, which TypeScript holds against an optional resolver of
 * that name. This accepts the inherited `Function`, and no function that someone wrote.
 */
export interface $InheritedConstructor {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
  apply: (this: Function & { $inherited: true }, self: unknown) => unknown;
}
