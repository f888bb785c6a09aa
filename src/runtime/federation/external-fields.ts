import { getArgumentValues, type GraphQLResolveInfo } from 'graphql';
import { ensure, isObject, isPlainObject } from '../../common/objects.js';
import { parseReference, type Reference, type ReferenceResolver } from './references.js';
import { wrapResolve } from '../helpers/field-functions.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';

/**
 * The gateway sends required fields in the reference, which `__resolveReference` is free to drop.
 * They are handed to the resolvers that asked, without touching an entity that others may share.
 */
export function supplyRequiredFields(
  fields: FieldMap,
  requires: Readonly<Record<string, readonly string[]>>,
): void {
  const resolveReference = fields.__resolveReference as ReferenceResolver | undefined;
  if (!resolveReference) return;
  // `_entities` answers in the order of its references, so a field's path leads to its own.
  const referencesByPath = new WeakMap<object, Reference[]>();
  const remember: ReferenceResolver = (reference, context, info) => {
    ensure(referencesByPath, info.path, () => referencesOf(info));
    return resolveReference(reference, context, info);
  };
  fields.__resolveReference = remember as FieldFunction;

  for (const [name, keys] of Object.entries(requires)) {
    wrapResolve(fields, name, (resolve) => (parent, args, context, info) => {
      const item = info.path.prev;
      const reference = item?.prev && referencesByPath.get(item.prev)?.[Number(item.key)];
      const own = reference
        ? overlay(parent, parseReference(reference, info.schema), keys)
        : parent;
      return resolve(own, args, context, info);
    });
  }
}

function referencesOf(info: GraphQLResolveInfo): Reference[] {
  const field = info.parentType.getFields()[info.fieldName];
  const [node] = info.fieldNodes;
  if (!field || !node) return [];
  return getArgumentValues(field, node, info.variableValues).representations as Reference[];
}

function overlay(entity: unknown, reference: Reference, keys: readonly string[]): unknown {
  const sent = keys.filter((key) => Object.hasOwn(reference, key));
  const required = Object.fromEntries(sent.map((key) => [key, reference[key]]));
  if (!isObject(entity)) return entity;
  if (isPlainObject(entity)) return { ...entity, ...required };
  // An instance's getters and methods may use private fields, so they must run on the original.
  return new Proxy(required, {
    has: (_, key) => Object.hasOwn(required, key) || key in entity,
    get(_, key): unknown {
      const value: unknown = Reflect.get(Object.hasOwn(required, key) ? required : entity, key);
      return typeof value === 'function' ? value.bind(entity) : value;
    },
  });
}
