import {
  getNamedType,
  getNullableType,
  GraphQLNonNull,
  isInputObjectType,
  isNonNullType,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLType,
} from 'graphql';
import type { InputValue } from '../schema/input-values.js';
import { inputsLeadingTo } from '../../common/inputs-leading-to.js';
import { ensure } from '../../common/objects.js';
import { hasDefault } from '../schema/check-defaults.js';
import { literal } from './literals.js';
import { looseInputField, mappedByDirective } from './loose/plan-inputs.js';
import type { Alias, Property, Shape, Table } from './plan.js';
import type { Contribution } from './contribution.js';
import type { Rules } from '../model/rules.js';
import type { Scope } from './scope.js';

/** A default makes a key present. */
export function inputProperty(input: InputValue, type: string): Property {
  const optional = !hasDefault(input) && !isNonNullType(input.type);
  return { name: input.name, type, optional, doc: input };
}

/** The inputs for which `changes` renames a key, at any depth. */
export function renamedInputs(rules: Rules): ReadonlySet<string> {
  const inputs = rules.schema.types.filter(isInputObjectType);
  const renaming = inputs.filter((type) => rules.renamesOf(type.name, fieldsOf(type)).length > 0);
  return inputsLeadingTo(
    inputs,
    renaming.map(({ name }) => name),
  );
}

export function planInput(
  type: GraphQLInputObjectType,
  renamed: ReadonlySet<string>,
  scope: Scope,
): Contribution {
  const { rules, names, texts } = scope;
  const name = names.of(type.name);
  const fields = fieldsOf(type);
  const isLoose = rules.isLoose(type);

  function alternatives(
    keyOf: (field: string) => string,
    named?: (type: GraphQLType) => string | undefined,
  ): Shape[] {
    const properties = fields.map((field) => {
      const fieldType = type.isOneOf ? new GraphQLNonNull(getNullableType(field.type)) : field.type;
      const property = isLoose
        ? looseInputField(field, fieldType, named?.(fieldType), scope)
        : inputProperty(field, texts.input(fieldType, named?.(fieldType)));
      return { ...property, name: keyOf(field.name) };
    });
    return type.isOneOf ? properties.map((chosen) => chooseOne(properties, chosen)) : [properties];
  }

  const isInterface = isLoose && scope.loose.options.asInterface.has('input');
  const aliases: Alias[] = [
    { name, alternatives: alternatives((field) => field), doc: type, isInterface },
  ];
  if (rules.typesOnly) return { aliases };

  const nested: Table<string> = fields
    .filter((field) => isInputObjectType(getNamedType(field.type)))
    // A directive's mapping gives the field a type of the user's, whose keys are not known here.
    .filter((field) => !(isLoose && mappedByDirective(field, scope)))
    .map((field) => [field.name, names.of(getNamedType(field.type).name)]);
  const input = {
    name,
    schemaName: type.name,
    changesName: name,
    fields: fields.map((field) => field.name),
    keys: [],
    nested,
  };
  if (!renamed.has(type.name)) return { aliases, input };

  const keys = rules.renamesOf(type.name, fields);
  const keyByField = new Map(keys);
  const keyOf = (field: string): string => keyByField.get(field) ?? field;
  reportSharedKeys(type, keyOf, scope);
  const changesOf = (fieldType: GraphQLType): string | undefined => {
    const inner = getNamedType(fieldType).name;
    return renamed.has(inner) ? `${inner}$Changes` : undefined;
  };
  const changesName = `${type.name}$Changes`;
  aliases.push({ name: changesName, alternatives: alternatives(keyOf, changesOf) });
  return { aliases, input: { ...input, changesName, keys } };
}

function fieldsOf(type: GraphQLInputObjectType): GraphQLInputField[] {
  return Object.values(type.getFields());
}

/** The other keys are `never`, so that a test of one against undefined narrows the union. */
function chooseOne(properties: Shape, chosen: Property): Shape {
  return properties.map((property) =>
    property === chosen
      ? { ...property, optional: false }
      : { name: property.name, type: 'never', optional: true },
  );
}

function reportSharedKeys(
  type: GraphQLInputObjectType,
  keyOf: (field: string) => string,
  { report }: Scope,
): void {
  const fieldsByKey = new Map<string, GraphQLInputField>();
  for (const field of fieldsOf(type)) {
    const key = keyOf(field.name);
    const other = ensure(fieldsByKey, key, () => field);
    if (other === field) continue;
    report.add(
      'duplicate-property',
      `${type.name}.${other.name} and ${type.name}.${field.name} both have the key ${literal(key)}.`,
      {
        at: field.astNode,
        related: [{ message: 'The other field.', at: other.astNode }],
      },
    );
  }
}
