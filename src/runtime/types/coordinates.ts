import type { DeclaredKey } from './supplied.js';

/** Whether an entry of `Resolvers` is one implementation: a directive's or a scalar's. */
export type IsWhole<Name, Entry> = Name extends `@${string}`
  ? true
  : // No field is a symbol, and this is quicker than comparing with `GraphQLScalarType`.
    typeof Symbol.toStringTag extends keyof NonNullable<Entry>
    ? true
    : false;

/** Keeps a union from distributing: only what each alternative defines is sure to be there. */
export type SureKeys<Holder, Key = DeclaredKey<Holder>> = Key extends keyof Holder & string
  ? undefined extends Holder[Key]
    ? never
    : Key
  : never;

/** `Type.field` for each resolver that `Holder` surely has, and the name of each whole entry. */
export type Coordinates<Holder, Name = SureKeys<Holder>> = Name extends keyof Holder & string
  ? IsWhole<Name, Holder[Name]> extends true
    ? Name
    : `${Name}.${SureKeys<Holder[Name]>}`
  : never;
