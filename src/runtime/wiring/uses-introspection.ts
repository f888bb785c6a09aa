import {
  getNamedType,
  isIntrospectionType,
  isUnionType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';

interface Typed {
  readonly type: GraphQLType;
  readonly args?: readonly Typed[];
}

/** Whether a field, an argument or a union of the schema's own refers to a type such as `__Type`. */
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
