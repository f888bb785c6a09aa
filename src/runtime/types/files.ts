import type { $Sparing } from './supplied.js';

/**
 * `Pick`, whose name a schema may take.
 *
 * @example
 * type Members = { name: Fn; crew: Fn };
 * $Only<Members, 'crew'>;
 * // { crew: Fn }
 */
export type $Only<Entry, Member extends keyof Entry> = { [Key in Member]: Entry[Key] };

/**
 * The coordinates of some of a type's members.
 *
 * @example
 * type Members = 'name' | 'crew';
 * $At<'Ship', Members>;
 * // 'Ship.name' | 'Ship.crew'
 */
export type $At<Name extends string, Member extends string> = `${Name}.${Member}`;

type EntryOf<Coordinate> = Coordinate extends `${infer Name}.${string}` ? Name : Coordinate;

/**
 * `Entries`, of which only those that hold a `Coordinate` are required. Errors print this alias, so
 * one about a missing type also names its fields. Outputs import it as `$Owing`.
 *
 * @example
 * type Entries = { Query: A; Ship: B };
 * ResolversRequiring<'Query.ship', Entries>;
 * // { Query: A; Ship?: B }
 */
export type ResolversRequiring<Coordinate, Entries> = $Sparing<
  Entries,
  Exclude<keyof Entries, EntryOf<Coordinate>>
>;

/**
 * The compiler would let `{}` have any key.
 *
 * @example
 * let module: $NoEntries;
 * module = {}; // Compiles.
 * module = { Query: {} }; // Does not compile.
 */
export type $NoEntries = Record<string, never>;

/** The intersection of a union, so that one module can serve several files. */
type Joined<Share> = (Share extends unknown ? (part: Share) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type Normal<Path> = Path extends `./${infer Rest}` ? Rest : Path;

/**
 * The part of `Resolvers` that the SDL file at `Path` defines. Other files' members are left out,
 * not made optional, so an annotated module neither hides nor claims them. A wrong path has its own
 * error, and gives `Anything` so as to cause no others.
 *
 * @example
 * type Files = { 'a.graphql': A; 'b.graphql': B };
 * $ForFile<Files, './a.graphql' | 'b.graphql', unknown>;
 * // A & B
 */
export type $ForFile<Files, Path, Anything> = [Normal<Path> & keyof Files] extends [never]
  ? Anything
  : Joined<Files[Normal<Path> & keyof Files]>;
