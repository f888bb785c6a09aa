import { dirname } from 'node:path';
import { window, workspace, type LogOutputChannel, type Uri, type WorkspaceFolder } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import {
  findInstallation,
  findRuntime,
  hasLanguageServer,
  type Installation,
  type Runtime,
} from './installation.js';

// Files are chosen by name, since another extension or a setting may give them any language.
const SDL = ['graphql', 'graphqls', 'gql', 'gqls'];
const SERVED = [...SDL, 'ts', 'mts', 'cts', 'tsx', 'js', 'mjs', 'cjs', 'jsx'];

const endsIn = ({ path }: Uri, endings: string[]) =>
  endings.some((ending) => path.endsWith(`.${ending}`));

export function isServed(file: Uri): boolean {
  return file.scheme === 'file' && endsIn(file, SERVED) && !file.path.includes('/node_modules/');
}

/** The language server of one workspace folder. It starts with the first file that has a genever. */
export class FolderServer {
  readonly #folder: WorkspaceFolder;
  readonly #log: LogOutputChannel;
  readonly #told = new Set<string>();
  #client: LanguageClient | undefined;
  /** Starts and stops take turns, so that files which open together share one server. */
  #turn = Promise.resolve();

  constructor(folder: WorkspaceFolder, log: LogOutputChannel) {
    this.#folder = folder;
    this.#log = log;
  }

  serve(file: Uri): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#client) await this.#start(file);
    });
  }

  stop(): Promise<void> {
    return this.#inTurn(async () => {
      const client = this.#client;
      this.#client = undefined;
      // The client kills a server that does not answer, so a restart can go on.
      await client?.dispose().catch((error: unknown) => this.#log.warn(String(error)));
    });
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    this.#turn = this.#turn.then(step).catch((error: unknown) => {
      const reason = error instanceof Error ? error.message : String(error);
      this.#tell(`genever could not start in ${this.#folder.name}: ${reason}`);
    });
    return this.#turn;
  }

  async #start(file: Uri): Promise<void> {
    const installation = findInstallation(dirname(file.fsPath));
    if (!installation) {
      const message = `genever is not installed for ${workspace.asRelativePath(file)}. Run "npm install genever" in its package, then "genever: Restart Server".`;
      // Most TypeScript has nothing to do with GraphQL, so only SDL is worth an interruption.
      if (endsIn(file, SDL)) this.#tell(message, 'missing');
      else this.#log.info(message);
      return;
    }
    if (!workspace.isTrusted) {
      this.#tell(
        "genever is off until you trust this workspace, because it runs the project's copy of genever and its config, which are code.",
      );
      return;
    }
    const cwd = this.#folder.uri.fsPath;
    const runtime = await findRuntime(cwd);
    const name = `genever ${installation.version} in ${workspace.asRelativePath(installation.folder)}`;
    if (!(await hasLanguageServer(installation, runtime, cwd))) {
      this.#tell(
        `${name} is too old to have "lsp". Update it, then run "genever: Restart Server".`,
      );
      return;
    }
    this.#log.info(`Starting ${name}, with ${runtime.command}.`);
    this.#client = this.#clientOf(installation, runtime);
    await this.#client.start();
  }

  #clientOf({ script }: Installation, { command, env }: Runtime): LanguageClient {
    const { uri } = this.#folder;
    const settings = workspace.getConfiguration('genever', uri);
    const flags = ['config', 'project'].flatMap((name) => {
      const path = settings.get<string>(name);
      return path ? [`--${name}=${path}`] : [];
    });
    const pattern = { baseUri: uri.toString(), pattern: `**/*.{${SERVED.join()}}` };
    return new LanguageClient(
      'genever',
      { command, args: [script, 'lsp', '--stdio', ...flags], options: { cwd: uri.fsPath, env } },
      {
        documentSelector: [{ scheme: 'file', pattern }],
        workspaceFolder: this.#folder,
        outputChannel: this.#log,
      },
    );
  }

  /** Each kind of trouble is shown once. A restart makes a new instance, which shows it again. */
  #tell(message: string, kind = message): void {
    if (this.#told.has(kind)) return;
    this.#told.add(kind);
    this.#log.warn(message);
    void window.showWarningMessage(message);
  }
}
