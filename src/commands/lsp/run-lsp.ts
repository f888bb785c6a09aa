// The language server as the editor sees it. It only passes messages to and from the projects' processes.
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  ShowMessageNotification,
  TextDocumentSyncKind,
  type CancellationToken,
  type CodeAction,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { pathOf } from './buffers.js';
import { Projects, type LspOptions } from './projects.js';
import { Publisher } from './publisher.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix], resolveProvider: true },
  completionProvider: { triggerCharacters: ['@'] },
  definitionProvider: true,
  hoverProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
};

const FIRST_ANSWER_HOLDS = [
  'completion',
  'definition',
  'hover',
  'implementation',
  'references',
  'prepareRename',
  'rename',
];

const WATCHED = '**/*.{graphql,graphqls,gql,gqls,ts,tsx,mts,cts,json,yml,yaml}';

/** It never resolves: the protocol's `exit` ends the process. */
export function runLsp(options: LspOptions, version: string): Promise<never> {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    serve(connection, params, options);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'genever', version } };
  });
  connection.listen();
  return new Promise(() => undefined);
}

function serve(
  connection: Connection,
  { capabilities, workspaceFolders, rootUri }: InitializeParams,
  options: LspOptions,
): void {
  const documents = new Map<string, TextDocument>();
  const publisher = new Publisher((params) => void connection.sendDiagnostics(params));
  const projects = new Projects(options, {
    capabilities,
    documents,
    folders: (workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? '']).flatMap(
      (uri) => pathOf(uri) ?? [],
    ),
    publish: (all) => publisher.publish(all),
    show: (params) => void connection.sendNotification(ShowMessageNotification.type, params),
  });

  connection.onInitialized(() => {
    if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    // The projects watch by themselves too, so a refusal only makes them slower to notice.
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] })
      .catch(() => undefined);
  });
  connection.onDidOpenTextDocument((params) => {
    const { uri, languageId, version, text } = params.textDocument;
    documents.set(uri, TextDocument.create(uri, languageId, version, text));
    projects.notify('textDocument/didOpen', params);
    projects.serve(uri);
  });
  connection.onDidChangeTextDocument((params) => {
    const document = documents.get(params.textDocument.uri);
    if (document) TextDocument.update(document, params.contentChanges, params.textDocument.version);
    projects.notify('textDocument/didChange', params);
  });
  connection.onDidSaveTextDocument((params) => {
    projects.notify('textDocument/didSave', params);
    projects.serveOpenFiles();
  });
  connection.onDidCloseTextDocument((params) => {
    documents.delete(params.textDocument.uri);
    projects.notify('textDocument/didClose', params);
  });
  connection.onDidChangeWatchedFiles((params) => {
    // An audit's own files must not call for another audit.
    const changes = params.changes.filter(({ uri }) => !/\/(node_modules\/|\.+genever-)/.test(uri));
    if (changes.length === 0) return;
    projects.notify('workspace/didChangeWatchedFiles', { changes });
    projects.serveOpenFiles();
  });
  connection.onShutdown(() => projects.stop());
  passOnRequests(connection, projects);
}

function passOnRequests(connection: Connection, projects: Projects): void {
  for (const method of FIRST_ANSWER_HOLDS.map((name) => `textDocument/${name}`)) {
    connection.onRequest(method, async (params: object, token: CancellationToken) => {
      for (const [, client] of await projects.all()) {
        const answer = await client.request(method, params, token);
        if (Array.isArray(answer) ? answer.length > 0 : answer) return answer;
      }
      return null;
    });
  }
  // An action remembers its project, which alone can work out its edit later.
  connection.onCodeAction(async (params, token) => {
    const answers = (await projects.all()).map(async ([config, client]) => {
      const actions = (await client.request('textDocument/codeAction', params, token)) as
        CodeAction[] | null;
      return (
        actions?.map((action) =>
          action.edit ? action : { ...action, data: { ...(action.data as object), config } },
        ) ?? []
      );
    });
    return (await Promise.all(answers)).flat();
  });
  connection.onCodeActionResolve(async (action, token) => {
    const { config } = (action.data ?? {}) as { config?: string };
    const client = new Map(await projects.all()).get(config ?? '');
    return ((await client?.request('codeAction/resolve', action, token)) ?? action) as CodeAction;
  });
}
