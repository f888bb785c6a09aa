// Finds the TypeScript project that holds a server's resolvers, which need not be that of its types.
import { isObjectType } from 'graphql';
import { dirname, sep } from 'node:path';
import { rootTypes } from '../core/schema/nodes.js';
import { Report } from '../diagnostics/report.js';
import { absolutePath, tryReadText } from '../host/disk.js';
import { displayPath } from '../host/paths.js';
import { possibleRequests } from '../typescript/module-requests.js';
import { loadProject, openProject, type Project } from '../typescript/project.js';
import { tsconfigAt, tsconfigsReachedFrom, tsconfigsUnder } from '../typescript/tsconfig.js';
import type { Server } from '../workspace/servers/server.js';
import type { ResolverIndex, Unfollowed } from './resolver-index.js';
import { ownShare } from './several-servers.js';
import { indexResolvers } from './source/index-resolvers.js';

export interface ServerSource {
  readonly project: Project;
  readonly written: ResolverIndex;
  /** If no project holds all the resolvers that were found, the tsconfigs of those that hold some. */
  readonly rivals: readonly string[];
}

/**
 * Takes the project that `given` names, or that of the output. If that resolves no root field, it
 * looks among the references of the first, or else among all projects under the working folder.
 */
export function findServerSource(
  given: string | undefined,
  server: Server,
  index: (project: Project) => ResolverIndex,
  report: Report,
): ServerSource | undefined {
  const project = loadProject(given, server.outputPath, report);
  if (!project) return undefined;
  const first = { project, written: index(project), rivals: [] };
  if (rootFieldsIn(first.written, server).size > 0) return first;

  const named = given === undefined ? undefined : tsconfigAt(absolutePath(given));
  const paths = named ? tsconfigsReachedFrom(named) : tsconfigsUnder(absolutePath());
  const candidates = paths.flatMap((path) => {
    // A project that cannot be opened is not the one that the user is working on.
    const other = path === project.tsconfigPath ? undefined : openProject(path, new Report());
    if (!other || !(named ?? usesTypes(other, server, project))) return [];
    const written = index(other);
    const fields = rootFieldsIn(written, server);
    const included = new Set(other.files);
    const ownCount = written.resolvers.filter(({ at }) =>
      included.has(absolutePath(at.source.name)),
    ).length;
    return fields.size > 0 ? { project: other, written, fields, ownCount } : [];
  });
  // Of those that see the same resolvers, the best is the smallest that includes them itself.
  const [best] = candidates.sort(
    (a, b) =>
      b.fields.size - a.fields.size ||
      b.ownCount - a.ownCount ||
      a.project.files.length - b.project.files.length,
  );
  if (!best) return first;
  const others = candidates.filter(({ fields }) =>
    [...fields].some((one) => !best.fields.has(one)),
  );
  if (others.length === 0) return { project: best.project, written: best.written, rivals: [] };
  return { ...first, rivals: [best, ...others].map((one) => one.project.tsconfigPath) };
}

/** Finds one server's source, and leaves out the resolvers that belong to the config's other servers. */
export function readServerSource(
  given: string | undefined,
  server: Server,
  all: readonly Server[],
  report: Report,
): ServerSource | undefined {
  const others = all.filter((other) => other !== server);
  const index = (project: Project): ResolverIndex =>
    ownShare(indexResolvers(project, server), project, server, others);
  return findServerSource(given, server, index, report);
}

/** Reports a source in which every root field would be called missing, because it is not the server's. */
export function checkHasResolvers(source: ServerSource, server: Server, report: Report): boolean {
  const { project, written, rivals } = source;
  if (rivals.length > 0) {
    const names = rivals
      .map((path) => displayPath(path))
      .sort()
      .join(', ');
    report.add('server-missing', `Several projects hold a part of the resolvers: ${names}.`);
    return false;
  }
  if (written.resolvers.length + written.lost.length > 0) return true;
  // A map that is empty, or whose keys cannot be read, still shows that this is the server.
  const roots = rootTypes(server.schema.graphql).filter(isObjectType);
  const mayResolveRoot = (code: Unfollowed): boolean =>
    roots.some((root) => Object.keys(root.getFields()).some((key) => code.mayHold(root.name, key)));
  const hasMap = (path: string): boolean =>
    !server.generatedPaths.includes(path) && TYPED_MAP.test(tryReadText(path) ?? '');
  if (written.unfollowed.some(mayResolveRoot) || project.files.some(hasMap)) return true;
  const message = `No resolver was found in the files of ${displayPath(project.tsconfigPath)}.`;
  report.add('server-missing', message);
  return false;
}

const TYPED_MAP = /:\s*[\w.<]*Resolvers\b[^=;\n]*=\s*\{|\}\s*(satisfies|as)\s+[\w.<]*Resolver/;

function rootFieldsIn({ resolvers }: ResolverIndex, { schema }: Server): Set<string> {
  const roots = rootTypes(schema.graphql).filter(isObjectType);
  const fields = resolvers.filter(({ typeName, key = '' }) =>
    roots.some((root) => root.name === typeName && key in root.getFields()),
  );
  return new Set(fields.map(({ typeName, key }) => `${typeName}.${key}`));
}

/** Whether a file that speaks of resolvers imports the generated types, or the library that has them. */
function usesTypes(project: Project, server: Server, library: Project): boolean {
  const libraryFolder = dirname(library.tsconfigPath) + sep;
  const isInLibrary = (path: string): boolean => path.startsWith(libraryFolder);
  return project.files.some((file) => {
    const text = tryReadText(file) ?? '';
    if (!/resolver/i.test(text)) return false;
    return possibleRequests(text).some(({ specifier }) => {
      const path = project.resolve(specifier, file) ?? '';
      return server.generatedPaths.includes(path) || (isInLibrary(path) && !isInLibrary(file));
    });
  });
}
