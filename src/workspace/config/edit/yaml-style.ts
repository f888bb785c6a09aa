// Writes data in the style of a YAML or JSON file.
import type { Scalar } from 'yaml';
import { isObject } from '../../../common/objects.js';
import { indentUnitOf, lineBefore, type CodeStyle } from '../../../typescript/code-style.js';
import { printValue, Verbatim } from '../../../typescript/print-value.js';
import type { ParsedYaml } from '../parse-yaml.js';

export interface YamlStyle extends CodeStyle {
  readonly isJson: boolean;
  /** How far the dashes of a list stand in from its key. Undefined if lists have brackets. */
  readonly listIndent: string | undefined;
}

export function yamlStyleOf({ yaml, document, masked: text }: ParsedYaml): YamlStyle {
  const quotes = new Map<Scalar['type'], number>();
  const onOneLine = new Set<string>();
  let listIndent: string | undefined;
  let padding = ' ';
  const columnOf = (offset = 0): number => lineBefore(text, offset).length;
  yaml.visit(document, {
    Scalar(role, { type, value }) {
      if (role !== 'key' && typeof value === 'string')
        quotes.set(type, (quotes.get(type) ?? 0) + 1);
    },
    Collection(_, { flow, range, items }) {
      const written = text.slice(range?.[0], range?.[1]);
      if (!flow || items.length === 0 || written.includes('\n')) return;
      onOneLine.add(written.charAt(0));
      if (/^\{\S/.test(written)) padding = '';
    },
    Pair(_, { key, value }) {
      if (yaml.isSeq(value) && !value.flow && yaml.isNode(key))
        listIndent ??= ' '.repeat(
          Math.max(0, columnOf(value.range?.[0]) - columnOf(key.range?.[0])),
        );
    },
  });
  const isJson = /^\s*\{\s*"/.test(text);
  const [[commonest] = []] = [...quotes].sort(([, a], [, b]) => b - a);
  const indent = indentUnitOf(text.replace(/^( *)- /gm, '#'));
  return {
    isJson,
    indent,
    listIndent: listIndent ?? (onOneLine.has('[') ? undefined : indent),
    hasTrailingCommas: false,
    padding,
    expands: isJson ? ['{', '['].filter((bracket) => !onOneLine.has(bracket)).join('') : '',
    string: (value) => printString(value, isJson ? 'QUOTE_DOUBLE' : commonest),
    key: (name) =>
      name === MERGE ? '<<' : printString(name, isJson ? 'QUOTE_DOUBLE' : 'PLAIN', commonest),
    nothing: 'null',
  };
}

/** Stands for the key `<<` that merges, as opposed to a string with that text. */
export const MERGE = '\0<<';

const SAFE_PLAIN = /^(?:[A-Za-z_]|\.\.?\/)[\w./#<>|*-]*(?: [\w|]+)*$/;
/** Older parsers take more words for booleans. */
const RESERVED = /^(?:true|false|null|y|n|yes|no|on|off)$/i;

/** In the wanted form, if that can hold the text. */
export function printString(text: string, wanted: Scalar['type'], otherwise = wanted): string {
  if (wanted === 'PLAIN' && SAFE_PLAIN.test(text) && !RESERVED.test(text)) return text;
  if (
    otherwise !== 'QUOTE_DOUBLE' &&
    wanted !== 'QUOTE_DOUBLE' &&
    /^[ -~]*$/.test(text) &&
    !text.includes('${')
  )
    return `'${text.replaceAll("'", "''")}'`;
  // An escape keeps `${NAME}` from being filled in, and other characters from being taken for breaks.
  return JSON.stringify(text).replace(
    /\$(?=\{)|[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** What follows the colon of a key that has this indentation, in block style. */
export function printBlockValue(
  value: unknown,
  style: YamlStyle,
  indent: string,
  column: number,
): string {
  const step = Array.isArray(value) ? style.listIndent : style.indent;
  if (step === undefined || !isFilled(value))
    return ` ${printValue(value, style, indent, column + 1)}`;
  return `\n${indent}${step}${printBlock(value, style, indent + step)}`;
}

/** A value that starts where the text has reached, and whose other lines have this indentation. */
export function printBlock(value: unknown, style: YamlStyle, indent: string): string {
  if (!isFilled(value)) return printValue(value, style);
  const lines = Object.entries(value).map(([name, one]) => {
    if (Array.isArray(value)) return `- ${printBlock(one, style, `${indent}  `)}`;
    const head = `${style.key(name)}:`;
    return head + printBlockValue(one, style, indent, indent.length + head.length);
  });
  return lines.join(`\n${indent}`);
}

function isFilled(value: unknown): value is object {
  return isObject(value) && !(value instanceof Verbatim) && Object.keys(value).length > 0;
}
