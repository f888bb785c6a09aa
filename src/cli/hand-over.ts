import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { Report } from '../diagnostics/report.js';
import { EXIT, showDiagnostics } from './terminal.js';

/** Runs the project's own `graphql-codegen` in our place. */
export async function handOver(
  reason: string,
  configPath: string,
  flags: readonly string[],
): Promise<number> {
  const bin = findStockCli();
  if (!bin) {
    const report = new Report();
    report.add('stock-cli-missing', `The config has ${reason}, which needs @graphql-codegen/cli.`);
    showDiagnostics(report.diagnostics);
    return EXIT.failed;
  }
  console.error(`The config has ${reason}, so genever hands over to @graphql-codegen/cli.`);
  const child = spawn(process.execPath, [bin, '--config', configPath, ...flags], {
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  return new Promise((done) => child.on('close', (code) => done(code ?? EXIT.failed)));
}

function findStockCli(): string | undefined {
  try {
    const manifest = createRequire(resolve('package.json')).resolve(
      '@graphql-codegen/cli/package.json',
    );
    const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as {
      bin: { 'graphql-codegen': string };
    };
    return join(dirname(manifest), bin['graphql-codegen']);
  } catch {
    return undefined;
  }
}
