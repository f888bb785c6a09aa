import type { GraphQLSchema } from 'graphql';
import { dictionary } from '../../common/objects.js';
import type { Kind, Outline } from '../../common/outline.js';
import type { $ResolverMap, FieldMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

export interface OutlinedType {
  readonly name: string;
  readonly kind: Kind | 'directive';
  /** The names of its fields, values or hooks. */
  readonly members: readonly string[];
}

/** A resolver map in the making. */
export interface Draft {
  readonly outline: Outline;
  readonly types: ReadonlyMap<string, OutlinedType>;
  /**
   * Built from `typeDefs` alone: it has no resolvers, and its enums and scalars are not wired. It is
   * built on first use, which slows the start of `createResolvers`.
   */
  readonly schema: GraphQLSchema;
  readonly wiring: $Wiring;
  /** It starts as what users wrote. Passes change it in place. */
  readonly map: $ResolverMap;
  /** A loose type gets no resolver that its user did not configure. */
  readonly isLoose: (typeName: string) => boolean;
  /** Work that needs the internal values of enums and scalars in `schema`. */
  readonly onceWired: (() => unknown)[];
}

export type Pass = (draft: Draft) => void;

/** A type's entry in the map, which is added if there is none. */
export function fieldsOf(map: $ResolverMap, typeName: string): FieldMap {
  return (map[typeName] ??= dictionary<never>()) as FieldMap;
}
