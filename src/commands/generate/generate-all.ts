import { dirname } from 'node:path';
import type { PieceCache } from '../../core/schema/pieces.js';
import { Report } from '../../diagnostics/report.js';
import { currentHost, statOf } from '../../host/disk.js';
import { isCurrent, writeAtomically } from '../../host/write-file.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { HookFailure, mayRewrite, runHook, type Hooks } from '../../workspace/config/hooks.js';
import type { Output } from '../../workspace/config/outputs.js';
import { Workspace } from '../../workspace/workspace.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import { buildAll } from './build-all.js';
import type { Delegation } from './stock-cli.js';

export interface RunOptions {
  readonly check: boolean;
  readonly isWatching?: boolean;
  readonly cache?: PieceCache;
  /** In watch mode, the path whose change set off this run. */
  readonly changed?: string | undefined;
}

export interface Outcome {
  readonly code: number;
  /** What is left for the stock CLI. */
  readonly delegated?: Delegation | undefined;
}

/** `afterStart` means the start of the process, however often it generates. */
let hasStarted = false;

/** Writes each of our outputs, or none if any has an error, and runs the hooks. */
export async function generateAll(file: ConfigFile, options: RunOptions): Promise<Outcome> {
  const report = new Report();
  const { check, isWatching = false, cache, changed } = options;
  const workspace = new Workspace(file, report, { runsCode: true, cache });
  const { hooks } = workspace;
  const fail = async (error: string): Promise<void> => {
    if (!isWatching) await succeeds(workspace, () => runHook(hooks.onError, [error]));
  };
  /** Shows a hook's failure, and tells `onError` of it. */
  const attempt = (steps: () => Promise<unknown>): Promise<boolean> =>
    succeeds(workspace, steps, fail);

  if (report.errorCount === 0) {
    hasStarted ||= await attempt(() => runHook(hooks.afterStart));
    if (!hasStarted) return { code: EXIT.failed };
    if (changed) await attempt(() => runHook(hooks.onWatchTriggered, ['update', changed]));
    workspace.loadRequired();
  }
  if (report.errorCount > 0) {
    showDiagnostics(await workspace.diagnostics());
    await fail(
      `Error: ${report.diagnostics.find(({ severity }) => severity === 'error')?.message}`,
    );
    return { code: EXIT.failed };
  }

  const { built, delegated: outputs, error } = await buildAll(workspace, isWatching);
  const delegated = outputs.length > 0 ? { outputs } : undefined;
  if (error !== undefined) {
    console.error('Nothing was written.');
    await fail(`Error: ${error}`);
    return { code: EXIT.failed, delegated: isWatching ? delegated : undefined };
  }

  const ours = built.map(({ output }) => output.output);
  const finish: Delegation['finish'] = async ({ paths, error }) => {
    const hasSucceeded = await attempt(async () => {
      const all = inConfigOrder([...ours, ...paths], workspace);
      if (all.length > 0) await runHook(hooks.afterAllFileWrite, all);
      if (error === undefined && !isWatching) await runHook(hooks.beforeDone);
    });
    if (hasSucceeded && error !== undefined) await fail(error);
    return hasSucceeded;
  };
  let code: number = EXIT.done;
  const isDelivered = await attempt(async () => {
    const paths = isWatching ? ours : workspace.outputs.map(({ output }) => output);
    if (paths.length > 0) await runHook(hooks.beforeAllFileWrite, paths);
    for (const { output, text } of built)
      if (!(await deliver(output, text, hooks, check))) code = EXIT.failed;
  });
  if (delegated && !isWatching && isDelivered) return { code, delegated: { ...delegated, finish } };
  if (!isDelivered || !(await finish({ paths: [] }))) code = EXIT.failed;
  for (const { output } of built)
    if (mayRewrite(hooks) || mayRewrite(output.hooks))
      currentHost().noteWritten?.(output.outputPath);
  return { code, delegated: isWatching ? delegated : undefined };
}

async function succeeds(
  workspace: Workspace,
  steps: () => Promise<unknown>,
  onFailure?: (error: string) => Promise<void>,
): Promise<boolean> {
  try {
    await steps();
    return true;
  } catch (error) {
    if (!(error instanceof HookFailure)) throw error;
    const report = new Report();
    const [message = '', ...printed] = error.message.split('\n');
    report.add('hook-failed', message, { configPath: error.configPath });
    showDiagnostics(await workspace.locate(report.diagnostics));
    if (printed.length > 0) console.error(printed.join('\n'));
    await onFailure?.(String(error));
    return false;
  }
}

/** A preset's files, which the config does not name, come last. */
function inConfigOrder(paths: readonly string[], { outputs }: Workspace): string[] {
  const named = outputs.map(({ output }) => output).filter((output) => paths.includes(output));
  return [...new Set([...named, ...paths])];
}

/** Writes or checks one output, with the hooks for one file: its own, and then the root's. */
async function deliver(
  { output, outputPath, overwrites, hooks }: Output,
  text: string,
  rootHooks: Hooks,
  check: boolean,
): Promise<boolean> {
  const leave = (why: string): true => {
    console.log(`${output} ${why}.`);
    return true;
  };
  if (isCurrent(outputPath, text)) return leave('is up to date');
  if (!overwrites && statOf(outputPath)) return leave('is left as it is, because of "overwrite"');
  if (check) {
    console.error(`${output} is stale. Run genever to update it.`);
    return false;
  }

  let content = text;
  for (const { beforeOneFileWrite } of [hooks, rootHooks]) {
    if (beforeOneFileWrite.scripts.length > 0) makeFolderFor(outputPath);
    content = await runHook(beforeOneFileWrite, [outputPath], content);
  }
  if (content !== text && isCurrent(outputPath, content)) return leave('is up to date');
  const report = new Report();
  writeAtomically(outputPath, content, report);
  showDiagnostics(report.diagnostics);
  if (report.errorCount > 0) return false;
  console.log(`Wrote ${output}.`);
  for (const { afterOneFileWrite } of [hooks, rootHooks])
    await runHook(afterOneFileWrite, [output]);
  return true;
}

/** Under the stock CLI, a hook finds the folder there. */
function makeFolderFor(path: string): void {
  try {
    currentHost().makeFolder(dirname(path));
  } catch {
    // Writing will report it.
  }
}
