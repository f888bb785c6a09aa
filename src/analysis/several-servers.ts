// One TypeScript project may hold the resolvers of several schemas.
import { isEnumType } from 'graphql';
import { byPlace, type Diagnostic, type SourceText } from '../diagnostics/report.js';
import type { Findings } from './findings.js';
import type { Project } from '../typescript/project.js';
import type { Server } from '../workspace/servers/server.js';
import { moduleRequests } from '../typescript/module-requests.js';
import { absolutePath } from '../host/disk.js';
import { ensure } from '../common/objects.js';
import type { Unfollowed, ResolverIndex, WrittenResolver } from './resolver-index.js';
import { rootTypes } from '../core/schema/nodes.js';

/** What is written, less what is plainly for one of the other servers. */
export function ownShare(
  written: ResolverIndex,
  project: Project,
  server: Server,
  others: readonly Server[],
): ResolverIndex {
  if (others.length === 0) return written;
  const isForeign = (resolver: WrittenResolver): boolean =>
    !explains(server, resolver) && others.some((other) => explains(other, resolver));
  const isOnlyOurs = (resolver: WrittenResolver): boolean =>
    explains(server, resolver) && !others.some((other) => explains(other, resolver));

  /** A file shows whose it is by the generated types that it imports, and by its keys. */
  function isForeignFile(source: SourceText): boolean {
    const imports = (one: Server): boolean => importsTypesOf(source, one, project);
    const resolvers = written.resolvers.filter(({ at }) => at.source.name === source.name);
    if (imports(server) || resolvers.some(isOnlyOurs)) return false;
    return others.some(imports) || resolvers.some(isForeign);
  }

  // Every schema has a `Query`, so the name alone does not show whose root some code is for.
  const { graphql } = server.schema;
  const roots = rootTypes(graphql);
  const withoutRoots = (code: Unfollowed): Unfollowed => ({
    ...code,
    mayHold: (name, key) => !roots.some((root) => root?.name === name) && code.mayHold(name, key),
  });
  return {
    ...written,
    resolvers: written.resolvers.filter((resolver) => !isForeign(resolver)),
    repeated: written.repeated.filter((places) => !places.some(isForeign)),
    unfollowed: written.unfollowed.map((code) =>
      isForeignFile(code.at.source) ? withoutRoots(code) : code,
    ),
  };
}

/** Each file is asked about once for every resolver in it. */
const importedFiles = new WeakMap<SourceText, (string | undefined)[]>();

export function importsTypesOf(
  source: SourceText,
  { generatedPaths }: Server,
  project: Project,
): boolean {
  const path = absolutePath(source.name);
  const imported = ensure(importedFiles, source, () =>
    moduleRequests(path, source.body).map(({ specifier }) => project.resolve(specifier, path)),
  );
  return generatedPaths.some((generated) => imported.includes(generated));
}

/** Whether the server's schema has a place for the resolver. */
export function explains(
  { schema, settings }: Server,
  { typeName, key }: Pick<WrittenResolver, 'typeName' | 'key'>,
): boolean {
  if (typeName.startsWith('@')) return !!settings.directives?.get(typeName.slice(1));
  const type = schema.graphql.getType(typeName);
  if (!type || key === undefined || key.startsWith('__')) return !!type;
  if (isEnumType(type)) return !!type.getValue(key);
  return !('getFields' in type) || key in type.getFields();
}

/** What several servers find at one place is told once. Each keeps the account of its own fields. */
export function joinFindings(all: readonly Findings[]): Findings {
  return {
    certain: inOrder(all.flatMap(({ certain }) => certain)),
    doubtful: inOrder(all.flatMap(({ doubtful }) => doubtful)),
    notes: inOrder(all.flatMap(({ notes }) => notes)),
    fields: all.flatMap(({ fields }) => fields),
  };
}

function inOrder<One extends Diagnostic & { coordinate?: string }>(list: One[]): One[] {
  const idOf = ({ code, span, coordinate, message }: One): string =>
    [code, span?.source.name, span?.start, coordinate ?? message].join('\0');
  return [...new Map(list.map((one) => [idOf(one), one])).values()].sort(byPlace);
}
