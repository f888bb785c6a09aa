import type { Coordinates } from './coordinates.js';
import type { $Module } from './modules.js';
import type { $Sparing } from './supplied.js';

/** What one SDL file has of `Resolvers`. */
interface FileShare<Name> {
  /** The entries that it defines or adds to. */
  names: Name;
  /** By type, the resolvers that it adds to other files' types. */
  adds: object;
  /** By type, the names of those that other files add to its own. */
  cedes: object;
}

/** `Pick`, whose name a schema may take. */
export type $Only<Entry, Member extends keyof Entry> = { [Key in Member]: Entry[Key] };

type Without<Entry, Member> = { [Key in keyof Entry as Exclude<Key, Member>]: Entry[Key] };

// These two take a union of tables, so that one module can serve several files.
type TypesIn<Table> = Table extends unknown ? keyof Table : never;
type Joined<Table, Name> = (
  Table extends unknown ? (Name extends keyof Table ? (part: Table[Name]) => void : never) : never
) extends (all: infer All) => void
  ? All
  : never;

/** The compiler lets `{}` have any key. */
type Closed<Shape> = [keyof Shape] extends [never] ? Record<string, never> : Shape;

/** The file's part of one entry. Reading an entry checks its model, so one that it adds to is not read. */
type PartOf<Resolvers, Share extends FileShare<unknown>, Name extends keyof Resolvers> =
  Name extends TypesIn<Share['cedes']>
    ? Closed<
        Without<Exclude<Resolvers[Name], undefined>, Joined<Share['cedes'], Name>> &
          Added<Share, Name>
      >
    : Name extends TypesIn<Share['adds']>
      ? Closed<Added<Share, Name>>
      : Exclude<Resolvers[Name], undefined>;

type Added<Share extends FileShare<unknown>, Name> =
  Name extends TypesIn<Share['adds']> ? Joined<Share['adds'], Name> : unknown;

type Parts<Resolvers, Share extends FileShare<unknown>, Names extends keyof Resolvers> = {
  [Name in Names]: PartOf<Resolvers, Share, Name>;
};

type EntryOf<Coordinate> = Coordinate extends `${infer Name}.${string}` ? Name : Coordinate;

/**
 * `Entries`, of which only those that hold a `Coordinate` are required. Errors print this alias, so
 * one about a missing type also names its fields.
 */
type Owing<Coordinate, Entries> = $Sparing<Entries, Exclude<keyof Entries, EntryOf<Coordinate>>>;

type Owed<Entries> = [keyof Entries] extends [never]
  ? Record<string, never>
  : Owing<Coordinates<Entries>, Entries>;

type OwedBy<Resolvers, Share extends FileShare<keyof Resolvers>> = [Share] extends [never]
  ? // A wrong path has its own error, and should cause no others.
    $Module<Resolvers>
  : Owed<Parts<Resolvers, Share, Share['names']>>;

type Normal<Path> = Path extends `./${infer Rest}` ? Rest : Path;

/**
 * The part of `Resolvers` that the SDL file at `Path` defines. Other files' members are left out,
 * not made optional, so an annotated module neither hides nor claims them.
 */
export type $ForFile<
  Resolvers,
  Files extends Record<keyof Files, FileShare<keyof Resolvers>>,
  Path,
> = OwedBy<Resolvers, Files[Normal<Path> & keyof Files]>;
