import { GraphQLScalarType, specifiedScalarTypes } from 'graphql';
import { dictionary, own } from '../../common/objects.js';
import type { ScalarDocs } from '../../common/outline.js';
import { namesByValue } from '../helpers/enums.js';
import type { Draft, OutlinedType } from '../helpers/draft.js';

type Table = Readonly<Record<string, string | number>>;

/** Adds the internal values of enums and the implementations of scalars. */
export function addLeafTypes({ outline, types, wiring, map }: Draft): void {
  for (const type of types.values()) {
    const { name } = type;
    if (type.kind === 'scalar') {
      const scalar = (map[name] as GraphQLScalarType | undefined) ?? own(wiring.scalars, name);
      const docs =
        own(outline.scalars, name) ?? specifiedScalarTypes.find((one) => one.name === name);
      if (scalar) map[name] = underSchemaName(name, docs, scalar);
    } else if (type.kind === 'enum') {
      const [configured, written] = [own(wiring.enums, name), map[name] as Table | undefined];
      if (configured ?? written) map[name] = internalValues(type, configured, written);
    }
  }
}

/** The map that a server takes for an enum. Hand-written values win over configured ones. */
function internalValues(
  type: OutlinedType,
  configured: Table | undefined,
  written: Table | undefined,
): Table {
  const values = dictionary<string | number>();
  for (const name of type.members) {
    values[name] = own(written, name) ?? own(configured, name) ?? name;
  }
  if (!written) namesByValue(type.name, values);
  return values;
}

/** The behaviour of `implementation`, under the name and documentation that the SDL gives. */
function underSchemaName(
  name: string,
  declared: ScalarDocs | undefined,
  implementation: GraphQLScalarType,
): GraphQLScalarType {
  // Read member by member: loose resolvers may hold a bare config, and graphql 17 adds methods.
  const behaviour: object = implementation;
  return new GraphQLScalarType({
    ...behaviour,
    name,
    description: declared?.description,
    specifiedByURL: declared?.specifiedByURL,
    astNode: undefined,
    extensionASTNodes: [],
  });
}
