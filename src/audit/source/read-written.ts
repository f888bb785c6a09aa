import type { GraphQLSchema } from 'graphql';
import type { Span } from '../../diagnostics/report.js';
import { loadModuleParser } from '../../project/parse-module.js';
import { displayPath } from '../../project/paths.js';
import type { Project } from '../project.js';
import type { Server } from '../server.js';
import type { Unfollowed, Written, WrittenResolver } from '../written.js';
import { createMapFinder, createUseTest } from './candidates.js';
import { mayMatter, ownFiles } from './choose-files.js';
import { createSources } from './modules.js';
import { isInSchema, placeOf, readMap, type Reading } from './read-map.js';
import { readOtherSuppliers, readSinks } from './read-sinks.js';
import { shapeOf } from './shapes.js';
import { surveyFile, type Survey } from './survey.js';
import { spanOf } from './values.js';

/** Learns from a server's source which resolvers it has. Nothing of it is run. */
export async function readWritten(project: Project, server: Server): Promise<Written> {
  const schema = server.schema.graphql;
  // The server preset's `resolvers.generated.ts` is the map itself.
  const generated = new Set(server.generatedPaths.filter((path) => !PRESET_MAP.test(path)));
  const sources = createSources(project, generated, await loadModuleParser());
  const files = ownFiles(project, generated);
  const survey: Survey = {
    sinks: [],
    candidates: [],
    builders: [],
    tags: [],
    inheritsFromInterfaces: false,
  };
  const unparsed: Unfollowed[] = [];
  for (const file of files) {
    const body = sources.textOf(file) ?? '';
    if (!mayMatter(body, schema)) continue;
    const scope = sources.load(file);
    if (scope) surveyFile(scope, schema, survey);
    else unparsed.push(unparsedFile(file, body));
  }

  const readings = readSinks(survey.sinks, schema);
  readings.push(...readCandidates(survey, readings, files, schema));
  const resolvers = unique(readings.flatMap((reading) => reading.resolvers).sort(typedFirst), idOf);
  const served = new Set(resolvers.map(idOf));
  const lost = readings.flatMap((one) => one.lost).filter((one) => !served.has(idOf(one.resolver)));
  const repeated = readings.flatMap((one) => one.repeated).map((list) => list.sort(bySource));
  const tags = survey.tags.map(({ at, texts }) => ({ at, texts: texts() }));
  return {
    resolvers: resolvers.sort(bySource),
    lost: unique(lost, ({ resolver }) => idOf(resolver)),
    repeated: unique(
      repeated.sort((a, b) => b.length - a.length),
      ([first]) => (first ? coordinateOf(first) : ''),
    ),
    unfollowed: joinByPlace([
      ...readings.flatMap((reading) => reading.unfollowed),
      ...readOtherSuppliers(survey, schema),
      ...unparsed,
    ]),
    inheritsFromInterfaces: survey.inheritsFromInterfaces,
    tags: new Set(tags.flatMap(({ texts }) => texts ?? [])),
    computedTag: tags.find(({ texts }) => !texts)?.at,
  };
}

const PRESET_MAP = /resolvers\.generated\.[cm]?ts$/;

/** Without a sink that was followed whole, the candidates stand for the server's resolvers. */
function readCandidates(
  { candidates, sinks }: Survey,
  served: readonly Reading[],
  files: readonly string[],
  schema: GraphQLSchema,
): Reading[] {
  const isWhole = served.length > 0 && !served.some(({ isOpen }) => isOpen);
  const mapOf = createMapFinder(schema);
  const isUsed = createUseTest(files);
  const loaders = sinks
    .filter(({ role }) => role === 'loaders')
    .map(({ value }) => readMap(shapeOf(value()), schema, false));
  const reached = new Set([...served, ...loaders].flatMap(placesIn).map(idOf));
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

  const readings: Reading[] = [];
  for (const { candidate, reading, places, isField } of found) {
    const isNew = (one: WrittenResolver): boolean =>
      !reached.has(idOf(one)) && !(isField && supplied.has(coordinateOf(one)));
    const fresh = reading.resolvers.filter(isNew);
    for (const place of places) reached.add(idOf(place));
    if (!isWhole) {
      if (fresh.length === 0) readings.push({ ...reading, resolvers: [], lost: [] });
      else readings.push({ ...reading, resolvers: fresh });
      for (const resolver of fresh) supplied.add(coordinateOf(resolver));
      continue;
    }
    const missed = fresh.filter(
      (one) => !supplied.has(coordinateOf(one)) && isInSchema(schema, one.typeName, one.key),
    );
    if (missed.length === 0) continue;
    const outside: Reading = { ...reading, resolvers: [], lost: [], repeated: [], unfollowed: [] };
    if (isUsed(candidate)) {
      const coordinates = new Set(missed.map(coordinateOf));
      outside.unfollowed.push({
        at: spanOf(candidate.node, candidate.scope),
        reason: 'These resolvers were not seen to reach the server.',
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

function isOneField({ resolvers }: Reading, { node }: Survey['candidates'][number]): boolean {
  return resolvers.length === 1 && resolvers[0]?.at.start === node.start;
}

function placesIn({ resolvers, lost, overridden }: Reading): WrittenResolver[] {
  return [...resolvers, ...overridden, ...lost.map(({ resolver }) => resolver)];
}

function unparsedFile(path: string, body: string): Unfollowed {
  const at: Span = { source: { name: displayPath(path), body }, start: 0, end: 1 };
  const mayHold = (typeName: string, key = typeName): boolean => body.includes(key);
  return { at, reason: 'This file could not be parsed.', mayHold };
}

function joinByPlace(list: readonly Unfollowed[]): Unfollowed[] {
  const groups = new Map<string, Unfollowed[]>();
  for (const one of list)
    groups.set(placeOf(one.at), [...(groups.get(placeOf(one.at)) ?? []), one]);
  return unique(list, ({ at }) => placeOf(at)).map((first) => {
    const group = groups.get(placeOf(first.at)) ?? [];
    return { ...first, mayHold: (name, key) => group.some((one) => one.mayHold(name, key)) };
  });
}

function coordinateOf({ typeName, key }: Pick<WrittenResolver, 'typeName' | 'key'>): string {
  return `${typeName}.${key ?? ''}`;
}

function idOf(resolver: WrittenResolver): string {
  return `${coordinateOf(resolver)} ${placeOf(resolver.at)}`;
}

function typedFirst(a: WrittenResolver, b: WrittenResolver): number {
  return +b.isTyped - +a.isTyped;
}

function bySource({ at: a }: WrittenResolver, { at: b }: WrittenResolver): number {
  if (a.source.name === b.source.name) return a.start - b.start;
  return a.source.name < b.source.name ? -1 : 1;
}

function unique<T>(list: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return list.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
