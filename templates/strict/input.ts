import {
  getNamedType,
  isInputObjectType,
  type GraphQLInputObjectType,
  type GraphQLType,
} from 'graphql';
import type { InputValue } from '../../src/common/input-values.js';
import { inputFieldType, isOptionalInput } from '../../src/core/plan/inputs.js';
import { typeName, type Expression } from '../expressions.js';
import {
  literal,
  namesType,
  printInlineObject,
  printNames,
  printObject,
  PURE,
  type Property,
} from '../literals.js';
import type { Writer } from '../writer.js';

/** What a loose input type does differently. */
interface InputStyle {
  readonly property?: (field: InputValue, type: GraphQLType, named?: Expression) => Property;
  /** Whether the field has a type of the user's, whose keys are not known here. */
  readonly isOpaque?: (field: InputValue) => boolean;
  readonly isInterface?: boolean;
}

/** `named` replaces the named type within `type`. */
export function inputProperty(
  input: InputValue,
  { types }: Writer,
  type: GraphQLType = input.type,
  named?: Expression,
): Property {
  const { text } = types.input(type, named);
  return { name: input.name, type: text, optional: isOptionalInput(input), doc: input };
}

/** The type, its helper, and the result of the helper's `changes` if that has other keys. */
export function writeInput(
  type: GraphQLInputObjectType,
  out: Writer,
  {
    property = (field, fieldType, named) => inputProperty(field, out, fieldType, named),
    isOpaque,
    isInterface,
  }: InputStyle = {},
): undefined {
  const { rules, names, runtime } = out;
  const { renamedInputs } = out.plan;
  const name = names.of(type.name);
  const fields = Object.values(type.getFields());
  const shapes = (properties: Property[]): Property[][] =>
    type.isOneOf ? properties.map((chosen) => chooseOne(properties, chosen)) : [properties];

  const asSent = fields.map((field) => property(field, inputFieldType(type, field)));
  out.union(name, shapes(asSent), { doc: type, isInterface });
  if (rules.typesOnly) return;

  const typeArguments = [name];
  const layout: [string, string][] = [];
  const keys = renamedInputs.get(type.name);
  if (keys) {
    const changes = fields.map((field) => {
      const inner = getNamedType(field.type).name;
      const named = renamedInputs.has(inner) ? typeName(`${inner}$Changes`) : undefined;
      const key = keys.get(field.name) ?? field.name;
      return { ...property(field, inputFieldType(type, field), named), name: key };
    });
    out.union(`${type.name}$Changes`, shapes(changes));
    typeArguments.push(`${type.name}$Changes`, namesType([...keys]));
    if (keys.size > 0) layout.push(['keys', printNames([...keys])]);
  }

  const nested = fields
    .filter((field) => isInputObjectType(getNamedType(field.type)) && !isOpaque?.(field))
    .map((field) => [field.name, names.of(getNamedType(field.type).name)] as const);
  if (nested.length > 0) layout.push(['nested', `${type.name}$Nested`]);
  const args = [literal(type.name), literal(fields.map((field) => field.name).join(' '))];
  if (layout.length > 0) args.push(printObject(layout, '  '));
  out.declare(`export const ${name}: ${runtime.type('$InputHelper', ...typeArguments)} =
  ${PURE} $helper(${args.join(', ')});`);
  // From an arrow function, the compiler would trace each constant back through the whole file.
  if (nested.length > 0) {
    out.declare(`function ${type.name}$Nested(): object {
  return ${printInlineObject(nested)};
}`);
  }
}

/** It is a local function for the same reason as the enums' `$mapping`. */
export function writeInputMaker(out: Writer): void {
  const { runtime } = out;
  out.declare(`function $helper(name: string, fields: string, layout?: ${runtime.type('$InputLayout')}): never {
  return ${runtime.call('$input', 'name', '{ ...layout, fields }')};
}`);
}

/** The other keys are `never`, so that a test of one against undefined narrows the union. */
function chooseOne(properties: readonly Property[], chosen: Property): Property[] {
  return properties.map((property) =>
    property === chosen
      ? { ...property, optional: false }
      : { name: property.name, type: 'never', optional: true },
  );
}
