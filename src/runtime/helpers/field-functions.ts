import type { FieldFunction, FieldMap } from '../types/resolver-map.js';

/** Replaces the `resolve` of a field, in whichever of its two forms the field is written. */
export function wrapResolve(
  fields: FieldMap,
  name: string,
  wrap: (resolve: FieldFunction) => FieldFunction,
): void {
  const field = fields[name];
  if (typeof field === 'function') fields[name] = wrap(field);
  else if (field) fields[name] = { ...field, resolve: wrap(field.resolve ?? readProperty(name)) };
}

/** Graphql's default resolver, for a property that need not have the field's name. */
export function readProperty(property: string): FieldFunction {
  const inherited = (Object.prototype as Record<string, unknown>)[property];
  // The audit knows it by its name.
  return function defaultPropertyResolver(parent, args, context, info) {
    if (typeof parent !== 'function' && (typeof parent !== 'object' || !parent)) return undefined;
    const value = (parent as Record<string, unknown>)[property];
    if (typeof value !== 'function') return value;
    return value === inherited ? undefined : (value.call(parent, args, context, info) as unknown);
  };
}
