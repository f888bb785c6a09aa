import { buildSchema, type GraphQLSchema } from 'graphql';
import { addSubgraphResolvers } from '../federation/protocol.js';
import { completeResolvers } from './complete-resolvers.js';
import { prepareForBuilders } from './foreign-defaults.js';
import { defaultsOf, describeRefusal, wireSchema } from './own-defaults.js';
import type { $ResolverMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

export function $createResolvers(wiring: $Wiring, resolvers: object): $ResolverMap {
  const draft = completeResolvers(buildBareSchema(wiring), wiring, resolvers);
  prepareForBuilders(draft);
  return draft.map;
}

export function $createSchema(wiring: $Wiring, resolvers: object): GraphQLSchema {
  const { schema, map } = completeResolvers(buildBareSchema(wiring), wiring, resolvers);
  if (wiring.subgraphDefs !== undefined) addSubgraphResolvers(schema, map, wiring.typeDefs);
  const [refused] = wireSchema(schema, map, defaultsOf(schema));
  if (refused) throw new Error(describeRefusal(refused));
  return schema;
}

/**
 * The generator validated the SDL, and let undeclared directives pass. Locations would point into
 * generated text, and slow the start.
 */
function buildBareSchema({ typeDefs, subgraphDefs = '' }: $Wiring): GraphQLSchema {
  return buildSchema(`${typeDefs}\n${subgraphDefs}`, { assumeValidSDL: true, noLocation: true });
}
