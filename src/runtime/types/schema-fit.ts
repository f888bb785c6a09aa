// Compares what graphql sends with what a validator's schema takes. A schema may take less, since it
// is there to refuse values. It may not overlook a key, or refuse everything.
import type { IsAny } from './any.js';
import type { ItemOf } from './input-parts.js';
import type { InputOf } from './standard-schema.js';

// No value has these types. They are there to name the paths in the compiler's error.

/**
 * @example
 * // SDL: input Berth { quay: String!, tide: Int }
 * validated({ berth: z.object({ quay: z.string() }) }, resolve);
 * // The error names SchemaLacksKey<"berth.tide">.
 */
export interface SchemaLacksKey<Path> {
  readonly 'add this key to the schema': Path;
}

/**
 * @example
 * // SDL: moor(quay: String!): Int
 * validated({ quay: z.number() }, resolve);
 * // The error names SchemaTakesAnotherType<"quay">.
 */
export interface SchemaTakesAnotherType<Path> {
  readonly 'the schema takes no value that GraphQL sends here': Path;
}

/**
 * @example
 * // SDL: input Berth { quay: String! }
 * validated({ berth: z.object({ quay: z.string(), tide: z.number() }) }, resolve);
 * // The error names SchemaRequiresUnknownKey<"berth.tide">.
 */
export interface SchemaRequiresUnknownKey<Path> {
  readonly 'the input has no such field': Path;
}

/**
 * @example
 * // SDL: moor(quay: String!): Int
 * validated({ key: z.string() }, resolve);
 * // The error names NoSuchArgument<"key">.
 */
export interface NoSuchArgument<Name> {
  readonly 'the field has no such argument': Name;
}

/**
 * @example
 * const moor = validated({ quay: z.string() }, resolve);
 * // The error names FieldIsUnknown,
 * // as nothing says which field this is for.
 */
export interface FieldIsUnknown {
  readonly 'write validated() in a typed resolver map, or annotate its variable': true;
}

type Primitive = string | number | bigint | boolean | symbol;

type List = readonly unknown[];

/** The alternatives that are made of keys. One with methods is a scalar's value, such as a `Date`. */
type Records<Value> = Value extends Primitive | List | null | undefined
  ? never
  : Value extends Record<string, unknown>
    ? Value
    : [Extract<Value[keyof Value], (...args: never) => unknown>] extends [never]
      ? Value
      : never;

/** `true` if an alternative has any keys at all, as the value of a JSON scalar does. */
type HasAnyKeys<Value> = Value extends unknown
  ? string extends keyof Value
    ? true
    : IsBareObject<Value>
  : never;

/** `object` says nothing of keys, whereas `{}` is what a schema with no keys takes. */
type IsBareObject<Value> = Value extends unknown
  ? [keyof Value] extends [never]
    ? string extends Value
      ? never
      : true
    : never
  : never;

/** `true` if some value is both sent and taken, going by the outermost level alone. */
type Overlaps<Sent, Taken> = Sent extends unknown
  ? Taken extends unknown
    ? [Sent, Taken] extends [List, List] | [Records<Sent>, Records<Taken>]
      ? true
      : [Sent, Taken] extends [Taken, unknown] | [unknown, Sent]
        ? true
        : // A brand and a literal overlap, though neither extends the other.
          [Sent, Taken] extends [Primitive, Primitive]
          ? [Sent & Taken] extends [never]
            ? never
            : true
          : never
    : never
  : never;

type KeysIn<Value> = Value extends unknown ? keyof Value & string : never;

type At<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

/** Whether each alternative has `Key`. An index signature of `never` is zod's empty object. */
type Names<Taken, Key> = Taken extends unknown
  ? Key extends keyof Taken
    ? [string, Taken[Key]] extends [keyof Taken, never]
      ? false
      : true
    : false
  : never;

/** The keys that every alternative requires. */
type RequiredKeys<Value, Key = KeysIn<Value>> = Key extends string
  ? string extends Key
    ? never
    : [Value] extends [Record<Key, unknown>]
      ? undefined extends At<Value, Key>
        ? never
        : Key
      : never
  : never;

/** One alternative of a union is enough for an optional key. Each must have one that is always sent. */
type Overlooked<Sent, Taken, Key = KeysIn<Sent>> = Key extends unknown
  ? Names<Taken, Key> extends false
    ? Key
    : [Key, boolean] extends [RequiredKeys<Sent>, Names<Taken, Key>]
      ? Key
      : never
  : never;

/** A place that is still to be compared. */
interface Place<Sent = unknown, Taken = unknown, Path = string> {
  readonly types: [Sent, Taken];
  readonly path: Path;
}

interface Fault<Kind = string, Path = string> {
  readonly kind: Kind;
  readonly path: Path;
}

type FaultsAt<Kind, Path extends string, Key> = Key extends string
  ? Fault<Kind, `${Path}.${Key}`>
  : never;

type PlacesAt<Sent, Taken, Path extends string, Key> = Key extends string
  ? Place<At<Sent, Key>, At<Taken, Key>, `${Path}.${Key}`>
  : never;

type CompareKeys<Sent, Taken, Path extends string> = [Sent] extends [never]
  ? never
  : [Taken] extends [never]
    ? never
    : true extends IsBareObject<Taken>
      ? never
      : | FaultsAt<'lacks', Path, Overlooked<Sent, Taken>>
        | FaultsAt<'requires', Path, Exclude<RequiredKeys<Taken>, KeysIn<Sent>>>
        | PlacesAt<Sent, Taken, Path, KeysIn<Sent>>;

type CompareItems<Sent, Taken, Path> = [Sent] extends [never] ? never : Place<Sent, Taken, Path>;

/** A schema that takes only null or nothing refuses the field on purpose. */
type ComparePresent<Sent, Taken, Path extends string> = [Sent] extends [never]
  ? never
  : [Taken] extends [never]
    ? never
    : true extends Overlaps<Sent, Taken>
      ? true extends HasAnyKeys<Records<Sent>>
        ? never
        : | CompareItems<ItemOf<Sent>, ItemOf<Taken>, Path>
          | CompareKeys<Records<Sent>, Records<Taken>, Path>
      : Fault<'type', Path>;

/** The faults of each place, and the places one level inside it. */
type Compare<Places> =
  Places extends Place<infer Sent, infer Taken, infer Path extends string>
    ? unknown extends Sent | Taken
      ? never
      : ComparePresent<Exclude<Sent, null | undefined>, Exclude<Taken, null | undefined>, Path>
    : never;

/** Assignability would not do, as it overlooks optional keys. */
type IsAmong<Types, Seen> = Seen extends unknown
  ? (<Any>() => Any extends Types ? 1 : 2) extends <Any>() => Any extends Seen ? 1 : 2
    ? true
    : never
  : never;

type Unseen<Found, Seen> = Found extends Place
  ? true extends IsAmong<Found['types'], Seen>
    ? never
    : Found
  : never;

/** Goes level by level, and never returns to a pair of types, so it ends on a recursive input. */
type Search<Places, Seen = never, Faults = never> = [Places] extends [never]
  ? Faults
  : [Compare<Places>, Seen | At<Places, 'types'>] extends [infer Found, infer Known]
    ? Search<Unseen<Found, Known>, Known, Faults | Extract<Found, Fault>>
    : never;

type ArgumentPlaces<Args, Schemas, Name = keyof Schemas & keyof Args> = Name extends unknown
  ? Place<At<Args, Name>, InputOf<At<Schemas, Name>>, Name>
  : never;

type PathsOf<Faults, Kind> = Faults extends Fault<Kind, infer Path> ? Path : never;

type Explained<Faults, Schemas> = [Faults] extends [never]
  ? Schemas
  : [PathsOf<Faults, 'lacks'>] extends [never]
    ? [PathsOf<Faults, 'type'>] extends [never]
      ? SchemaRequiresUnknownKey<PathsOf<Faults, 'requires'>>
      : SchemaTakesAnotherType<PathsOf<Faults, 'type'>>
    : SchemaLacksKey<PathsOf<Faults, 'lacks'>>;

/**
 * `Schemas` if they fit `Args`, or else a type that says why not. A call that stands where no field
 * is known is refused, because its result would later pass for any field, unchecked.
 *
 * @example
 * type Args = { quay: string };
 * Fitting<{ quay: ZodString }, Args>; // { quay: ZodString }
 * Fitting<{ key: ZodString }, Args>; // Names NoSuchArgument<'key'>.
 */
export type Fitting<Schemas, Args> =
  IsAny<Args> extends true
    ? Schemas
    : unknown extends Args
      ? FieldIsUnknown
      : keyof Schemas extends keyof Args
        ? Explained<Search<ArgumentPlaces<Args, Schemas>>, Schemas>
        : NoSuchArgument<Exclude<keyof Schemas, keyof Args>>;
