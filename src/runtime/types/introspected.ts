import type {
  DirectiveLocation,
  GraphQLArgument,
  GraphQLDirective,
  GraphQLEnumValue,
  GraphQLField,
  GraphQLInputField,
  GraphQLSchema,
  GraphQLType,
  TypeKind,
} from 'graphql';

/**
 * The values of GraphQL's own types. Graphql resolves their fields, from its own objects.
 *
 * @example
 * // SDL: type Query { shape: __Type! }
 * $Introspected['__Type'];
 * // GraphQLType
 */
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
