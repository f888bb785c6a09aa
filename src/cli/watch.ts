import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Report } from '../diagnostics/report.js';
import { statOf } from '../project/disk.js';
import { findConfig, loadConfig, type ConfigFile } from './config-file.js';
import { findFiles, isPattern } from './find-files.js';
import { FolderWatcher, foldersFrom } from './folder-watcher.js';
import { handOver } from './hand-over.js';
import { readJobs } from './jobs.js';
import { generateAll } from './run.js';
import { EXIT, showDiagnostics } from './terminal.js';

/** One save is several events. */
const SETTLE_MS = 10;

const WATCHING = 'Watching for changes.';

/** Generates after each change, until it is stopped or the config needs the stock CLI. */
export async function watch(configName: string | undefined): Promise<number> {
  const events = new Events();
  const watcher = new FolderWatcher(() => events.notify());
  let file: ConfigFile | undefined;
  let configState: string | undefined;
  let inputState: string | undefined;
  const modelFiles: readonly string[] = [];
  let handedOver: AbortController | undefined;

  for (; ; await events.next()) {
    const configPath = findConfig(configName);
    if (stateOf([configPath ?? '']) !== configState) {
      const isFirst = configState === undefined;
      configState = stateOf([configPath ?? '']);
      const report = new Report();
      file = await loadConfig(configName, report);
      showDiagnostics(report.diagnostics);
      if (!configPath && isFirst) return EXIT.failed;
      if (!file) console.log(WATCHING);
    }

    // Events say only that something happened. The files' states say whether it matters.
    const { files, folders } = await inputsOf(file);
    const watched = [configPath ?? resolve(configName ?? 'codegen.ts'), ...files, ...modelFiles];
    const holders = watched
      .flatMap((path) => [path, statOf(path) ? realpathSync(path) : path])
      .map((path) => dirname(path));
    // A file can appear in a folder before its watcher starts, so look once more.
    if (watcher.follow([...folders, ...holders])) events.notify();
    const [before, models] = [configState + stateOf(files), stateOf(modelFiles)];
    if (!file || before + models === inputState) continue;

    const { others } = await generateAll(file, { check: false, isWatching: true });
    handedOver?.abort();
    handedOver = new AbortController();
    if (others) void handOver(others, file, ['--watch'], handedOver.signal);
    inputState = before + models;
    console.log(WATCHING);
  }
}

/** The schema's files, and the folders where more could appear. */
async function inputsOf(
  file: ConfigFile | undefined,
): Promise<{ files: string[]; folders: string[] }> {
  const files: string[] = [];
  const folders: string[] = [];
  for (const { pointers } of file ? readJobs(file, new Report()).jobs : []) {
    files.push(...(await findFiles(pointers, new Report())).paths);
    for (const pointer of pointers) {
      if (typeof pointer === 'string' && !pointer.startsWith('!'))
        folders.push(...foldersOf(pointer));
    }
  }
  return { files, folders };
}

function foldersOf(pointer: string): string[] {
  if (!isPattern(pointer)) return foldersFrom(resolve(pointer));
  const parts = pointer.split('/');
  const firstPattern = parts.findIndex((part) => /[*?[{(]/.test(part));
  const base = resolve([...parts.slice(0, firstPattern), '.'].join('/'));
  return firstPattern === parts.length - 1 && !pointer.includes('**') ? [base] : foldersFrom(base);
}

function stateOf(paths: readonly string[]): string {
  const describe = (path: string): string => {
    const stats = statOf(path);
    return `${path}:${stats?.ino}:${stats?.size}:${stats?.ctimeMs}\n`;
  };
  return paths.map(describe).join('');
}

/** Turns bursts of events into turns of a loop. None is lost while a turn is running. */
class Events {
  #isPending = false;
  #wake: (() => void) | undefined;

  notify(): void {
    this.#isPending = true;
    this.#wake?.();
  }

  async next(): Promise<void> {
    if (!this.#isPending) await new Promise<void>((wake) => (this.#wake = wake));
    await new Promise((settled) => setTimeout(settled, SETTLE_MS));
    this.#isPending = false;
  }
}
