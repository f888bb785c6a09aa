import type { Span } from '../../diagnostics/report.js';
import { displayPath } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import type { ResolverIndex, Unfollowed, WrittenResolver } from '../resolver-index.js';
import { chooseFiles, createMockTest, isWorthParsing } from './choose-files.js';
import { createSources } from './modules.js';
import { readCandidates, readStrayChanges } from './read-candidates.js';
import { coordinateOf, resolverId, spanId } from './read-map.js';
import { readOtherSuppliers, readServerArguments } from './read-server-arguments.js';
import { scanFile, type FileScan, type ServerArgument } from './scan-file.js';
import { createNameTest, createUseTest } from './uses.js';
import { groupBy } from '../../common/objects.js';

const PRESET_MAP = /resolvers\.generated\.[cm]?ts$/;

/** Learns from a server's source which resolvers it has. Nothing of it is run. */
export function indexResolvers(project: Project, server: Server): ResolverIndex {
  const schema = server.schema.graphql;
  // The server preset's `resolvers.generated.ts` is the map itself.
  const generated = new Set(server.generatedPaths.filter((path) => !PRESET_MAP.test(path)));
  const sources = createSources(project, generated);
  const { files, aside } = chooseFiles(sources, schema);
  const own = files.filter((file) => !aside.has(file));
  sources.ownFiles = own;
  const [scan, asideScan] = [emptyScan(), emptyScan()];
  const unparsed: Unfollowed[] = [];
  for (const file of files) {
    const body = sources.textOf(file) ?? '';
    if (!isWorthParsing(body, schema)) continue;
    const scope = sources.load(file);
    if (scope) scanFile(scope, schema, aside.has(file) ? asideScan : scan);
    else unparsed.push(unparsedFile(file, body));
  }

  // What is in a file of mocks or tests counts if it is seen to reach the server, or if there is nothing else.
  const { serverArguments, candidates } = asideScan;
  const isServer = ({ role }: ServerArgument): boolean => role === 'resolvers' || role === 'part';
  const hasServer = scan.serverArguments.some(isServer);
  scan.serverArguments.push(...serverArguments.filter((one) => !hasServer || one.role === 'other'));
  if (!hasServer) scan.candidates.push(...candidates.filter(({ declared }) => declared));
  scan.tags.push(...asideScan.tags);

  const context = {
    schema,
    isWritten: createNameTest(sources, own),
    isMock: createMockTest(sources, schema),
  };
  const readings = readServerArguments(scan.serverArguments, context);
  readings.push(...readCandidates(scan, readings, createUseTest(sources, own), context));
  const resolvers = unique(
    readings.flatMap((reading) => reading.resolvers).sort(typedFirst),
    resolverId,
  );
  const served = new Set(resolvers.map(resolverId));
  const lost = readings
    .flatMap((one) => one.lost)
    .filter((one) => !served.has(resolverId(one.resolver)));
  const repeated = readings.flatMap((one) => one.repeated).map((list) => list.sort(bySource));
  const tags = scan.tags.map(({ at, texts }) => ({ at, texts: texts() }));
  return {
    resolvers: resolvers.sort(bySource),
    lost: unique(lost, ({ resolver }) => resolverId(resolver)),
    repeated: unique(
      repeated.sort((a, b) => b.length - a.length),
      ([first]) => (first ? coordinateOf(first) : ''),
    ),
    unfollowed: joinByPlace([
      ...readings.flatMap((reading) => reading.unfollowed),
      ...readOtherSuppliers(scan, context),
      ...readStrayChanges(sources, resolvers, context),
      ...unparsed,
    ]),
    inheritsFromInterfaces: scan.inheritsFromInterfaces,
    tags: new Set(tags.flatMap(({ texts }) => texts ?? [])),
    computedTag: tags.find(({ texts }) => !texts)?.at,
  };
}

function emptyScan(): FileScan {
  return {
    serverArguments: [],
    candidates: [],
    builders: [],
    tags: [],
    inheritsFromInterfaces: false,
  };
}

function unparsedFile(path: string, body: string): Unfollowed {
  const at: Span = { source: { name: displayPath(path), path, body }, start: 0, end: 1 };
  const mayHold = (typeName: string, key = typeName): boolean => body.includes(key);
  return { at, reason: 'This file could not be parsed.', mayHold };
}

function joinByPlace(list: readonly Unfollowed[]): Unfollowed[] {
  const groups = groupBy(list, ({ at }) => spanId(at));
  return unique(list, ({ at }) => spanId(at)).map((first) => {
    const group = groups.get(spanId(first.at)) ?? [];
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
