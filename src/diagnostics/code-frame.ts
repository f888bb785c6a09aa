import { ensure } from '../common/objects.js';
import type { SourceText, Span } from './report.js';
import { countBelow } from './search.js';

const WIDTH = 120;

const lineStartsBySource = new WeakMap<SourceText, number[]>();

function lineStarts(source: SourceText): number[] {
  return ensure(lineStartsBySource, source, () => [
    0,
    ...Array.from(source.body.matchAll(/\n/g), ({ index }) => index + 1),
  ]);
}

/** Both count from 1. */
export function positionOf({ source, start }: Span): { line: number; column: number } {
  const starts = lineStarts(source);
  const index = countBelow(starts, start + 1) - 1;
  return { line: index + 1, column: start - (starts[index] ?? 0) + 1 };
}

/** The marked line, with the one above it and carets below. */
export function codeFrame(span: Span, highlight: (carets: string) => string): string[] {
  const { line, column } = positionOf(span);
  const starts = lineStarts(span.source);
  // A minified schema is one long line, of which only a window is shown.
  const skipped = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
  const textOf = (number: number): string => {
    const start = (starts[number - 1] ?? 0) + skipped;
    const end = (starts[number] ?? Infinity) - 1;
    return printable(span.source.body.slice(start, Math.min(end, start + WIDTH)));
  };
  const row = (label: number | '', text: string): string =>
    `${String(label).padStart(String(line).length + 2)} | ${text}`.trimEnd();

  const marked = textOf(line);
  const indent = column - 1 - skipped;
  const length = Math.max(1, Math.min(span.end - span.start, marked.length - indent));
  const above = line > 1 && textOf(line - 1).trim() ? [row(line - 1, textOf(line - 1))] : [];
  return [...above, row(line, marked), row('', ' '.repeat(indent) + highlight('^'.repeat(length)))];
}

/** Control characters would move the carets, or command the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
