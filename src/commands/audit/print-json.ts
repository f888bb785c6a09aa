import { positionOf } from '../../diagnostics/code-frame.js';
import type { Diagnostic, Span } from '../../diagnostics/report.js';
import type { Comparison } from './baseline.js';
import type { Finding, Findings } from '../../analysis/findings.js';

/** Programs read this, so a key is kept for good. */
export function printJson(findings: Findings, comparison: Comparison | undefined): string {
  const { certain, doubtful, notes, checkedFields, uncheckedFields } = findings;
  const value = {
    findings: certain.map((one) => ({ ...ofFinding(one), known: comparison?.known.has(one) })),
    doubtful: doubtful.map(ofFinding),
    notes: notes.map((note) => ({ code: note.code, ...detailsOf(note) })),
    checkedFields,
    uncheckedFields,
    mended: comparison?.mended,
  };
  return JSON.stringify(value, null, 2);
}

function ofFinding(finding: Finding): object {
  const { code, coordinate, effect } = finding;
  return { code, coordinate, effect, ...detailsOf(finding) };
}

function detailsOf({ message, span, fix, related }: Diagnostic): object {
  const notes = related.map((note) => ({ message: note.message, ...placeOf(note.span) }));
  return { message, ...placeOf(span), fix, related: notes };
}

function placeOf(span: Span | undefined): object {
  if (!span) return { file: null, line: null, column: null };
  return { file: span.source.name, ...positionOf(span) };
}
