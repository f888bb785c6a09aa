import { resolve } from 'node:path';
import { EXIT, showDiagnostics } from '../terminal.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { currentHost, statOf } from '../../host/disk.js';
import { formatWithPrettier } from '../../workspace/output/format.js';
import { displayPath } from '../../host/paths.js';
import { Progress } from '../progress.js';
import { planScaffolds, type Scaffold } from '../../analysis/stubs/plan-scaffolds.js';
import type { PlannedModule } from '../../analysis/stubs/plan-modules.js';
import { printNextStep, printSkipped, printWritten } from './print-summary.js';
import { loadWorkspace } from '../../workspace/workspace.js';

export interface ScaffoldOptions {
  readonly config: string | undefined;
  readonly project: string | undefined;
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
      scaffolds = await planScaffolds(workspace, folder, options.project, report);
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
