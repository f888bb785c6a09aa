import type { IsAny } from './any.js';
import type { ChangesOf, IfWhole, ItemOf, LeftOutOfLiteral, Part } from './input-parts.js';
import type { Changed, KeyOf, Policies, PolicyArgument } from './null-policies.js';
import type { $NoArgs } from './results.js';

/** The keys of `Changes` that some alternative of `Row` lacks, or cannot hold. */
type Misfits<Row, Changes> = Row extends unknown
  ? Changes extends unknown
    ? {
        [Key in keyof Changes]-?: Key extends keyof Row
          ? [Exclude<Changes[Key], undefined>] extends [Row[Key]]
            ? never
            : Key
          : Key;
      }[keyof Changes]
    : never
  : never;

/** The paths of the nested keys that `Place` lacks. Assignability alone lets extra keys through. */
type Strays<Place, Value, Depth extends unknown[]> = Depth['length'] extends 6
  ? never
  : Value extends readonly (infer Item)[]
    ? Strays<ItemOf<Place>, Item, [...Depth, 0]>
    : Value extends Record<string, unknown>
      ? string extends keyof Value
        ? never
        : StraysAmong<ColumnsTaking<Place, Value>, Value, Depth>
      : never;

/** The alternatives of `Place` that take `Value`. */
type ColumnsTaking<Place, Value> = Place extends unknown
  ? Value extends Place
    ? Place
    : never
  : never;

type KeysIn<Column> = Column extends unknown ? keyof Column : never;

type At<Column, Key> = Column extends unknown ? Column[Key & keyof Column] : never;

/** A column that names no key, such as one of type `unknown`, keeps them all. */
type StraysAmong<Column, Value, Depth extends unknown[]> = [KeysIn<Column>] extends [never]
  ? never
  : {
      [Key in keyof Value & string]: [Value[Key]] extends [undefined]
        ? never
        : Key extends KeysIn<Column>
          ? `${Key}.${Strays<At<Column, Key>, Value[Key], [...Depth, 0]> & string}`
          : Key;
    }[keyof Value & string];

/** The keys of `Changes`, at any depth, that have no place of their type in `Row`. */
type Unplaced<Row, Changes> =
  Misfits<Row, Changes> | (Changes extends unknown ? StraysAmong<Row, Changes, []> : never);

/**
 * No row has this type. It is there to name the properties in the compiler's error.
 *
 * @example
 * ShipPatch.apply({ name: 'Tern' }, patch);
 * // The error names RowCannotHold<"port">,
 * // if the patch has a `port`.
 */
export interface RowCannotHold<Key> {
  readonly 'the row needs this key, a wider type for it, or a null policy': Key;
}

/**
 * No row has this type either. A copy would lack private fields, and bypass setters.
 *
 * @example
 * class Ship { #keel = 1; name = ''; }
 * ShipPatch.apply(new Ship(), patch);
 * // The error names RowHasPrivateMembers.
 */
export interface RowHasPrivateMembers {
  readonly 'apply cannot copy it: use changes': true;
}

/** The documents of Mongoose and Sequelize declare no private member, but track their changes. */
type Tracked = { markModified(path: never): unknown } | { setDataValue(...args: never): unknown };

type Copyable<Row> =
  IsAny<Row> extends true
    ? Row
    : [Row] extends [Tracked]
      ? RowHasPrivateMembers
      : { [Key in keyof Row]: Row[Key] } extends Row
        ? Row
        : RowHasPrivateMembers;

type Holding<Row, Misfit> = [Misfit] extends [never] ? Copyable<Row> : RowCannotHold<Misfit>;

type Placed<Input, Misfit> = [Misfit] extends [never] ? Input : RowCannotHold<Misfit>;

// A value that is a whole input, and whose changes fit the row, gets the declared types. Only
// otherwise does a helper go by `Sent`, the value's own type, which generic code cannot resolve.

/**
 * What `for` gives.
 *
 * @example
 * const { changes } = ShipPatch.for<{ name: string }>();
 * changes(patch, { name: 'reject' }); // { name?: string }
 * changes(patch); // Does not compile, as `name` may be null.
 */
export interface RowHelper<Row, Input, Changes, Keys> {
  /** The fields that were sent. Does not compile if one of them has no place of its type in the row. */
  readonly changes: <
    const Given extends Policies<Input> = $NoArgs,
    Sent = unknown,
    Shape = unknown,
    const Written = unknown,
  >(
    input: IfWhole<
      Shape,
      Input,
      Unplaced<Row, Changed<Changes, Keys, Given>>,
      Input,
      Placed<
        Part<Sent, Shape, Input, Written>,
        | Unplaced<Row, Changed<ChangesOf<Sent, Input, Changes, Keys>, Keys, Given>>
        | Exclude<KeyOf<LeftOutOfLiteral<Written, Input>, Keys>, keyof Row>
      >
    >,
    ...nulls: PolicyArgument<Given, Input>
  ) => IfWhole<
    Shape,
    Input,
    Unplaced<Row, Changed<Changes, Keys, Given>>,
    Changed<Changes, Keys, Given>,
    Changed<ChangesOf<Sent, Input, Changes, Keys>, Keys, Given>
  >;
}

/**
 * The helpers of an input type. `Keys` maps a field to its key in `Changes`, where they differ.
 *
 * @example
 * declare const Patch: $InputHelper<{ shipName?: string }, { ship_name?: string }, Keys>;
 * Patch.changes({ shipName: 'Tern' });
 * // { ship_name?: string }
 */
export interface $InputHelper<Input, Changes = Input, Keys = $NoArgs> {
  /** The fields that were sent, under the model's keys. A null is kept unless a policy says not. */
  readonly changes: <
    const Given extends Policies<Input> = $NoArgs,
    Sent = unknown,
    Shape = unknown,
  >(
    input: IfWhole<Shape, Input, never, Input, Part<Sent, Shape, Input>>,
    ...nulls: PolicyArgument<Given, Input>
  ) => IfWhole<
    Shape,
    Input,
    never,
    Changed<Changes, Keys, Given>,
    Changed<ChangesOf<Sent, Input, Changes, Keys>, Keys, Given>
  >;
  /** A copy of `row` with the changes made. Does not compile if `row` cannot hold one of them. */
  readonly apply: <
    Row extends object,
    const Given extends Policies<Input> = $NoArgs,
    Sent = unknown,
    Shape = unknown,
  >(
    row: IfWhole<
      Shape,
      Input,
      Misfits<Row, Changed<Changes, Keys, Given>>,
      Copyable<Row>,
      Holding<Row, Misfits<Row, Changed<ChangesOf<Sent, Input, Changes, Keys>, Keys, Given>>>
    >,
    input: IfWhole<
      Shape,
      Input,
      Misfits<Row, Changed<Changes, Keys, Given>>,
      Input,
      Part<Sent, Shape, Input>
    >,
    ...nulls: PolicyArgument<Given, Input>
  ) => Row;
  /** Checks `changes` against a row's type, as a query builder may drop a key that it does not know. */
  readonly for: <Row extends object>() => RowHelper<Row, Input, Changes, Keys>;
}
