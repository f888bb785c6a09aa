import { resolve } from 'node:path';
import { EXIT, showDiagnostics } from '../terminal.js';
import { ensure } from '../../common/objects.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { currentHost, statOf } from '../../host/disk.js';
import { formatWithPrettier } from '../../workspace/output/format.js';
import { displayPath } from '../../host/paths.js';
import { Progress } from '../progress.js';
import type { Server } from '../../workspace/servers/server.js';
import { loadTargets } from './load-targets.js';
import { extensionFor, placeModules } from '../../analysis/stubs/place-modules.js';
import { filesOf, planModules, type PlannedModule } from '../../analysis/stubs/plan-modules.js';
import { printNextStep, printSkipped, printWritten } from './print-summary.js';
import { loadWorkspace, type Workspace } from '../../workspace/workspace.js';

export interface ScaffoldOptions {
  readonly config: string | undefined;
  readonly project: string | undefined;
}

interface Scaffold {
  readonly server: Server;
  readonly modules: readonly PlannedModule[];
}

export async function runScaffold(given: string, options: ScaffoldOptions): Promise<number> {
  const report = new Report();
  const folder = resolve(given);
  if (statOf(folder)?.isDirectory() === false) {
    const fix = 'Name a folder, such as src/resolvers.';
    report.add('output-unwritable', `${displayPath(folder)} is not a folder.`, { fix });
  }
  const workspace = await loadWorkspace(options.config, report, { runsCode: false });

  const progress = new Progress(process.stderr);
  let scaffolds: readonly Scaffold[] = [];
  try {
    progress.show('Working out what is owed');
    if (workspace && report.errorCount === 0)
      scaffolds = await plan(workspace, folder, options.project, report);
  } finally {
    progress.end();
  }

  const nextSteps: string[] = [];
  for (const { server, modules } of scaffolds) {
    const created: PlannedModule[] = [];
    for (const module of modules) {
      if (module.occupant || module.stubs.length === 0) console.log(printSkipped(module));
      else if (await create(module, report)) created.push(module);
    }
    if (created.length > 0) nextSteps.push(printNextStep(created, modules, server));
  }
  showDiagnostics((await workspace?.diagnostics()) ?? report.diagnostics);
  for (const step of nextSteps) console.log(`\n${step}`);
  return report.errorCount > 0 ? EXIT.failed : EXIT.done;
}

/** Empty if the report has gained an error, so that nothing is written. */
async function plan(
  workspace: Workspace,
  folder: string,
  tsconfig: string | undefined,
  report: Report,
): Promise<Scaffold[]> {
  const targets = await loadTargets(workspace, folder);
  const nearest = targets.filter(({ isNearest }) => isNearest);
  const reserved = targets.flatMap(({ server, sources }) => [
    ...server.generatedPaths,
    ...sources.flatMap(({ path }) => path ?? []),
  ]);
  // An SDL file that several outputs read gets one module, for the first of them.
  const owners = new Map<string, Server>();
  for (const { server } of nearest)
    for (const path of filesOf(server)) ensure(owners, path, () => server);
  const ownerOf = (path: string): Server | undefined => owners.get(path);
  const paths = [...owners.keys()];
  const allPlaces = placeModules(
    paths,
    folder,
    (path) => extensionFor(ownerOf(path)?.outputPath),
    reserved,
  );

  const scaffolds: Scaffold[] = [];
  for (const { server, perFileType } of nearest) {
    const places = new Map([...allPlaces].filter(([path]) => ownerOf(path) === server));
    if (places.size === 0) continue;
    const others = targets
      .map((target) => target.server)
      .filter(({ schema }) => schema.typeDefs !== server.schema.typeDefs);
    const modules = await planModules(
      { server, perFileType, others, places, folder, tsconfig },
      report,
    );
    if (!modules) return [];
    scaffolds.push({ server, modules });
  }
  return scaffolds;
}

async function create(module: PlannedModule, report: Report): Promise<boolean> {
  const { path, text } = module;
  try {
    // This gives it the project's own style, if it has one.
    const formatted = await formatWithPrettier(text, path, new Report(), { isWatched: false });
    currentHost().create(path, formatted ?? text);
    console.log(printWritten(module));
    return true;
  } catch (error) {
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
    return false;
  }
}
