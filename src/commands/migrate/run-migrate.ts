import { createTwoFilesPatch } from 'diff';
import { dirname } from 'node:path';
import type { Step } from '../../analysis/migration/migrate-output.js';
import {
  planMigration,
  type Migration,
  type MigrationRequest,
} from '../../analysis/migration/migrate.js';
import { CompilerFailure } from '../../analysis/migration/trial-compiler.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { withCleanUp } from '../../host/clean-up.js';
import { statOf, tryReadText } from '../../host/disk.js';
import type { FileChanges } from '../../host/host.js';
import { Mirror } from '../../host/mirror.js';
import { displayPath, foldersUpFrom, isInside } from '../../host/paths.js';
import { isCurrent } from '../../host/write-file.js';
import { checkReplaceable, writeTogether } from '../../host/write-together.js';
import { describeChanges } from '../../workspace/config/edit/changes.js';
import { editConfig } from '../../workspace/config/edit/edit-config.js';
import { mayRewrite } from '../../workspace/config/hooks.js';
import { loadWorkspace, type Workspace } from '../../workspace/workspace.js';
import { Progress } from '../progress.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import { createTrialGenerator } from './generate-trial.js';
import { checkCommitted, repositoryOf } from './git.js';
import { printChanged, printFaults, printMigration } from './print-migration.js';

export interface MigrateOptions {
  readonly config: string | undefined;
  readonly project: string | undefined;
  readonly goal: Step;
  readonly isDryRun: boolean;
  readonly allowsDirty: boolean;
}

const ACTIVITIES: Readonly<Record<Step, string>> = {
  loose: 'Trying the plugin',
  required: 'Requiring resolvers',
  strict: 'Finding the types that can be strict',
};

export async function runMigrate(options: MigrateOptions): Promise<number> {
  const start = Date.now();
  const report = new Report();
  const workspace = await loadWorkspace(options.config, report, { runsCode: true });
  const fail = async (details?: string): Promise<number> => {
    const diagnostics = (await workspace?.diagnostics()) ?? report.diagnostics;
    showDiagnostics(diagnostics.filter(({ severity }) => severity === 'error'));
    console.error([details, 'No file was changed.'].filter(Boolean).join('\n\n'));
    return EXIT.failed;
  };
  if (workspace && !options.isDryRun && !options.allowsDirty)
    checkCommitted(workspace.config.path, report);
  const migration = workspace && report.errorCount === 0 && (await plan(workspace, options));
  if (!migration) return fail();

  const stuck = migration.outputs.find(({ reached }) => !reached);
  if (stuck) {
    const name = displayPath(stuck.subject.server.outputPath);
    report.add(
      'migration-blocked',
      `With genever's plugin on ${name}, the project would have new errors.`,
      {
        fix: 'Mend the places below, and run the command again. docs/migration.md lists what differs.',
      },
    );
    return fail(printFaults(stuck.obstacles));
  }
  const changes = await collectChanges(migration, workspace);
  if (!changes) {
    report.add(
      'migration-blocked',
      `${displayPath(workspace.config.path)} cannot be edited safely.`,
      {
        fix: 'Make the edit below, and run the command again with --allow-dirty before you generate.',
      },
    );
    return fail(describeChanges(migration.configChanges));
  }

  if (options.isDryRun)
    for (const [path, text] of changes) console.log(printDiff(path, text, migration));
  else checkReplaceable(changes.keys(), start, report);
  // There is nothing to clean up, but with a handler in place, Ctrl-C cannot stop the writing halfway.
  if (!options.isDryRun && report.errorCount === 0)
    await withCleanUp(
      () => undefined,
      () => Promise.resolve(writeTogether(changes, report)),
    );
  if (report.errorCount > 0) return fail();

  showDiagnostics(
    changes.size > 0
      ? migration.outputs.flatMap(({ reached }) => reached?.draft.generated.diagnostics ?? [])
      : [],
  );
  for (const output of migration.outputs) console.log(`${printMigration(output, options.goal)}\n`);
  console.log(printChanged([...changes.keys()], options.isDryRun, hasRewritingHook(workspace)));
  return EXIT.done;
}

async function plan(
  workspace: Workspace,
  { goal, project }: MigrateOptions,
): Promise<Migration | undefined> {
  const progress = new Progress(process.stderr);
  let [activity, runCount] = ['', 0];
  let mirror: Mirror | undefined;
  const request: MigrationRequest = {
    goal,
    tsconfig: project,
    generate: createTrialGenerator(),
    mirrorOf(paths) {
      const { path } = workspace.config;
      const above = foldersUpFrom(repositoryOf(path) ?? dirname(path));
      const root = above.find((folder) => paths.every((one) => isInside(one, folder))) ?? '';
      mirror = new Mirror(root);
      mirror.fill();
      return { mirror, root };
    },
    onStep(step) {
      activity = ACTIVITIES[step];
    },
    onCompile() {
      const line = `${activity}: run ${++runCount} of tsc`;
      // A log gets a line for each run, as minutes of silence would look like a hang.
      if (process.stderr.isTTY) progress.show(line);
      else console.error(`${line}...`);
    },
  };
  try {
    progress.show('Reading the project');
    return await withCleanUp(
      () => mirror?.remove(),
      () => planMigration(workspace, request),
    );
  } catch (error) {
    if (error instanceof CompilerFailure) workspace.report.add('compiler-failed', error.message);
    else workspace.report.add('migration-blocked', `The trial failed: ${messageOf(error)}`);
    return undefined;
  } finally {
    progress.end();
  }
}

/** Only the files that differ. Undefined if the config cannot be edited. */
async function collectChanges(
  migration: Migration,
  workspace: Workspace,
): Promise<FileChanges | undefined> {
  const { config } = workspace;
  const needed = migration.configChanges.filter(
    (one) => one.switchesPlugin || one.replacement || one.options.length > 0,
  );
  const text = needed.length > 0 ? await editConfig(config, needed) : tryReadText(config.path);
  if (text === undefined) return undefined;
  const all = [[config.path, text] as const, ...migration.files];
  const changes = all.filter(([path, one]) =>
    one === undefined ? statOf(path) : !isCurrent(path, one),
  );
  // An output that a formatter has rewritten is no reason to change anything.
  const isOnlyFormat =
    hasRewritingHook(workspace) && changes.every(([path]) => isOutput(path, migration));
  return new Map(isOnlyFormat ? [] : changes);
}

function hasRewritingHook({ hooks, outputs }: Workspace): boolean {
  return mayRewrite(hooks) || outputs.some((output) => mayRewrite(output.hooks));
}

function isOutput(path: string, { outputs }: Migration): boolean {
  return outputs.some(({ reached }) => reached?.draft.generated.files?.has(path));
}

function printDiff(path: string, text: string | undefined, migration: Migration): string {
  const name = displayPath(path);
  // Its thousands of lines would bury the edits that are worth reading.
  if (isOutput(path, migration)) return `${name} would be generated again.\n`;
  const before = tryReadText(path);
  const [from, to] = [
    before === undefined ? '/dev/null' : `a/${name}`,
    text === undefined ? '/dev/null' : `b/${name}`,
  ];
  const patch = createTwoFilesPatch(from, to, before ?? '', text ?? '', undefined, undefined, {
    context: 3,
  });
  return patch.replace(/^=+\n/, '');
}
