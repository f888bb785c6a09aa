import type { Range } from './code-style.js';

/** A replacement of part of a text. Its lines end with a line feed, whatever the file's do. */
export interface Splice extends Range {
  readonly text: string;
}

export function insertAt(offset: number, text: string): Splice {
  return { start: offset, end: offset, text };
}

export function applySplices(body: string, splices: readonly Splice[]): string {
  return new SplicedText(body, splices).text;
}

/**
 * A text with splices, and the way between its offsets before and after. New lines get the text's
 * own ending. Splices at one offset keep their order.
 */
export class SplicedText {
  readonly original: string;
  readonly text: string;
  readonly #splices: readonly Splice[];

  constructor(original: string, splices: readonly Splice[]) {
    this.original = original;
    const ending = lineEndingOf(original);
    this.#splices = splices
      .map((splice) => ({ ...splice, text: splice.text.replace(/\r?\n/g, ending) }))
      .sort((a, b) => a.start - b.start || a.end - b.end);
    let [text, reached] = ['', 0];
    for (const { start, end, text: added } of this.#splices) {
      if (start < reached) throw new Error('Two edits overlap.');
      text += original.slice(reached, start) + added;
      reached = end;
    }
    this.text = text + original.slice(reached);
  }

  /** An offset in added text gives the place where that was added. */
  offsetBefore(offset: number): number {
    let shift = 0;
    for (const { start, end, text } of this.#splices) {
      if (offset < start + shift) break;
      if (offset < start + shift + text.length) return start;
      shift += text.length - (end - start);
    }
    return offset - shift;
  }

  offsetAfter(offset: number): number {
    const earlier = this.#splices.filter(({ end }) => end <= offset);
    return earlier.reduce((at, { start, end, text }) => at + text.length - (end - start), offset);
  }
}

export function lineEndingOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n';
}
