import {
  getNullableType,
  isAbstractType,
  isInterfaceType,
  isLeafType,
  isListType,
  isObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { isObject, own } from '../../common/objects.js';
import type { Reference } from './stand-ins.js';

/** A reference arrives as bare JSON. This gives its enums and scalars their internal values. */
export function parseReference(reference: Reference, schema: GraphQLSchema): Reference {
  /** A nested value has `__typename` only if it was selected, so it may be of several types. */
  function parse(value: unknown, candidates: readonly GraphQLType[]): unknown {
    const types = candidates.map((type) => getNullableType(type) as GraphQLType);
    const [first] = types;
    if (!first || value === null || value === undefined) return value;
    // Fields that are selected under one name have the same leaf type, or none of them has one.
    if (isLeafType(first)) return first.parseValue(value);
    if (Array.isArray(value)) {
      const itemTypes = types.filter(isListType).map((type) => type.ofType);
      return value.map((item) => parse(item, itemTypes));
    }
    if (!isObject(value)) return value;
    const owners = ownersOf(value, types);
    return Object.fromEntries(
      Object.entries(value).map(([name, sent]) => [name, parse(sent, typesOf(name, owners))]),
    );
  }

  function ownersOf(value: Reference, types: readonly GraphQLType[]): readonly GraphQLType[] {
    const named = typeof value.__typename === 'string' && schema.getType(value.__typename);
    if (named) return [named];
    const possible = types.flatMap((type): GraphQLType[] =>
      isAbstractType(type) ? [type, ...schema.getPossibleTypes(type)] : [type],
    );
    const keys = Object.keys(value);
    const fitting = possible.filter((type) => keys.every((key) => typesOf(key, [type]).length > 0));
    return fitting.length > 0 ? fitting : possible;
  }

  const type = schema.getType(String(reference.__typename));
  return parse(reference, type ? [type] : []) as Reference;
}

function typesOf(fieldName: string, owners: readonly GraphQLType[]): GraphQLType[] {
  const types = new Set<GraphQLType>();
  for (const owner of owners) {
    const fields = isObjectType(owner) || isInterfaceType(owner) ? owner.getFields() : undefined;
    const field = own(fields, fieldName);
    if (field) types.add(field.type);
  }
  return [...types];
}
