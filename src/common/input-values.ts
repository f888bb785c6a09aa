import {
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
