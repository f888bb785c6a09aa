import type { GraphQLSchema } from 'graphql';
import { addSubgraphResolvers } from '../federation/protocol.js';
import { completeResolvers } from './complete-resolvers.js';
import { prepareForBuilders } from '../defaults/foreign-schema.js';
import {
  defaultsOf,
  describeRefusal,
  showDefaultsToJit,
  wireSchema,
} from '../defaults/own-schema.js';
import { ordinaryMap } from './ordinary-map.js';
import type { $ResolverMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

export function $createResolvers(wiring: $Wiring, resolvers: object): $ResolverMap {
  const draft = completeResolvers(wiring, resolvers);
  prepareForBuilders(draft);
  for (const finish of draft.onceWired) finish();
  return ordinaryMap(draft);
}

export function $createSchema(wiring: $Wiring, resolvers: object): GraphQLSchema {
  const { schema, map, onceWired } = completeResolvers(wiring, resolvers);
  if (wiring.subgraphDefs !== undefined) addSubgraphResolvers(schema, map, wiring.typeDefs);
  const [refused] = wireSchema(schema, map, defaultsOf(schema));
  if (refused) throw new Error(describeRefusal(refused));
  for (const finish of onceWired) finish();
  showDefaultsToJit(schema);
  return schema;
}
