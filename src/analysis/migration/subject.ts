// All that migration knows of one output before its first trial.
import { Rules } from '../../core/model/rules.js';
import { Report } from '../../diagnostics/report.js';
import { tryReadText } from '../../host/disk.js';
import { possibleRequests } from '../../typescript/module-requests.js';
import { nodesAt } from '../../typescript/parse-module.js';
import { openProject, type Project } from '../../typescript/project.js';
import { tsconfigsUnder } from '../../typescript/tsconfig.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import type { Output } from '../../workspace/config/outputs.js';
import type { Server } from '../../workspace/servers/server.js';
import { GeneratedUses, type CodeFile, type GeneratedUse } from '../generated-uses.js';
import { Coverage } from '../judge/coverage.js';
import type { ResolverIndex, WrittenResolver } from '../resolver-index.js';
import { GeneratedNames } from './generated-names.js';

export interface UsingFile extends CodeFile {
  readonly uses: readonly GeneratedUse[];
}

export interface Subject {
  readonly config: ConfigFile;
  readonly output: Output;
  readonly server: Server;
  /** As the config has them now. */
  readonly rules: Rules;
  readonly names: GeneratedNames;
  /** The project with the resolvers. */
  readonly project: Project;
  /** The projects with further files that use the output or the resolvers, such as tests. */
  readonly otherProjects: readonly {
    readonly project: Project;
    readonly ownFiles: readonly string[];
  }[];
  readonly coverage: Coverage;
  readonly uses: GeneratedUses;
  /** By path, the files that use a generated name or hold a resolver. */
  readonly files: ReadonlyMap<string, UsingFile>;
}

type Given = Pick<Subject, 'config' | 'output' | 'server' | 'project'>;

/** Other projects are looked for under `root`. */
export function readSubject(given: Given, written: ResolverIndex, root: string): Subject {
  const { server, project } = given;
  const rules = new Rules(server.schema, server.settings, false);
  const uses = new GeneratedUses(project, server.generatedPaths);
  const spans = written.resolvers.flatMap(({ at, typeSpans }) => [at, ...typeSpans]);
  const holders = new Set([
    ...spans.flatMap(({ source }) => source.path ?? []),
    ...written.resolvers.flatMap(({ access }) => access?.file ?? []),
  ]);

  const files = new Map<string, UsingFile>();
  const add = (path: string, finder: GeneratedUses): boolean => {
    const found = finder.in(path);
    const file = (found.length > 0 || holders.has(path)) && finder.fileAt(path);
    if (file) files.set(path, { ...file, uses: found });
    return !!file;
  };
  const seen = new Set([...filesReachedBy(project), ...holders]);
  for (const path of seen) add(path, uses);

  const otherProjects = tsconfigsUnder(root).flatMap((path) => {
    // A project that cannot be opened is not one that the user compiles.
    const other = path === project.tsconfigPath ? undefined : openProject(path, new Report());
    if (!other) return [];
    const finder = new GeneratedUses(other, server.generatedPaths);
    const unseen = other.files.filter((file) => !seen.has(file) && seen.add(file));
    const isUser = (file: string): boolean =>
      add(file, finder) || importsOf(file, other).some((imported) => holders.has(imported));
    return unseen.filter(isUser).length > 0 ? { project: other, ownFiles: unseen } : [];
  });
  const [names, coverage] = [new GeneratedNames(server), new Coverage(written, rules)];
  return { ...given, rules, names, otherProjects, coverage, uses, files };
}

/** The files that a file may import, found without parsing it. */
export function importsOf(path: string, project: Project): string[] {
  const requests = possibleRequests(tryReadText(path) ?? '');
  return requests.flatMap(({ specifier }) => project.resolve(specifier, path) ?? []);
}

/** A tsconfig may list its entry alone. What it references is compiled by another. */
function filesReachedBy(project: Project): Set<string> {
  const reached = new Set(project.files);
  if (project.compilerOptions.composite) return reached;
  for (const path of reached) for (const next of importsOf(path, project)) reached.add(next);
  return reached;
}

/** The resolvers whose key and value hold an offset. One property may serve several types. */
export function resolversAround(
  file: CodeFile,
  offset: number,
  { coverage }: Pick<Subject, 'coverage'>,
): WrittenResolver[] {
  const keys = nodesAt(file.program, offset).flatMap((node) =>
    'key' in node ? node.key.start : [],
  );
  return coverage.written.resolvers.filter(
    ({ at }) => at.source.path === file.path && keys.includes(at.start),
  );
}
