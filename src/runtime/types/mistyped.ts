// Names the resolvers of the wrong type in a list of modules. `satisfies` leaves no trace in a
// module's type, so each module has to be checked again, though it may have an error of its own
// already. The argument's type would refuse it too, and these types only make that error short.
import type { IsWhole } from './coordinates.js';

/**
 * No value has this type. It is there to name the resolvers in the compiler's error.
 *
 * @example
 * const tides = { Query: { tide: () => null } };
 * createSchema([tides]);
 * // The error names MistypedResolvers<"Query.tide">.
 */
export interface MistypedResolvers<Coordinate> {
  readonly mistyped: Coordinate;
}

type Misfits<Given, Wanted, Key = keyof Given & keyof Wanted> = Key extends keyof Given &
  keyof Wanted &
  string
  ? [Given[Key]] extends [Wanted[Key]]
    ? never
    : Key
  : never;

type InModule<Module, Wanted, Name = Misfits<Module, Wanted>> = Name extends keyof Module &
  keyof Wanted &
  string
  ? IsWhole<Name, Wanted[Name]> extends true
    ? Name
    : `${Name}.${Misfits<NonNullable<Module[Name]>, NonNullable<Wanted[Name]>>}`
  : never;

/** Only this comparison sees `readonly`. */
type IsSame<One, Other> =
  (<Probe>(probe: Probe) => Probe extends One ? 1 : 0) extends <Probe>(
    probe: Probe,
  ) => Probe extends Other ? 1 : 0
    ? true
    : false;

/** A module that is written in the call is read as `const`. Its error belongs on its own line. */
type IsInPlace<Module> = IsSame<
  { [Name in keyof Module]: 0 },
  { readonly [Name in keyof Module]: 0 }
>;

type InEach<Module, Wanted> = Module extends Wanted
  ? never
  : IsInPlace<Module> extends true
    ? never
    : InModule<Module, Wanted>;

type Naming<Coordinate> = [Coordinate] extends [never] ? unknown : MistypedResolvers<Coordinate>;

/**
 * If a module's values are generic, the compiler puts the comparison off, and would refuse the call.
 * Inside an object, an answer that is put off counts as a fit. The object waits for `Modules`, or
 * it would count as one from the start.
 */
type Verdict<Modules, Wanted> = Modules extends readonly unknown[]
  ? { fits: [Modules[number]] extends [Wanted] ? true : false }
  : never;

/**
 * `unknown`, unless a module surely does not fit `Wanted`.
 *
 * @example
 * type Resolvers = { Query: { tide: () => number } };
 * NoneMistyped<Resolvers, $Module<Resolvers>, [{ Query: { tide: () => null } }]>;
 * // MistypedResolvers<'Query.tide'>
 */
export type NoneMistyped<Resolvers, Wanted, Modules extends readonly unknown[]> =
  Verdict<Modules, Wanted> extends { fits: false }
    ? // A loose map with an index signature takes any list.
      Modules extends Resolvers
      ? unknown
      : Naming<InEach<Modules[number], Wanted>>
    : unknown;
