import { codeFrame, positionOf, printable } from './code-frame.js';
import type { Diagnostic, Span } from './report.js';

const STYLES = { error: '1;31', warning: '1;33', note: '36' };

export function printDiagnostics(diagnostics: readonly Diagnostic[], colour = false): string {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    colour ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;

  function printOne(diagnostic: Diagnostic): string {
    const { code, severity, message, fix, span, configPath, related } = diagnostic;
    const place = span ? placeOf(span) : configPath && ['config', ...configPath].join('.');
    const heading = `${paint(severity, `${severity} ${code}`)}: ${printable(message)}`;
    return [
      place ? `${printable(place)}: ${heading}` : heading,
      ...(span ? codeFrame(span, (carets) => paint(severity, carets)) : []),
      ...related.flatMap((note) => [
        `  ${printable(placeOf(note.span))}: ${paint('note', 'note')}: ${printable(note.message)}`,
        ...codeFrame(note.span, (carets) => paint('note', carets)),
      ]),
      `  ${paint('note', 'help')}: ${printable(fix)}`,
    ].join('\n');
  }

  return diagnostics.map(printOne).join('\n\n');
}

function placeOf(span: Span): string {
  const { line, column } = positionOf(span);
  return `${span.source.name}:${line}:${column}`;
}
