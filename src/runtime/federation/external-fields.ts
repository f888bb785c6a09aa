import { andThen, isObject } from '../../common/objects.js';
import { wrapResolve } from '../helpers/field-functions.js';
import { overlay } from '../helpers/overlay.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';
import { parseReference } from './parse-reference.js';
import type { ReferenceResolver } from './references.js';
import { sourceOf, standIn, typeNameOf } from './stand-ins.js';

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
