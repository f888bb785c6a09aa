import { PieceCache } from '../../core/schema/pieces.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { currentHost, withHost } from '../../host/disk.js';
import { Recorder } from '../../host/recorder.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { generateAll, type Outcome } from '../generate/generate-all.js';
import { delegate } from '../generate/stock-cli.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import { Changes } from './changes.js';
import { isRestarted, restart } from './restart.js';
import { loadWatchedConfig } from './watched-config.js';

/** Generates after each change to anything that the last run looked at, until it is stopped. */
export async function watch(configName: string | undefined): Promise<number> {
  const disk = currentHost();
  const report = new Report();
  const { file, ofCode, noteRunning } = await loadWatchedConfig(configName, report);
  showDiagnostics(report.diagnostics);
  if (!isRestarted && report.diagnostics.some(({ code }) => code === 'config-not-found'))
    return EXIT.failed;

  const changes = new Changes();
  const cache = new PieceCache();
  let stockWatcher: { outputs: string; stopper: AbortController } | undefined;
  for (let changed: string | undefined; ;) {
    const inputs = new Recorder();
    const delegated =
      file &&
      (await withHost(inputs.over(disk, noteRunning), () => generateOrShow(file, cache, changed)));
    const outputs = JSON.stringify(delegated?.outputs ?? []);
    if (file && outputs !== stockWatcher?.outputs) {
      stockWatcher?.stopper.abort();
      stockWatcher = { outputs, stopper: new AbortController() };
      if (delegated) void delegate(delegated, file, { watch: true }, stockWatcher.stopper.signal);
    }
    console.log('Watching for changes.');
    const next = await changes.next(() => [ofCode, inputs]);
    if (next.inputs === ofCode) break;
    changed = next.path;
  }

  changes.close();
  stockWatcher?.stopper.abort();
  return restart();
}

/** Gives what is left for the stock CLI. Nothing that goes wrong in one run may end the watch. */
async function generateOrShow(
  file: ConfigFile,
  cache: PieceCache,
  changed: string | undefined,
): Promise<Outcome['delegated']> {
  try {
    return (await generateAll(file, { check: false, isWatching: true, cache, changed })).delegated;
  } catch (error) {
    console.error(`genever failed: ${messageOf(error)}`);
    return undefined;
  }
}
