import type { GraphQLScalarType } from 'graphql';
import type { DeclaredKey } from './supplied.js';

/** Any part of `Resolvers`. A scalar's implementation stays whole. */
export type $Module<Resolvers> = {
  [Type in keyof Resolvers]?: NonNullable<Resolvers[Type]> extends GraphQLScalarType
    ? Resolvers[Type]
    : Partial<Resolvers[Type]>;
};

/** Keeps a union from distributing: only what each alternative defines is sure to be there. */
type SureKeys<Holder, Key = DeclaredKey<Holder>> = Key extends keyof Holder & string
  ? undefined extends Holder[Key]
    ? never
    : Key
  : never;

/** `Type.field` for each resolver that `Holder` surely has, and `Type` for each scalar. */
type Coordinates<Holder, Type = SureKeys<Holder>> = Type extends keyof Holder & string
  ? Holder[Type] extends GraphQLScalarType
    ? Type
    : `${Type}.${SureKeys<Holder[Type]>}`
  : never;

type OfEach<Module> = Module extends unknown ? Coordinates<Module> : never;

/** What a list holds beside a spread, which may be empty. */
type OfFixed<Modules> = Modules extends readonly [infer First, ...infer Rest]
  ? Coordinates<First> | OfFixed<Rest>
  : Modules extends readonly [...infer Rest, infer Last]
    ? OfFixed<Rest> | Coordinates<Last>
    : never;

/** A plain array says nothing of its length, and is taken to hold each kind of module that it can. */
type Provided<Modules extends readonly unknown[]> = number extends Modules['length']
  ? Modules[number][] extends Modules
    ? OfEach<Modules[number]>
    : OfFixed<Modules>
  : { [Index in keyof Modules]: Coordinates<Modules[Index]> }[number];

/** No value has this type. It is there to name the missing resolvers in the compiler's error. */
export interface MissingResolvers<Coordinate> {
  readonly missing: Coordinate;
}

type Demand<Missing, Otherwise> = [Missing] extends [never] ? Otherwise : MissingResolvers<Missing>;

/** `Resolvers`, but not until `Modules` is known. Walking a large schema takes half a second. */
type Later<Resolvers, Modules> = [Modules] extends [never] ? never : Resolvers;

/**
 * `Modules`, if together they hold every resolver that `Resolvers` requires. `Modules` is not known
 * until the functions that are written in place have been given their types. `[]` makes TypeScript
 * 5.0 read a list as a tuple, since it does not see `const Modules` through a conditional type.
 */
export type $Complete<Resolvers, Modules extends readonly unknown[]> = [Modules] extends [never]
  ? readonly $Module<Resolvers>[] | readonly []
  : Demand<
      Exclude<Coordinates<Later<Resolvers, Modules>>, Provided<Modules>>,
      readonly [...Modules] & readonly $Module<Resolvers>[]
    >;
