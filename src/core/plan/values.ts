// What the values of strict types look like.
import {
  isAbstractType,
  isIntrospectionType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLScalarType,
} from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { Field, Rules } from '../model/rules.js';
import { isSurelyPresent, NATIVE_TYPES, scalarSetting } from '../model/scalar-settings.js';
import { BUILT_IN_SCALARS } from '../options/settings.js';

/** The fields for which a value has a key when its type has no model. */
export function plainShapeFields(type: GraphQLObjectType, rules: Rules): Field[] {
  const required = rules.required.of(type);
  return rules
    .fieldsOf(type)
    .filter(({ name, args }) => args.length === 0 && required.get(name)?.requirement !== 'always');
}

/** Whether the config's type may hold null or undefined, which a non-null position must rule out. */
export function mayBeAbsent(type: GraphQLNamedType, rules: Rules): boolean {
  if (isIntrospectionType(type) || rules.isLoose(type)) return false;
  if (isObjectType(type)) return !!rules.modelOf(type);
  if (isAbstractType(type)) return !rules.isTagged(type);
  if (!isScalarType(type)) return false;
  const setting = isSpecifiedScalarType(type)
    ? rules.settings.scalars.get(type.name)
    : scalarSetting(rules, type.name);
  if (!setting) return false;
  const { input, output, brand } = setting;
  return !brand && !(isSurelyPresent(input) && isSurelyPresent(output ?? input));
}

/** Errors as data tempt people to return an `Error`. */
export function looksLikeAnError(type: GraphQLObjectType): boolean {
  const fields = type.getFields();
  return 'message' in fields && !('stack' in fields);
}

export function checkScalar(type: GraphQLScalarType, { settings }: Rules, report: Report): void {
  if (settings.strictScalars && !settings.scalars.has(type.name))
    report.add('scalar-without-type', `The scalar ${type.name} has no type.`, { at: type.astNode });
}

/** Built-in scalars can be given other types, but graphql alone parses them. */
export function checkBuiltInScalars(rules: Rules, report: Report): void {
  for (const name of BUILT_IN_SCALARS) {
    const { input, brand, implementation } = rules.settings.scalars.get(name) ?? {};
    const native = NATIVE_TYPES[name].input;
    const given = input?.expression ?? native;
    const isOtherPrimitive = /^(string|number|bigint|boolean)$/.test(given) && given !== native;
    if (!(brand ?? implementation ?? (isOtherPrimitive && !rules.isLoose({ name })))) continue;
    report.add('config-form', `${name} is built in, and graphql always gives it as a ${native}.`, {
      configPath: ['scalars', name],
      fix: 'Declare a scalar of your own in the schema, and configure that.',
    });
  }
}
