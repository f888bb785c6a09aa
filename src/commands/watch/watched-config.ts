import type { Report } from '../../diagnostics/report.js';
import { currentHost, statOf, withHost } from '../../host/disk.js';
import { Recorder } from '../../host/recorder.js';
import { loadConfig, type ConfigFile } from '../../workspace/config/config-file.js';
import { lookAtImports } from './code-imports.js';

export interface WatchedConfig {
  readonly file: ConfigFile | undefined;
  /** A module stays loaded once it has run, so what it imports is recorded apart from any one run. */
  readonly ofCode: Recorder;
  /** Adds a module that is about to run to `ofCode`. */
  readonly noteRunning: (path: string) => void;
}

/** Loads the config, and records each file whose change would need a new process. */
export async function loadWatchedConfig(
  configName: string | undefined,
  report: Report,
): Promise<WatchedConfig> {
  const ofCode = new Recorder();
  const noteRunning = (path: string): void => withHost(codeHost, () => lookAtImports(path));
  const codeHost = ofCode.over(currentHost(), noteRunning);
  const file = await withHost(codeHost, () => {
    // Many configs load it, by a name that no import shows.
    statOf('.env');
    return loadConfig(configName, report);
  });
  return { file, ofCode, noteRunning };
}
