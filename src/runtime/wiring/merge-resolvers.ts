import { dictionary, ensure, isObject, isPlainObject } from '../../common/objects.js';
import type { OutlinedType } from '../helpers/draft.js';

/** What users wrote, by type: a scalar's implementation, or resolvers by field. */
export type WrittenResolvers = Record<string, Record<string, unknown>>;

/**
 * Joins modules into one map. Refuses what is not in the schema, and what is there twice.
 * Each function is bound here, so nothing that wraps or calls it later has to pass `this` on.
 */
export function mergeModules(
  types: ReadonlyMap<string, OutlinedType>,
  modules: readonly object[],
): WrittenResolvers {
  const objectsByType = new Map<OutlinedType, Record<string, unknown>[]>();
  for (const module of modules) {
    for (const [typeName, object] of membersOf(module, types.keys())) {
      const type = types.get(typeName);
      if (!type && typeName.startsWith('@')) {
        throw new Error(
          `${typeName} has hooks, but the \`directives\` option does not ask for them.`,
        );
      }
      if (!type) throw new Error(`${typeName} has resolvers, but is not in the schema.`);
      if (!isObject(object)) throw new Error(`The resolvers of ${typeName} must be an object.`);
      ensure(objectsByType, type, () => []).push(object);
    }
  }
  const merged: WrittenResolvers = dictionary();
  for (const [type, objects] of objectsByType) {
    if (type.kind !== 'scalar') merged[type.name] = mergeMembers(type, objects);
    else if (new Set(objects).size > 1) throw resolvedTwice(type.name);
    else for (const scalar of objects) merged[type.name] = scalar;
  }
  return merged;
}

function mergeMembers(type: OutlinedType, objects: readonly object[]): Record<string, unknown> {
  const known = new Set(memberNames(type));
  const members = dictionary();
  // Where modules share a type, a plain object's `this` holds the other modules' resolvers too.
  const neighbours = objects.length > 1 ? dictionary() : undefined;
  for (const object of objects) {
    const self = neighbours && isPlainObject(object) ? neighbours : object;
    for (const [name, member] of membersOf(object, known)) {
      if (!known.has(name)) {
        throw new Error(`${type.name}.${name} has a resolver, but is not in the schema.`);
      }
      if (name in members) throw resolvedTwice(`${type.name}.${name}`);
      members[name] = type.kind === 'enum' ? member : bindField(member, self);
    }
  }
  if (neighbours) Object.assign(neighbours, members);
  return members;
}

function bindField(field: unknown, self: object): unknown {
  if (!isObject(field)) return bind(field, self);
  const members = membersOf(field, ['subscribe', 'resolve']);
  return Object.fromEntries(members.map(([name, member]) => [name, bind(member, field)]));
}

function bind(member: unknown, self: object): unknown {
  return typeof member === 'function' ? member.bind(self) : member;
}

function memberNames({ kind, members }: OutlinedType): string[] {
  const names = [...members];
  if (kind === 'interface' || kind === 'union') names.push('__resolveType');
  if (kind === 'interface' || kind === 'object') names.push('__isTypeOf', '__resolveReference');
  return names;
}

/** An instance has its methods on a prototype, and may have members that are not resolvers. */
function membersOf(object: object, known: Iterable<string>): [string, unknown][] {
  const isWritten = (name: string): boolean =>
    Object.hasOwn(object, name) ||
    (name !== 'constructor' && Reflect.get(object, name) !== Reflect.get(Object.prototype, name));
  const names = isPlainObject(object) ? Object.keys(object) : [...known].filter(isWritten);
  return names
    .map((name): [string, unknown] => [name, Reflect.get(object, name)])
    .filter(([, member]) => member !== undefined);
}

function resolvedTwice(coordinate: string): Error {
  return new Error(`${coordinate} is resolved by two modules. Remove it from one of them.`);
}
