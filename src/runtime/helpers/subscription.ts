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

/** What `subscription` returns. A unit test may call `resolve`, and leave out `info`. */
export interface TiedSubscription<Parent, Args, Context, Info, Result, Event = never> extends Tied<
  Parent,
  Args,
  Context,
  Info,
  Result
> {
  readonly resolve: {
    (event: Event, args: Args, context: Context): Result;
    // An optional parameter would make a generic wrapper infer `Info | undefined`.
    // eslint-disable-next-line @typescript-eslint/unified-signatures
    (event: Event, args: Args, context: Context, info: Info): Result;
  };
}

/** `NoInfer`, which TypeScript 5.0 lacks. The field's type must not be taken for the events'. */
type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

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
}): TiedSubscription<Parent, Args, Context, Info, Result, Uninferred<Event>> {
  return field as never;
}
