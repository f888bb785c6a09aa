// Graphql 16 coerces default values as it builds a schema, before enums and scalars are wired.
// Graphql 17 keeps them as literals and sets no `defaultValue`, so nothing here applies to it.
import {
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  Kind,
  print,
  valueFromAST,
  type ConstValueNode,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLScalarType,
  type GraphQLSchema,
} from 'graphql';
import { isObject } from '../../common/objects.js';

export type InputValue = GraphQLArgument | GraphQLInputField;

export function* inputValuesOf(schema: GraphQLSchema): Generator<InputValue> {
  for (const directive of schema.getDirectives()) yield* directive.args;
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type)) yield* Object.values(type.getFields());
    if (isObjectType(type) || isInterfaceType(type)) {
      for (const field of Object.values(type.getFields())) yield* field.args;
    }
  }
}

/** Takes the coerced defaults out of a schema, and returns the literals that they came from. */
export function removeDefaults(schema: GraphQLSchema): Set<ConstValueNode> {
  const literals = new Set<ConstValueNode>();
  for (const input of inputValuesOf(schema)) {
    const literal = input.astNode?.defaultValue;
    if (!literal || input.defaultValue === undefined) continue;
    literals.add(literal);
    input.defaultValue = undefined;
  }
  return literals;
}

/** Coerces the chosen defaults from their literals. Returns the values that they had before. */
export function coerceDefaults(
  schema: GraphQLSchema,
  isChosen: (literal: ConstValueNode, input: InputValue) => boolean,
): Map<InputValue, unknown> {
  const before = new Map<InputValue, unknown>();
  const scalars = new Set<GraphQLScalarType>();

  // An object takes the defaults of the fields that it leaves out, so those come first.
  function prepare(input: InputValue, literal: ConstValueNode): void {
    const type = getNamedType(input.type);
    if (isScalarType(type) && type.astNode) scalars.add(type);
    if (!isInputObjectType(type)) return;
    if (literal.kind === Kind.LIST) for (const item of literal.values) prepare(input, item);
    if (literal.kind !== Kind.OBJECT) return;
    for (const field of Object.values(type.getFields())) {
      const given = literal.fields.find(({ name }) => name.value === field.name);
      if (given) prepare(field, given.value);
      else coerce(field);
    }
  }

  function coerce(input: InputValue): void {
    const literal = input.astNode?.defaultValue;
    if (!literal || before.has(input) || !isChosen(literal, input)) return;
    before.set(input, input.defaultValue);
    prepare(input, literal);
    input.defaultValue = valueFromAST(literal, input.type);
    if (input.defaultValue === undefined) {
      const declaration = `${input.name}: ${String(input.type)} = ${print(literal)}`;
      throw new Error(`A scalar's implementation refuses the default in "${declaration}".`);
    }
  }

  for (const input of inputValuesOf(schema)) coerce(input);
  scalars.forEach(serializeToJson);
  return before;
}

/** Introspection cannot print a default that serializes to a `Date`. Responses are the same. */
function serializeToJson(scalar: GraphQLScalarType): void {
  const { serialize } = scalar;
  scalar.serialize = (value) => {
    const result = serialize.call(scalar, value);
    return isObject(result) && typeof result.toJSON === 'function'
      ? (result.toJSON as () => unknown).call(result)
      : result;
  };
}
