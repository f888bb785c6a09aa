import { fork } from 'node:child_process';
import { join } from 'node:path';
import {
  ConnectionError,
  createMessageConnection,
  ErrorCodes,
  ResponseError,
  IPCMessageReader,
  IPCMessageWriter,
  PublishDiagnosticsNotification,
  ShowMessageNotification,
  type CancellationToken,
  type ClientCapabilities,
  type Diagnostic,
  type MessageConnection,
  type ShowMessageParams,
} from 'vscode-languageserver/node';
import type { ProjectOptions } from './messages.js';

export interface ProjectListener {
  onDiagnostics(): void;
  onMessage(params: ShowMessageParams): void;
  onExit(code: number | null): void;
}

/** A config that never finishes loading must not keep the editor from closing. */
const SHUTDOWN_MS = 1500;

/** Talks to the process of one config. */
export class ProjectClient {
  /** By URI. */
  readonly diagnostics: Map<string, readonly Diagnostic[]> = new Map();
  readonly #connection: MessageConnection;
  readonly #kill: () => void;
  #hasEnded = false;

  /** `cwd` is the folder that the config's paths start from. */
  constructor(
    options: ProjectOptions,
    cwd: string,
    capabilities: ClientCapabilities,
    listener: ProjectListener,
  ) {
    // Standard output carries the protocol, so what a config prints goes to the log.
    const child = fork(join(__dirname, 'lsp-process.js'), ['project', JSON.stringify(options)], {
      cwd,
      execArgv: [],
      stdio: ['ignore', 2, 2, 'ipc'],
    });
    this.#kill = () => child.kill();
    // A config that is stuck in a loop would never notice that its parent has gone.
    process.once('exit', this.#kill);
    const connection = createMessageConnection(
      new IPCMessageReader(child),
      new IPCMessageWriter(child),
    );
    this.#connection = connection;
    const end = (code: number | null): void => {
      if (this.#hasEnded) return;
      this.#hasEnded = true;
      process.off('exit', this.#kill);
      connection.dispose();
      listener.onExit(code);
    };
    child.on('exit', end).on('error', () => child.pid ?? end(null));
    connection.onNotification(PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
      this.diagnostics.set(uri, diagnostics);
      listener.onDiagnostics();
    });
    connection.onNotification(ShowMessageNotification.type, (params) => listener.onMessage(params));
    connection.listen();
    this.request('initialize', { processId: null, rootUri: null, capabilities }).catch(this.#kill);
    this.notify('initialized', {});
  }

  /** Null if the process ends before it has answered. */
  async request(method: string, params: object, token?: CancellationToken): Promise<unknown> {
    try {
      return await this.#connection.sendRequest(method, params, ...(token ? [token] : []));
    } catch (error) {
      if (this.#hasEnded || isLostConnection(error)) return null;
      throw error;
    }
  }

  notify(method: string, params: object): void {
    try {
      this.#connection.sendNotification(method, params).catch(() => undefined);
    } catch {
      // The process has ended, and its successor gets every open document anew.
    }
  }

  async stop(): Promise<void> {
    const timer = setTimeout(this.#kill, SHUTDOWN_MS);
    await this.request('shutdown', {}).catch(() => undefined);
    clearTimeout(timer);
    this.#kill();
  }
}

function isLostConnection(error: unknown): boolean {
  return (
    error instanceof ConnectionError ||
    (error instanceof ResponseError && error.code === ErrorCodes.MessageWriteError)
  );
}
