import type { Coordinates, IsWhole, SureKeys } from './coordinates.js';
import type { NoneMistyped } from './mistyped.js';
import type { KeysOnly, MissingFromMap, ThisTypes } from './one-map.js';

/**
 * Any part of `Resolvers`. The implementation of a scalar or a directive stays whole.
 *
 * @example
 * type Resolvers = { Query: { ship: Fn; tide: Fn }; Day: GraphQLScalarType };
 * $Module<Resolvers>;
 * // { Query?: { ship?: Fn; tide?: Fn }; Day?: GraphQLScalarType }
 */
export type $Module<Resolvers> = {
  [Name in keyof Resolvers]?: IsWhole<Name, Resolvers[Name]> extends true
    ? Resolvers[Name]
    : Partial<Resolvers[Name]>;
};

/**
 * `Partial`, whose name a schema may take.
 *
 * @example
 * type Members = { name: Fn };
 * $Partial<Members>;
 * // { name?: Fn }
 */
export type $Partial<Entry> = { [Key in keyof Entry]?: Entry[Key] };

type OfEach<Module> = Module extends unknown ? Coordinates<Module> : never;

/**
 * What a list holds beside a spread, which may be empty. `Found` keeps the recursion in tail
 * position, where the compiler allows 1,000 steps. Elsewhere it stops short of 50.
 */
type OfFixed<Modules, Found = never> = Modules extends readonly [infer First, ...infer Rest]
  ? OfFixed<Rest, Found | Coordinates<First>>
  : Modules extends readonly [...infer Rest, infer Last]
    ? OfFixed<Rest, Found | Coordinates<Last>>
    : Found;

/** A plain array says nothing of its length, and is taken to hold each kind of module that it can. */
type Provided<Modules extends readonly unknown[]> = number extends Modules['length']
  ? Modules[number][] extends Modules
    ? OfEach<Modules[number]>
    : OfFixed<Modules>
  : { [Index in keyof Modules]: Coordinates<Modules[Index]> }[number];

/**
 * No value has this type. It is there to name the missing resolvers in the compiler's error.
 *
 * @example
 * createSchema([ships]);
 * // The error names MissingResolvers<"Query.tide">,
 * // if no module has that resolver.
 */
export interface MissingResolvers<Coordinate> {
  readonly missing: Coordinate;
}

type Demand<Missing, Otherwise> = [Missing] extends [never] ? Otherwise : MissingResolvers<Missing>;

/** `Resolvers`, but not until `Modules` is known. Walking a large schema takes half a second. */
type Later<Resolvers, Modules> = [Modules] extends [never] ? never : Resolvers;

type MissingFromList<Resolvers, Modules extends readonly unknown[]> = Exclude<
  Coordinates<Later<Resolvers, Modules>>,
  Provided<Modules>
>;

/** No list has this type. It makes the compiler read one that starts with a spread as a tuple. */
type AsTuple<Modules> = '0' extends keyof Modules
  ? never
  : Modules extends readonly [...unknown[], unknown]
    ? readonly [never]
    : never;

/**
 * `Modules`, if together they hold every resolver that `Resolvers` requires. `Modules` is not known
 * until the functions that are written in place have been given their types. `[]` makes TypeScript
 * 5.0 read a list as a tuple, since it does not see `const Modules` through a conditional type.
 *
 * @example
 * type Resolvers = { Query: { ship: Fn; tide: Fn } };
 * $Complete<Resolvers, [{ Query: { ship: Fn } }]>;
 * // MissingResolvers<'Query.tide'>
 */
export type $Complete<Resolvers, Modules extends readonly unknown[]> = [Modules] extends [never]
  ? readonly $Module<Resolvers>[] | readonly []
  : Demand<
      MissingFromList<Resolvers, Modules>,
      (readonly [...Modules] & readonly $Module<Resolvers>[]) | AsTuple<Modules>
    >;

/**
 * Infers the `Keys` of a single map, and accepts nothing of its own. Until the functions that are
 * written in place have their types, `Given` is not known, and a partial map must pass: the
 * compiler would stop at it before `$NoneMissing` could say what it lacks.
 *
 * @example
 * createSchema({ Query: { ship: (_, { id }) => find(id) } });
 * // First pass: `Given` is never, so this is $Module<Resolvers>, which types `id`.
 * // Second pass: `Keys` is { Query: { ship: unknown } }, and this is never.
 */
export type $OneMap<Resolvers, Modules, Keys, Given> = [Modules | Given] extends [never]
  ? $Module<Resolvers>
  : [Given] extends [unknown]
    ? never
    : (Given & object) | KeysOnly<Keys> | ThisTypes<Resolvers>;

/**
 * The `this` of `createSchema`. It repeats the check of the argument, for the sake of the error:
 * one about an argument starts with the argument's whole type, and one about `this` with `void`.
 *
 * @example
 * type Resolvers = { Query: { ship: Fn; tide: Fn } };
 * $NoneMissing<Resolvers, never, { Query: { ship: unknown } }, object>;
 * // MissingResolvers<'Query.tide'>, or unknown once nothing is missing
 */
export type $NoneMissing<Resolvers, Modules extends readonly unknown[], Keys, Given> = Demand<
  [Modules] extends [never]
    ? MissingFromMap<Resolvers, Keys, Given>
    : readonly unknown[] extends Modules
      ? never
      : MissingFromList<Resolvers, Modules>,
  [Modules] extends [never] ? unknown : NoneMistyped<Resolvers, $Module<Resolvers>, Modules>
>;

type KeysOfEach<Entry> = Entry extends unknown ? SureKeys<Entry> : never;

/** An entry's own name stands for a scalar or a directive, whatever its value is. */
type Written<Module, Name = SureKeys<Module>> = Name extends keyof Module & string
  ? Name | `${Name}.${KeysOfEach<Module[Name]>}`
  : never;

type WrittenInEach<Module> = Module extends unknown ? Written<Module> : never;

/** The modules are read one by one, because a union of them would be lost in one that is `any`. */
type WrittenInAny<Modules> = Modules extends readonly unknown[]
  ? { [Index in keyof Modules]: WrittenInEach<Modules[Index]> }[number]
  : never;

/**
 * The required resolvers that none of `Modules` has, by their keys alone. Any branch of a union counts.
 *
 * @example
 * type Resolvers = { Query: { ship: Fn; tide: Fn } };
 * $Unwritten<Resolvers, [{ Query: { ship: unknown } }]>;
 * // 'Query.tide'
 */
export type $Unwritten<Resolvers, Modules> = Exclude<
  Coordinates<Later<Resolvers, Modules>>,
  WrittenInAny<Modules>
>;

/**
 * The constraint of a list of modules. No list meets it while a resolver is missing.
 *
 * @example
 * type Missing = 'Query.tide';
 * $AddingUp<Missing>; // MissingResolvers<'Query.tide'>
 * $AddingUp<never>; // readonly unknown[]
 */
export type $AddingUp<Missing> = Demand<Missing, readonly unknown[]>;
