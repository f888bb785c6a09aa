import type { GraphQLSchema } from 'graphql';
import { addSubgraphResolvers } from '../federation/protocol.js';
import { completeResolvers } from './complete-resolvers.js';
import { prepareForBuilders } from '../defaults/foreign-schema.js';
import {
  defaultsOf,
  describeRefusal,
  showDefaultsToJit,
  wireSchema,
} from '../defaults/own-schema.js';
import type { $ResolverMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';
import { isPlainObject } from '../../common/objects.js';
import type { Draft } from '../helpers/draft.js';

export function $createResolvers(wiring: $Wiring, resolvers: object): $ResolverMap {
  const draft = completeResolvers(wiring, resolvers);
  prepareForBuilders(draft);
  for (const finish of draft.onceWired) finish();
  return ordinaryMap(draft);
}

export function $createSchema(wiring: $Wiring, resolvers: object): GraphQLSchema {
  const { schema, map, onceWired } = completeResolvers(wiring, resolvers);
  if (wiring.subgraphDefs !== undefined) addSubgraphResolvers(schema, map, wiring.typeDefs);
  const [refused] = wireSchema(schema, map, defaultsOf(schema));
  if (refused) throw new Error(describeRefusal(refused));
  for (const finish of onceWired) finish();
  showDefaultsToJit(schema);
  return schema;
}

/** The map as ordinary objects, because graphql-modules calls `hasOwnProperty` on each. */
function ordinaryMap({ map, types }: Draft): $ResolverMap {
  const entries = Object.entries(map).map(([name, entry]): [string, typeof entry] => [
    name,
    isPlainObject(entry) ? ordinary(entry, types.get(name)?.members ?? []) : entry,
  ]);
  return ordinary(Object.fromEntries(entries), types.keys());
}

/**
 * Builders look up each of the schema's `names`, and would take the inherited `toString` for the
 * resolver of a field of that name. So such a name reads as undefined, without being listed.
 */
function ordinary<Entries extends object>(entries: Entries, names: Iterable<string>): Entries {
  const copy = { ...entries };
  for (const name of names) {
    if (!(name in Object.prototype) || Object.hasOwn(copy, name)) continue;
    Object.defineProperty(copy, name, {
      configurable: true,
      get: () => undefined,
      // A resolver that is added afterwards must be listed like any other.
      set(this: object, value: unknown) {
        const property = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, name, property);
      },
    });
  }
  return copy;
}
