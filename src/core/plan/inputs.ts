import {
  getNamedType,
  getNullableType,
  GraphQLNonNull,
  isInputObjectType,
  isNonNullType,
  isScalarType,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLType,
} from 'graphql';
import { inputsLeadingTo } from '../../common/input-values.js';
import { ensure } from '../../common/objects.js';
import type { Report } from '../../diagnostics/report.js';
import type { Field, Rules } from '../model/rules.js';
import type { LooseSettings } from '../options/loose-options.js';
import type { TypeSpec } from '../options/type-spec.js';
import { hasDefault } from '../schema/defaults.js';
import type { InputValue } from '../../common/input-values.js';

/** The inputs for which `changes` renames a key at any depth, each with its own new keys by field. */
export type RenamedInputs = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function planRenamedInputs(rules: Rules): RenamedInputs {
  const inputs = rules.typesOnly ? [] : rules.schema.types.filter(isInputObjectType);
  const keys = new Map(
    inputs.map((type) => [type.name, rules.renamesOf(type.name, Object.values(type.getFields()))]),
  );
  const renaming = inputs.map(({ name }) => name).filter((name) => keys.get(name)?.length);
  const renamed = [...inputsLeadingTo(inputs, renaming)];
  return new Map(renamed.map((name) => [name, new Map(keys.get(name))]));
}

/** A default makes a key present. */
export function isOptionalInput(input: InputValue): boolean {
  return !hasDefault(input) && !isNonNullType(input.type);
}

export function nonNull(type: GraphQLType): GraphQLType {
  return new GraphQLNonNull(getNullableType(type));
}

/** The field that is chosen of a `@oneOf` is never null. */
export function inputFieldType(owner: GraphQLInputObjectType, { type }: InputValue): GraphQLType {
  return owner.isOneOf ? nonNull(type) : type;
}

export function checkInputKeys(
  type: GraphQLInputObjectType,
  keys: ReadonlyMap<string, string>,
  report: Report,
): void {
  const fieldsByKey = new Map<string, GraphQLInputField>();
  for (const field of Object.values(type.getFields())) {
    const key = keys.get(field.name) ?? field.name;
    const other = ensure(fieldsByKey, key, () => field);
    if (other === field) continue;
    report.add(
      'duplicate-property',
      `${type.name}.${other.name} and ${type.name}.${field.name} both have the key '${key}'.`,
      { at: field.astNode, related: [{ message: 'The other field.', at: other.astNode }] },
    );
  }
}

/** `typescript-resolvers` types inputs as clients send them, so a key with a default is optional. */
export function isOptionalArgument(argument: InputValue, options: LooseSettings): boolean {
  const avoids = options.avoidsOptional;
  const mayOmitDefault = avoids.has('object') || !avoids.has('defaultValue');
  const mayOmitNull = !isNonNullType(argument.type) && !avoids.has('object');
  return (hasDefault(argument) && mayOmitDefault) || mayOmitNull;
}

export function isOptionalInputField(field: InputValue, options: LooseSettings): boolean {
  const avoids = options.avoidsOptional;
  const mayOmitDefault = hasDefault(field) && !avoids.has('defaultValue');
  return (!isNonNullType(field.type) || mayOmitDefault) && !avoids.has('inputValue');
}

/** Whether a resolver sees as optional the arguments that `avoidOptionals` made required. */
export function receivesPartialArguments({ args }: Field, options: LooseSettings): boolean {
  const avoids = options.avoidsOptional;
  const isPartial = args.length > 0 && avoids.has('object') && !avoids.has('inputValue');
  return isPartial && args.every(isOptionalInput);
}

/** The arguments that a resolver is sure to get, although their declared types may hold null. */
export function argumentsMadePresent({ args }: Field, { settings }: Rules): InputValue[] {
  return args.filter((argument) => {
    if (isOptionalInput(argument)) return false;
    const named = getNamedType(argument.type);
    const isConfigured = isScalarType(named) && settings.scalars.has(named.name);
    return hasDefault(argument) || isConfigured || typeByDirective(argument, settings.looseOptions);
  });
}

/** The type that `directiveArgumentAndInputFieldMappings` gives. The last directive wins. */
export function typeByDirective(
  { astNode }: InputValue,
  { inputsByDirective }: LooseSettings,
): TypeSpec | undefined {
  const last = astNode?.directives?.findLast(({ name }) => inputsByDirective.has(name.value));
  return last && inputsByDirective.get(last.name.value);
}
