// Reads what is handed to a server.
import type { GraphQLSchema } from 'graphql';
import type { Unfollowed } from '../resolver-index.js';
import { isInSchema, readMap, type MapContents } from './read-map.js';
import { mergeShapes, shapeOf } from './shapes.js';
import type { ServerArgument, FileScan } from './scan-file.js';
import type { Shape } from './values.js';
import { rootTypes } from '../../core/schema/nodes.js';

export function readServerArguments(
  serverArguments: readonly ServerArgument[],
  schema: GraphQLSchema,
): MapContents[] {
  const mapsOf = (role: ServerArgument['role']): Shape[] =>
    serverArguments
      .filter((serverArgument) => serverArgument.role === role)
      .map((serverArgument) => shapeOf(serverArgument.value()))
      // What a function is given is found where it is written.
      .filter(({ entries, gaps }) => entries.size > 0 || gaps.some((gap) => !gap.isParameter));
  const modules = mapsOf('module');
  const maps = [...mapsOf('resolvers'), ...(modules.length > 0 ? [mergeShapes(modules)] : [])];
  const readings = maps
    .filter((map) => map.gaps.length > 0 || [...map.entries.keys()].some((k) => schema.getType(k)))
    .map((map) => readMap(map, schema, true));

  // Beside a map of this schema, one that has none of its fields serves another.
  const fits = ({ resolvers }: MapContents): boolean =>
    resolvers.some(({ typeName, key }) => isInSchema(schema, typeName, key));
  if (!readings.some(fits)) return readings;
  return readings.filter((reading) => fits(reading) || reading.unfollowed.length > 0);
}

/** The ways to supply a field that are no resolver map. */
export function readOtherSuppliers(scan: FileScan, schema: GraphQLSchema): Unfollowed[] {
  const roots = rootTypes(schema);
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
    } else if (role === 'loaders') {
      const loaders = readMap(shapeOf(value()), schema, false);
      const mayHold = (typeName: string, key: string | undefined): boolean =>
        loaders.resolvers.some((one) => one.typeName === typeName && one.key === key) ||
        loaders.unfollowed.some((one) => one.mayHold(typeName, key));
      unfollowed.push({ at, reason: "Mercurius's loaders are not checked.", mayHold });
    }
  }
  return unfollowed;
}
