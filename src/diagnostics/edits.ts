import type { Span } from './report.js';
import { countBelow } from './search.js';

export interface TextEdit {
  readonly span: Span;
  readonly newText: string;
}

/**
 * Applies edits to a file's real text. Their spans may be in a copy of it with other line endings,
 * no byte order mark, or its code blanked out, so they are carried over by line and column.
 */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const lines = lineStarts(text);
  const placed = edits.map(({ span: { source, start, end }, newText }) => {
    const copied = lineStarts(source.body);
    const [from = NaN, to = NaN] = [start, end].map((offset) => {
      const line = Math.max(0, countBelow(copied, offset + 1) - 1);
      return (lines[line] ?? NaN) + offset - (copied[line] ?? 0);
    });
    const isSame =
      withLineFeeds(text.slice(from, to)) === withLineFeeds(source.body.slice(start, end));
    if (!isSame || !(to <= text.length))
      throw new Error(`${source.name} is not the text that an edit was made for.`);
    return { from, to, newText };
  });
  let [edited, reached] = ['', 0];
  // Two diagnostics can offer the same edit.
  const distinct = new Map(placed.map((edit) => [JSON.stringify(edit), edit]));
  for (const { from, to, newText } of [...distinct.values()].sort((a, b) => a.from - b.from)) {
    if (from < reached) throw new Error('Two edits overlap.');
    edited += text.slice(reached, from) + newText;
    reached = to;
  }
  return edited + text.slice(reached);
}

function lineStarts(text: string): number[] {
  const breaks = Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length);
  return [text.startsWith('\uFEFF') ? 1 : 0, ...breaks];
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
