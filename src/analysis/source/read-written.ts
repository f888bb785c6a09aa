import type { Span } from '../../diagnostics/report.js';
import { displayPath } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import type { Unfollowed, Written, WrittenResolver } from '../written.js';
import { mayMatter, ownFiles } from './choose-files.js';
import { createSources } from './modules.js';
import { readCandidates, readStrayChanges } from './read-candidates.js';
import { coordinateOf, idOf, placeOf } from './read-map.js';
import { readOtherSuppliers, readSinks } from './read-sinks.js';
import { surveyFile, type Survey } from './survey.js';

const PRESET_MAP = /resolvers\.generated\.[cm]?ts$/;

/** Learns from a server's source which resolvers it has. Nothing of it is run. */
export async function readWritten(project: Project, server: Server): Promise<Written> {
  const schema = server.schema.graphql;
  // The server preset's `resolvers.generated.ts` is the map itself.
  const generated = new Set(server.generatedPaths.filter((path) => !PRESET_MAP.test(path)));
  const sources = createSources(project, generated);
  const files = ownFiles(sources);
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
      ...readStrayChanges(sources, resolvers, schema),
      ...unparsed,
    ]),
    inheritsFromInterfaces: survey.inheritsFromInterfaces,
    tags: new Set(tags.flatMap(({ texts }) => texts ?? [])),
    computedTag: tags.find(({ texts }) => !texts)?.at,
  };
}

function unparsedFile(path: string, body: string): Unfollowed {
  const at: Span = { source: { name: displayPath(path), path, body }, start: 0, end: 1 };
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
