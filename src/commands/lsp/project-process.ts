// The language server of one config. It has a process of its own, because a config is code: it may
// print, exit or change the working folder, and its modules cannot be loaded a second time.
import {
  DiagnosticSeverity,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node';
import { messageOf, Report } from '../../diagnostics/report.js';
import { readOutputs } from '../../workspace/config/outputs.js';
import { resolverTypesOf } from '../../workspace/servers/server.js';
import { Changes } from '../watch/changes.js';
import { loadWatchedConfig } from '../watch/watched-config.js';
import { Buffers, pathOf } from './buffers.js';
import { WANTS_RESTART, type Problem, type ProjectOptions } from './messages.js';
import { problemOf } from './problems.js';
import { ProjectState } from './project-state.js';
import { diagnosticOf, Publisher } from './publisher.js';
import { answerRequests } from './requests.js';

/** A completion is asked for just after the keystroke, and should not wait behind the diagnostics. */
const TYPING_PAUSE_MS = 10;

const options = JSON.parse(process.argv[3] ?? '') as ProjectOptions;
const connection = createConnection(new IPCMessageReader(process), new IPCMessageWriter(process));
const documents = new TextDocuments(TextDocument);
const buffers = new Buffers();
const publisher = new Publisher((params) => void connection.sendDiagnostics(params));
let state: ProjectState | undefined;
let timer: NodeJS.Timeout | undefined;
let shown = new Set<string>();
let canResolve = false;

function showError(message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, {
    type: MessageType.Error,
    message: `genever: ${message}`,
  });
}

/** An error in a file that nobody has open would leave the editor silent, so those that stop the work are also shown. */
function publish(problems: readonly Problem[], stopsWork: (problem: Problem) => boolean): void {
  publisher.publish(problems.map((one) => [buffers.uriOf(one.path), diagnosticOf(one, buffers)]));
  const errors = problems.filter(
    (one) => one.severity === DiagnosticSeverity.Error && stopsWork(one),
  );
  const messages = new Set(errors.map(({ message, fix }) => `${message} ${fix}`));
  for (const message of messages) if (!shown.has(message)) showError(message);
  shown = messages;
}

function publishSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const reading = state?.reading;
    state
      ?.problems()
      .then(
        (problems) => reading === state?.reading && publish(problems, ({ isGeneral }) => isGeneral),
      )
      .catch((error: unknown) => showError(`The schema could not be checked: ${messageOf(error)}`));
  }, TYPING_PAUSE_MS);
}

function end(): void {
  void state?.audit.stop();
  process.exit();
}

async function start(): Promise<void> {
  const report = new Report();
  const { file, ofCode, noteRunning } = await loadWatchedConfig(options.config, report);
  const faults = new Report();
  if (!file)
    publish(
      report.diagnostics.map((one) => problemOf(one, options.config)),
      () => true,
    );
  else if (readOutputs(file, faults).some(resolverTypesOf) || faults.errorCount > 0) {
    state = new ProjectState(options, file, buffers, noteRunning, {
      onChange: publishSoon,
      onFailure: showError,
    });
    publishSoon();
    // A busy audit would not notice that this process has gone.
    process.on('SIGTERM', end);
  }

  // Not every editor tells of a change on the disk, such as another git branch.
  const changes = new Changes();
  const watch = async (): Promise<void> => {
    const recorders = () => [ofCode, ...(state?.inputs ?? [])];
    while ((await changes.next(recorders)).inputs !== ofCode) {
      state?.noteDiskChange();
      await state?.problems().catch(() => undefined);
    }
    await state?.audit.stop();
    process.exit(WANTS_RESTART);
  };
  void watch();
}

const started = new Promise<void>((done) => connection.onInitialized(() => done(start())));
connection.onInitialize(({ capabilities }) => {
  canResolve = !!capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
  return { capabilities: {} };
});
answerRequests(
  connection,
  () => started.then(() => state),
  () => canResolve,
);

documents.onDidChangeContent(({ document }) => {
  const path = buffers.update(document);
  if (path) state?.noteTyping(path);
});
documents.onDidSave(({ document }) => {
  buffers.markSaved(pathOf(document.uri) ?? '');
  state?.noteDiskChange();
});
documents.onDidClose(({ document }) => {
  const path = pathOf(document.uri) ?? '';
  buffers.close(path);
  state?.noteTyping(path);
});
connection.onDidChangeWatchedFiles(() => state?.noteDiskChange());
connection.onShutdown(() => state?.audit.stop());
// The editor is gone, and nobody asked for a shutdown.
process.on('disconnect', end);
if (!process.connected) process.exit();
documents.listen(connection);
connection.listen();
