import { GraphQLError } from 'graphql';
import { own } from '../../common/objects.js';
import type { $NoArgs } from '../types/results.js';
import { copyWith, withPrototypes } from './copies.js';

/** What a null means: set the property to null, refuse the request, or leave the property alone. */
type NullPolicy = 'clear' | 'reject' | 'ignore';

type NullableField<Input> = {
  [Field in keyof Input]-?: null extends Input[Field] ? Field : never;
}[keyof Input];

type Policies<Input> = { readonly [Field in NullableField<Input>]?: NullPolicy };

type Exact<Given, Input> = Given & {
  readonly [Field in Exclude<keyof Given, NullableField<Input>>]: never;
};

type KeyOf<Field, Keys> = Field extends keyof Keys ? Keys[Field] : Field;

/** The keys that cannot be null under `Given`. */
type NeverNull<Given, Keys> = {
  [Field in keyof Given]-?: Given[Field] extends 'reject' | 'ignore' ? KeyOf<Field, Keys> : never;
}[keyof Given];

/** The keys that `Given` may drop, even if a default puts them in every input. */
type Droppable<Given, Keys> = {
  [Field in keyof Given]-?: 'ignore' extends Given[Field] ? KeyOf<Field, Keys> : never;
}[keyof Given];

type Loosened<Changes, Key> = Omit<Changes, Key & PropertyKey> &
  Partial<Pick<Changes, Key & keyof Changes>>;

type WithoutNull<Changes, Key> = {
  [Name in keyof Changes]: Name extends Key ? Exclude<Changes[Name], null> : Changes[Name];
};

type Changed<Changes, Keys, Given> = [keyof Given] extends [never]
  ? Changes
  : WithoutNull<Loosened<Changes, Droppable<Given, Keys>>, NeverNull<Given, Keys>>;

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

/** No row has this type. It is there to name the properties in the compiler's error. */
export interface RowCannotHold<Key> {
  readonly 'the row needs this key, a wider type for it, or a null policy': Key;
}

/** No row has this type either. A copy would lack private fields, and bypass setters. */
export interface RowHasPrivateMembers {
  readonly 'apply cannot copy it: use changes': true;
}

/** The documents of Mongoose and Sequelize declare no private member, but track their changes. */
type Tracked = { markModified(path: never): unknown } | { setDataValue(...args: never): unknown };

type Copyable<Row> = 0 extends 1 & Row
  ? Row
  : [Row] extends [Tracked]
    ? RowHasPrivateMembers
    : { [Key in keyof Row]: Row[Key] } extends Row
      ? Row
      : RowHasPrivateMembers;

type Holding<Row, Misfit> = [Misfit] extends [never] ? Copyable<Row> : RowCannotHold<Misfit>;

/** The helpers of an input type. `Keys` maps a field to its key in `Changes`, where they differ. */
export interface $InputHelper<Input, Changes = Input, Keys = $NoArgs> {
  /** The fields that were sent, under the model's keys. A null is kept unless a policy says not. */
  readonly changes: <const Given extends Policies<Input> = $NoArgs>(
    input: Input,
    nulls?: Exact<Given, Input>,
  ) => Changed<Changes, Keys, Given>;
  /** A copy of `row` with the changes made. Does not compile if `row` cannot hold one of them. */
  readonly apply: <Row extends object, const Given extends Policies<Input> = $NoArgs>(
    row: Holding<Row, Misfits<Row, Changed<Changes, Keys, Given>>>,
    input: Input,
    nulls?: Exact<Given, Input>,
  ) => Row;
}

type Nested = Readonly<Record<string, { readonly changes: unknown }>>;

export interface $InputLayout {
  readonly keys?: Readonly<Record<string, string>>;
  /** The helpers of the fields that hold inputs. A function, because inputs can be recursive. */
  readonly nested?: () => Nested;
}

// The annotation on the generated constant states the type. Inferring it for every input of a
// large schema would only slow the compiler.
export function $input(name: string, layout: $InputLayout = {}): never {
  type Nulls = Readonly<Record<string, NullPolicy>>;

  function changes(input: object, nulls?: Nulls): object {
    const nested = layout.nested?.();
    const entries: [string, unknown][] = [];
    for (const [field, value] of Object.entries(input)) {
      const policy = value === null ? own(nulls, field) : undefined;
      if (policy === 'reject') throw nullRejected(name, field);
      if (value === undefined || policy === 'ignore') continue;
      const helper = own(nested, field);
      entries.push([
        own(layout.keys, field) ?? field,
        helper ? convert(value, helper) : withPrototypes(value),
      ]);
    }
    return Object.fromEntries(entries);
  }

  function apply(row: object, input: object, nulls?: Nulls): unknown {
    return copyWith(row, changes(input, nulls), name);
  }

  return { changes, apply } as never;
}

function convert(value: unknown, helper: Nested[string]): unknown {
  if (Array.isArray(value)) return value.map((item) => convert(item, helper));
  return value === null ? null : (helper.changes as (input: unknown) => unknown)(value);
}

function nullRejected(inputName: string, field: string): GraphQLError {
  return new GraphQLError(`${inputName}.${field} cannot be null. Omit it to leave it unchanged.`, {
    extensions: { code: 'BAD_USER_INPUT', field },
  });
}
