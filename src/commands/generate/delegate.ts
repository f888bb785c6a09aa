import { fork } from 'node:child_process';
import { join } from 'node:path';
import { Report } from '../../diagnostics/report.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { findStockCli } from './stock-cli.js';
import type { WorkerRequest, WorkerReply } from './stock-runner.js';
import { EXIT, showDiagnostics } from '../terminal.js';

export interface DelegatedOutput {
  readonly output: string;
  readonly reason: string;
}

/** The outputs that are the stock CLI's to write. */
export interface Delegation {
  readonly outputs: readonly DelegatedOutput[];
  /** Runs the hooks that end the run, and tells whether they succeeded. Watch mode has none. */
  readonly finish?: (reply: WorkerReply) => Promise<boolean>;
}

/** Runs the project's own stock CLI on these outputs alone, until it ends or `signal` fires. */
export async function delegate(
  { outputs, finish }: Delegation,
  file: ConfigFile,
  flags: readonly string[],
  signal?: AbortSignal,
): Promise<number> {
  if (signal?.aborted) return EXIT.done;
  const report = new Report();
  const stockCli = findStockCli(outputs[0]?.reason ?? '', report);
  showDiagnostics(report.diagnostics);
  let [code, reply]: Ending = [EXIT.failed, { paths: [], error: report.diagnostics[0]?.message }];
  if (stockCli) {
    for (const { output, reason } of outputs)
      console.error(`${output} has ${reason}, so genever hands it over to @graphql-codegen/cli.`);
    const request: WorkerRequest = {
      stockCli,
      configPath: file.path,
      project: file.project,
      outputs: outputs.map(({ output }) => output),
      check: flags.includes('--check'),
      watch: flags.includes('--watch'),
    };
    [code, reply] = await runStockCli(request, signal);
    if (signal?.aborted) return EXIT.done;
    // It prints most errors as they happen, but not all.
    if (reply.error) console.error(`@graphql-codegen/cli failed. ${reply.error.split('\n')[0]}`);
  }
  const hasFinished = (await finish?.(reply)) ?? true;
  return hasFinished && !reply.error ? code : EXIT.failed;
}

type Ending = [code: number, reply: WorkerReply];

async function runStockCli(
  request: WorkerRequest,
  signal: AbortSignal | undefined,
): Promise<Ending> {
  const child = fork(join(__dirname, '../esm/stock-runner.js'));
  const stop = (): boolean => child.kill();
  signal?.addEventListener('abort', stop);
  let reply: WorkerReply = { paths: [], error: 'It was stopped.' };
  child.on('message', (message: WorkerReply) => (reply = message));
  child.send(request, () => undefined);
  // If this process is killed, the child sees the channel close, and ends too.
  const code = await new Promise<number | null>((done) => child.on('close', done));
  signal?.removeEventListener('abort', stop);
  return [code ?? EXIT.failed, reply];
}
