/**
 * Any function. One that is written in place still gets the types of its parameters.
 *
 * @example
 * AnyResolver<(ship: Ship) => string>;
 * // ((ship: Ship) => unknown) | CallableFunction
 */
type AnyResolver<Resolver> = Resolver extends (...parameters: infer Parameters) => unknown
  ? ((...parameters: Parameters) => unknown) | CallableFunction
  : { [Key in keyof Resolver]: AnyResolver<Resolver[Key]> };

type WithAnyResolvers<Entry, Fields> = {
  [Key in keyof Entry]: Key extends Fields ? AnyResolver<Entry[Key]> : Entry[Key];
};

type FieldsOf<Name, Coordinate> = Coordinate extends `${Name & string}.${infer Field}`
  ? Field
  : never;

/**
 * A module in which some resolvers' signatures are not checked. It takes the place of a cast over
 * a whole module, which checks little, and hides which resolvers the module has.
 *
 * @example
 * const ships = {
 *   Ship: { name: (ship) => ship.name, home: (ship) => ports.get(ship.homeId) },
 * } satisfies UncheckedFields<ResolverModule, 'Ship.home'>;
 */
export type UncheckedFields<Module, Coordinate extends `${string}.${string}`> = {
  [Name in keyof Module]: [FieldsOf<Name, Coordinate>] extends [never]
    ? Module[Name]
    : WithAnyResolvers<Module[Name], FieldsOf<Name, Coordinate>>;
};
