import { GraphQLScalarType, type GraphQLEnumType } from 'graphql';
import { dictionary, own } from '../../common/objects.js';
import { namesByValue } from '../helpers/enums.js';

type Table = Readonly<Record<string, string | number>>;

/** The map that a server takes for an enum. Hand-written values win over configured ones. */
export function internalValues(
  type: GraphQLEnumType,
  configured: Table | undefined,
  written: Record<string, unknown> | undefined,
): Table {
  const values = dictionary<string | number>();
  for (const { name } of type.getValues()) {
    values[name] = own(written as Table | undefined, name) ?? own(configured, name) ?? name;
  }
  if (!written) namesByValue(type.name, values);
  return values;
}

/** The behaviour of `implementation`, under the name and documentation that the SDL gives. */
export function underSchemaName(
  declared: GraphQLScalarType,
  implementation: GraphQLScalarType,
): GraphQLScalarType {
  // Read member by member: loose resolvers may hold a bare config, and graphql 17 adds methods.
  const behaviour: object = implementation;
  return new GraphQLScalarType({
    ...behaviour,
    name: declared.name,
    description: declared.description,
    specifiedByURL: declared.specifiedByURL,
    astNode: undefined,
    extensionASTNodes: [],
  });
}
