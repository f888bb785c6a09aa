import { fork, type ChildProcess } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { dirname, join } from 'node:path';
import { currentHost } from '../../host/disk.js';
import { stat } from '../../host/node-host.js';
import { Recorder } from '../../host/recorder.js';
import type { ProjectOptions, ResultMessage, SourceMessage } from './messages.js';

/** One save is several events, and "save all" is several saves. */
const SETTLE_MS = 150;

/** At the usual 10, an audit gets a tenth of a core on a busy machine. Windows has no step in between. */
const PRIORITY = process.platform === 'win32' ? constants.priority.PRIORITY_BELOW_NORMAL : 3;

export interface AuditListener {
  /** All that this audit has learnt so far of its servers' sources. */
  onSources(sources: readonly SourceMessage[]): void;
  /** Undefined if the process failed. */
  onEnd(result: ResultMessage | undefined): void;
}

/** Runs the latest audit that was asked for, and stops any earlier one. */
export class BackgroundAudit {
  /** The project's files, as the latest audit met them. */
  inputs: Recorder = new Recorder();
  readonly #options: ProjectOptions;
  readonly #listener: AuditListener;
  readonly #running = new Set<Promise<unknown>>();
  #paths: readonly string[] = [];
  #child: ChildProcess | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: ProjectOptions, listener: AuditListener) {
    this.#options = options;
    this.#listener = listener;
  }

  request(): void {
    void this.stop();
    this.inputs = new Recorder();
    this.#timer = setTimeout(() => this.#start(), SETTLE_MS);
  }

  /** Resolves when no process is left, and so no file of a probe. */
  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    const child = this.#child;
    this.#child = undefined;
    if (child?.connected) child.disconnect();
    // A busy process notices only a signal. On Windows that would leave it no time to clean up.
    if (process.platform !== 'win32') child?.kill();
    await Promise.all(this.#running);
  }

  #start(): void {
    this.#record(this.#paths);
    const startTime = Date.now();
    const child = fork(
      join(__dirname, 'lsp-process.js'),
      ['audit', JSON.stringify(this.#options)],
      { execArgv: [] },
    );
    this.#child = child;
    lowerPriority(child);
    const sources: SourceMessage[] = [];
    let result: ResultMessage | undefined;
    child.on('message', (message: SourceMessage | ResultMessage) => {
      if (child !== this.#child) return;
      if (message.kind === 'result') return void (result = message);
      sources.push(message);
      const known = new Set(this.#paths);
      this.#record(sources.flatMap(({ inputs }) => inputs));
      this.#listener.onSources(sources);
      // A file that was not watched yet may have changed since the audit read it.
      const isNewer = (path: string): boolean => {
        const time = stat(path)?.ctimeMs ?? 0;
        return startTime <= time && time <= Date.now();
      };
      if (message.inputs.some((path) => !known.has(path) && isNewer(path))) this.request();
    });
    const ended = new Promise((done) => child.once('exit', done).once('error', done));
    this.#running.add(ended);
    void ended.then(() => this.#running.delete(ended));
    // This comes after the last message.
    child.once('close', () => child === this.#child && this.#listener.onEnd(result));
  }

  #record(paths: readonly string[]): void {
    this.#paths = paths;
    const host = this.inputs.over(currentHost(), () => undefined);
    for (const path of paths) host.stat(path);
    for (const folder of new Set(paths.map((path) => dirname(path))))
      if (host.stat(folder)?.isDirectory()) host.list(folder);
  }
}

/** Typing comes first. The compiler's process inherits this. */
function lowerPriority({ pid }: ChildProcess): void {
  try {
    if (pid) setPriority(pid, PRIORITY);
  } catch {
    // It has ended already, or has a lower priority still.
  }
}
