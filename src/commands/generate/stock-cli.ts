import { dirname, join } from 'node:path';
import { messageOf, type Report } from '../../diagnostics/report.js';
import { findPackage, requireFrom } from '../../typescript/packages.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { STOCK_CLI } from '../../workspace/config/outputs.js';

/** The index of the project's stock CLI, in the module system that its command uses. */
export function findStockCli(reason: string, report: Report): string | undefined {
  const stock = findPackage(STOCK_CLI);
  const command = stock?.bin['graphql-codegen'];
  if (stock && command) return join(stock.folder, dirname(command), 'index.js');
  report.add('stock-cli-missing', `The config has ${reason}, which needs ${STOCK_CLI}.`);
  return undefined;
}

type Files = { content: string }[];

interface StockApi {
  /** Before version 6 it gives the files alone, or throws. */
  executeCodegen(config: object): Promise<Files | { result: Files; error: Error | null }>;
}

/** The text of one output, from the stock CLI's code in this process. It writes nothing and runs no hook. */
export async function buildWithStock(
  { value, folder }: ConfigFile,
  output: string,
  reason: string,
  report: Report,
): Promise<string | undefined> {
  if (!findStockCli(reason, report)) return undefined;
  console.error(`${output} has ${reason}, so genever builds it with your codegen packages.`);
  try {
    const stock = requireFrom()(STOCK_CLI) as StockApi;
    const built = await stock.executeCodegen({
      ...value,
      generates: { [output]: (value.generates as Record<string, unknown>)[output] },
      cwd: folder,
      watch: false,
      silent: true,
    });
    if (!Array.isArray(built) && built.error) throw built.error;
    return (Array.isArray(built) ? built : built.result)[0]?.content;
  } catch (error) {
    console.error(`${messageOf(error).replace(/^\s+at .*:\d+:\d+\)?$\n?/gm, '')}\n`);
    return undefined;
  }
}
