import { GraphQLScalarType, isEnumType, isScalarType, type GraphQLEnumType } from 'graphql';
import { dictionary, own } from '../../common/objects.js';
import { namesByValue } from '../helpers/enums.js';
import type { Draft } from './pass.js';

type Table = Readonly<Record<string, string | number>>;

/** Adds the internal values of enums and the implementations of scalars. */
export function addLeafTypes({ schema, wiring, map }: Draft): void {
  for (const type of Object.values(schema.getTypeMap())) {
    const { name } = type;
    if (isScalarType(type)) {
      const scalar = (map[name] as GraphQLScalarType | undefined) ?? own(wiring.scalars, name);
      if (scalar) map[name] = underSchemaName(type, scalar);
    } else if (isEnumType(type)) {
      const [configured, written] = [own(wiring.enums, name), map[name] as Table | undefined];
      if (configured ?? written) map[name] = internalValues(type, configured, written);
    }
  }
}

/** The map that a server takes for an enum. Hand-written values win over configured ones. */
function internalValues(
  type: GraphQLEnumType,
  configured: Table | undefined,
  written: Table | undefined,
): Table {
  const values = dictionary<string | number>();
  for (const { name } of type.getValues()) {
    values[name] = own(written, name) ?? own(configured, name) ?? name;
  }
  if (!written) namesByValue(type.name, values);
  return values;
}

/** The behaviour of `implementation`, under the name and documentation that the SDL gives. */
function underSchemaName(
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
