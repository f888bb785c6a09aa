// The types in which the probe asks its questions. The build ships this file as a declaration file.
// An answer is 0 if all is well, and otherwise a tuple of a kind and perhaps a type to show.
// In the examples, `ShipFields` is `{ name: (parent: unknown, args: {}) => string }`.
import type { IsAny } from '../../src/runtime/types/any.js';
import type { $Supplied } from '../../src/runtime/types/supplied.js';
import type { MayBePopulated, Proved, Read, Unproved } from './values.js';

/**
 * What sort of type a model is.
 *
 * @example
 * DescribeModel<{ id: string }>; // ['plain', { id: string }]
 * DescribeModel<{ __typename: 'Ship' }>; // ['tagged', { __typename: 'Ship' }]
 * DescribeModel<Record<string, 1>>; // ['open', Record<string, 1>]
 */
export type DescribeModel<Model> =
  IsAny<Model> extends true
    ? ['any']
    : unknown extends Model
      ? ['any']
      : [Model] extends [never]
        ? 0
        : true extends IsOpen<Model>
          ? ['open', Model]
          : true extends Has<Model, '__typename'>
            ? ['tagged', Model]
            : ['plain', Model];

/**
 * Whether a resolver map requires a key.
 *
 * @example
 * RequiresKey<{ name: () => string }, 'name'>; // ['required']
 * RequiresKey<{ name?: () => string }, 'name'>; // 0
 * RequiresKey<{ name: () => string }, 'crew'>; // 0
 */
export type RequiresKey<Map, Key> = Key extends keyof Map
  ? undefined extends Map[Key]
    ? 0
    : ['required']
  : 0;

/**
 * Whether a model supplies the field `Name`, and if not, why. `$Supplied` alone decides, as it does
 * in the output, and the other parts only find the reason. `Fields` has the type's resolvers,
 * `Renames` maps fields to properties, and `Enum` has the values of the field's enum, if any.
 *
 * @example
 * CheckField<{ name: string }, ShipFields, {}, 'name'>; // 0
 * CheckField<{ id: string }, ShipFields, {}, 'name'>; // ['absent']
 * CheckField<{ title: any }, ShipFields, { name: 'title' }, 'name'>; // ['any']
 */
export type CheckField<Model, Fields, Renames, Name extends string, Enum = never> =
  IsAny<Model> extends true
    ? 0
    : [Model] extends [never]
      ? 0
      : CheckRead<Read<Model, PropertyOf<Name, Renames>>, Model, Fields, Renames, Name, Enum>;

/** `Value` is what the model has for the field. As an argument, it is worked out once. */
type CheckRead<Value, Model, Fields, Renames, Name extends string, Enum> =
  IsAny<Value> extends true
    ? ['any']
    : Name extends $Supplied<Model, Fields, Renames, unknown>
      ? 0
      : WhyNotSupplied<Has<Model, PropertyOf<Name, Renames>>, Value, Fields, Name, Enum>;

/**
 * As `CheckField`, for a value that was followed from a resolver. An optional key of the generated
 * type, which `Marks` tells, proves nothing. Nor does a key that only ever holds null or `[]`.
 *
 * @example
 * CheckValue<{ name: string }, ShipFields, {}, 'name', never, true, '__typename'>; // 0
 * CheckValue<{ __typename?: 'Ship'; name?: string }, ShipFields, {}, 'name', never, true, '__typename'>; // ['declared']
 * CheckValue<{ name: null }, ShipFields, {}, 'name', never, false, '__typename'>; // ['empty']
 */
export type CheckValue<Model, Fields, Renames, Name extends string, Enum, IsNonNull, Marks> =
  IsAny<Model> extends true
    ? 0
    : [Unproved<Model, Name, Marks>] extends [never]
      ? CheckGiven<Model, Fields, Renames, Name, Enum, IsNonNull>
      : [Proved<Model, Name, Marks>] extends [never]
        ? ['declared']
        : CheckGiven<
              Proved<Model, Name, Marks>,
              Fields,
              Renames,
              Name,
              Enum,
              IsNonNull
            > extends infer Answer
          ? Answer extends (IsNonNull extends true ? 0 : ['absent' | 'empty'])
            ? ['declared']
            : Answer
          : never;

/**
 * An ORM declares a relation as an optional key, which is there only if the query loaded it.
 *
 * @example
 * CheckRelation<0, { flag: object | null }, 'flag'>; // 0
 * CheckRelation<0, { flag?: object }, 'flag'>; // ['unloaded']
 * CheckRelation<['absent'], { id: string }, 'flag'>; // ['absent']
 */
export type CheckRelation<Answer, Model, Key> = Answer extends 0
  ? IsAny<Model> extends true
    ? 0
    : [Unproved<Model, Key, never>] extends [never]
      ? 0
      : ['unloaded']
  : Answer;

type CheckGiven<
  Model,
  Fields,
  Renames,
  Name extends string,
  Enum,
  IsNonNull,
  Value = Read<Model, PropertyOf<Name, Renames>>,
> = [Model] extends [never]
  ? 0
  : IsAny<Value> extends true
    ? ['any']
    : [Value] extends [undefined]
      ? true extends Has<Model, '__isCast'>
        ? ['declared']
        : ['absent']
      : [Value] extends [readonly never[] | (IsNonNull extends true ? never : null | undefined)]
        ? ['empty']
        : OrMixed<CheckRead<Value, Model, Fields, Renames, Name, Enum>, Fields, Name>;

/** A value of another type is `mixed` if some members of that type would do. */
type OrMixed<Answer, Fields, Name extends string> = Answer extends ['other', infer Value]
  ? true extends EachFits<NonNullable<Value>, Fields, Name>
    ? ['mixed', Value]
    : Answer
  : Answer;

type EachFits<Value, Fields, Name extends string> = Value extends unknown
  ? FitsWhenPresent<Value, Fields, Name>
  : never;

/**
 * `HasKey` is `boolean` if only some members of the model have the property, whose type is `Value`.
 *
 * @example
 * WhyNotSupplied<false, undefined, ShipFields, 'name', never>; // ['absent']
 * WhyNotSupplied<true, unknown, ShipFields, 'name', never>; // ['wide', unknown]
 * WhyNotSupplied<true, Date, ShipFields, 'name', never>; // ['other', Date]
 */
export type WhyNotSupplied<HasKey, Value, Fields, Name extends string, Enum> = [HasKey] extends [
  false,
]
  ? ['absent']
  : unknown extends Value
    ? ['wide', Value]
    : MayBePopulated<Leaves<Awaited<Value>>> extends true
      ? ['populated', Value]
      : FitsWhenPresent<Value, Fields, Name> extends true
        ? WhyMissing<HasKey, Value>
        : WhyWrongType<Value, Enum>;

/**
 * Whether the value would supply the field if it were never null or undefined.
 *
 * @example
 * FitsWhenPresent<string | null, ShipFields, 'name'>; // true
 * FitsWhenPresent<Promise<string | undefined>, ShipFields, 'name'>; // true
 * FitsWhenPresent<Date | null, ShipFields, 'name'>; // false
 */
export type FitsWhenPresent<Value, Fields, Name extends string> =
  Name extends $Supplied<Record<Name, NonNullable<Awaited<Value>>>, Fields, object, unknown>
    ? true
    : false;

/**
 * Why a value of the right type may be missing.
 *
 * @example
 * WhyMissing<true, string | null>; // ['nullable', string | null]
 * WhyMissing<true, string | undefined>; // ['nullable', string | undefined]
 * WhyMissing<boolean, string | undefined>; // ['partly']
 */
export type WhyMissing<HasKey, Value> = false extends HasKey ? ['partly'] : ['nullable', Value];

/**
 * How a value that is there differs from what the field needs.
 *
 * @example
 * WhyWrongType<() => Date, never>; // ['method', () => Date]
 * WhyWrongType<Date, never>; // ['other', Date]
 * WhyWrongType<('OPEN' | 'LOST')[], 'OPEN'>; // ['member', 'LOST']
 */
export type WhyWrongType<Value, Enum> = [Extract<Value, Function>] extends [never]
  ? [Enum] extends [never]
    ? ['other', Value]
    : WhyNotInEnum<Exclude<Leaves<Awaited<Value>>, Enum>, Value>
  : ['method', Value];

/**
 * `Extra` is what the value can be, and the enum cannot.
 *
 * @example
 * WhyNotInEnum<'LOST', 'OPEN' | 'LOST'>; // ['member', 'LOST']
 * WhyNotInEnum<string, string>; // ['wide', string]
 * WhyNotInEnum<number, number>; // ['other', number]
 */
export type WhyNotInEnum<Extra, Value> = string extends Extra
  ? ['wide', Value]
  : [Extra] extends [never]
    ? ['other', Value]
    : number extends Extra
      ? ['other', Value]
      : [Extra] extends [string]
        ? ['member', `${Extra & string}`]
        : [Extra] extends [number]
          ? ['member', Extra]
          : ['other', Value];

type PropertyOf<Name, Renames> = Name extends keyof Renames ? Renames[Name] : Name;
type Has<Model, Key> = Model extends unknown ? (Key extends keyof Model ? true : false) : never;
type IsOpen<Model> = Model extends unknown ? (string extends keyof Model ? true : false) : never;
type Leaves<T> = T extends string
  ? T
  : T extends Iterable<infer Item>
    ? Leaves<Awaited<Item>>
    : NonNullable<T>;
