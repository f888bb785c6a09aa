import { getNamedType, isAbstractType, isObjectType, type GraphQLNamedType } from 'graphql';
import { ensure } from '../../common/objects.js';
import type { Rules } from '../model/rules.js';

/** The types whose values differ from their full shapes. */
export interface ModelReach {
  /** Roots, abstract types and types with a model, and the types whose fields lead to one. */
  readonly all: ReadonlySet<GraphQLNamedType>;
  /** Those that `typescript-resolvers` replaces by their values inside another type's shape. */
  readonly replaced: ReadonlySet<GraphQLNamedType>;
}

export function findModelReach(rules: Rules): ModelReach {
  const { types } = rules.schema;
  const { mappers, looseOptions } = rules.settings;
  const parents = new Map<GraphQLNamedType, GraphQLNamedType[]>();
  for (const type of rules.hasLoose ? types.filter(isObjectType) : []) {
    for (const field of rules.fieldsOf(type))
      ensure(parents, getNamedType(field.type), () => []).push(type);
  }
  function leadingTo(test: (type: GraphQLNamedType) => boolean): Set<GraphQLNamedType> {
    const found = new Set(rules.hasLoose ? types.filter(test) : []);
    for (const type of found) for (const parent of parents.get(type) ?? []) found.add(parent);
    return found;
  }

  const replaced = leadingTo(
    (type) =>
      mappers.has(type.name) || (looseOptions.looksForNestedAbstracts && isAbstractType(type)),
  );
  for (const type of types.filter(isAbstractType)) replaced.add(type);
  return {
    all: leadingTo((type) => rules.isRoot(type) || isAbstractType(type) || !!rules.modelOf(type)),
    replaced,
  };
}
