// Reads the resolvers that are written outside what was seen to be handed to a server.
import type { Unfollowed, WrittenResolver } from '../resolver-index.js';
import { createMapFinder, type Candidate, type FoundMap } from './candidates.js';
import type { MapContext } from './doubt.js';
import { patchOf } from './replay.js';
import { exportNameOf } from './uses.js';
import type { SourceFiles } from './modules.js';
import {
  coordinateOf,
  emptyReading,
  isInSchema,
  readMap,
  resolverId,
  spanId,
  type MapContents,
} from './read-map.js';
import { shapeOf, wasRead } from './shapes.js';
import type { FileScan } from './scan-file.js';
import { plainKey } from './syntax.js';
import { spanOf } from './values.js';

interface Found extends FoundMap {
  readonly candidate: Candidate;
  readonly reading: MapContents;
}

type Fate = 'served' | 'doubtful' | 'lost' | 'ignored';

const PARTS = ['map', 'type', 'field'];

/** Without a server's argument that was followed whole, the candidates that could reach it stand for its resolvers. */
export function readCandidates(
  { candidates, serverArguments }: FileScan,
  served: readonly MapContents[],
  isUsed: (candidate: Candidate) => boolean,
  context: MapContext,
): MapContents[] {
  const { schema } = context;
  const isWhole = served.length > 0 && !served.some(({ isOpen }) => isOpen);
  const mapOf = createMapFinder(schema);
  const others = serverArguments
    .filter(({ role }) => role === 'loaders' || role === 'other')
    .map(({ value }) => readMap(shapeOf(value()), context, false));
  const reached = new Set([...served, ...others].flatMap(placesIn).map(resolverId));
  const supplied = new Set(served.flatMap(({ resolvers }) => resolvers).map(coordinateOf));

  // What a join that was followed whole has read, and has not passed on, it has dropped.
  const dropped = new Set(
    isWhole
      ? candidates.filter(
          (one) => one.name && (one.declared ?? !one.isJoin) && wasRead(one.value()),
        )
      : [],
  );
  const found = candidates.flatMap((candidate): Found[] => {
    const map = isWhole && candidate.isJoin && !candidate.declared ? undefined : mapOf(candidate);
    if (!map) return [];
    return [{ ...map, candidate, reading: readMap(map.map, context, !!candidate.declared) }];
  });
  // A map comes before the maps and the resolvers that it is made of.
  const sizeOf = ({ reading }: Found): number => placesIn(reading).length;
  const rankOf = ({ part, isSure }: Found): number => (isSure ? PARTS.indexOf(part) : PARTS.length);
  found.sort((a, b) => rankOf(a) - rankOf(b) || sizeOf(b) - sizeOf(a));
  const fateOf = createFateFinder(found, served, isUsed);

  const keys = new Set(
    [...served, ...found.map(({ reading }) => reading)]
      .flatMap(placesIn)
      .map(({ at }) => spanId(at)),
  );
  const readings: MapContents[] = [];
  const explained = new Set(served.flatMap(placesIn).map(coordinateOf));
  for (const one of found) {
    const { candidate, reading, part } = one;
    const isNew = (resolver: WrittenResolver): boolean =>
      !reached.has(resolverId(resolver)) &&
      !(part === 'field' && explained.has(coordinateOf(resolver)));
    const fresh = reading.resolvers.filter(isNew);
    const missed = fresh.filter(
      (resolver) =>
        !supplied.has(coordinateOf(resolver)) &&
        isInSchema(schema, resolver.typeName, resolver.key),
    );
    if (isWhole && missed.length === 0) continue;
    const fate = one.isSure && dropped.has(candidate) ? 'lost' : fateOf(one);
    if (fate === 'ignored') continue;
    // The resolvers that it is made of share its fate.
    for (const place of placesIn(reading)) {
      if (fate !== 'lost') reached.add(resolverId(place));
      explained.add(coordinateOf(place));
    }
    if (fate === 'served') {
      // A factory's keys are unknown where it is written, and known where it is called.
      const unfollowed = reading.unfollowed.filter(
        ({ at }) => !candidate.scope.parent || !keys.has(spanId(at)),
      );
      readings.push({
        ...reading,
        unfollowed,
        resolvers: fresh,
        lost: fresh.length > 0 ? reading.lost : [],
      });
      for (const resolver of fresh) supplied.add(coordinateOf(resolver));
      continue;
    }
    const outside = emptyReading(false);
    if (fate === 'lost') {
      const reason = dropped.has(candidate)
        ? 'The code that joins the maps drops it.'
        : part === 'field'
          ? 'No map holds it.'
          : 'Nothing imports or uses the value that holds it.';
      outside.lost.push(...missed.map((resolver) => ({ resolver, reason })));
    } else if (missed.length > 0) {
      const coordinates = new Set(missed.map(coordinateOf));
      outside.unfollowed.push({
        at: spanOf(candidate.node, candidate.scope),
        reason: 'These resolvers were not seen to reach the server.',
        keysAreKnown: true,
        mayHold: (typeName, key) => coordinates.has(coordinateOf({ typeName, key })),
      });
    }
    readings.push(outside);
  }
  return readings;
}

/** Gives what becomes of resolvers that were not seen to be handed to a server. */
function createFateFinder(
  found: readonly Found[],
  served: readonly MapContents[],
  isUsed: (candidate: Candidate) => boolean,
): (one: Found) => Fate {
  const sure = found.filter(({ isSure }) => isSure);
  const isOpen = served.some((reading) => reading.isOpen);
  const isWhole = served.length > 0 && !isOpen;
  const canLeave = ({ candidate }: Found): boolean =>
    exportNameOf(candidate) !== undefined || isUsed(candidate);
  // With no server in sight, the largest parts that are written are what it gets.
  const largest = served.length === 0 ? sure[0]?.part : undefined;
  const areAllIdle = served.length === 0 && !sure.some(canLeave);
  const maps = isWhole ? served : [...served, ...sure.map(({ reading }) => reading)];
  const openTypes = new Set(maps.flatMap((reading) => [...reading.openTypes]));

  return (one) => {
    const { candidate, part, map, isSure } = one;
    const [typeName = ''] = map.entries.keys();
    const isExported = exportNameOf(candidate) !== undefined;
    const hasFields = one.reading.resolvers.some(({ key }) => key !== undefined);
    if (!isSure) return isOpen && isExported && hasFields ? 'doubtful' : 'ignored';
    if (part === largest && areAllIdle) return 'served';
    if (part === 'field') return part === largest ? 'served' : 'lost';
    // A module's exports are a map if they are named after types.
    const isPassedOn =
      part === 'map'
        ? !isWhole
        : part === largest ||
          openTypes.has(typeName) ||
          (!isWhole && exportNameOf(candidate) === typeName);
    if (isPassedOn) return canLeave(one) ? 'served' : 'lost';
    return isUsed(candidate) ? 'doubtful' : 'lost';
  };
}

function placesIn({ resolvers, lost, overridden }: MapContents): WrittenResolver[] {
  return [...resolvers, ...overridden, ...lost.map(({ resolver }) => resolver)];
}

/** For `map.Query.tide = ...` where the map is not known, as when it is a parameter. */
export function readStrayChanges(
  { changes }: SourceFiles,
  served: readonly WrittenResolver[],
  context: MapContext,
): Unfollowed[] {
  const { schema } = context;
  const supplied = new Set(served.map(coordinateOf));
  return [...changes.values()].flat().flatMap((change) => {
    const depth = change.steps.findIndex((member) =>
      schema.getType(plainKey(member.property, member.computed) ?? ''),
    );
    if (depth < 0) return [];
    return readMap(shapeOf(patchOf(change, depth)), context, false)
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
