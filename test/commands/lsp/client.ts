// An editor as the language server sees one: it holds buffers, shows diagnostics and applies edits.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type CodeAction,
  type Diagnostic,
  type Location,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';

export interface ClientOptions {
  args?: string[];
  /** Whether it asks for an action's edit only when the action is chosen. */
  isLazy?: boolean;
  env?: object;
}

export type Client = Awaited<ReturnType<typeof startClient>>;

export async function startClient(bin: string, folder: string, options: ClientOptions = {}) {
  const child = spawn(process.execPath, [bin, 'lsp', '--stdio', ...(options.args ?? [])], {
    cwd: folder,
    env: { ...process.env, ...options.env },
  });
  const exited = new Promise((done) => child.once('exit', done));
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const uriOf = (file: string) => pathToFileURL(join(folder, file)).href;
  const fileOf = (uri: string) => relative(folder, fileURLToPath(uri));
  const buffers = new Map<string, string>();
  const diagnostics = new Map<string, Diagnostic[]>();
  const messages: string[] = [];
  const log: string[] = [];
  let version = 0;

  child.stderr.on('data', (text) => log.push(String(text)));
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    diagnostics.set(fileOf(params.uri), params.diagnostics);
  });
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.listen();
  const codeAction = options.isLazy ? { resolveSupport: { properties: ['edit'] } } : {};
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities: { textDocument: { codeAction } },
  });
  await connection.sendNotification('initialized', {});

  const notify = (method: string, file: string, document = {}, rest = {}) =>
    void connection.sendNotification(`textDocument/${method}`, {
      textDocument: { uri: uriOf(file), ...document },
      ...rest,
    });
  // Editors keep a byte-order mark out of the buffer.
  const textOf = (file: string) =>
    buffers.get(file) ?? readFileSync(join(folder, file), 'utf8').replace(/^\uFEFF/, '');
  const documentOf = (file: string) => TextDocument.create('', '', 0, textOf(file));

  function open(file: string) {
    if (buffers.has(file)) return;
    buffers.set(file, textOf(file));
    notify('didOpen', file, { languageId: '', version: ++version, text: textOf(file) });
  }

  function write(file: string, text: string) {
    open(file);
    buffers.set(file, text);
    notify('didChange', file, { version: ++version }, { contentChanges: [{ text }] });
  }

  function offsetOf(file: string, text: string) {
    const offset = textOf(file).indexOf(text);
    if (offset < 0) throw new Error(`${file} does not hold ${text}.`);
    return offset;
  }

  /** Asks at the first `at` in the file. A `^` in it marks the cursor, which is otherwise at its start. */
  function ask<Result>(method: string, file: string, at: string, rest = {}) {
    open(file);
    const offset = offsetOf(file, at.replace('^', '')) + Math.max(0, at.indexOf('^'));
    return connection.sendRequest<Result>(`textDocument/${method}`, {
      textDocument: { uri: uriOf(file) },
      position: documentOf(file).positionAt(offset),
      ...rest,
    });
  }

  /** The file, the line and the text of a range, as in `a.graphql:2 Ship`. */
  const describe = (file: string, range: Location['range']) =>
    `${file}:${range.start.line + 1} ${documentOf(file).getText(range)}`;

  function save(file: string) {
    writeFileSync(join(folder, file), textOf(file));
    notify('didSave', file);
  }

  return {
    child,
    exited,
    connection,
    buffers,
    diagnostics,
    messages,
    log,
    textOf,
    open,
    write,
    save,
    ask,
    type(file: string, from: string, to: string) {
      offsetOf(file, from);
      write(file, textOf(file).replace(from, to));
    },
    close(file: string) {
      if (buffers.delete(file)) notify('didClose', file);
    },
    /** Each diagnostic as its place and its code. */
    marks: () =>
      [...diagnostics]
        .flatMap(([file, list]) => list.map((one) => `${describe(file, one.range)} ${one.code}`))
        .sort(),
    async places(method: string, file: string, at: string, rest = {}) {
      const found = await ask<Location[] | null>(method, file, at, rest);
      return (found ?? []).map(({ uri, range }) => describe(fileOf(uri), range));
    },
    async hover(file: string, at: string) {
      return (await ask<{ contents: { value: string } } | null>('hover', file, at))?.contents.value;
    },
    actions(file: string, code: string) {
      const diagnostic = diagnostics.get(file)?.find((one) => one.code === code);
      return connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
        textDocument: { uri: uriOf(file) },
        range: diagnostic?.range,
        context: { diagnostics: [diagnostic] },
      });
    },
    apply(edit: WorkspaceEdit | undefined) {
      for (const [uri, edits] of Object.entries(edit?.changes ?? {}))
        write(fileOf(uri), TextDocument.applyEdits(documentOf(fileOf(uri)), edits));
    },
    async stop() {
      if (child.exitCode !== null || child.signalCode !== null) return;
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      await exited;
      connection.dispose();
    },
  };
}
