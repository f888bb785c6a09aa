import { dirname } from 'node:path';
import { Report } from '../../diagnostics/report.js';
import { literal } from '../../core/plan/literals.js';
import { planOutput, scopeOf } from '../../core/plan/plan-output.js';
import type { Rules } from '../../core/model/rules.js';
import { readBytes, statOf } from '../../host/disk.js';
import { implementedDirectives } from '../../core/model/implemented-directives.js';
import { openCase } from '../../analysis/judge/judge.js';
import { loadProject } from '../../typescript/load-project.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import { importsTypesOf, ownShare } from '../../analysis/several-servers.js';
import { readWritten } from '../../analysis/source/read-written.js';
import { sourcesUnder } from '../../typescript/tsconfig.js';
import type { Written } from '../../analysis/written.js';
import { findOwed, type Owed } from '../../analysis/stubs/find-owed.js';
import type { Place } from './place-modules.js';
import { printModule, type ModulePlan } from './print-module.js';
import { specifierOf } from './specifiers.js';

/** What is to be done for one SDL file. */
export interface Module extends Place {
  readonly file: string;
  /** All that the file owes, written or not. */
  readonly owed: readonly Owed[];
  readonly stubs: readonly Owed[];
  readonly text: string;
  /** How a file beside the output imports it. */
  readonly specifier: string;
}

export interface Request {
  readonly server: Server;
  /** The config's servers that have another schema. */
  readonly others: readonly Server[];
  /** By SDL file. */
  readonly places: ReadonlyMap<string, Place>;
  readonly folder: string;
  readonly tsconfig: string | undefined;
}

/** The SDL files that may owe something. One may define nothing but a directive. */
export function filesOf(server: Server): string[] {
  const { files } = server.schema;
  const ofDirectives = implementedDirectives(server).flatMap(
    ({ name }) => files.fileOf(name) ?? [],
  );
  return [...new Set([...files.paths, ...ofDirectives])];
}

/** It writes nothing. Undefined if the report has gained an error. */
export async function planModules(request: Request, report: Report): Promise<Module[] | undefined> {
  const { server, others, places, folder, tsconfig } = request;
  const included = loadProject(tsconfig, server, report);
  if (!included) return undefined;
  const inFolder = statOf(folder) ? sourcesUnder(folder) : [];
  const project = { ...included, files: [...new Set([...included.files, ...inFolder])] };
  const written = await writtenFor(server, others, project);
  const on = openCase(server, written);
  const all = await findOwed(on, project, report);
  if (!all) return undefined;
  for (const { at, reason } of written.unfollowed.filter((code) => !code.holdsWhatItNames)) {
    const fix = 'Delete any stub for a resolver that it holds.';
    report.add('not-followed', reason, { at, fix });
  }

  const { files } = server.schema;
  const perFileType = perFileTypeOf(server);
  const existing = inFolder.map((path) => ({ path, text: readBytes(path).toString() }));
  const candidates = existing.filter(({ path }) => !server.generatedPaths.includes(path));
  return [...places].map(([file, place]) => {
    const owed = all.filter(
      ({ type, key }) => (files.fileOf(type.name, key) ?? files.paths[0]) === file,
    );
    const stubs = owed.filter(({ isWritten }) => !isWritten);
    // `ResolversFor` has no key for a directive that no file defines, such as one of federation's.
    const holdsAll = perFileType
      ? stubs.length === owed.length &&
        owed.every(({ type }) => files.fileOf(type.name) !== undefined)
      : stubs.length === all.length;
    const check = checkFor(file, holdsAll, perFileType, on.rules);
    const plan: ModulePlan = {
      binding: place.binding,
      specifier: specifierOf(server.outputPath, dirname(place.path), server, project),
      check,
      isAnnotated: !!project.compilerOptions.isolatedDeclarations,
      stubs,
    };
    return {
      ...place,
      occupant: place.occupant ?? candidates.find(({ text }) => claims(text, file))?.path,
      file,
      owed,
      stubs,
      text: printModule(plan, on.rules),
      specifier: specifierOf(place.path, dirname(server.outputPath), server, project),
    };
  });
}

/** Two schemas may both have `Query.health`, and one's resolver does not serve the other. */
async function writtenFor(
  server: Server,
  others: readonly Server[],
  project: Project,
): Promise<Written> {
  const written = ownShare(await readWritten(project, server), project, server, others);
  const resolvers = written.resolvers.filter(
    ({ at: { source } }) =>
      !others.some((other) => importsTypesOf(source, other, project)) ||
      importsTypesOf(source, server, project),
  );
  return { ...written, resolvers };
}

/** The strictest type that the module fits once its stubs are filled in. */
function checkFor(
  file: string,
  holdsAll: boolean,
  perFileType: string | undefined,
  rules: Rules,
): ModulePlan['check'] {
  // `avoidOptionals` also asks for the entries that hold no resolver.
  const asksForMore = rules.hasLoose && rules.settings.looseOptions.avoidsOptional.has('resolvers');
  if (!holdsAll || asksForMore) return { name: 'ResolverModule', isPartial: true };
  return perFileType ? { name: perFileType, file } : { name: 'Resolvers' };
}

/** `ResolversFor` as the output spells it, if it has one. */
function perFileTypeOf({ schema, settings }: Server): string | undefined {
  const { whole } = planOutput(scopeOf(schema, settings, true, new Report()));
  return whole.aliases.find(({ name }) => /^ResolversFor_*$/.test(name))?.name;
}

/** Whether the code declares itself the SDL file's module, whatever it was renamed to. */
function claims(code: string, file: string): boolean {
  const spellings = [literal(file), JSON.stringify(file)];
  return [...code.matchAll(/\bResolversFor_*<\s*/g)].some(({ index, 0: start }) =>
    spellings.some((one) => code.startsWith(one, index + start.length)),
  );
}
