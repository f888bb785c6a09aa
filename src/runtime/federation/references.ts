import {
  defaultTypeResolver,
  isInterfaceType,
  isObjectType,
  locatedError,
  type GraphQLInterfaceType,
  type GraphQLResolveInfo,
} from 'graphql';
import { andThen, isObject, isThenable } from '../../common/objects.js';
import { wrapResolve } from '../helpers/field-functions.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';
import { parseReference } from './parse-reference.js';
import { entityOf, sourceOf, standIn, typeNameOf, withType, type Reference } from './stand-ins.js';
import { overlay } from '../helpers/overlay.js';

export type ReferenceResolver = (
  reference: Reference,
  context: unknown,
  info: GraphQLResolveInfo,
) => unknown;

/**
 * Readies the resolvers of an entity for `_entities`, ours or that of `@apollo/subgraph`.
 * `__resolveReference` gets a parsed reference, and the others get the very value that it gave.
 */
export function parseReferences(fields: FieldMap): void {
  const resolve = fields.__resolveReference as ReferenceResolver | undefined;
  if (!resolve) return;
  for (const name of Object.keys(fields)) {
    wrapResolve(fields, name, name === '__resolveType' ? unlessKnown : withOwnParent);
  }
  const parsing: ReferenceResolver = (reference, context, info) => {
    const typeName = String(reference.__typename);
    const type = info.schema.getType(typeName);
    const result = resolve(parseReference(reference, info.schema), context, info);
    if (!isInterfaceType(type)) {
      return andThen(settled(result, info), (entity) => withType(entity, typeName, reference));
    }
    return andThen(result, (entity) => {
      if (entity instanceof Error) return Promise.reject(entity);
      if (entity === null || entity === undefined) return null;
      // Its implementer may have required fields, which are found through a stand-in.
      return implementerOf(type, entity, context, info).then((name) =>
        standIn(entity, name, reference),
      );
    });
  };
  fields.__resolveReference = parsing as FieldFunction;
}

function withOwnParent(resolve: FieldFunction): FieldFunction {
  return (parent, args, context, info) => resolve(entityOf(parent), args, context, info);
}

/** `@apollo/subgraph` asks again for the type of an interface's entity. */
function unlessKnown(resolveType: FieldFunction): FieldFunction {
  return (value, ...rest) =>
    entityOf(value) === value ? resolveType(value, ...rest) : typeNameOf(value);
}

export async function implementerOf(
  type: GraphQLInterfaceType,
  entity: unknown,
  context: unknown,
  info: GraphQLResolveInfo,
): Promise<string> {
  const name = await (type.resolveType ?? defaultTypeResolver)(entity, context, info, type);
  const found = typeof name === 'string' ? info.schema.getType(name) : undefined;
  if (isObjectType(found) && info.schema.isSubType(type, found)) return found.name;
  const problem = name ? `is a "${name}", which does not implement it` : 'has no known type';
  throw new Error(
    `An entity of the interface ${type.name} ${problem}. ` +
      `Its __typename, or ${type.name}.__resolveType, must name an implementer.`,
  );
}

/**
 * Gives a rejection as an `Error`, which fails the same one item. Graphql-jit puts the null for a
 * rejected item at the end of its list, where the gateway would take it for another entity's.
 */
export function settled(entity: unknown, { fieldNodes }: GraphQLResolveInfo): unknown {
  if (!isThenable(entity)) return entity;
  return Promise.resolve(entity).catch((reason: unknown) =>
    reason instanceof Error ? reason : locatedError(reason, fieldNodes),
  );
}

/**
 * The gateway sends required fields in the reference, which `__resolveReference` is free to drop.
 * They are handed to the resolvers that asked, without touching an entity that others may share.
 */
export function supplyRequiredFields(
  fields: FieldMap,
  requires: Readonly<Record<string, readonly string[]>>,
): void {
  const resolveReference = fields.__resolveReference as ReferenceResolver | undefined;
  if (resolveReference) {
    const allKeys = Object.values(requires).flat();
    const remembering: ReferenceResolver = (reference, context, info) => {
      const result = resolveReference(reference, context, info);
      if (!allKeys.some((key) => Object.hasOwn(reference, key))) return result;
      return andThen(result, (entity) =>
        entity instanceof Error ? entity : standIn(entity, String(reference.__typename), reference),
      );
    };
    fields.__resolveReference = remembering as FieldFunction;
  }

  for (const [name, keys] of Object.entries(requires)) {
    wrapResolve(fields, name, (resolve) => (parent, args, context, info) => {
      const source = sourceOf(parent);
      if (!source) return resolve(parent, args, context, info);
      const { entity, reference } = source;
      if (!isObject(entity)) return resolve(entity, args, context, info);
      const sent = Object.entries(reference).filter(([key]) => keys.includes(key));
      const tagged = { ...Object.fromEntries(sent), __typename: typeNameOf(parent) };
      const required = parseReference(tagged, info.schema);
      if (!keys.includes('__typename')) delete required.__typename;
      return resolve(overlay(entity, required), args, context, info);
    });
  }
}
