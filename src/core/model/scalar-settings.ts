import type { BuiltInScalar, ScalarSetting } from '../options/settings.js';
import type { TypeSpec } from '../options/type-spec.js';
import type { Rules } from './rules.js';

/** What graphql gives to resolvers, and what it takes from them. */
export const NATIVE_TYPES: Readonly<Record<BuiltInScalar, { input: string; output: string }>> = {
  ID: { input: 'string', output: 'string | number' },
  String: { input: 'string', output: 'string' },
  Int: { input: 'number', output: 'number' },
  Float: { input: 'number', output: 'number' },
  Boolean: { input: 'boolean', output: 'boolean' },
};

/** A custom scalar's setting, with the defaults filled in. */
export function scalarSetting(rules: Rules, name: string): ScalarSetting {
  const { scalars, defaultScalarType } = rules.settings;
  const fallback = { expression: rules.isLoose({ name }) ? 'any' : 'unknown' };
  const input = defaultScalarType ?? fallback;
  const given = scalars.get(name);
  const lacksInput = !given?.input && !given?.implementation && !given?.brand;
  return lacksInput ? { ...given, input } : given;
}

/** Whether the text alone shows that the type holds neither null nor undefined. */
export function isSurelyPresent(spec: TypeSpec | undefined): boolean {
  return (
    !!spec &&
    !spec.imported &&
    /^((any|string|number|bigint|boolean|Date|URL)\b[ |]*)+$/.test(spec.expression)
  );
}

/** Whether the type is true of any value, so that it needs no implementation to make it so. */
export function promisesNothing(spec: TypeSpec | undefined): boolean {
  return !spec || spec.expression === 'unknown' || spec.expression === 'any';
}
