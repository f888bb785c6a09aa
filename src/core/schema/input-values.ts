import {
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
} from 'graphql';

export type InputValue = GraphQLArgument | GraphQLInputField;

export function inputValuesOf(schema: GraphQLSchema): InputValue[] {
  const inputs: InputValue[] = schema.getDirectives().flatMap(({ args }) => args);
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type))
      for (const field of Object.values(type.getFields())) inputs.push(field);
    else if (isObjectType(type) || isInterfaceType(type))
      for (const { args } of Object.values(type.getFields()))
        if (args.length > 0) inputs.push(...args);
  }
  return inputs;
}
