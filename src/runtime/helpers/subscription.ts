import type { $Result } from '../types/results.js';

type Subscribe<Parent, Args, Context, Info, Event> = (
  parent: Parent,
  args: Args,
  context: Context,
  info: Info,
) => $Result<AsyncIterable<Event>>;

/** `resolve` has no signature here, or TypeScript 5.0 would not type it in the other ways. */
interface Tied<Parent, Args, Context, Info, Result> {
  readonly subscribe: Subscribe<Parent, Args, Context, Info, unknown>;
  readonly resolve: object;
  /** Exists in types only, as proof that the two agree. Its name is advice in a compile error. */
  readonly 'wrap this in subscription()': { readonly result: Result };
}

/** What `subscription` returns. */
export interface TiedSubscription<Parent, Args, Context, Info, Result> extends Tied<
  Parent,
  Args,
  Context,
  Info,
  Result
> {
  readonly resolve: (event: never, args: Args, context: Context, info: Info) => Result;
}

/** The three ways to write a subscription field. The compiler explains a misfit by the last. */
export type $SubscriptionField<Name extends string, Parent, Args, Context, Info, Value> =
  | Tied<Parent, Args, Context, Info, $Result<Value>>
  | {
      readonly subscribe: Subscribe<Parent, Args, Context, Info, Value>;
      readonly resolve: (event: Value, args: Args, context: Context, info: Info) => $Result<Value>;
      readonly 'wrap this in subscription()'?: undefined;
    }
  | {
      readonly subscribe: Subscribe<Parent, Args, Context, Info, Record<Name, $Result<Value>>>;
      readonly resolve?: undefined;
      readonly 'wrap this in subscription()'?: undefined;
    };

/** A subscription field with events of any type: `resolve` takes what `subscribe` yields. */
export function subscription<Parent, Args, Context, Info, Event, Result>(field: {
  subscribe: Subscribe<Parent, Args, Context, Info, Event>;
  resolve: (event: Event, args: Args, context: Context, info: Info) => Result;
}): TiedSubscription<Parent, Args, Context, Info, Result> {
  return field as unknown as TiedSubscription<Parent, Args, Context, Info, Result>;
}
