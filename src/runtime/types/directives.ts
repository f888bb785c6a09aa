import type { GraphQLResolveInfo } from 'graphql';
import type { IsAny } from './any.js';
import type { $NoArgs, $Result } from './results.js';

/** The resolver's call that a hook is part of. */
export interface $Call<Parent, Args, Context> {
  readonly parent: Parent;
  readonly args: Args;
  readonly context: Context;
  readonly info: GraphQLResolveInfo;
}

/** The call of a hook on an argument, an input field or an input type. */
export interface $InputCall<Parent, Args, Context> extends $Call<Parent, Args, Context> {
  /** The way to the input, from the argument's name on, as in `['berths', 1, 'ship']`. */
  readonly path: readonly (string | number)[];
}

/** The call of a guard that stands on fields and on inputs. It has no `path` for a field. */
export interface $EitherCall<Parent, Args, Context> extends $Call<Parent, Args, Context> {
  readonly path?: readonly (string | number)[];
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Nothing = void;

/** A guard refuses by throwing. One that gives `false` does not compile. */
export type $Guard<Args, Call, Given = Nothing> = (args: Args, call: Call) => $Result<Given>;

/** The keys of `Wanted` that `Context` does not already hold as they are wanted. */
type Lacking<Context, Wanted> = {
  [Key in keyof Wanted]-?: [Context] extends [Pick<Wanted, Key>] ? never : Key;
}[keyof Wanted];

type OrNothing<Properties> = $NoArgs extends Properties ? Properties | Nothing : Properties;

/** The properties that make a `Context` a `Wanted`. Beside `any`, nothing is known to be there. */
export type $Proof<Context, Wanted> =
  IsAny<Context> extends true
    ? Wanted
    : Wanted extends unknown
      ? OrNothing<
          Pick<Context & Wanted, Lacking<Context, Wanted> & keyof Wanted> &
            Partial<Context & Wanted>
        >
      : never;

/**
 * A hook that takes and gives what each marked place has. `Any` is the union of their types, and
 * `All` the intersection. Where they differ, it can give back what it took. `Absent` is null if
 * every place allows that.
 */
export type $Mapping<Args, Call, Any, All, Absent> = [Any] extends [All]
  ? (value: Any, args: Args, call: Call) => $Result<Any | Absent>
  : <Value extends Any>(value: Value, args: Args, call: Call) => $Result<Value | All | Absent>;
