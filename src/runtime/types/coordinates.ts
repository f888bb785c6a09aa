import type { DeclaredKey } from './supplied.js';

/**
 * Whether an entry of `Resolvers` is one implementation: a directive's or a scalar's.
 *
 * @example
 * IsWhole<'@auth', Hooks>; // true
 * IsWhole<'Day', GraphQLScalarType>; // true
 * IsWhole<'Query', QueryResolvers>; // false
 */
export type IsWhole<Name, Entry> = Name extends `@${string}`
  ? true
  : // No field is a symbol, and this is quicker than comparing with `GraphQLScalarType`.
    typeof Symbol.toStringTag extends keyof NonNullable<Entry>
    ? true
    : false;

/**
 * A map's keys with their `?`, and without their values.
 *
 * @example
 * type Members = { name: Fn; crew?: Fn };
 * Names<Members>;
 * // { name: 0; crew?: 0 }
 */
export type Names<Map> = { [Name in keyof Map]: 0 };

/** `any` and `unknown` take in `undefined`, so only the key can say whether such a value is there. */
type IfUntyped<Members, Key extends keyof Members> = unknown extends Members[Key]
  ? undefined extends Names<Members>[Key]
    ? never
    : Key
  : never;

/**
 * Keeps a union from distributing: only what each alternative defines is sure to be there.
 *
 * @example
 * type Members = { name: Fn; crew?: Fn };
 * SureKeys<Members>;
 * // 'name'
 */
export type SureKeys<Members, Key = DeclaredKey<Members>> = Key extends keyof Members & string
  ? undefined extends Members[Key]
    ? IfUntyped<Members, Key>
    : Key
  : never;

/**
 * `Type.field` for each resolver that `Members` surely has, and the name of each whole entry.
 *
 * @example
 * type Map = { Query: { ship: Fn; tide?: Fn }; Day: GraphQLScalarType };
 * Coordinates<Map>;
 * // 'Query.ship' | 'Day'
 */
export type Coordinates<Members, Name = SureKeys<Members>> = Name extends keyof Members & string
  ? IsWhole<Name, Members[Name]> extends true
    ? Name
    : `${Name}.${SureKeys<Members[Name]>}`
  : never;
