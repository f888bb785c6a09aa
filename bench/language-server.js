// Drives `genever lsp` on the large workload, as an editor would.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clearTimeout, setTimeout } from 'node:timers';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { env, GENEVER } from './measure.js';

const FILE = 'schema/0.graphql';
const PATIENCE_MS = 60_000;

/** The processes that `parent` started, with their resident size in megabytes. */
function childrenOf(parent) {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,rss=,args='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, ppid, size]) => ({ pid: Number(pid), ppid: Number(ppid), memory: size / 1024 }))
    .filter(({ pid, ppid }) => pid === parent || ppid === parent);
}

export async function startLanguageServer({ folder }) {
  // The search for configs ends here, and so leaves out this repository's own.
  mkdirSync(join(folder, '.git'));
  const child = spawn(process.execPath, [GENEVER, 'lsp', '--stdio'], {
    cwd: folder,
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const uri = pathToFileURL(join(folder, FILE)).href;
  const text = readFileSync(join(folder, FILE), 'utf8');
  const lines = text.split('\n');
  const lineOf = (pattern, from = 0) =>
    lines.findIndex((one, at) => at > from && pattern.test(one));
  const type = lineOf(/^type Issue /);
  const field = { line: lineOf(/^ {2}author:/, type), character: 3 };
  const typed = { line: lineOf(/^ {2}title: String!/, type), character: '  title: '.length };
  let name = 'String';
  let version = 0;
  let onDiagnostics = () => {};

  connection.onNotification('textDocument/publishDiagnostics', (params) => onDiagnostics(params));
  connection.onNotification('window/showMessage', ({ message }) => console.error(message));
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'graphql', version, text },
  });

  /** Changes a field's type to a name that was never typed before, and waits for its mark. */
  async function keystroke() {
    const range = { start: typed, end: { ...typed, character: typed.character + name.length } };
    name = `Strin${++version}`;
    const start = performance.now();
    await new Promise((done, fail) => {
      const timer = setTimeout(() => fail(new Error(`${name} was never marked.`)), PATIENCE_MS);
      onDiagnostics = ({ diagnostics }) => {
        if (diagnostics.some(({ message }) => message.includes(`"${name}"`)))
          done(clearTimeout(timer));
      };
      void connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ range, text: name }],
      });
    });
    return { time: performance.now() - start };
  }

  const asking = (method) => async () => {
    const start = performance.now();
    const params = { textDocument: { uri }, position: field };
    const answer = await connection.sendRequest(`textDocument/${method}`, params);
    const time = performance.now() - start;
    if (!JSON.stringify(answer).includes('resolvers.ts'))
      throw new Error(`The ${method} did not find the resolver.`);
    return { time };
  };
  const jump = asking('implementation');
  await jump();
  const project = childrenOf(child.pid).find(({ pid }) => pid !== child.pid).pid;
  const isAuditing = () => childrenOf(project).length > 1;

  return {
    keystroke,
    jump,
    hover: asking('hover'),
    isAuditing,
    memory: () => childrenOf(child.pid).reduce((sum, { memory }) => sum + memory, 0),
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
    },
  };
}
