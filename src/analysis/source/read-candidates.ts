// Reads the resolvers that are written outside what was seen to be handed to a server.
import type { GraphQLSchema } from 'graphql';
import type { Unfollowed, WrittenResolver } from '../resolver-index.js';
import { createMapFinder, createUseTest } from './candidates.js';
import { patchOf } from './changes.js';
import type { SourceFiles } from './modules.js';
import {
  coordinateOf,
  emptyReading,
  isInSchema,
  readMap,
  resolverId,
  type MapContents,
} from './read-map.js';
import { shapeOf } from './shapes.js';
import type { FileScan } from './scan-file.js';
import { plainKey } from './syntax.js';
import { spanOf } from './values.js';

/** Without a server's argument that was followed whole, the candidates stand for the server's resolvers. */
export function readCandidates(
  { candidates, serverArguments }: FileScan,
  served: readonly MapContents[],
  files: readonly string[],
  schema: GraphQLSchema,
): MapContents[] {
  const isWhole = served.length > 0 && !served.some(({ isOpen }) => isOpen);
  const mapOf = createMapFinder(schema);
  const isUsed = createUseTest(files);
  const loaders = serverArguments
    .filter(({ role }) => role === 'loaders')
    .map(({ value }) => readMap(shapeOf(value()), schema, false));
  const reached = new Set([...served, ...loaders].flatMap(placesIn).map(resolverId));
  const supplied = new Set(served.flatMap(({ resolvers }) => resolvers).map(coordinateOf));

  const found = candidates.flatMap((candidate) => {
    const map = isWhole && candidate.isJoin && !candidate.declared ? undefined : mapOf(candidate);
    if (!map) return [];
    const reading = readMap(map, schema, candidate.declared !== undefined);
    return [
      { candidate, reading, places: placesIn(reading), isField: isOneField(reading, candidate) },
    ];
  });
  // A map comes before the maps and the resolvers that it is made of.
  found.sort((a, b) => +a.isField - +b.isField || b.places.length - a.places.length);

  const readings: MapContents[] = [];
  const explained = new Set(served.flatMap(placesIn).map(coordinateOf));
  for (const { candidate, reading, places, isField } of found) {
    const isNew = (one: WrittenResolver): boolean =>
      !reached.has(resolverId(one)) && !(isField && explained.has(coordinateOf(one)));
    const fresh = reading.resolvers.filter(isNew);
    for (const place of places) reached.add(resolverId(place));
    if (!isWhole) {
      if (fresh.length === 0) readings.push({ ...reading, resolvers: [], lost: [] });
      else readings.push({ ...reading, resolvers: fresh });
      for (const resolver of places) explained.add(coordinateOf(resolver));
      continue;
    }
    const missed = fresh.filter(
      (one) => !supplied.has(coordinateOf(one)) && isInSchema(schema, one.typeName, one.key),
    );
    if (missed.length === 0) continue;
    // The resolvers that it is made of share its fate.
    for (const resolver of missed) explained.add(coordinateOf(resolver));
    const outside = emptyReading(reading.isOpen);
    if (isUsed(candidate)) {
      const coordinates = new Set(missed.map(coordinateOf));
      outside.unfollowed.push({
        at: spanOf(candidate.node, candidate.scope),
        reason: 'These resolvers were not seen to reach the server.',
        keysAreKnown: true,
        mayHold: (typeName, key) => coordinates.has(coordinateOf({ typeName, key })),
      });
    } else {
      const reason = 'Nothing imports or uses the value that holds it.';
      outside.lost.push(...missed.map((resolver) => ({ resolver, reason })));
    }
    readings.push(outside);
  }
  return readings;
}

function isOneField({ resolvers }: MapContents, { node }: FileScan['candidates'][number]): boolean {
  return resolvers.length === 1 && resolvers[0]?.at.start === node.start;
}

function placesIn({ resolvers, lost, overridden }: MapContents): WrittenResolver[] {
  return [...resolvers, ...overridden, ...lost.map(({ resolver }) => resolver)];
}

/** For `map.Query.tide = ...` where the map is not known, as when it is a parameter. */
export function readStrayChanges(
  { changes }: SourceFiles,
  served: readonly WrittenResolver[],
  schema: GraphQLSchema,
): Unfollowed[] {
  const supplied = new Set(served.map(coordinateOf));
  return [...changes.values()].flat().flatMap((change) => {
    const depth = change.steps.findIndex(({ member }) =>
      schema.getType(plainKey(member.property, member.computed) ?? ''),
    );
    if (depth < 0) return [];
    return readMap(shapeOf(patchOf(change, depth)), schema, false)
      .resolvers.filter(
        (one) => !supplied.has(coordinateOf(one)) && isInSchema(schema, one.typeName, one.key),
      )
      .map((one): Unfollowed => ({
        at: one.at,
        reason: 'The map that this is added to was not found.',
        keysAreKnown: true,
        mayHold: (typeName, key) => typeName === one.typeName && key === one.key,
      }));
  });
}
