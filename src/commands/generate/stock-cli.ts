// Gives the project's own stock CLI the outputs that need its code.
import { fork } from 'node:child_process';
import { dirname, join } from 'node:path';
import { messageOf, Report } from '../../diagnostics/report.js';
import { findPackage, requireFrom } from '../../host/packages.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { STOCK_CLI } from '../../workspace/config/outputs.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import type { WorkerRequest, WorkerReply } from './stock-runner.js';

/** The index of the project's stock CLI, in the module system that its command uses. */
function findStockCli(reason: string, report: Report): string | undefined {
  const stock = findPackage(STOCK_CLI);
  const command = stock?.bin['graphql-codegen'];
  if (stock && command) return join(stock.folder, dirname(command), 'index.js');
  report.add('stock-cli-missing', `The config has ${reason}, which needs ${STOCK_CLI}.`);
  return undefined;
}

type Files = { filename: string; content: string }[];

interface StockApi {
  /** Before version 6 it gives the files alone, or throws. */
  executeCodegen(config: object): Promise<Files | { result: Files; error: Error | null }>;
}

/** The files of one output, from the stock CLI's code in this process. It writes nothing and runs no hook. */
export async function executeStock({ value, folder }: ConfigFile, output: string): Promise<Files> {
  const stock = requireFrom()(STOCK_CLI) as StockApi;
  const built = await stock.executeCodegen({
    ...value,
    generates: { [output]: (value.generates as Record<string, unknown>)[output] },
    cwd: folder,
    watch: false,
    silent: true,
  });
  if (!Array.isArray(built) && built.error) throw built.error;
  return Array.isArray(built) ? built : built.result;
}

/** The text of an output that is one file. It prints why the stock CLI is used, and its failure. */
export async function buildWithStock(
  config: ConfigFile,
  output: string,
  reason: string,
  report: Report,
): Promise<string | undefined> {
  if (!findStockCli(reason, report)) return undefined;
  console.error(`${output} has ${reason}, so genever builds it with your codegen packages.`);
  try {
    return (await executeStock(config, output))[0]?.content;
  } catch (error) {
    console.error(`${messageOf(error).replace(/^\s+at .*:\d+:\d+\)?$\n?/gm, '')}\n`);
    return undefined;
  }
}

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
  { check = false, watch = false }: { check?: boolean; watch?: boolean },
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
      check,
      watch,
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
