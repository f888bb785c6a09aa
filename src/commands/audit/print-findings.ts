import type { Effect, Finding, Findings } from '../../analysis/findings.js';
import { printable, positionOf } from '../../diagnostics/code-frame.js';
import { printDiagnostics } from '../../diagnostics/print.js';
import type { Diagnostic, Span } from '../../diagnostics/report.js';
import type { Comparison } from './baseline.js';

/** For one finding, and for several. */
const EFFECTS: Readonly<Record<Effect, readonly [string, string]>> = {
  fails: ['fails a query', 'fail a query'],
  null: ['only gives null', 'only give null'],
  wrong: ['is wrong in another way', 'are wrong in another way'],
};

export function printText(
  findings: Findings,
  comparison: Comparison | undefined,
  colour: boolean,
): string {
  const fresh = findings.certain.filter((finding) => !comparison?.known.has(finding));
  const section = (list: readonly Diagnostic[], ...heading: string[]): string[] =>
    list.length > 0 ? [...heading, printDiagnostics(list, colour, { inFull: true })] : [];
  return [
    ...section(fresh),
    ...section(findings.doubtful, 'These are in doubt, and do not fail the run:'),
    ...section(findings.notes, 'These were not checked:'),
    ...(comparison ? aboutBaseline(comparison) : []),
    lastLine(findings, fresh, comparison),
  ].join('\n\n');
}

function aboutBaseline({ file, isNew, mended }: Comparison): string[] {
  if (isNew) return [`Wrote ${file}. From now on, only a finding that it lacks fails the run.`];
  if (mended.length === 0) return [];
  const lines = mended.map(({ code, coordinate }) => printable(`  ${coordinate} (${code})`));
  const heading = `These are no longer found. Take them out of ${file}, so that they cannot come back:`;
  return [[heading, ...lines].join('\n')];
}

function lastLine(
  { checkedFields, uncheckedFields, doubtful }: Findings,
  fresh: readonly Finding[],
  comparison: Comparison | undefined,
): string {
  const byEffect = Object.entries(EFFECTS).flatMap(([effect, [one, several]]) => {
    const count = fresh.filter((finding) => finding.effect === effect).length;
    return count > 0 ? `${count} ${count === 1 ? one : several}` : [];
  });
  const found = counted(fresh.length, comparison ? 'new finding' : 'finding');
  return [
    `${counted(checkedFields, 'field')} checked.`,
    fresh.length > 0 ? `${found}: ${byEffect.join(', ')}.` : `${found}.`,
    ...(comparison ? [`${comparison.known.size} in the baseline.`] : []),
    ...(doubtful.length > 0 ? [`${doubtful.length} in doubt.`] : []),
    `${counted(uncheckedFields, 'field')} not checked.`,
  ].join(' ');
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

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
