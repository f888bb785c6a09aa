import { resolve } from 'node:path';
import { literal } from '../../../templates/literals.js';
import type { PlannedModule } from '../../analysis/stubs/plan-modules.js';
import { planScaffolds, type Scaffold } from '../../analysis/stubs/plan-scaffolds.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { currentHost, statOf } from '../../host/disk.js';
import { displayPath, isDeclarationFile } from '../../host/paths.js';
import { formatWithPrettier } from '../../workspace/output/format.js';
import type { Server } from '../../workspace/servers/server.js';
import { loadWorkspace } from '../../workspace/workspace.js';
import { Progress } from '../progress.js';
import { EXIT, showDiagnostics } from '../terminal.js';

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

const MOST_NAMES = 5;
const MAP_IS_PART =
  'A map that is declared `: Resolvers` is now only a part. End it with `satisfies ResolverModule` instead.';

function printWritten({ path, file, stubs }: PlannedModule): string {
  const count = stubs.length === 1 ? '1 stub' : `${stubs.length} stubs`;
  return `Wrote ${displayPath(path)}, with ${count} for ${file}.`;
}

function printSkipped({ occupant, file, needed, stubs }: PlannedModule): string {
  if (!occupant)
    return `Skipped ${file}: ${needed.length > 0 ? 'its resolvers are written' : 'it owes no resolver'}.`;
  const names = stubs
    .slice(0, MOST_NAMES)
    .map(({ coordinate }) => coordinate)
    .join(', ');
  const more = stubs.length > MOST_NAMES ? ` and ${stubs.length - MOST_NAMES} more` : '';
  return `Kept ${displayPath(occupant)}.${names && ` ${file} still owes ${names}${more}.`}`;
}

function printNextStep(
  created: readonly PlannedModule[],
  all: readonly PlannedModule[],
  { outputPath }: Server,
): string {
  const hasOthers = all.some(
    ({ occupant, needed, stubs }) => occupant ?? stubs.length < needed.length,
  );
  const list = [
    ...(hasOthers ? ['/* the modules that you have, */'] : []),
    created.map(({ binding }) => binding).join(', '),
  ].join(' ');
  const lines = created.map(
    ({ binding, specifier }) => `import { ${binding} } from ${literal(specifier)};`,
  );
  // A declaration file has no `createSchema`.
  const hasWiring = !isDeclarationFile(outputPath);
  lines.push(
    hasWiring
      ? `export const schema = createSchema([${list}]);`
      : `export const resolvers = [${list}];`,
  );
  const next = `Next: fill in the stubs, and pass the modules to ${hasWiring ? 'createSchema' : 'your server'}. Beside ${displayPath(outputPath)}:`;
  const code = lines.map((line) => `  ${line}`).join('\n');
  return [next, code, ...(hasOthers ? [MAP_IS_PART] : [])].join('\n\n');
}
