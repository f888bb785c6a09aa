// Edits to the text of YAML maps and lists, in block and in flow style.
import type { Node, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { isObject } from '../../../common/objects.js';
import { indentAt, lineAfter, lineBefore, type Range } from '../../../typescript/code-style.js';
import {
  insertProperty,
  keepComments,
  removeMember,
  removeSpan,
  type Bracketed,
} from '../../../typescript/insert-property.js';
import { printMember, printValue } from '../../../typescript/print-value.js';
import { insertAt, type Splice } from '../../../typescript/splices.js';
import type { ParsedYaml } from '../parse-yaml.js';
import {
  printBlock,
  printBlockValue,
  printString,
  yamlStyleOf,
  type YamlStyle,
} from './yaml-style.js';

export type YamlCollection = YAMLMap<Node, Node | null> | YAMLSeq<Node>;
export type YamlItem = Pair<Node, Node | null> | Node;

export class YamlText {
  readonly style: YamlStyle;
  readonly #yaml: ParsedYaml['yaml'];
  readonly #text: string;
  readonly #comments: Range[];

  constructor(parsed: ParsedYaml) {
    this.style = yamlStyleOf(parsed);
    this.#yaml = parsed.yaml;
    this.#text = parsed.masked;
    this.#comments = commentsIn([...new parsed.yaml.Parser().parse(parsed.masked)]);
  }

  valueOf(item: YamlItem): Node | null {
    return this.#yaml.isPair(item) ? item.value : item;
  }

  /** Without the comments and line breaks that follow it. */
  rangeOf(item: YamlItem): Range {
    if (this.#yaml.isPair(item)) {
      const { start } = this.rangeOf(item.key);
      const value = item.value && this.rangeOf(item.value);
      return { start, end: value && value.end > value.start ? value.end : this.afterColon(item) };
    }
    const [start = 0, end = 0] = item.range ?? [];
    const last = this.#yaml.isCollection(item) && !item.flow && (item.items.at(-1) as YamlItem);
    if (last) return { start, end: this.rangeOf(last).end };
    return { start, end: start + this.#text.slice(start, end).trimEnd().length };
  }

  afterColon({ key }: Pair<Node, unknown>): number {
    const { end } = this.rangeOf(key);
    return end + (/^[ \t]*:/.exec(this.#text.slice(end))?.[0].length ?? 0);
  }

  insert(map: YamlCollection, key: string, value: unknown): Splice[] {
    const print = (indent: string): string => printMember(key, value, this.style, indent);
    if (map.flow) return insertProperty(this.#text, this.#bracketed(map), print, this.style);
    const { start, end } = this.rangeOf(map);
    const indent = indentAt(this.#text, start);
    const line = `\n${indent}${printBlock({ [key]: value }, this.style, indent)}`;
    return [insertAt(this.#lineEnd(end), line)];
  }

  replace(parent: YamlCollection, item: YamlItem, value: unknown): Splice[] {
    const { isPair, isScalar, isCollection } = this.#yaml;
    const text = this.#text;
    const old = this.valueOf(item);
    const { start, end } = this.rangeOf(item);
    const from = isPair(item) ? this.afterColon(item) : start;
    const indent = indentAt(text, start);
    const column = lineBefore(text, from).length;
    const kept = keepComments(text, this.#comments, { start: from, end }, start);
    const isString = isScalar(old) && typeof old.value === 'string' && typeof value === 'string';
    const style = isString
      ? { ...this.style, string: () => printString(value, old.type) }
      : this.style;

    if (parent.flow || (isCollection(old) && old.flow && old.items.length > 0)) {
      const gap = isPair(item) ? (from === this.rangeOf(item.key).end ? ': ' : ' ') : '';
      const printed = gap + printValue(value, style, indent, column + gap.length);
      return [...kept, { start: from, end, text: printed }];
    }
    const printed = isPair(item)
      ? printBlockValue(value, style, indent, column)
      : printBlock(value, style, indent);
    // A comment at the end of the line stays on the first line.
    const [first = ''] = printed.split('\n');
    const rest = insertAt(this.#lineEnd(end), printed.slice(first.length));
    return [...kept, { start: from, end, text: first }, rest];
  }

  /** A collection in block style must be left with an item. */
  remove(parent: YamlCollection, item: YamlItem): Splice[] {
    const text = this.#text;
    const range = this.rangeOf(item);
    const kept = keepComments(text, this.#comments, range, range.start);
    const index = (parent.items as YamlItem[]).indexOf(item);
    if (parent.flow) return [...kept, ...removeMember(text, this.#bracketed(parent), index)];
    const start = this.#yaml.isPair(item) ? range.start : text.lastIndexOf('-', range.start - 1);
    return [...kept, removeSpan(text, { start, end: range.end })];
  }

  /** Makes a map, with its anchor, the one that a new map merges. */
  wrapInMerge(item: YamlItem, map: YamlCollection): Splice[] {
    const { start, end } = this.rangeOf(map);
    const anchor = this.anchorOf(map);
    if (map.flow) return [insertAt(anchor.start, '{ <<: '), insertAt(end, ' }')];
    const indent = indentAt(this.#text, start);
    const breaks = this.#text.slice(anchor.end, end).matchAll(/\n(?=[^\r\n])/g);
    const from = this.#yaml.isPair(item) ? this.afterColon(item) : anchor.start;
    return [
      { start: from, end: anchor.start, text: from < anchor.start ? `\n${indent}<<: ` : '<<: ' },
      ...Array.from(breaks, ({ index }) => insertAt(anchor.end + index + 1, this.style.indent)),
    ];
  }

  anchorOf(node: Node): Range {
    const written = `&${node.anchor}`;
    const start = this.#text.lastIndexOf(written, this.rangeOf(node).start);
    return { start, end: start + written.length };
  }

  #lineEnd(offset: number): number {
    return offset + lineAfter(this.#text, offset).length;
  }

  #bracketed(collection: YamlCollection): Bracketed {
    const members = collection.items.map((item) => this.rangeOf(item));
    return { ...this.rangeOf(collection), members };
  }
}

function commentsIn(token: unknown): Range[] {
  if (!isObject(token)) return [];
  if (token.type !== 'comment') return Object.values(token).flatMap(commentsIn);
  const start = Number(token.offset);
  return [{ start, end: start + String(token.source).trimEnd().length }];
}
