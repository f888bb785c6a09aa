import { ensure } from '../common/objects.js';
import { codeFrame, positionOf, printable } from './code-frame.js';
import type { Diagnostic, Span } from './report.js';

const STYLES = { error: '1;31', warning: '1;33', note: '36' };

const MAX_FAULTS = 50;
const MAX_PLACES = 5;
/** A fault that is said more often than this is printed once, with a list of its places. */
const FEW = 3;

/** Groups a fault's repeats and stops at a limit. With `inFull`, it prints each one by itself. */
export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  colour = false,
  { inFull = false }: { readonly inFull?: boolean } = {},
): string {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    colour ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;

  function printOne({ first, repeats }: DiagnosticGroup): string {
    const { code, severity, message, fix, span, related } = first;
    const place = placeOf(first);
    const heading = `${paint(severity, `${severity} ${code}`)}: ${printable(message)}`;
    return [
      place ? `${place}: ${heading}` : heading,
      ...(span ? codeFrame(span, (carets) => paint(severity, carets)) : []),
      ...related.flatMap((note) => [
        `  ${placeOfSpan(note.span)}: ${paint('note', 'note')}: ${printable(note.message)}`,
        ...codeFrame(note.span, (carets) => paint('note', carets)),
      ]),
      ...(repeats.length > 0 ? [`  ${paint('note', 'note')}: ${describeRepeats(repeats)}`] : []),
      `  ${paint('note', 'help')}: ${printable(fix)}`,
    ].join('\n');
  }

  if (inFull) return diagnostics.map((first) => printOne({ first, repeats: [] })).join('\n\n');
  const { shown, omitted } = abridge(diagnostics);
  const rest = omitted.length > 0 ? [describeOmitted(omitted)] : [];
  return [...shown.map(printOne), ...rest].join('\n\n');
}

function describeRepeats(repeats: readonly Diagnostic[]): string {
  const places = repeats.slice(0, MAX_PLACES).flatMap((one) => placeOf(one) ?? []);
  const more = repeats.length > places.length ? ', ...' : '';
  const list = places.length > 0 ? `: ${places.join(', ')}${more}` : '.';
  return `The same ${repeats.length} more times${list}`;
}

function describeOmitted(omitted: readonly Diagnostic[]): string {
  const counts = new Map<string, number>();
  for (const kind of omitted.map(kindOf)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const parts = [...counts].map(([kind, count]) => `${count} ${kind}${count > 1 ? 's' : ''}`);
  return `${omitted.length} more not shown: ${parts.join(', ')}.`;
}

function placeOf({ span, configPath }: Diagnostic): string | undefined {
  return span ? placeOfSpan(span) : configPath && printable(['config', ...configPath].join('.'));
}

function placeOfSpan(span: Span): string {
  const { line, column } = positionOf(span);
  return printable(`${span.source.name}:${line}:${column}`);
}

interface DiagnosticGroup {
  readonly first: Diagnostic;
  /** Those that say the same of other places. */
  readonly repeats: readonly Diagnostic[];
}

/**
 * Chooses at most `MAX_FAULTS`, and keeps their order. Errors are chosen before warnings, and one
 * fault of each code before a second of any, so that a flood of one does not hide the others.
 */
function abridge(diagnostics: readonly Diagnostic[]): {
  shown: DiagnosticGroup[];
  omitted: Diagnostic[];
} {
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
  const chosen = new Set(ranked.slice(0, MAX_FAULTS));
  return {
    shown: faults.filter((fault) => chosen.has(fault)),
    omitted: ranked.slice(MAX_FAULTS).flatMap(({ first, repeats }) => [first, ...repeats]),
  };
}

function kindOf({ severity, code }: Diagnostic): string {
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
