import { addResolversToSchema } from '@graphql-tools/schema';
import { buildSchema, type GraphQLSchema } from 'graphql';
import { coerceDefaults, removeDefaults } from './coerce-defaults.js';
import { guardDefaults } from './foreign-schemas.js';
import { usesIntrospectionType } from './uses-introspection.js';
import { addSubgraphResolvers } from '../federation/protocol.js';
import { completeResolvers } from './complete-resolvers.js';
import type { $ResolverMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

export function $createResolvers(wiring: $Wiring, resolvers: object): $ResolverMap {
  const schema = buildBareSchema(wiring);
  const map = completeResolvers(schema, wiring, resolvers);
  guardDefaults(schema, map);
  return map;
}

export function $createSchema(wiring: $Wiring, resolvers: object): GraphQLSchema {
  const bare = buildBareSchema(wiring);
  const map = completeResolvers(bare, wiring, resolvers);
  if (wiring.subgraphDefs !== undefined) addSubgraphResolvers(bare, map, wiring.typeDefs);
  // graphql-tools would convert defaults from their values, which misses nested enums and rounds
  // 64-bit integers. They are read again from their literals.
  const defaults = removeDefaults(bare);
  // Its copy of a schema would hold a second `__Type`, which graphql refuses.
  const updateResolversInPlace = usesIntrospectionType(bare);
  const schema = addResolversToSchema({ schema: bare, resolvers: map, updateResolversInPlace });
  coerceDefaults(schema, (literal) => defaults.has(literal));
  return schema;
}

/** The generator validated the SDL, and let undeclared directives pass. */
function buildBareSchema({ typeDefs, subgraphDefs = '' }: $Wiring): GraphQLSchema {
  return buildSchema(`${typeDefs}\n${subgraphDefs}`, { assumeValidSDL: true });
}
