import {
  getNullableType,
  isLeafType,
  isListType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { isObject, own } from '../../common/objects.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';

/** What a gateway sends to identify an entity. */
export type Reference = Record<string, unknown>;

export type ReferenceResolver = (
  reference: Reference,
  context: unknown,
  info: GraphQLResolveInfo,
) => unknown;

/** A reference arrives as bare JSON. This gives its enums and scalars their internal values. */
export function parseReference(reference: Reference, schema: GraphQLSchema): Reference {
  function parse(value: unknown, declared: GraphQLType | null | undefined): unknown {
    const type = getNullableType(declared);
    if (isLeafType(type) && value !== null) return type.parseValue(value);
    if (isListType(type) && Array.isArray(value))
      return value.map((item) => parse(item, type.ofType));
    if (!type || !isObject(value)) return value;
    const owner = schema.getType(String(value.__typename)) ?? type;
    const fields: Record<string, { type: GraphQLType }> =
      'getFields' in owner ? owner.getFields() : {};
    return Object.fromEntries(
      Object.entries(value).map(([name, sent]) => [name, parse(sent, own(fields, name)?.type)]),
    );
  }
  return parse(reference, schema.getType(String(reference.__typename))) as Reference;
}

export function parseReferences(fields: FieldMap): void {
  const resolve = fields.__resolveReference as ReferenceResolver | undefined;
  if (!resolve) return;
  const parsing: ReferenceResolver = (reference, context, info) =>
    resolve(parseReference(reference, info.schema), context, info);
  fields.__resolveReference = parsing as FieldFunction;
}
