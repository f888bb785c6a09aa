import { ConfigValue } from '../../core/options/readers.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { currentHost } from '../../host/disk.js';
import { buildAll, type BuildOptions } from './build-all.js';
import { loadConfig, locateInConfig, type ConfigFile } from '../../workspace/config/config-file.js';
import { deliver } from './deliver.js';
import type { Others } from './hand-over.js';
import { HookFailure, mayRewrite, runHook } from '../../workspace/config/hooks.js';
import { readJobs, type Work } from '../../workspace/config/jobs.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import { requireFrom } from '../../typescript/packages.js';

export interface RunOptions extends BuildOptions {
  readonly check: boolean;
  /** In watch mode, the path whose change set off this run. */
  readonly changed?: string | undefined;
}

export interface Outcome {
  readonly code: number;
  /** What is left for `handOver`. */
  readonly others?: Others | undefined;
}

export async function run(configName: string | undefined, check: boolean): Promise<number> {
  const report = new Report();
  const file = await loadConfig(configName, report);
  showDiagnostics(report.diagnostics);
  if (!file) return EXIT.failed;
  if (file.value.watch && !check) return (await import('../watch/watch.js')).watch(configName);
  const { code, others } = await generateAll(file, { check });
  if (!others) return code;
  const { handOver } = await import('./hand-over.js');
  return (await handOver(others, file, check ? ['--check'] : [])) || code;
}

/** `afterStart` means the start of the process, however often it generates. */
let hasStarted = false;

/** Writes each of our outputs, or none if any has an error, and runs the hooks. */
export async function generateAll(file: ConfigFile, options: RunOptions): Promise<Outcome> {
  const report = new Report();
  const work = readJobs(file, report);
  const { hooks } = work;
  const { check, isWatching, changed } = options;
  const fail = async (error: string): Promise<void> => {
    if (!isWatching) await succeeds(file, () => runHook(hooks.onError, [error]));
  };
  /** Shows a hook's failure, and tells `onError` of it. */
  const attempt = (steps: () => Promise<unknown>): Promise<boolean> => succeeds(file, steps, fail);

  if (report.errorCount === 0) {
    hasStarted ||= await attempt(() => runHook(hooks.afterStart));
    if (!hasStarted) return { code: EXIT.failed };
    if (changed) await attempt(() => runHook(hooks.onWatchTriggered, ['update', changed]));
    loadRequired(file, report);
  }
  if (report.errorCount > 0) {
    showDiagnostics(locateInConfig(report.diagnostics, file));
    await fail(`Error: ${report.diagnostics[0]?.message}`);
    return { code: EXIT.failed };
  }

  const { built, handed, error } = await buildAll(file, work, options);
  const others = handed.length > 0 ? { outputs: handed } : undefined;
  if (error !== undefined) {
    console.error('Nothing was written.');
    await fail(`Error: ${error}`);
    return { code: EXIT.failed, others: isWatching ? others : undefined };
  }

  const ours = built.map(({ job }) => job.output);
  const finish: Others['finish'] = async ({ paths, error }) => {
    const hasSucceeded = await attempt(async () => {
      const all = inConfigOrder([...ours, ...paths], work);
      if (all.length > 0) await runHook(hooks.afterAllFileWrite, all);
      if (error === undefined && !isWatching) await runHook(hooks.beforeDone);
    });
    if (hasSucceeded && error !== undefined) await fail(error);
    return hasSucceeded;
  };
  let code: number = EXIT.done;
  const isDelivered = await attempt(async () => {
    const paths = isWatching ? ours : work.outputs.map(({ output }) => output);
    if (paths.length > 0) await runHook(hooks.beforeAllFileWrite, paths);
    for (const { job, text } of built)
      if (!(await deliver(job, text, hooks, check))) code = EXIT.failed;
  });
  if (others && !isWatching && isDelivered) return { code, others: { ...others, finish } };
  if (!isDelivered || !(await finish({ paths: [] }))) code = EXIT.failed;
  for (const { job } of built)
    if (mayRewrite(hooks) || mayRewrite(job.hooks)) currentHost().noteWritten?.(job.outputPath);
  return { code, others: isWatching ? others : undefined };
}

async function succeeds(
  file: ConfigFile,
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
    showDiagnostics(locateInConfig(report.diagnostics, file));
    if (printed.length > 0) console.error(printed.join('\n'));
    await onFailure?.(String(error));
    return false;
  }
}

/** A preset's files, which the config does not name, come last. */
function inConfigOrder(paths: readonly string[], { outputs }: Work): string[] {
  const named = outputs.map(({ output }) => output).filter((output) => paths.includes(output));
  return [...new Set([...named, ...paths])];
}

function loadRequired({ value, folder }: ConfigFile, report: Report): void {
  const names = new ConfigValue([value.require || []].flat(), ['require'], report);
  for (const name of names.list((item) => item.string("a module's name"))) {
    try {
      requireFrom(folder)(name);
    } catch (error) {
      report.add(
        'config-unreadable',
        `${name} failed to load: ${messageOf(error).split('\n')[0]}`,
        {
          configPath: ['require'],
          fix: 'Install or correct the module, or remove it from "require".',
        },
      );
    }
  }
}
