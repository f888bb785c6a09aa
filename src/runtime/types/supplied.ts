import type { IsAny } from './any.js';
import type { $NoArgs } from './results.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type AnyFunction = Function;

/** A property as the resolver that graphql makes of it. A plain value cannot take arguments. */
type Reading<Value> = Value extends (
  args: infer Args,
  context: infer Context,
  info: infer Info,
) => infer Result
  ? (parent: unknown, args: Args, context: Context, info: Info) => Result
  : Value extends AnyFunction
    ? unknown
    : Value extends undefined
      ? () => undefined
      : (parent: unknown, args: Record<string, never>) => Value;

/**
 * It depends on the property's type alone, so the compiler works it out once for all models.
 * `any` opts out of checking here, as it does everywhere else.
 */
type AsResolver<Value> = IsAny<Value> extends true ? never : Reading<Value>;

type Fitting<
  Model,
  Fields,
  Name extends keyof Model & keyof Fields = keyof Model & keyof Fields,
> = Name extends unknown ? (AsResolver<Model[Name]> extends Fields[Name] ? Name : never) : never;

/**
 * The keys that do not come from an index signature.
 *
 * @example
 * type Row = { id: number; [key: string]: unknown };
 * DeclaredKey<Row>;
 * // 'id'
 */
export type DeclaredKey<Model> = keyof {
  [Key in keyof Model as $NoArgs extends Record<Key, 0> ? never : Key]: 0;
};

/** An index signature promises no key, so it counts as an optional property. */
type Read<Model, Key> = Model extends unknown
  ? Model[Key & keyof Model] | (Key extends DeclaredKey<Model> ? never : undefined)
  : never;

type PropertyOf<Name, Properties> = Name extends keyof Properties ? Properties[Name] : Name;

/** The model under the names of its fields. */
type ByField<Model, Fields, Properties> = {
  [Name in keyof Fields as PropertyOf<Name, Properties> extends keyof Model ? Name : never]: Read<
    Model,
    PropertyOf<Name, Properties>
  >;
};

/** Most models are objects with the fields' own names, and need no `ByField`. */
type IsDirect<Model, Properties> = Model extends unknown
  ? string extends keyof Model
    ? false
    : $NoArgs extends Properties
      ? true
      : false
  : never;

/** A branded primitive passes for an object. */
type PrimitivesIn<Model> =
  IsAny<Model> extends true ? never : Extract<Model, string | number | bigint>;

/** Resolvers would be told that their parent is a promise, and receive what it settles to. */
type Unawaited<Model> = [Extract<Model, PromiseLike<unknown>>] extends [never]
  ? unknown
  : IsAny<Model> extends true
    ? unknown
    : 'graphql awaits a thenable: use Awaited<...> as the model, or put it in an object';

/**
 * The fields that `Model` can supply. `Properties` maps a field to its property, where the two
 * differ. Graphql reads no property of a primitive.
 *
 * @example
 * type Fields = Record<'name' | 'motto', (parent: unknown, args: {}) => string>;
 * $Supplied<{ name: string; motto: string | null }, Fields>;
 * // 'name'
 */
export type $Supplied<
  Model extends Allowed,
  Fields,
  Properties = $NoArgs,
  Allowed = Unawaited<Model>,
> = [Model, PrimitivesIn<Model>] extends [object, never]
  ? Fitting<
      IsDirect<Model, Properties> extends true ? Model : ByField<Model, Fields, Properties>,
      Fields
    >
  : never;

/** Has every key, and those in `Name` are optional. */
type Optional<Name extends PropertyKey> = { [Key in Name]?: never } & Record<string, never>;

/**
 * `Fields`, with the keys in `Name` optional: a key of a union is optional if it is so in either
 * member. This is quicker than `Partial` with `Pick`, and errors print the name of the alias.
 *
 * @example
 * type Fields = { name: Fn; crew: Fn };
 * $Sparing<Fields, 'name'>;
 * // { name?: Fn; crew: Fn }
 */
export type $Sparing<Fields, Name extends PropertyKey> = {
  [Key in keyof (Fields | Optional<Name>)]: Fields[Key];
};

/**
 * `Key`, if every one of `Fields` is among `Name`.
 *
 * @example
 * type Fields = { name: Fn; crew: Fn };
 * $IfAll<Fields, 'name' | 'crew', 'Ship'>; // 'Ship'
 * $IfAll<Fields, 'name', 'Ship'>; // never
 */
export type $IfAll<Fields, Name, Key> = keyof Fields extends Name ? Key : never;

/**
 * @example
 * type Keys = 'name' | 'crew';
 * $Except<Keys, 'name'>;
 * // 'crew'
 */
export type $Except<Keys, Left> = Keys extends Left ? never : Keys;
