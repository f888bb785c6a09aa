import {
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
} from 'graphql';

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
