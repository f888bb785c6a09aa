// What generated code needs only for the enums of `loose` types, and for respelled names.
import { own } from '../../common/objects.js';

/** An imported enum's values by GraphQL name. A name that it lacks stands for itself. */
export function $adoptedValues(source: object, names: readonly string[]): never {
  const values = names.map((name) => [name, own(source as Record<string, unknown>, name) ?? name]);
  return Object.fromEntries(values) as never;
}

/** An enum under other names. The schema's names still work, but `Object.values` skips them. */
export function $respelled<Values>(
  values: Values,
  names: Record<string, keyof Values>,
  hidden: Record<string, keyof Values> = {},
): never {
  const members = Object.fromEntries(
    Object.entries(names).map(([key, name]) => [key, values[name]]),
  );
  const unchanged = Object.values(names).map((name) => [name, name] as const);
  for (const [key, name] of [...unchanged, ...Object.entries(hidden)]) {
    if (!Object.hasOwn(members, key)) Object.defineProperty(members, key, { value: values[name] });
  }
  return members as never;
}
