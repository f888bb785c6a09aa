import { isObjectType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { dictionary } from '../../common/objects.js';
import type { $ResolverMap, FieldMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

/** A resolver map in the making. */
export interface Draft {
  /** Built from `typeDefs` alone: it has no resolvers, and its enums and scalars are not wired. */
  readonly schema: GraphQLSchema;
  readonly wiring: $Wiring;
  /** It starts as what users wrote. Passes change it in place. */
  readonly map: $ResolverMap;
  /** A loose type gets no resolver that its user did not configure. */
  readonly isLoose: (typeName: string) => boolean;
}

export type Pass = (draft: Draft) => void;

/** A type's entry in the map, which is added if there is none. */
export function fieldsOf(map: $ResolverMap, typeName: string): FieldMap {
  return (map[typeName] ??= dictionary<never>()) as FieldMap;
}

export function objectTypesOf(schema: GraphQLSchema): GraphQLObjectType[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !name.startsWith('__'));
}
