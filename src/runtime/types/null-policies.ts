/**
 * What a null means: set the property to null, refuse the request, or leave the property alone.
 *
 * @example
 * Patch.changes({ bio: null }, { bio: 'clear' }); // { bio: null }
 * Patch.changes({ bio: null }, { bio: 'ignore' }); // {}
 * Patch.changes({ bio: null }, { bio: 'reject' }); // Throws.
 */
export type NullPolicy = 'clear' | 'reject' | 'ignore';

type NullableField<Input> = {
  [Field in keyof Input]-?: null extends Input[Field] ? Field : never;
}[keyof Input];

/**
 * @example
 * type Input = { id: string; bio?: string | null };
 * Policies<Input>;
 * // { readonly bio?: NullPolicy | undefined } | undefined
 */
export type Policies<Input> =
  { readonly [Field in NullableField<Input>]?: NullPolicy | undefined } | undefined;

/** `Policies` is repeated here so that an editor offers its keys. */
type Exact<Given, Input> = Given extends undefined
  ? Given
  : Given &
      Policies<Input> & { readonly [Field in Exclude<keyof Given, NullableField<Input>>]: never };

/**
 * An optional parameter alone would keep `undefined` out of `Given`, and hide that it may be absent.
 *
 * @example
 * Patch.changes(patch, isStrict ? { bio: 'reject' } : undefined);
 * // `Given` is { bio: 'reject' } | undefined,
 * // so `bio` may still be null.
 */
export type PolicyArgument<Given, Input> =
  [nulls: Exact<Given, Input>] | [nulls?: Exact<Given, Input>];

/**
 * @example
 * type Keys = { shipName: 'ship_name' };
 * KeyOf<'shipName', Keys>; // 'ship_name'
 * KeyOf<'port', Keys>; // 'port'
 */
export type KeyOf<Field, Keys> = Field extends keyof Keys ? Keys[Field] : Field;

/** The fields that cannot be null under any alternative of `Given`. */
type NeverNull<Given, Field = keyof Given> = Field extends keyof Given
  ? [Given] extends [Record<Field, 'reject' | 'ignore'>]
    ? Field
    : never
  : never;

/** The fields that some alternative of `Given` may drop, even if a default puts them in every input. */
type Droppable<Given> = Given extends object
  ? { [Field in keyof Given]-?: 'ignore' extends Given[Field] ? Field : never }[keyof Given]
  : never;

type Loosened<Changes, Key> = Omit<Changes, Key & PropertyKey> &
  Partial<Pick<Changes, Key & keyof Changes>>;

type WithoutNull<Changes, Key> = {
  [Name in keyof Changes]: Name extends Key ? Exclude<Changes[Name], null> : Changes[Name];
};

/**
 * What is left of `Changes` under the policies.
 *
 * @example
 * type Changes = { bio?: string | null };
 * Changed<Changes, {}, { bio: 'reject' }>;
 * // { bio?: string }
 */
export type Changed<Changes, Keys, Given> = [NeverNull<Given> | Droppable<Given>] extends [never]
  ? Changes
  : Changes extends unknown
    ? WithoutNull<Loosened<Changes, KeyOf<Droppable<Given>, Keys>>, KeyOf<NeverNull<Given>, Keys>>
    : never;
