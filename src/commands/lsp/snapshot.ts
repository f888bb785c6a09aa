// An audit speaks of the files as they were saved. This carries its places over to the texts as they are now.
import { diffLines } from 'diff';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Buffers } from './buffers.js';
import type { Place, Texts } from './messages.js';
import { documentFrom } from './problems.js';

/** A stretch that is the same in both texts. */
interface Kept {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

interface Comparison {
  readonly before: TextDocument;
  readonly after: TextDocument;
  readonly kept: readonly Kept[];
}

/** Beyond this many changed lines, the places between the first and the last are given up. */
const MOST_CHANGED_LINES = 500;

export class Snapshot {
  readonly #texts: ReadonlyMap<string, string>;
  readonly #buffers: Buffers;
  readonly #comparisons = new Map<string, Comparison | undefined>();

  constructor(texts: Texts, buffers: Buffers) {
    this.#texts = new Map(texts);
    this.#buffers = buffers;
  }

  /** Call it when any text may have changed. */
  forgetComparisons(): void {
    this.#comparisons.clear();
  }

  /** Undefined if the text at the place has been edited. */
  carry<One extends Place>(place: One): One | undefined {
    const { path, range } = place;
    if (!this.#comparisons.has(path)) this.#comparisons.set(path, this.#compare(path));
    const comparison = this.#comparisons.get(path);
    if (!comparison) return place;
    const { before, after, kept } = comparison;
    const [start, end] = [before.offsetAt(range.start), before.offsetAt(range.end)];
    const stretch = kept.find(({ from, length }) => from <= start && end <= from + length);
    if (!stretch) return undefined;
    const shift = stretch.to - stretch.from;
    return {
      ...place,
      range: { start: after.positionAt(start + shift), end: after.positionAt(end + shift) },
    };
  }

  #compare(path: string): Comparison | undefined {
    const [before = '', after] = [this.#texts.get(path), this.#buffers.textOf(path)];
    if (before === after) return undefined;
    const kept = after === undefined ? [] : keptBetween(before, after);
    return { before: documentFrom(before), after: documentFrom(after ?? ''), kept };
  }
}

/** Most of a large file lies before the first edit or after the last, and needs no diff. */
function keptBetween(before: string, after: string): Kept[] {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  const isSameFromEnd = (count: number): boolean =>
    before.charCodeAt(before.length - count) === after.charCodeAt(after.length - count);
  while (tail < shortest - head && isSameFromEnd(tail + 1)) tail++;
  const kept = [
    { from: 0, to: 0, length: head },
    { from: before.length - tail, to: after.length - tail, length: tail },
  ];

  // Whole lines are compared, so that an edit that starts like the name beside it does not split that name.
  const start = before.lastIndexOf('\n', head - 1) + 1;
  const rest = before.length - (before.indexOf('\n', before.length - tail) + 1 || before.length);
  const middleOf = (text: string): string => text.slice(start, text.length - rest);
  let [from, to] = [start, start];
  const parts = diffLines(middleOf(before), middleOf(after), { maxEditLength: MOST_CHANGED_LINES });
  for (const { value, added, removed } of parts ?? []) {
    if (!added && !removed) kept.unshift({ from, to, length: value.length });
    if (!added) from += value.length;
    if (!removed) to += value.length;
  }
  return kept;
}
