// Names what is missing from a single map. The argument's own type decides whether the map is
// accepted, so these types report only what is certainly absent.
import type { Coordinates, IsWhole, Names, SureKeys } from './coordinates.js';

/**
 * Infers a map's keys alone, which are known even where its values are generic.
 *
 * @example
 * declare function keysOf<Keys>(map: KeysOnly<Keys> | object): Keys;
 * keysOf({ Query: { ship } });
 * // { Query: { ship: unknown } }
 */
export type KeysOnly<Keys> = { [Name in keyof Keys]: { [Member in keyof Keys[Name]]: never } };

/**
 * Without it, `this` in a method that is written in place is a union of all that the argument may be.
 *
 * @example
 * createSchema({ Query: { tide: () => 2, springTide() { return this; } } });
 * // `this` is Resolvers['Query'],
 * // and not a union with a list of modules.
 */
export type ThisTypes<Resolvers> = {
  [Name in keyof Resolvers]: AsThis<Resolvers[Name]> & {
    [Member in keyof NonNullable<Resolvers[Name]>]: AsThis<NonNullable<Resolvers[Name]>[Member]>;
  };
};

type AsThis<Members> = ThisType<NonNullable<Members>>;

/** It tests names alone. A test of `Members` itself would be put off if that came from a generic value. */
type Unmet<Members, Key extends string> = Key extends keyof Members
  ? undefined extends Names<Members>[Key]
    ? Key
    : never
  : Key;

/** No key is inferred of a value that is `any`, which may hold everything. */
type Absent<Resolvers, Keys, Name = SureKeys<Resolvers>> = Name extends keyof Resolvers & string
  ? Name extends Unmet<Keys, Name>
    ? Coordinates<Resolvers, Name>
    : IsWhole<Name, Resolvers[Name]> extends true
      ? never
      : [keyof Keys[Name & keyof Keys]] extends [never]
        ? never
        : `${Name}.${Unmet<Keys[Name & keyof Keys], SureKeys<Resolvers[Name]>>}`
  : never;

/** Whether the map looks declared as `Resolvers`. Walking a large schema takes half a second. */
type IsDeclared<Resolvers, Keys> =
  Names<Keys> extends Required<Names<Keys>>
    ? false
    : [Names<Keys>, keyof Resolvers] extends [Names<Resolvers>, keyof Keys]
      ? true
      : false;

/**
 * The resolvers that are required, and that a map with `Keys` lacks.
 *
 * @example
 * type Resolvers = { Query: { ship: Fn; tide: Fn } };
 * MissingFromMap<Resolvers, { Query: { ship: unknown } }, object>;
 * // 'Query.tide'
 */
export type MissingFromMap<Resolvers, Keys, Given> = [Keys] extends [never]
  ? // An empty map gives nothing to infer keys from.
    [keyof Given] extends [never]
    ? Coordinates<Resolvers>
    : never
  : unknown extends Keys
    ? never
    : Keys extends readonly unknown[]
      ? never
      : IsDeclared<Resolvers, Keys> extends true
        ? never
        : Absent<Resolvers, Keys>;
