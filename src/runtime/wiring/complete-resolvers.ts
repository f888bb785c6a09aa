import {
  defaultFieldResolver,
  isEnumType,
  isObjectType,
  isScalarType,
  type GraphQLObjectType,
  type GraphQLScalarType,
  type GraphQLSchema,
} from 'graphql';
import { withFreshLoaders } from './fresh-loaders.js';
import { mergeModules } from './merge-resolvers.js';
import { dictionary, own } from '../../common/objects.js';
import { parseReferences } from '../federation/references.js';
import { supplyRequiredFields } from '../federation/external-fields.js';
import { internalValues, underSchemaName } from './leaf-types.js';
import { readProperty } from '../helpers/field-functions.js';
import type { $ResolverMap, FieldFunction, FieldMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

/** Completes users' resolvers with enum values, scalars and the properties of models. */
export function completeResolvers(
  schema: GraphQLSchema,
  wiring: $Wiring,
  resolvers: object,
): $ResolverMap {
  const written = mergeModules(schema, Array.isArray(resolvers) ? resolvers : [resolvers]);
  const map: $ResolverMap = dictionary();
  for (const type of Object.values(schema.getTypeMap())) {
    const { name } = type;
    if (name.startsWith('__')) continue;
    if (isScalarType(type)) {
      const scalar = (written[name] as GraphQLScalarType | undefined) ?? own(wiring.scalars, name);
      if (scalar) map[name] = underSchemaName(type, scalar);
    } else if (isEnumType(type)) {
      const configured = own(wiring.enums, name);
      if (configured ?? written[name]) map[name] = internalValues(type, configured, written[name]);
    } else {
      const fields = (written[name] ?? dictionary()) as FieldMap;
      parseReferences(fields);
      if (isObjectType(type)) wireObject(schema, type, wiring, fields);
      if (Object.keys(fields).length > 0) map[name] = fields;
    }
  }
  return map;
}

function wireObject(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
  wiring: $Wiring,
  fields: FieldMap,
): void {
  // Each field of a model gets a resolver, because graphql-jit otherwise calls no method.
  const properties = own(wiring.models, type.name);
  const isLoose = wiring.loose === true || !!wiring.loose?.includes(type.name);
  for (const name of Object.keys(type.getFields())) {
    const property = own(properties, name) ?? name;
    if (isLoose && property === name) continue;
    if (property !== name || name in Object.prototype) fields[name] ??= readProperty(property);
    else if (properties) fields[name] ??= defaultFieldResolver as FieldFunction;
  }
  const requires = own(wiring.requires, type.name);
  if (requires) supplyRequiredFields(fields, requires);
  if (type === schema.getMutationType()) withFreshLoaders(fields, 'mutation');
  if (type === schema.getSubscriptionType()) withFreshLoaders(fields, 'subscription');
}
