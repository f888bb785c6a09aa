import { printDiagnostics } from '../diagnostics/print.js';
import type { Diagnostic } from '../diagnostics/report.js';

export const EXIT = { done: 0, failed: 1, misuse: 2 } as const;

export function showDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) console.error(`${printDiagnostics(diagnostics, wantsColour())}\n`);
}

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stderr.isTTY && TERM !== 'dumb';
}
