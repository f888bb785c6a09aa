// Finds the config of each file that is opened, and keeps one process running for each config.
import { dirname } from 'node:path';
import {
  MessageType,
  type ClientCapabilities,
  type Diagnostic,
  type ShowMessageParams,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { absolutePath, statOf } from '../../host/disk.js';
import { globFiles } from '../../host/glob.js';
import { displayPath, foldersUpFrom } from '../../host/paths.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import { isInstalled } from '../../typescript/resolve-module.js';
import { findConfig } from '../../workspace/config/config-file.js';
import { pathOf } from './buffers.js';
import { READS_FILE, WANTS_RESTART } from './messages.js';
import { ProjectClient } from './project-client.js';

export interface LspOptions {
  readonly config: string | undefined;
  readonly project: string | undefined;
}

export interface Editor {
  readonly capabilities: ClientCapabilities;
  /** The folders that the editor has open. */
  readonly folders: readonly string[];
  readonly documents: ReadonlyMap<string, TextDocument>;
  publish(all: Iterable<readonly [uri: string, diagnostic: Diagnostic]>): void;
  show(params: ShowMessageParams): void;
}

export class Projects {
  readonly #options: LspOptions;
  readonly #editor: Editor;
  /** By the path of the config. */
  readonly #running = new Map<string, ProjectClient>();
  /** Those whose process failed. They are tried again after the next save. */
  readonly #failed = new Set<string>();
  /** Those that lie above an opened file. A search for another file's config must not stop them. */
  readonly #wanted = new Set<string>();
  #searching: Promise<unknown> = Promise.resolve();
  #isStopped = false;

  constructor(options: LspOptions, editor: Editor) {
    this.#options = options;
    this.#editor = editor;
  }

  /** It waits for the search that an opened file began. */
  async all(): Promise<[config: string, client: ProjectClient][]> {
    await this.#searching;
    return [...this.#running];
  }

  notify(method: string, params: object): void {
    for (const client of this.#running.values()) client.notify(method, params);
  }

  /** Starts the projects that a file belongs to. */
  serve(uri: string): void {
    const path = this.#startAbove(uri);
    if (path && !isCodeFile(path) && this.#options.config === undefined)
      this.#searching = this.#searching.then(() => this.#searchFor(uri)).catch(() => undefined);
  }

  /** After a change on the disk there may be a new config, or a mended one. */
  serveOpenFiles(): void {
    const failed = [...this.#failed];
    this.#failed.clear();
    for (const config of failed.filter((one) => statOf(one))) this.#start(config);
    for (const uri of this.#editor.documents.keys()) this.#startAbove(uri);
  }

  /** Gives the file's path, if it is one that is served. */
  #startAbove(uri: string): string | undefined {
    const path = pathOf(uri);
    if (!path || isInstalled(path)) return undefined;
    const { config } = this.#options;
    for (const found of config === undefined
      ? configsAbove(path, this.#editor.folders)
      : [absolutePath(config)]) {
      this.#wanted.add(found);
      this.#start(found);
    }
    return path;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all([...this.#running.values()].map((client) => client.stop()));
  }

  /** In a monorepo, the SDL may lie in one package and the config in another. */
  async #searchFor(uri: string): Promise<void> {
    const reads = (client: ProjectClient | undefined): Promise<unknown> | undefined =>
      client?.request(READS_FILE, { uri });
    for (const client of [...this.#running.values()]) if (await reads(client)) return;
    for (const config of this.#editor.folders
      .flatMap(configsUnder)
      .filter((one) => !this.#running.has(one))) {
      const client = this.#start(config);
      if (await reads(client)) return;
      if (this.#wanted.has(config)) continue;
      this.#running.delete(config);
      await client?.stop();
      this.#publish();
    }
  }

  #start(config: string): ProjectClient | undefined {
    if (this.#isStopped || this.#failed.has(config) || this.#running.has(config))
      return this.#running.get(config);
    const { capabilities, documents } = this.#editor;
    const { config: given, project } = this.#options;
    const options = { config, project: project === undefined ? undefined : absolutePath(project) };
    const client: ProjectClient = new ProjectClient(
      options,
      given === undefined ? dirname(config) : absolutePath(),
      capabilities,
      {
        onDiagnostics: () => this.#publish(),
        onMessage: (params) => this.#editor.show(params),
        onExit: (code) => this.#running.get(config) === client && this.#restart(config, code),
      },
    );
    this.#running.set(config, client);
    for (const [uri, document] of documents) {
      const { languageId, version } = document;
      client.notify('textDocument/didOpen', {
        textDocument: { uri, languageId, version, text: document.getText() },
      });
    }
    return client;
  }

  #restart(config: string, code: number | null): void {
    if (this.#isStopped) return;
    this.#running.delete(config);
    this.#publish();
    if (code !== WANTS_RESTART) {
      this.#failed.add(config);
      const message = `genever: The process for ${displayPath(config)} ended (${code ?? 'killed'}). It starts again after the next save.`;
      this.#editor.show({ type: MessageType.Error, message });
    } else if (statOf(config) || this.#options.config !== undefined) this.#start(config);
    else for (const uri of this.#editor.documents.keys()) this.serve(uri);
  }

  #publish(): void {
    const byFile = [...this.#running.values()].flatMap(({ diagnostics }) => [...diagnostics]);
    this.#editor.publish(byFile.flatMap(([uri, list]) => list.map((one) => [uri, one] as const)));
  }
}

/** The nearest comes first. One above both the repository and the open folders is not the user's to run. */
function configsAbove(path: string, roots: readonly string[]): string[] {
  const folders = foldersUpFrom(dirname(path));
  const repository = folders.findIndex((folder) => statOf(`${folder}/.git`));
  const top = Math.max(
    repository,
    folders.findLastIndex((folder) => roots.includes(folder)),
  );
  return folders
    .slice(0, top < 0 ? undefined : top + 1)
    .flatMap((folder) => findConfig(folder) ?? []);
}

function configsUnder(cwd: string): string[] {
  const names = '**/{package.json,codegen.*,.codegenrc.*,graphql.config.*,.graphqlrc*}';
  const paths = globFiles(names, { cwd, ignore: ['**/node_modules/**'] }).sort();
  return [...new Set(paths.flatMap((path) => findConfig(dirname(absolutePath(cwd, path))) ?? []))];
}
