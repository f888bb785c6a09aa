import type { GraphQLResolveInfo } from 'graphql';
import type { IsAny } from './any.js';
import type { $NoArgs, $Result } from './results.js';

/**
 * The resolver's call that a hook is part of.
 *
 * @example
 * guard(_, { parent, context }) {
 *   if (parent.ownerId !== context.userId) throw new Error('Not yours.');
 * }
 */
export interface $Call<Parent, Args, Context> {
  readonly parent: Parent;
  readonly args: Args;
  readonly context: Context;
  readonly info: GraphQLResolveInfo;
}

/**
 * The call of a hook on an argument, an input field or an input type.
 *
 * @example
 * input(text, _, { path }) {
 *   throw new Error(`${path.join('.')} is too long.`);
 * }
 */
export interface $InputCall<Parent, Args, Context> extends $Call<Parent, Args, Context> {
  /** The way to the input, from the argument's name on, as in `['berths', 1, 'ship']`. */
  readonly path: readonly (string | number)[];
}

/**
 * The call of a guard that stands on fields and on inputs. It has no `path` for a field.
 *
 * @example
 * guard(_, { path, info }) {
 *   throw new Error(`${path?.join('.') ?? info.fieldName} is for staff.`);
 * }
 */
export interface $EitherCall<Parent, Args, Context> extends $Call<Parent, Args, Context> {
  readonly path?: readonly (string | number)[];
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Nothing = void;

/**
 * A guard refuses by throwing. One that gives `false` does not compile.
 *
 * @example
 * let guard: $Guard<Args, Call>;
 * guard = async () => {}; // Compiles.
 * guard = () => false; // Does not compile.
 */
export type $Guard<Args, Call, Given = Nothing> = (args: Args, call: Call) => $Result<Given>;

/** The keys of `Wanted` that `Context` does not already hold as they are wanted. */
type Lacking<Context, Wanted> = {
  [Key in keyof Wanted]-?: [Context] extends [Pick<Wanted, Key>] ? never : Key;
}[keyof Wanted];

/** The keys that any member declares by name, and not by an index signature. */
type NamedKey<Union> = Union extends unknown
  ? keyof { [Key in keyof Union as $NoArgs extends Record<Key, 0> ? never : Key]: unknown }
  : never;

/** The keys that are sure to hold a value. */
type SureKey<Members> = keyof {
  [
    Key in keyof Members as $NoArgs extends Pick<Members, Key>
      ? never
      : undefined extends Members[Key]
        ? never
        : Key
  ]: unknown;
};

/** No value has this type. With `never`, the compiler would match a value and `undefined` separately. */
interface DefinedOrLeftOut {
  readonly $leftOut: 'The context needs this property: give a value, or leave it out';
}

type Defined = $NoArgs | null;

type HavingOne<Keys extends PropertyKey> = Keys extends unknown ? Record<Keys, Defined> : never;

type Without<Keys extends PropertyKey> = { readonly [Key in Keys]?: DefinedOrLeftOut };

/** Each pair of patterns stands for one key, which an index signature cannot name. */
type NeverUndefined<Keys> = {
  readonly [Key in Keys & string as `${Key}${string}` & `${string}${Key}`]: Defined;
};

/**
 * Properties that do not put `undefined` in place of `Keys`, as optional ones could. An index
 * signature says that exactly, but no interface matches one. So an object also passes if it has
 * none of the keys, or is sure to have one. Listing each subset would cost 2 ** n types.
 * The compiler explains a failure by the last member.
 */
type Keeping<Keys extends PropertyKey> = HavingOne<Keys> | Without<Keys> | NeverUndefined<Keys>;

/**
 * `Needed` must be given. So must `Unproved`, though it is optional: if it were left out, the
 * context's wider value would show through. A whole context leaves nothing to show.
 */
type Giving<Whole, Needed extends keyof Whole, Unproved extends keyof Whole> = [Unproved] extends [
  never,
]
  ? Pick<Whole, Needed> & Partial<Whole>
  : | (Pick<Whole, Needed> & Partial<Whole> & Record<Unproved, unknown>)
    | ($NoArgs extends Whole ? never : Whole);

type OptionalKey<Members> = {
  [Key in keyof Members]-?: $NoArgs extends Pick<Members, Key> ? Key : never;
}[keyof Members];

type ProofOf<Context, Wanted, Needed extends keyof Wanted> = OrNothing<
  Giving<Context & Wanted, Needed, Needed & OptionalKey<Wanted> & NamedKey<Context>>,
  Exclude<SureKey<Context & Wanted>, Needed>
>;

type OrNothing<Properties, Kept extends PropertyKey> =
  | ([Kept] extends [never] ? Properties : Properties & Keeping<Kept>)
  | ($NoArgs extends Properties ? Nothing : never);

/**
 * The properties that make a `Context` a `Wanted`. Beside `any`, nothing is known to be there.
 *
 * @example
 * let given: $Proof<{ user?: User }, { user: User }>;
 * given = { user }; // Compiles.
 * given = {}; // Does not compile.
 */
export type $Proof<Context, Wanted> =
  IsAny<Context> extends true
    ? Wanted
    : Wanted extends unknown
      ? ProofOf<Context, Wanted, Lacking<Context, Wanted> & keyof Wanted>
      : never;

/**
 * A hook that takes and gives what each marked place has. `Any` is the union of their types, and
 * `All` the intersection. Where they differ, it can give back what it took. `Absent` is null if
 * every place allows that.
 *
 * @example
 * let hook: $Mapping<Args, Call, string | number, string & number, never>;
 * hook = (value) => value; // Compiles.
 * hook = () => 'text'; // Does not compile, as some place needs a number.
 */
export type $Mapping<Args, Call, Any, All, Absent> = [Any] extends [All]
  ? (value: Any, args: Args, call: Call) => $Result<Any | Absent>
  : <Value extends Any>(value: Value, args: Args, call: Call) => $Result<Value | All | Absent>;
