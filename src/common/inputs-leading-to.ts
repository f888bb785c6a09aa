import { getNamedType, isInputObjectType, type GraphQLNamedType } from 'graphql';
import { ensure } from './objects.js';

/** The named input types, and those that hold one of them at any depth. */
export function inputsLeadingTo(
  types: readonly GraphQLNamedType[],
  names: readonly string[],
): Set<string> {
  const users = new Map<string, string[]>();
  for (const type of names.length > 0 ? types.filter(isInputObjectType) : []) {
    for (const field of Object.values(type.getFields())) {
      ensure(users, getNamedType(field.type).name, () => []).push(type.name);
    }
  }
  const found = new Set(names);
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
  return found;
}
