// Reads what `tsc --pretty` prints. Only that form has the related places of an error.
import { stripVTControlCharacters } from 'node:util';

export interface CompilerPosition {
  readonly path: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

export interface CompilerError extends CompilerPosition {
  /** The message, and then each line that elaborates on the one before it. */
  readonly lines: readonly string[];
  readonly related: readonly CompilerPosition[];
}

const HEADING = /^(?:(\S.*?):(\d+):(\d+) - )?error TS\d+: (.*)/;
const RELATED = /^ {2}(\S.*?):(\d+):(\d+)(?: - .*)?$/;
/** The gutter of a code frame is printed in reverse video. */
const GUTTER = '\u001b[7m';

/** `resolve` makes a printed path absolute. An error that is in no file has an empty path. */
export function readErrors(printed: string, resolve: (path: string) => string): CompilerError[] {
  const errors: (CompilerPosition & { lines: string[]; related: CompilerPosition[] })[] = [];
  const placeOf = ([, path, line, column]: RegExpExecArray): CompilerPosition => ({
    path: path ? resolve(path) : '',
    line: Number(line ?? 1),
    column: Number(column ?? 1),
  });
  let isInMessage = false;
  for (const raw of printed.split(/\r?\n/)) {
    const text = raw.includes(GUTTER) ? '' : stripVTControlCharacters(raw);
    const [heading, related] = [HEADING.exec(text), RELATED.exec(text)];
    isInMessage = !!heading || (isInMessage && text.startsWith(' '));
    if (heading) errors.push({ ...placeOf(heading), lines: [heading[4] ?? ''], related: [] });
    else if (isInMessage) errors.at(-1)?.lines.push(text.trim());
    else if (related) errors.at(-1)?.related.push(placeOf(related));
  }
  return errors;
}

/** The compiler ends a line at each of these. */
const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(LINE_BREAK), (found) => found.index + found[0].length)];
}
