// The types with which the probe follows a value from one field to the next. The build ships this
// file as a declaration file. `any` stands for a value of which nothing is known.
import type { IsAny } from '../../src/runtime/types/any.js';

export type Known<T> = IsAny<T> extends true ? never : T;

/** The property of each member of a model. */
export type Read<Model, Key> = Model extends unknown
  ? Key extends keyof Model
    ? Model[Key]
    : undefined
  : never;

/** What graphql gets from a property, which it calls if it is a method. */
export type Called<T> = T extends (...args: never[]) => infer Result ? Result : T;

/** What graphql gets from a resolver. */
export type Returned<T> =
  IsAny<T> extends true
    ? any
    : T extends (...args: never[]) => infer Result
      ? Result
      : T extends { resolve: (...args: never[]) => infer Result }
        ? Result
        : T extends undefined
          ? never
          : any;

export type Items<T> =
  IsAny<T> extends true
    ? any
    : unknown extends T
      ? any
      : T extends Iterable<infer Item>
        ? Awaited<Item>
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
