import type { $Tagged } from '../types/results.js';
import { overlay } from './overlay.js';

/** `Omit` would lose a class's private members, so it is used only to replace another tag. */
type Retagged<Value, Name> = Value extends { readonly __typename?: infer Old }
  ? Name extends Old
    ? $Tagged<Value, Name>
    : $Tagged<Omit<Value, '__typename'>, Name>
  : $Tagged<Value, Name>;

/** Graphql would await a promise, and its result would have no tag. */
type Settled = object & { readonly then?: string | number | boolean | null | undefined };

/**
 * `value` with a `__typename`, as a union or an interface needs it. The value is not changed. Unlike
 * a spread, this keeps an instance's class, getters and private fields.
 */
export function tagged<Name extends string, const Value extends Settled>(
  name: Name,
  value: Value,
): Retagged<Value, Name> {
  return overlay(value, { __typename: name }) as Retagged<Value, Name>;
}
