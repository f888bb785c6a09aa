// The loaded server says which resolvers exist. The source still says where they are, and their types.
import { isEnumType, isObjectType, isScalarType, isSpecifiedScalarType } from 'graphql';
import { groupBy } from '../../common/objects.js';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import type { SourceText } from '../../diagnostics/report.js';
import type { Server } from '../../workspace/servers/server.js';
import type { ResolverIndex, WrittenResolver } from '../resolver-index.js';
import { explains } from '../several-servers.js';
import type { LoadedResolver, LoadedServer } from './messages.js';

const idOf = ({ typeName, key }: LoadedResolver): string => coordinateOf(typeName, key);

/** `module` is the file that was loaded. It is the place of a resolver that the source does not show. */
export function exactIndex(
  written: ResolverIndex,
  loaded: LoadedServer,
  server: Server,
  module: SourceText,
): ResolverIndex {
  const served = groupBy(written.resolvers, idOf);
  const unserved = groupBy(
    written.lost.map(({ resolver }) => resolver),
    idOf,
  );
  const placed = (one: LoadedResolver): WrittenResolver[] => {
    const { typeName, key, literal } = one;
    const type = server.schema.graphql.getType(typeName);
    // A builder may have copied it from an interface.
    const owners = [typeName, ...(isObjectType(type) ? type.getInterfaces().map(String) : [])];
    const ids = owners.map((owner) => coordinateOf(owner, key));
    const places = [served, unserved].flatMap((all) => ids.map((id) => all.get(id))).find(Boolean);
    const at = { source: module, start: 0, end: 0 };
    const unplaced = { at, keySpans: [], typeSpans: [], isTyped: false, access: undefined };
    return (places ?? [unplaced]).map((place) => ({ ...place, typeName, key, literal }));
  };

  const existing = new Map(realResolvers(loaded, server).map((one) => [idOf(one), one]));
  const isGone = (one: WrittenResolver): boolean => !existing.has(idOf(one));
  const reason = `What ${module.name} exports does not have it.`;
  return {
    ...written,
    resolvers: [...existing.values()].flatMap(placed),
    lost: [
      ...written.lost.filter(({ resolver }) => isGone(resolver)),
      ...written.resolvers.filter(isGone).map((resolver) => ({ resolver, reason })),
    ],
    repeated: written.repeated.filter((places) => !places.some(isGone)),
    unfollowed: [],
    inheritsFromInterfaces: loaded.form === 'maps' && written.inheritsFromInterfaces,
  };
}

function realResolvers(
  { form, resolvers, isWired }: LoadedServer,
  server: Server,
): LoadedResolver[] {
  const { schema, settings } = server;
  const isShared = ({ key, sharedWith }: LoadedResolver): boolean =>
    !!sharedWith?.some((typeName) => explains(server, { typeName, key }));
  const real = resolvers.flatMap((one): LoadedResolver | [] => {
    const type = schema.graphql.getType(one.typeName);
    if (form === 'schema' && type && isSpecifiedScalarType(type)) return [];
    // A map may hold a scalar's bare config.
    if (isScalarType(type)) return { typeName: one.typeName, key: undefined };
    if (one.isInert && !isEnumType(type)) return [];
    if (type && type === schema.graphql.getSubscriptionType() && !one.subscribes) return [];
    // A built schema has a use for each of its resolvers, also where the SDL lacks the field.
    return explains(server, one) || (form === 'maps' && !one.isOfClass && !isShared(one))
      ? one
      : [];
  });
  // genever's wiring takes directives out of the map, and throws if one is missing.
  const directives = [...(isWired ? (settings.directives ?? []) : [])]
    .filter(([, isImplemented]) => isImplemented)
    .map(([name]) => ({ typeName: `@${name}`, key: undefined }));
  return [...real, ...directives];
}

/** The server that has most of the loaded resolvers, and of those the one with the fewest types. */
export function closestServer(
  loaded: LoadedServer,
  servers: readonly Server[],
): Server | undefined {
  const fit = (server: Server): number =>
    loaded.resolvers.filter((one) => explains(server, one)).length;
  return servers
    .filter(({ schema }) => schema.types.some(({ name }) => loaded.typeNames.includes(name)))
    .sort((a, b) => fit(b) - fit(a) || a.schema.types.length - b.schema.types.length)[0];
}
