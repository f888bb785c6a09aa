// The types with which the probe follows a value from one field to the next. The build ships this
// file as a declaration file. `any` stands for a value of which nothing is known.
import type { IsAny } from '../../src/runtime/types/any.js';

export type Known<T> = IsAny<T> extends true ? never : T;

/** `Record<string, never>` is the usual way to say that an object has no key. */
export type OrEmpty<T> =
  IsAny<T> extends true
    ? any
    : T extends unknown
      ? string extends keyof T
        ? [T[keyof T]] extends [never]
          ? Record<never, never>
          : T
        : T
      : never;

/** The property of each member of a model. */
export type Read<Model, Key> = Model extends unknown
  ? Key extends keyof Model
    ? Model[Key]
    : undefined
  : never;

/** What graphql gets from a property, which it calls if it is a method. */
export type Called<T> = T extends (...args: never[]) => infer Result ? Result : T;

/** As `Awaited`, which is slow to unwrap a plain promise, because it reads the signature of `then`. */
export type Settled<T> =
  IsAny<T> extends true
    ? any
    : T extends Promise<infer Value>
      ? [Promise<Value>] extends [T]
        ? Settled<Value>
        : Awaited<T>
      : Awaited<T>;

/** One step of the way to a resolver. */
export type At<T, Key> =
  IsAny<T> extends true
    ? any
    : T extends null | undefined
      ? never
      : Key extends keyof T
        ? T[Key]
        : T extends Promise<infer Value>
          ? At<Value, Key>
          : any;

/** What graphql gets from a resolver. A subscription with no `resolve` gives `EventKey` of each event. */
export type Returned<T, EventKey> =
  IsAny<T> extends true
    ? any
    : T extends (...args: never[]) => infer Result
      ? Result
      : T extends { resolve: (...args: never[]) => infer Result }
        ? Result
        : T extends { subscribe: (...args: never[]) => infer Events }
          ? Awaited<Events> extends AsyncIterable<infer Event>
            ? At<Event, EventKey>
            : any
          : T extends undefined
            ? never
            : any;

/** A member of an abstract type: its name, and the keys that its values must have. */
type Member = [name: string, keys: string];

/** The values that are taken for `Own`, by their `__typename`, or else by their keys. */
export type Members<T, Own extends Member, Others extends Member> = [Others] extends [never]
  ? T
  : T extends unknown
    ? TagOf<T> extends infer Tag
      ? string extends Tag
        ? ByKeys<T, HasKeys<T, Own>, HasKeys<T, Others>>
        : Own[0] extends Tag
          ? T
          : never
      : never
    : never;

/** If `Sure`, which `Members` gave, is unknown: all the values that may be of `Own`. */
export type Candidates<Sure, T, Own extends Member, Others extends Member> =
  IsAny<Sure> extends true
    ? T extends unknown
      ? IsAny<Members<T, Own, Others>> extends true
        ? T
        : Members<T, Own, Others>
      : never
    : never;

type TagOf<T> = '__typename' extends keyof T
  ? [NonNullable<T['__typename']>] extends [never]
    ? string
    : NonNullable<T['__typename']>
  : string;
type HasKeys<T, Each extends Member> = Each extends unknown
  ? [Each[1]] extends [GivenKey<T>]
    ? true
    : never
  : never;
type ByKeys<T, IsOwn, IsOther> = [IsOther] extends [never]
  ? [IsOwn] extends [never]
    ? any
    : T
  : [IsOwn] extends [never]
    ? never
    : any;

/** In a union of object literals, the compiler gives each the others' keys, as `undefined`. */
type GivenKey<T> = keyof { [Key in keyof T as [T[Key]] extends [undefined] ? never : Key]: 0 };

/** Unknown, unless the last level of a recursive type has only what the one before had. */
export type Deeper<Last, Previous> = [Known<Last>] extends [Previous] ? never : any;

/**
 * The members that are declared as the generated type, and in which `Key` is optional. That type
 * is known by `Marks`: an optional `__typename`, or all the fields if the config leaves that out.
 */
export type Unproved<Model, Key, Marks> = Model extends unknown
  ? IsUnproved<Model, Key, Marks> extends true
    ? Model
    : never
  : never;

export type Proved<Model, Key, Marks> = Model extends unknown
  ? IsUnproved<Model, Key, Marks> extends true
    ? never
    : Model
  : never;

/** The marks come first, because their answer holds for every key of the model. */
type IsUnproved<Model, Key, Marks> =
  IsMarked<Model, Marks> extends true ? IsOptional<Model, Key> : false;

type IsMarked<Model, Marks> = [Marks, '__typename'] extends ['__typename', Marks]
  ? IsOptional<Model, Marks>
  : [Marks] extends [keyof Model]
    ? true
    : false;

type IsOptional<Model, Key> = Key extends keyof Model
  ? undefined extends Keys<Model>[Key]
    ? [Model[Key]] extends [undefined]
      ? false
      : true
    : false
  : false;

/** Only an optional key can be undefined here. It is made once for a model, and `Pick` for each key. */
type Keys<Model> = { [Key in keyof Model]: 0 };

/** The items of a list. An array comes first, because its iterator is slow to read. */
export type Items<T> =
  IsAny<T> extends true
    ? any
    : unknown extends T
      ? any
      : T extends readonly (infer Item)[]
        ? Settled<Item>
        : T extends Iterable<infer Item>
          ? Settled<Item>
          : never;

/** The members whose fields graphql goes on to read. */
export type Objects<T> =
  IsAny<T> extends true
    ? any
    : unknown extends T
      ? any
      : WithoutListsAndErrors<
          Exclude<Extract<T, object>, MayBePopulated<T> extends true ? ObjectId : never>
        >;

/** Whether it is either an id or a document, as a reference is in Mongoose. */
export type MayBePopulated<T> = [Extract<T, ObjectId>] extends [never]
  ? false
  : [Extract<Exclude<T, ObjectId>, object>] extends [never]
    ? false
    : true;

type ObjectId = { toHexString(): string };
type WithoutListsAndErrors<T> = T extends readonly unknown[]
  ? never
  : T extends Error
    ? 'stack' extends keyof T
      ? never
      : T
    : T;
