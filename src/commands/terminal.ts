import { printDiagnostics } from '../diagnostics/print.js';
import type { Diagnostic } from '../diagnostics/report.js';

export const EXIT = { done: 0, failed: 1, misuse: 2 } as const;

export function showDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) console.error(`${printDiagnostics(diagnostics, wantsColour())}\n`);
}

/** Sends whatever the user's modules log to stderr, and gives the only way to stdout. */
export function reserveStdout(): (text: string) => Promise<Error | null | undefined> {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  return (text) =>
    new Promise((done) => {
      stdout.on('error', done);
      write(text, done);
    });
}

export function wantsColour(stream: NodeJS.WriteStream = process.stderr): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY && TERM !== 'dumb';
}
