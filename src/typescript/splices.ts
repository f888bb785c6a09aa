import { applyEdits } from '../diagnostics/edits.js';
import type { Range } from './code-style.js';

/** A replacement of part of a text. Its lines end with a line feed, whatever the file's do. */
export interface Splice extends Range {
  readonly text: string;
}

export function insertAt(offset: number, text: string): Splice {
  return { start: offset, end: offset, text };
}

/** New lines get the text's own ending. Splices at one offset keep their order. */
export function applySplices(body: string, splices: readonly Splice[]): string {
  const source = { name: 'The text', body };
  const ending = /\r?\n/.exec(body)?.[0] ?? '\n';
  const edits = splices.map(({ start, end, text }) => ({
    span: { source, start, end },
    newText: text.replace(/\r?\n/g, ending),
  }));
  return applyEdits(body, edits);
}
