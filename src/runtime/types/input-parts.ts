// The changes that come of a value which has fewer keys than its input type, or narrower ones.
import type { KeyOf } from './null-policies.js';
import type { $NoArgs } from './results.js';

type KeysOnly<Members> = { [Key in keyof Members]: unknown };

/**
 * A parameter that takes any of the fields of `Input`. The first three branches are there only to infer
 * from, as a parameter of type `Sent` would let a literal with a misspelt key through. `Sent` is the
 * argument's exact type. `Shape` has only its keys, and is concrete even if the argument is generic.
 *
 * @example
 * type Input = { id: string; name?: string };
 * Part<{ name: string }, { name: unknown }, Input>;
 * // { id?: string | undefined; name?: string | undefined }
 */
export type Part<Sent, Shape, Input, Written = never> = [Sent] extends [never]
  ? Sent
  : [Sent] extends [never]
    ? Written
    : [Sent] extends [never]
      ? KeysOnly<Shape>
      : unknown extends Sent
        ? Input
        : { [Field in keyof Input]?: Input[Field] | undefined };

/** Nothing is known of a bare type parameter's keys, and only `string` of a generic `Omit`'s. */
type LacksKey<Shape, Input> = unknown extends Shape
  ? never
  : string extends keyof Shape
    ? never
    : [Shape] extends [KeysOnly<Input>]
      ? never
      : true;

type RequiresKey<Input> = $NoArgs extends Input ? never : true;

/**
 * `Then` if `Shape` counts as a whole input, and there is no `Misfit`. The intersection resolves as
 * soon as either side is `never`, even while the other waits on a type parameter.
 *
 * @example
 * type Input = { id: string; name?: string };
 * IfWhole<{ id: unknown }, Input, never, 'whole', 'part'>; // 'whole'
 * IfWhole<{ name: unknown }, Input, never, 'whole', 'part'>; // 'part'
 */
export type IfWhole<Shape, Input, Misfit, Then, Else> = [
  Misfit | (RequiresKey<Input> & LacksKey<Shape, Input>),
] extends [never]
  ? Then
  : Else;

type List = readonly unknown[];

/** Whether `Declared` takes objects with any keys, as a JSON scalar does and an input never does. */
type IsOpen<Declared> = Declared extends object
  ? string extends keyof Declared
    ? true
    : [keyof Declared] extends [never]
      ? true
      : never
  : never;

/**
 * @example
 * ItemOf<string[]>; // string
 * ItemOf<readonly Bed[] | null>; // Bed
 * ItemOf<string>; // never
 */
export type ItemOf<Declared> = Declared extends readonly (infer Item)[] ? Item : never;

/** A nested input keeps its declared type, because its own helper picks and renames its keys. */
type Narrowed<Value, Declared> = unknown extends Declared
  ? Value
  : unknown extends Value
    ? Declared
    : true extends IsOpen<Declared>
      ? Value
      : Value extends string | number | bigint | boolean | null
        ? Value
        : Value extends List
          ? [ItemOf<Declared>] extends [never]
            ? NonNullable<Declared>
            : { -readonly [Index in keyof Value]: Narrowed<Value[Index], ItemOf<Declared>> }
          : NonNullable<Declared>;

/** The input's fields that `Sent` may have a value for. */
type Possible<Sent, Input> = {
  [Field in keyof Input & keyof Sent]: [Sent[Field]] extends [undefined] ? never : Field;
}[keyof Input & keyof Sent];

/** Those of `Field` that `Sent` always has a value for. */
type Certain<Sent, Field> = Field extends PropertyKey
  ? Sent extends Record<Field, NonNullable<unknown> | null>
    ? Field
    : never
  : never;

type Renamed<Sent, Fields, Changes, Keys> = {
  [Field in Fields & keyof Sent as KeyOf<Field, Keys> & string]: Narrowed<
    Exclude<Sent[Field], undefined>,
    Changes[KeyOf<Field, Keys> & keyof Changes]
  >;
};

type Merged<Members> = { [Key in keyof Members]: Members[Key] };

/**
 * @example
 * type Keys = { shipName: 'ship_name' };
 * ChangesOf<{ shipName: string }, Patch, Patch$Changes, Keys>;
 * // { ship_name: string }
 */
export type ChangesOf<Sent, Input, Changes, Keys> = unknown extends Sent
  ? Changes
  : Sent extends unknown
    ? Merged<
        Partial<Renamed<Sent, Possible<Sent, Input>, Changes, Keys>> &
          Renamed<Sent, Certain<Sent, Possible<Sent, Input>>, Changes, Keys>
      >
    : never;

type OptionalField<Members> = {
  [Field in keyof Members]-?: $NoArgs extends Pick<Members, Field> ? Field : never;
}[keyof Members];

/** The compiler makes every key of a `const` type parameter readonly only for a literal in the call. */
type IsLiteral<Written> =
  (<Any>() => Any extends KeysOnly<Written> ? 1 : 2) extends <Any>() => Any extends {
    readonly [Key in keyof Written]-?: unknown;
  }
    ? 1
    : 2
    ? true
    : false;

/**
 * The optional fields that a literal in the call leaves out. Nothing was taken out of such a value,
 * so it stands for the whole input.
 *
 * @example
 * type Input = { name?: string; port?: string };
 * LeftOutOfLiteral<{ readonly name: 'Tern' }, Input>; // 'port'
 * LeftOutOfLiteral<{ name?: string }, Input>; // never
 */
export type LeftOutOfLiteral<Written, Input> = [OptionalField<Input> & keyof Written] extends [
  never,
]
  ? never
  : IsLiteral<Written> extends true
    ? Exclude<OptionalField<Input>, keyof Written>
    : never;
