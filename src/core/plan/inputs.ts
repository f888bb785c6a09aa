import {
  getNullableType,
  GraphQLNonNull,
  isInputObjectType,
  isNonNullType,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLType,
} from 'graphql';
import { inputsLeadingTo } from '../../common/inputs-leading-to.js';
import { ensure } from '../../common/objects.js';
import type { Report } from '../../diagnostics/report.js';
import type { Rules } from '../model/rules.js';
import { hasDefault } from '../schema/check-defaults.js';
import type { InputValue } from '../schema/input-values.js';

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
