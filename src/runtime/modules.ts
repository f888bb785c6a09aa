import type { GraphQLScalarType } from 'graphql';

/** Any part of `Resolvers`. A scalar's implementation stays whole. */
export type $Module<Resolvers> = {
  [Type in keyof Resolvers]?: NonNullable<Resolvers[Type]> extends GraphQLScalarType
    ? Resolvers[Type]
    : Partial<Resolvers[Type]>;
};

/** Keeps a union from distributing: only what each alternative defines is sure to be there. */
type SureKeys<Holder, Key = keyof Holder> = Key extends keyof Holder & string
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

type Provided<Modules extends readonly unknown[]> = number extends Modules['length']
  ? OfEach<Modules[number]>
  : { [Index in keyof Modules]: Coordinates<Modules[Index]> }[number];

/** No value has this type. It is there to name the missing resolvers in the compiler's error. */
export interface MissingResolvers<Coordinate> {
  readonly missing: Coordinate;
}

type Demand<Missing, Otherwise> = [Missing] extends [never] ? Otherwise : MissingResolvers<Missing>;

/** `Resolvers`, but not until `Modules` is known. Walking a large schema takes half a second. */
type Later<Resolvers, Modules> = [Modules] extends [never] ? never : Resolvers;

/** `Modules`, if together they hold every resolver that `Resolvers` requires. */
export type $Complete<Resolvers, Modules extends readonly unknown[]> = [Modules] extends [never]
  ? never
  : Demand<
      Exclude<Coordinates<Later<Resolvers, Modules>>, Provided<Modules>>,
      readonly [...Modules]
    >;
