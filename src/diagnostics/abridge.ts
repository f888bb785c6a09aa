import { ensure } from '../common/objects.js';
import type { Diagnostic } from './report.js';

/** A fault that is said more often than this is printed once, with a list of its places. */
const FEW = 3;

export interface DiagnosticGroup {
  readonly first: Diagnostic;
  /** Those that say the same of other places. */
  readonly repeats: readonly Diagnostic[];
}

/**
 * Chooses at most `limit` faults, and keeps their order. Errors are chosen before warnings, and one
 * fault of each code before a second of any, so that a flood of one does not hide the others.
 */
export function abridge(
  diagnostics: readonly Diagnostic[],
  limit: number,
): { shown: DiagnosticGroup[]; omitted: Diagnostic[] } {
  const faults = grouped(diagnostics);
  const turns = new Map<string, { next: number }>();
  const ranked = faults
    .map((fault) => ({
      fault,
      isWarning: Number(fault.first.severity === 'warning'),
      turn: ensure(turns, kindOf(fault.first), () => ({ next: 0 })).next++,
    }))
    .sort((a, b) => a.isWarning - b.isWarning || a.turn - b.turn)
    .map(({ fault }) => fault);
  const chosen = new Set(ranked.slice(0, limit));
  return {
    shown: faults.filter((fault) => chosen.has(fault)),
    omitted: ranked.slice(limit).flatMap(({ first, repeats }) => [first, ...repeats]),
  };
}

export function kindOf({ severity, code }: Diagnostic): string {
  return `${code} ${severity}`;
}

function grouped(diagnostics: readonly Diagnostic[]): DiagnosticGroup[] {
  const groups = new Map<string, Diagnostic[]>();
  const groupOf = (one: Diagnostic): Diagnostic[] =>
    ensure(groups, `${kindOf(one)} ${one.message}`, () => []);
  for (const one of diagnostics) groupOf(one).push(one);
  return diagnostics.flatMap((first) => {
    const group = groupOf(first);
    if (group.length <= FEW) return { first, repeats: [] };
    return group[0] === first ? { first, repeats: group.slice(1) } : [];
  });
}
