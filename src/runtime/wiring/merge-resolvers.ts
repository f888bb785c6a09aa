import {
  isAbstractType,
  isEnumType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { dictionary, isObject, isPlainObject } from '../../common/objects.js';

/** What users wrote, by type: a scalar's implementation, or resolvers by field. */
export type WrittenResolvers = Record<string, Record<string, unknown>>;

/** Joins modules into one map. Refuses what is not in the schema, and what is there twice. */
export function mergeModules(schema: GraphQLSchema, modules: readonly object[]): WrittenResolvers {
  const merged: WrittenResolvers = dictionary();
  const typeNames = Object.keys(schema.getTypeMap()).filter((name) => !name.startsWith('__'));
  for (const module of modules) {
    for (const [typeName, members] of membersOf(module, typeNames)) {
      const type = schema.getType(typeName);
      if (!type) throw new Error(`${typeName} has resolvers, but is not in the schema.`);
      if (!isObject(members)) throw new Error(`The resolvers of ${typeName} must be an object.`);
      if (!isScalarType(type)) addMembers(type, members, (merged[typeName] ??= dictionary()));
      else if ((merged[typeName] ??= members) !== members) throw resolvedTwice(typeName);
    }
  }
  return merged;
}

function addMembers(type: GraphQLNamedType, members: object, into: Record<string, unknown>): void {
  const known = memberNames(type);
  for (const [name, member] of membersOf(members, known)) {
    const coordinate = `${type.name}.${name}`;
    if (!known.includes(name)) {
      throw new Error(`${coordinate} has a resolver, but is not in the schema.`);
    }
    if (name in into) throw resolvedTwice(coordinate);
    // A `{ subscribe, resolve }` field can be an instance too.
    into[name] =
      isObject(member) && !isEnumType(type)
        ? Object.fromEntries(membersOf(member, ['subscribe', 'resolve']))
        : member;
  }
}

function memberNames(type: GraphQLNamedType): string[] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => name);
  const names = isAbstractType(type) ? ['__resolveType'] : [];
  if (isObjectType(type) || isInterfaceType(type)) {
    names.push('__isTypeOf', '__resolveReference', ...Object.keys(type.getFields()));
  }
  return names;
}

/** An instance's methods are on a prototype and need their `this`. It may have other members too. */
function membersOf(holder: object, known: readonly string[]): [string, unknown][] {
  const isInstance = !isPlainObject(holder);
  const read = (name: string): [string, unknown] => {
    const member: unknown = Reflect.get(holder, name);
    return [name, isInstance && typeof member === 'function' ? member.bind(holder) : member];
  };
  const isWritten = (name: string): boolean =>
    Object.hasOwn(holder, name) ||
    (name !== 'constructor' && Reflect.get(holder, name) !== Reflect.get(Object.prototype, name));
  const names = isInstance ? known.filter(isWritten) : Object.keys(holder);
  return names.map(read).filter(([, member]) => member !== undefined);
}

function resolvedTwice(coordinate: string): Error {
  return new Error(`${coordinate} is resolved by two modules. Remove it from one of them.`);
}
