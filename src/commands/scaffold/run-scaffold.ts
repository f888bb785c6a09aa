import { resolve } from 'node:path';
import type { PlannedModule } from '../../analysis/stubs/plan-modules.js';
import { planScaffolds, type Scaffold } from '../../analysis/stubs/plan-scaffolds.js';
import { groupBy } from '../../common/objects.js';
import { applyEdits } from '../../diagnostics/edits.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { currentHost, readBytes, statOf } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { withCleanUp } from '../../host/clean-up.js';
import { checkReplaceable, writeTogether } from '../../host/write-together.js';
import { formatWithPrettier } from '../../workspace/output/format.js';
import { loadWorkspace } from '../../workspace/workspace.js';
import { Progress } from '../progress.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import {
  ADD_THEM,
  FILL_THEM,
  printAdded,
  printNextStep,
  printSkipped,
  printUnplaced,
  printWritten,
} from './print-scaffold.js';

export interface ScaffoldOptions {
  readonly config: string | undefined;
  readonly project: string | undefined;
  /** Whether stubs also go into the modules that exist. */
  readonly adds: boolean;
}

export async function runScaffold(given: string, options: ScaffoldOptions): Promise<number> {
  const start = Date.now();
  const { project: tsconfig, adds } = options;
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
    progress.show('Working out which resolvers are required');
    if (workspace && report.errorCount === 0)
      scaffolds = await planScaffolds(workspace, { folder, tsconfig, adds }, report);
  } finally {
    progress.end();
  }

  const nextSteps = adds
    ? await addStubs(scaffolds, start, report)
    : await createModules(scaffolds, report);
  showDiagnostics((await workspace?.diagnostics()) ?? report.diagnostics);
  for (const step of nextSteps) console.log(`\n${step}`);
  return report.errorCount > 0 ? EXIT.failed : EXIT.done;
}

/** Gives the next steps. */
async function createModules(scaffolds: readonly Scaffold[], report: Report): Promise<string[]> {
  const nextSteps: string[] = [];
  for (const scaffold of scaffolds) {
    const created: PlannedModule[] = [];
    for (const module of scaffold.modules) {
      if (!isNew(module)) console.log(printSkipped(module));
      else if (await create(module, report)) created.push(module);
    }
    if (created.length > 0) nextSteps.push(printNextStep(created, scaffold));
  }
  const stillOwes = scaffolds
    .flatMap(({ modules }) => modules)
    .some(({ occupant, stubs }) => occupant && stubs.length > 0);
  return stillOwes ? [...nextSteps, ADD_THEM] : nextSteps;
}

async function create(module: PlannedModule, report: Report): Promise<boolean> {
  try {
    currentHost().create(module.path, await inProjectStyle(module));
    console.log(printWritten(module));
    return true;
  } catch (error) {
    report.add('output-unwritable', `${displayPath(module.path)}: ${messageOf(error)}`);
    return false;
  }
}

/** Writes the new modules and the additions, or none of them. Gives the next steps. */
async function addStubs(
  scaffolds: readonly Scaffold[],
  start: number,
  report: Report,
): Promise<string[]> {
  const modules = scaffolds.flatMap((one) => one.modules);
  const additions = scaffolds.flatMap((one) => one.additions);
  const changes = new Map<string, string>();
  for (const module of modules.filter(isNew))
    changes.set(module.path, await inProjectStyle(module));
  const byPath = groupBy(additions, ({ path }) => path);
  checkReplaceable([...changes.keys(), ...byPath.keys()], start, report);
  if (report.errorCount > 0) return [];
  for (const [path, inFile] of byPath) {
    const edits = inFile.flatMap((one) => one.edits);
    changes.set(path, applyEdits(readBytes(path).toString(), edits));
  }
  // With a handler in place, a signal waits until the writing is over.
  await withCleanUp(
    () => undefined,
    () => Promise.resolve(writeTogether(changes, report)),
  );
  if (report.errorCount > 0) return [];

  for (const addition of additions) console.log(printAdded(addition));
  for (const module of modules) {
    if (isNew(module)) console.log(printWritten(module));
    else if (module.stubs.length > 0) console.log(printUnplaced(module));
    else if (!module.isAddedTo) console.log(printSkipped(module));
  }
  const nextSteps = scaffolds.flatMap((scaffold) => {
    const created = scaffold.modules.filter(isNew);
    return created.length > 0 ? printNextStep(created, scaffold) : [];
  });
  return nextSteps.length === 0 && additions.length > 0 ? [FILL_THEM] : nextSteps;
}

function isNew({ occupant, stubs }: PlannedModule): boolean {
  return !occupant && stubs.length > 0;
}

async function inProjectStyle({ path, text }: PlannedModule): Promise<string> {
  return (await formatWithPrettier(text, path, new Report(), { isWatched: false })) ?? text;
}
