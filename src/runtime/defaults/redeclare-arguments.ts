import type { GraphQLArgument } from 'graphql';
import type { FieldMap, FieldObject } from '../types/resolver-map.js';

/**
 * Has graphql-tools build a field with our arguments, whose defaults are right. It copies each key
 * of a field's entry into the field, and then looks their types up again by name.
 */
export function redeclareArguments(
  fields: FieldMap,
  name: string,
  args: readonly GraphQLArgument[],
): void {
  const field = fields[name];
  const entry: FieldObject = typeof field === 'function' ? { resolve: field } : { ...field };
  fields[name] = Object.assign(entry, { args: byNameAndAsList(args) });
}

/** graphql-tools takes arguments by name, but as a list under `updateResolversInPlace`. */
function byNameAndAsList(args: readonly GraphQLArgument[]): object {
  const list = args.map((argument) => ({ ...argument }));
  const both = Object.create(list) as Record<string, unknown>;
  for (const { name, ...config } of args) {
    // An argument named `filter` must not hide the list's method.
    const hidden = both[name];
    const base = typeof hidden === 'function' ? (hidden.bind(list) as object) : {};
    both[name] = Object.assign(base, config);
  }
  return both;
}
