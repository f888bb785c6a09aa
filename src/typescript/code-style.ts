// How a hand-written file is laid out, so that what is added to it looks like the rest.
import type * as t from '@babel/types';
import { key, literal } from '../../templates/literals.js';
import { visitNodes } from './parse-module.js';

export interface CodeStyle {
  /** One level of indentation. */
  readonly indent: string;
  /** Whether a comma follows the last member, where each has a line. */
  readonly hasTrailingCommas: boolean;
  /** What stands inside the braces of an object on one line. */
  readonly padding: string;
  /** The brackets that are never written on one line, as by `JSON.stringify`. */
  readonly expands: string;
  string(text: string): string;
  key(name: string): string;
  /** Writes `undefined`, which only code has. */
  readonly nothing: string;
}

/** The width that added text keeps to. It is Prettier's. */
export const LINE_WIDTH = 80;

export function codeStyleOf(program: t.Program, text: string): CodeStyle {
  // Each is a sum of votes for and against.
  let [doubleQuotes, quotedKeys, trailingCommas, padded] = [0, 0, 0, 0];
  const vote = (isFor: boolean): number => (isFor ? 1 : -1);
  visitNodes(program, (node) => {
    const { start, end } = rangeOf(node);
    if (node.type === 'StringLiteral') doubleQuotes += vote(text[start] === '"');
    if (node.type === 'ObjectProperty' && node.key.type === 'Identifier') quotedKeys--;
    if (node.type === 'ObjectProperty' && node.key.type === 'StringLiteral')
      quotedKeys += Number(key(node.key.value) === node.key.value);
    if (node.type !== 'ObjectExpression' || node.properties.length === 0) return;
    if (startsLine(text, end - 1)) trailingCommas += vote(!!node.extra?.trailingComma);
    else padded += vote(/\s/.test(text.charAt(start + 1)));
  });
  const string = (value: string): string =>
    doubleQuotes > 0 ? JSON.stringify(value) : literal(value);
  return {
    indent: indentUnitOf(text),
    hasTrailingCommas: trailingCommas >= 0,
    padding: padded >= 0 ? ' ' : '',
    expands: '',
    string,
    key(name) {
      if (name === '__proto__') return `[${string(name)}]`;
      return quotedKeys <= 0 && key(name) === name ? name : string(name);
    },
    nothing: 'undefined',
  };
}

/** The indentation of the first line that has some and is not in a comment. */
export function indentUnitOf(text: string): string {
  return /^[ \t]+(?=[^\s*#])/m.exec(text)?.[0] ?? '  ';
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

export function rangeOf(node: t.Node | t.Comment): Range {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

/** The part of the line that comes before an offset. */
export function lineBefore(text: string, offset: number): string {
  return text.slice(text.slice(0, offset).lastIndexOf('\n') + 1, offset);
}

/** The part of the line that comes after an offset, without the line's ending. */
export function lineAfter(text: string, offset: number): string {
  return /^[^\r\n]*/.exec(text.slice(offset))?.[0] ?? '';
}

export function startsLine(text: string, offset: number): boolean {
  return lineBefore(text, offset).trim() === '';
}

/** The indentation of the line that holds an offset. The dash of a YAML item counts as a space. */
export function indentAt(text: string, offset: number): string {
  const [indent = ''] = /^(?:[ \t]|- )*/.exec(lineBefore(text, offset)) ?? [];
  return indent.replaceAll('-', ' ');
}
