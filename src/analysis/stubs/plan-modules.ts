import { dirname } from 'node:path';
import type { Report } from '../../diagnostics/report.js';
import { groupBy } from '../../common/objects.js';
import type { Rules } from '../../core/model/rules.js';
import { statOf, tryReadText } from '../../host/disk.js';
import { implementedDirectives } from '../../core/model/resolver-slots.js';
import { createAuditContext } from '../judge/judge.js';
import { checkHasResolvers, findServerSource } from '../find-server.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import { importsTypesOf, ownShare } from '../several-servers.js';
import { indexResolvers } from '../source/index-resolvers.js';
import { sourcesUnder } from '../../typescript/tsconfig.js';
import type { ResolverIndex } from '../resolver-index.js';
import { planAdditions, type Addition } from './add-stubs.js';
import type { PlacedStub } from './insert-stubs.js';
import { StubPlaces } from './place-stubs.js';
import { filesNamedBy, findWrittenMaps } from './written-maps.js';
import { findNeeded, type NeededResolver } from './find-needed.js';
import type { ModuleLocation } from './place-modules.js';
import { printModule, type ModulePlan } from '../../../templates/stubs.js';
import { specifierOf } from '../../typescript/specifiers.js';
import { tryParseModule, visitNodes } from '../../typescript/parse-module.js';
import { moduleTable } from '../../typescript/module-table.js';

/** What is to be done for one SDL file. */
export interface PlannedModule extends ModuleLocation {
  readonly file: string;
  /** Every resolver that the file needs, written or not. */
  readonly needed: readonly NeededResolver[];
  /** Those that are not written, nor added to a module that exists. */
  readonly stubs: readonly NeededResolver[];
  /** Whether modules that exist gain some of its stubs. */
  readonly isAddedTo: boolean;
  readonly text: string;
  /** How a file beside the output imports it. */
  readonly specifier: string;
}

export interface PlannedStubs {
  readonly modules: readonly PlannedModule[];
  readonly additions: readonly Addition[];
  /** Whether a map is declared as `Resolvers`, which no longer holds once a module is beside it. */
  readonly hasWholeMap: boolean;
}

export interface ScaffoldRequest {
  readonly server: Server;
  /** `ResolversFor` as the server's output spells it, if it has one. */
  readonly perFileType: string | undefined;
  /** The config's servers that have another schema. */
  readonly others: readonly Server[];
  /** By SDL file. */
  readonly places: ReadonlyMap<string, ModuleLocation>;
  readonly folder: string;
  readonly tsconfig: string | undefined;
  /** Whether stubs go into the modules that exist. */
  readonly adds: boolean;
}

/** The SDL files that may need resolvers. One may define nothing but a directive. */
export function filesOf(server: Server): string[] {
  const { files } = server.schema;
  const ofDirectives = implementedDirectives(server).flatMap(
    ({ name }) => files.fileOf(name) ?? [],
  );
  return [...new Set([...files.paths, ...ofDirectives])];
}

/** It writes nothing. Undefined if the report has gained an error. */
export async function planModules(
  request: ScaffoldRequest,
  report: Report,
): Promise<PlannedStubs | undefined> {
  const { server, perFileType, others, places, folder, tsconfig, adds } = request;
  const inFolder = statOf(folder) ? sourcesUnder(folder) : [];
  const withFolder = (one: Project): Project => ({
    ...one,
    files: [...new Set([...one.files, ...inFolder])],
  });
  const index = (one: Project): ResolverIndex => writtenFor(server, others, withFolder(one));
  const source = findServerSource(tsconfig, server, index, report);
  // A new server has no resolver yet, but stubs must not repeat those of a server that was not found.
  if (!source || (source.rivals.length > 0 && !checkHasResolvers(source, server, report)))
    return undefined;
  const { written } = source;
  const project = withFolder(source.project);
  const audit = createAuditContext(server, written, project);
  const all = await findNeeded(audit, project, report);
  if (!all) return undefined;
  for (const { at, reason } of written.unfollowed.filter((code) => !code.keysAreKnown)) {
    const fix = 'Delete any stub for a resolver that it holds.';
    report.add('not-followed', reason, { at, fix });
  }

  const { files } = server.schema;
  const byFile = groupBy(all, ({ file }) => file);
  const existing = modulesBySdlFile(
    inFolder.filter((path) => !server.generatedPaths.includes(path)),
  );
  const style = { ...project, importExtension: server.settings.importExtension };
  const found = findWrittenMaps(server, project, written);
  const stubPlaces = new StubPlaces(found, server, written);
  const placed: PlacedStub[] = [];
  const modules = [...places].map(([file, place]) => {
    const needed = byFile.get(file) ?? [];
    const occupant = place.occupant ?? existing.get(file);
    const owed = needed.filter(({ isWritten }) => !isWritten);
    const placeable = (adds ? owed : []).flatMap((stub) => {
      const target = stubPlaces.of(stub, occupant);
      return target ? { stub, place: target } : [];
    });
    // A file that needs a new module for some of its stubs gets them all there.
    const added = occupant || placeable.length === owed.length ? placeable : [];
    placed.push(...added);
    const stubs = owed.filter((stub) => !added.some((one) => one.stub === stub));
    // `ResolversFor` has no key for a directive that no file defines, such as one of federation's.
    const holdsAll = perFileType
      ? stubs.length === needed.length &&
        needed.every(({ owner }) => files.fileOf(owner.name) !== undefined)
      : stubs.length === all.length;
    const check = checkFor(file, holdsAll, perFileType, audit.rules);
    const plan: ModulePlan = {
      binding: place.binding,
      specifier: specifierOf(server.outputPath, dirname(place.path), style),
      check,
      // Under `satisfies`, a wrong result stays in the module's type, and `createSchema` reports it
      // again. A part has no short annotation.
      isAnnotated: !check.isPartial || !!project.compilerOptions.isolatedDeclarations,
      stubs,
    };
    return {
      ...place,
      occupant,
      isAddedTo: added.length > 0,
      file,
      needed,
      stubs,
      text: printModule(plan, audit.rules),
      specifier: specifierOf(place.path, dirname(server.outputPath), style),
    };
  });
  const hasWholeMap = found.maps.some(({ isWhole }) => isWhole);
  return { modules, additions: planAdditions(placed, audit.rules), hasWholeMap };
}

/** Two schemas may both have `Query.health`, and one's resolver does not serve the other. */
function writtenFor(server: Server, others: readonly Server[], project: Project): ResolverIndex {
  const written = ownShare(indexResolvers(project, server), project, server, others);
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

/** The modules that name an SDL file in `ResolversFor<...>`, whatever they were renamed to. */
function modulesBySdlFile(paths: readonly string[]): Map<string, string> {
  const modules = new Map<string, string>();
  for (const path of paths) {
    const text = tryReadText(path);
    const program = text?.includes('ResolversFor') && tryParseModule(path, text);
    if (!program) continue;
    const { imports } = moduleTable(program);
    visitNodes(program, (node) => {
      if (node.type !== 'TSTypeReference' || !node.typeParameters) return;
      const { name } = node.typeName.type === 'Identifier' ? node.typeName : node.typeName.right;
      if (!/^ResolversFor_*$/.test(imports.get(name)?.name ?? name)) return;
      for (const file of filesNamedBy(node)) if (!modules.has(file)) modules.set(file, path);
    });
  }
  return modules;
}
