// What a loose enum has beyond a strict one, so that code written for a TypeScript `enum` compiles.
import type { GraphQLEnumType } from 'graphql';
import { isIdentifier } from '../../options/type-spec.js';
import { literal } from '../literals.js';
import { isKeyword } from '../names.js';
import type { EnumPlan, Namespace, NativeEnum, Table } from '../plan.js';
import type { Scope } from '../scope.js';

/** A TypeScript `enum`, where the config asks for one. `keys` gives the GraphQL name of each key. */
export function nativeEnum(
  type: GraphQLEnumType,
  members: EnumPlan['members'],
  keys: Table<string>,
  { names, loose }: Scope,
): NativeEnum | undefined {
  const { enumKind, hasNumericEnums, typesNamespace } = loose.options;
  if (enumKind === 'union' || typesNamespace) return undefined;
  return {
    name: names.of(type.name),
    keyword: enumKind,
    doc: type,
    members: members.map(({ name, value, doc }, index) => ({
      name: keys[index]?.[0] ?? name,
      value: hasNumericEnums && value === literal(name) ? String(index) : value,
      doc,
    })),
  };
}

/** The members of a TypeScript `enum` are types too. */
export function memberTypes(
  name: string,
  members: EnumPlan['members'],
  keys: Table<string>,
): Namespace {
  const values = new Map(members.map((member) => [member.name, member.value]));
  for (const [key, first] of keys) values.set(key, values.get(first) ?? 'never');
  return { name, members: [...values].filter(([key]) => isIdentifier(key) && !isKeyword(key)) };
}
