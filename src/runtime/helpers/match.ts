import { isObject, own } from '../../common/objects.js';

type Chosen<Input> = Input extends unknown
  ? { [Key in keyof Input]-?: undefined extends Input[Key] ? never : Key }[keyof Input]
  : never;

type IsSingle<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? true : false) : never;

type Tag<Value> = Value extends string | number
  ? Value
  : Value extends { readonly __typename: infer Name extends string }
    ? Name
    : Chosen<Value>;

/** What the handler of one case receives. */
type Case<Value, Key> = Value extends string | number
  ? Value extends Key
    ? Value
    : never
  : Value extends { readonly __typename: infer Name }
    ? Key extends Name
      ? Value
      : never
    : Key extends Chosen<Value>
      ? Value[Key & keyof Value]
      : never;

/** The members of `Value` that nothing tells apart at run time. */
type Unmatchable<Value> = Value extends string | number
  ? string extends Value
    ? Value
    : number extends Value
      ? Value
      : never
  : Value extends { readonly __typename: string }
    ? never
    : [IsSingle<Chosen<Value>>] extends [true]
      ? [Exclude<Value[Exclude<keyof Value, Chosen<Value> | '__typename'>], undefined>] extends [
          never,
        ]
        ? '__typename' extends keyof Value
          ? Value
          : never
        : Value
      : Value;

type Handlers<Value, Result> = {
  readonly [Key in Tag<Value> & PropertyKey]: (value: Case<Value, Key>) => Result;
};

type NoOthers<Given, Value> = {
  readonly [
    Key in keyof Given as `${Key & (string | number)}` extends `${Tag<Value> & (string | number)}`
      ? never
      : Key
  ]: never;
};

/** `Expected` is inferred from where the call stands, which keeps handlers' literals narrow. */
type Returned<Given, Expected> = [Given] extends [never]
  ? Expected
  : Given[keyof Given] extends (value: never) => infer Result
    ? Result
    : never;

/**
 * Calls the handler for an enum's value, for a union member's `__typename`, or for the one field
 * of a `@oneOf` input. A case without a handler does not compile.
 */
export function match<
  Value extends string | number | object,
  Given extends Handlers<Value, Expected>,
  Expected = unknown,
>(
  value: Value,
  handlers: [Unmatchable<Value>] extends [never]
    ? Given & NoOthers<Given, Value>
    : 'match takes an enum value, a value with a __typename, or a @oneOf input',
): Returned<Given, Expected> {
  const [key, argument] = caseOf(value);
  const handler = own(handlers as Record<string, (value: unknown) => unknown>, key);
  if (!handler) throw new TypeError(`match has no handler for ${key}.`);
  return handler(argument) as Returned<Given, Expected>;
}

function caseOf(value: unknown): [key: string, argument: unknown] {
  if (!isObject(value)) return [String(value), value];
  if (typeof value.__typename === 'string') return [value.__typename, value];
  const [chosen, ...others] = Object.entries(value).filter(([, field]) => field !== undefined);
  if (chosen && others.length === 0) return chosen;
  throw new TypeError('match needs an object with a __typename, or with exactly one field.');
}
