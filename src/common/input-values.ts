import {
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  type GraphQLArgument,
  type GraphQLDirective,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { ensure } from './objects.js';

export type InputValue = GraphQLArgument | GraphQLInputField;

/** Visits the arguments of all directives, and the arguments and input fields of `types`. */
export function forEachInput(
  schema: GraphQLSchema,
  visit: (
    input: InputValue,
    owner: GraphQLNamedType | GraphQLDirective,
    field?: GraphQLField<unknown, unknown>,
  ) => void,
  types: readonly GraphQLNamedType[] = Object.values(schema.getTypeMap()),
): void {
  for (const directive of schema.getDirectives()) {
    for (const argument of directive.args) visit(argument, directive);
  }
  for (const type of types) {
    if (isObjectType(type) || isInterfaceType(type)) {
      for (const field of Object.values(type.getFields())) {
        for (const argument of field.args) visit(argument, type, field);
      }
    } else if (isInputObjectType(type)) {
      for (const field of Object.values(type.getFields())) visit(field, type);
    }
  }
}

/** The named input types, and those that hold one of them at any depth. */
export function inputsLeadingTo(
  types: readonly GraphQLNamedType[],
  names: readonly string[],
): Set<string> {
  const users = new Map<string, string[]>();
  for (const type of names.length > 0 ? types.filter(isInputObjectType) : []) {
    for (const field of Object.values(type.getFields())) {
      ensure(users, getNamedType(field.type).name, () => []).push(type.name);
    }
  }
  const found = new Set(names);
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
  return found;
}
