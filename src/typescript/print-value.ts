// Data as a literal, in the style of the file that it goes into.
import { isObject } from '../common/objects.js';
import { LINE_WIDTH, type CodeStyle } from './code-style.js';

/** A part of a value that is written as it is. */
export class Verbatim {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** `column` is how much of the first line is taken. What is too long gets a line for each member. */
export function printValue(value: unknown, style: CodeStyle, indent = '', column = 0): string {
  if (value instanceof Verbatim) return value.text;
  if (typeof value === 'string') return style.string(value);
  if (value === undefined) return style.nothing;
  if (!isObject(value)) return JSON.stringify(value);

  const isList = Array.isArray(value);
  const [open, close, padding] = isList ? ['[', ']', ''] : ['{', '}', style.padding];
  const inner = indent + style.indent;
  const members = Object.entries(value).map(([name, one]) =>
    printMember(isList ? undefined : name, one, style, inner),
  );
  if (members.length === 0) return open + close;
  const inLine = open + padding + members.join(', ') + padding + close;
  const fits = column + inLine.length < LINE_WIDTH && !inLine.includes('\n');
  if (fits && !style.expands.includes(open)) return inLine;
  const lines = members.map((member) => inner + member).join(',\n');
  return `${open}\n${lines}${style.hasTrailingCommas ? ',' : ''}\n${indent}${close}`;
}

/** A property, or without a name an item of a list. */
export function printMember(
  name: string | undefined,
  value: unknown,
  style: CodeStyle,
  indent: string,
): string {
  const head = name === undefined ? '' : `${style.key(name)}: `;
  return head + printValue(value, style, indent, indent.length + head.length);
}
