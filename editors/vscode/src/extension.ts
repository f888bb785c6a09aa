// Keeps one language server for each workspace folder. All that it knows of GraphQL is in the server.
import {
  commands,
  Uri,
  window,
  workspace,
  type ExtensionContext,
  type TextDocument,
  type WorkspaceFolder,
} from 'vscode';
import { FolderServer, isServed } from './folder-server.js';

const servers = new Map<string, FolderServer>();

export function activate({ subscriptions }: ExtensionContext): void {
  const log = window.createOutputChannel('genever', { log: true });

  function serve({ uri }: TextDocument) {
    const folder = isServed(uri) && outermostFolderOf(uri);
    if (!folder) return;
    const key = folder.uri.toString();
    const server = servers.get(key) ?? new FolderServer(folder, log);
    servers.set(key, server);
    void server.serve(uri);
  }
  const serveOpenFiles = () => workspace.textDocuments.forEach(serve);
  async function restart() {
    await deactivate();
    serveOpenFiles();
  }

  subscriptions.push(
    log,
    commands.registerCommand('genever.restart', restart),
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(serveOpenFiles),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration('genever')) await restart();
    }),
  );
  serveOpenFiles();
}

export async function deactivate(): Promise<void> {
  const running = [...servers.values()];
  servers.clear();
  await Promise.all(running.map((server) => server.stop()));
}

/** The server of a folder covers the folders inside it, and a second one would mark each fault twice. */
function outermostFolderOf(uri: Uri): WorkspaceFolder | undefined {
  const folder = workspace.getWorkspaceFolder(uri);
  if (!folder) return undefined;
  const parent = Uri.joinPath(folder.uri, '..');
  return (parent.path !== folder.uri.path && outermostFolderOf(parent)) || folder;
}
