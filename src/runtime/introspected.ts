import {
  getNamedType,
  isIntrospectionType,
  isUnionType,
  type DirectiveLocation,
  type GraphQLArgument,
  type GraphQLDirective,
  type GraphQLEnumValue,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  type TypeKind,
} from 'graphql';

/** The values of GraphQL's own types. Graphql resolves their fields, from its own objects. */
export interface $Introspected {
  __Schema: GraphQLSchema;
  __Type: GraphQLType;
  __TypeKind: `${TypeKind}`;
  __Field: GraphQLField<unknown, unknown>;
  __InputValue: GraphQLArgument | GraphQLInputField;
  __EnumValue: GraphQLEnumValue;
  __Directive: GraphQLDirective;
  __DirectiveLocation: `${DirectiveLocation}`;
}

interface Typed {
  readonly type: GraphQLType;
  readonly args?: readonly Typed[];
}

/** Whether a field, an argument or a union of the schema's own refers to one of those types. */
export function usesIntrospectionType(schema: GraphQLSchema): boolean {
  const isUse = ({ type, args }: Typed): boolean =>
    isIntrospectionType(getNamedType(type)) || !!args?.some(isUse);
  const holdsUse = (type: GraphQLNamedType): boolean =>
    isUnionType(type)
      ? type.getTypes().some(isIntrospectionType)
      : 'getFields' in type && Object.values<Typed>(type.getFields()).some(isUse);
  return (
    schema.getDirectives().some(({ args }) => args.some(isUse)) ||
    Object.values(schema.getTypeMap()).some((type) => !isIntrospectionType(type) && holdsUse(type))
  );
}
