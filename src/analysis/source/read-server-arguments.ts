// Reads what is handed to a server.
import type { Unfollowed } from '../resolver-index.js';
import type { MapContext } from './doubt.js';
import {
  emptyReading,
  isInSchema,
  MOCK,
  readMap,
  resolverId,
  type MapContents,
} from './read-map.js';
import { mergeShapes, shapeOf } from './shapes.js';
import type { ServerArgument, FileScan } from './scan-file.js';
import type { Shape } from './values.js';
import { rootTypes } from '../../core/schema/nodes.js';

/** A join, a module or an unknown function's option may be left out, so it counts only if the server was not seen whole. */
export function readServerArguments(
  serverArguments: readonly ServerArgument[],
  context: MapContext,
): MapContents[] {
  const mapsOf = (role: ServerArgument['role']): Shape[] =>
    serverArguments
      .filter((serverArgument) => serverArgument.role === role)
      .map((serverArgument) => shapeOf(serverArgument.value()))
      // What a function is given is found where it is written.
      .filter(({ entries, gaps }) => entries.size > 0 || gaps.some((gap) => !gap.isParameter));
  const served = readMaps(mapsOf('resolvers'), context);
  const isSeen = served.some(
    ({ resolvers, unfollowed }) => resolvers.length + unfollowed.length > 0,
  );
  if (isSeen && !served.some(({ isOpen }) => isOpen)) return served;

  const modules = mapsOf('module');
  const parts = [...mapsOf('part'), ...(modules.length > 0 ? [mergeShapes(modules)] : [])];
  const all = [...served, ...readMaps(parts, context)];
  // One join may be a part of another, which drops some of it.
  const dropped = new Set(
    all.flatMap(({ lost, resolvers }) => {
      const kept = new Set(resolvers.map(resolverId));
      return lost.map(({ resolver }) => resolverId(resolver)).filter((id) => !kept.has(id));
    }),
  );
  return all.map((reading) =>
    served.includes(reading)
      ? reading
      : { ...reading, resolvers: reading.resolvers.filter((one) => !dropped.has(resolverId(one))) },
  );
}

function readMaps(maps: readonly Shape[], context: MapContext): MapContents[] {
  const { schema } = context;
  const readings = maps
    .filter((map) => map.gaps.length > 0 || [...map.entries.keys()].some((k) => schema.getType(k)))
    .map((map) => readMap(map, context, true));

  // Beside a map of this schema, one that has none of its fields serves another.
  const fits = ({ resolvers }: MapContents): boolean =>
    resolvers.some(({ typeName, key }) => isInSchema(schema, typeName, key));
  if (!readings.some(fits)) return readings;
  // Beside a real schema, one of mocks is another mode of the server.
  const isMocked = (reading: MapContents): boolean =>
    fits(reading) && reading.resolvers.every((one) => context.isMock(one));
  const hasReal = readings.some(
    (reading) => (fits(reading) || reading.isOpen) && !isMocked(reading),
  );
  return readings.flatMap((reading) => {
    if (hasReal && isMocked(reading)) {
      const lost = reading.resolvers.map((resolver) => ({ resolver, reason: MOCK }));
      return [{ ...emptyReading(false), lost }];
    }
    return fits(reading) || reading.unfollowed.length > 0 ? [reading] : [];
  });
}

/** The ways to supply a field that are no resolver map. */
export function readOtherSuppliers(scan: FileScan, context: MapContext): Unfollowed[] {
  const roots = rootTypes(context.schema);
  const unfollowed = scan.builders.map(({ at, name }): Unfollowed => ({
    at,
    reason: `The resolvers that \`${name}\` makes are not read.`,
    mayHold: () => true,
  }));
  for (const { at, role, value } of scan.serverArguments) {
    if (role === 'fieldResolver') {
      const reason = 'The server has a `fieldResolver` of its own.';
      unfollowed.push({ at, reason, mayHold: (_, key) => key?.startsWith('__') === false });
    } else if (role === 'rootValue') {
      const { entries, gaps } = shapeOf(value());
      const mayHold = (typeName: string, key = ''): boolean =>
        roots.some((root) => root?.name === typeName) && (gaps.length > 0 || entries.has(key));
      unfollowed.push({ at, reason: 'The `rootValue` may supply root fields.', mayHold });
    } else if (role === 'schemas') {
      if (shapeOf(value()).gaps.every(({ isJoin }) => isJoin)) continue;
      unfollowed.push({
        at,
        reason: 'One of these schemas was not followed.',
        mayHold: () => true,
      });
    } else if (role === 'loaders') {
      const loaders = readMap(shapeOf(value()), context, false);
      const mayHold = (typeName: string, key: string | undefined): boolean =>
        loaders.resolvers.some((one) => one.typeName === typeName && one.key === key) ||
        loaders.unfollowed.some((one) => one.mayHold(typeName, key));
      unfollowed.push({ at, reason: "Mercurius's loaders are not checked.", mayHold });
    }
  }
  return unfollowed;
}
