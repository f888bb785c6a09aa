import type { GraphQLResolveInfo } from 'graphql';
import type { IsAny } from './any.js';

export type { GraphQLResolveInfo as $ResolveInfo, GraphQLSchema as $GraphQLSchema } from 'graphql';

/**
 * What graphql awaits, such as a query builder. It is quicker to check than `PromiseLike`.
 *
 * @example
 * let rows: $Thenable<Row[]>;
 * rows = Promise.resolve([row]); // Compiles.
 * rows = db.select().from(ships); // So does a query builder.
 */
export interface $Thenable<Value> {
  then: (onValue: (value: Value) => unknown) => unknown;
}

/**
 * A value, now or later. `Promise` is named so that `new Promise` infers its type.
 *
 * @example
 * let name: $Result<string>;
 * name = Promise.resolve('Tern'); // Compiles.
 * name = Promise.resolve(null); // Does not compile.
 */
export type $Result<Value> = Value | Promise<Value> | $Thenable<Value> | $NestedPromise<Value>;

type Later<Value> = Value | Promise<Value>;

/**
 * A promise of promises, which is how a generic async wrapper is typed. It flattens at run time.
 *
 * The depth is fixed, because the compiler gives up on a recursive type and accepts any value. The
 * value is checked through `finally`, so that `await` sees nothing new in a `$Result`. Inference
 * reads only the last overloads, which are empty: reading the others makes a third more types.
 *
 * @example
 * declare const wrapped: Promise<Promise<string>>;
 * const name: $NestedPromise<string> = wrapped; // Compiles.
 * const tons: $NestedPromise<number> = wrapped; // Does not compile.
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

/**
 * What a nullable field accepts.
 *
 * @example
 * // SDL: motto: String
 * $Maybe<string>;
 * // string | null | undefined
 */
export type $Maybe<Value> = Value | null | undefined;

/**
 * What a list field accepts: any iterable but a string, with promises or errors as items.
 *
 * Up to TypeScript 6, `Promise.all` infers its items' type from the first member, if it is an array.
 * With `readonly Item[]` for a spelling, the compiler may order that member last.
 *
 * @example
 * let names: $List<string>;
 * names = new Set([Promise.resolve('Tern')]); // Compiles.
 * names = 'Tern'; // Does not compile.
 */
export type $List<Item> = ReadonlyArray<Later<Item>> | SyncItems<Item>;

/**
 * What a list field accepts under `asyncLists`.
 *
 * @example
 * let names: $AsyncList<string>;
 * names = ['Tern']; // Compiles.
 * names = (async function* () { yield 'Tern'; })(); // Compiles.
 */
export type $AsyncList<Item> = $List<Item> | StreamedItems<Item>;

/**
 * @example
 * let names: SyncItems<string>;
 * names = new Set(['Tern', new Error()]); // Compiles.
 * names = 'Tern'; // Does not compile.
 */
export interface SyncItems<Item> {
  [Symbol.iterator](): Iterator<$Result<Item | Error>>;
  readonly charCodeAt?: never;
}

/**
 * @example
 * let names: StreamedItems<string>;
 * names = (async function* () { yield 'Tern'; })(); // Compiles.
 * names = ['Tern']; // Does not compile.
 */
export interface StreamedItems<Item> {
  [Symbol.asyncIterator](): AsyncIterator<$Result<Item | Error>>;
}

/**
 * Anything but null, undefined or a promise, which could hide either.
 *
 * @example
 * let value: $AnyValue;
 * value = new Date(); // Compiles.
 * value = Promise.resolve(null); // Does not compile.
 */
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
 *
 * @example
 * $Present<ShipRow>; // ShipRow
 * $Present<ShipRow | null>; // ShipRow
 * $Present<unknown>; // $AnyValue
 */
export type $Present<Value> =
  IsAny<Value> extends true
    ? Value
    : Promise<null> extends Value
      ? Value & $AnyValue
      : [Value] extends [$NoArgs]
        ? Value
        : NonNullable<Value>;

/**
 * Keeps out instances of `Error`, which graphql takes for failures whatever their `__typename`.
 *
 * @example
 * let problem: { message: string } & $NotAnError;
 * problem = { message: 'Full.' }; // Compiles.
 * problem = new Error('Full.'); // Does not compile.
 */
export interface $NotAnError {
  readonly stack?: 'graphql throws an Error: use a plain object';
}

/**
 * A member of a union or an interface, which says which one it is.
 *
 * @example
 * type Row = { name: string };
 * $Tagged<Row, 'Ship'>;
 * // Row & { readonly __typename: 'Ship' }
 */
export type $Tagged<Value, Name> = Value & { readonly __typename: Name };

/**
 * `__resolveType`, `__resolveReference` and `__isTypeOf`, which take no arguments.
 *
 * @example
 * let resolveType: $TypeResolver<Pet, Context, 'Cat' | 'Dog'>;
 * resolveType = (pet) => (pet.barks ? 'Dog' : 'Cat'); // Compiles.
 * resolveType = () => 'Fish'; // Does not compile.
 */
export type $TypeResolver<Value, Context, Answer> = (
  value: Value,
  context: Context,
  info: GraphQLResolveInfo,
) => $Result<Answer>;

/**
 * The arguments of a field that has none. Reading one does not compile.
 *
 * @example
 * // SDL: tide: Int
 * declare const args: $NoArgs;
 * args.port; // Does not compile.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type $NoArgs = {};

/**
 * Graphql's `info`, which also tells `lookAhead` the type that the field returns.
 *
 * @example
 * declare const info: $Info<$Schema, 'Ship'>;
 * lookAhead(info).child('captain'); // Compiles, if Ship has that field.
 * lookAhead(info).child('captian'); // Does not compile.
 */
export interface $Info<Schema, Name> extends GraphQLResolveInfo {
  /** Exists in types only. */
  readonly $selects?: { schema: Schema; name: Name };
}

/**
 * Every object inherits a `constructor`, which TypeScript holds against an optional resolver of
 * that name. This accepts the inherited `Function`, and no function that someone wrote.
 *
 * @example
 * let members: { constructor?: (() => string) | $InheritedConstructor };
 * members = {}; // Compiles.
 * members = { constructor: () => 7 }; // Does not compile.
 */
export interface $InheritedConstructor {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
  apply: (this: Function & { $inherited: true }, self: unknown) => unknown;
}
