import { isInterfaceType, isObjectType, type GraphQLSchema } from 'graphql';
import { supplyRequiredFields } from '../federation/external-fields.js';
import { parseReferences } from '../federation/references.js';
import { withFreshLoaders } from './fresh-loaders.js';
import { addLeafTypes } from './leaf-types.js';
import { mergeModules } from './merge-resolvers.js';
import { readModels } from './models.js';
import { fieldsOf, type Draft, type Pass } from './pass.js';
import type { $ResolverMap, FieldMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

/**
 * What is done to users' resolvers, in order. Passes that supply resolvers come before those that
 * wrap them, and a later wrapper runs earlier in a request. Defaults are put right outside them
 * all, so every wrapper sees internal values.
 */
const PASSES: readonly Pass[] = [
  addLeafTypes,
  readModels,
  parseEntityReferences,
  supplyRequires,
  refreshLoaders,
];

/** Users' resolvers, one map or an array of modules, to the map that a schema needs. */
export function completeResolvers(
  schema: GraphQLSchema,
  wiring: $Wiring,
  resolvers: object,
): Draft {
  const modules = Array.isArray(resolvers) ? resolvers : [resolvers];
  const map = mergeModules(schema, modules) as $ResolverMap;
  const looseNames = new Set(wiring.loose === true ? [] : wiring.loose);
  const isLoose = (name: string): boolean => wiring.loose === true || looseNames.has(name);
  const draft = { schema, wiring, map, isLoose };
  for (const pass of PASSES) pass(draft);
  for (const [name, members] of Object.entries(map)) {
    if (Object.keys(members).length === 0) Reflect.deleteProperty(map, name);
  }
  return draft;
}

function parseEntityReferences({ schema, map }: Draft): void {
  for (const [name, fields] of Object.entries(map)) {
    const type = schema.getType(name);
    if (isObjectType(type) || isInterfaceType(type)) parseReferences(fields as FieldMap);
  }
}

function supplyRequires({ wiring, map }: Draft): void {
  for (const [name, requires] of Object.entries(wiring.requires ?? {})) {
    supplyRequiredFields(fieldsOf(map, name), requires);
  }
}

function refreshLoaders({ schema, map }: Draft): void {
  const [mutation, subscription] = [schema.getMutationType(), schema.getSubscriptionType()];
  if (mutation) withFreshLoaders(fieldsOf(map, mutation.name), 'mutation');
  if (subscription) withFreshLoaders(fieldsOf(map, subscription.name), 'subscription');
}
