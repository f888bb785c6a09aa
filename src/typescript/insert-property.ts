// Adds to and takes from what is written between brackets: in code, in JSON and in flow YAML.
import type * as t from '@babel/types';
import {
  indentAt,
  LINE_WIDTH,
  lineAfter,
  lineBefore,
  rangeOf,
  startsLine,
  type CodeStyle,
  type Range,
} from './code-style.js';
import { insertAt, type Splice } from './splices.js';

/** From one bracket to the other, with members that commas separate. */
export interface Bracketed extends Range {
  readonly members: readonly Range[];
}

/** Writes a member whose first line will have this indentation. */
export type MemberPrinter = (indent: string) => string;

export function bracketedOf(node: t.ObjectExpression | t.ArrayExpression): Bracketed {
  const members = node.type === 'ObjectExpression' ? node.properties : node.elements;
  return { ...rangeOf(node), members: members.flatMap((one) => (one ? rangeOf(one) : [])) };
}

/**
 * Adds a last property. An object on one line stays so for as long as it fits. `outer` is the
 * indentation that the object's first line will have.
 */
export function insertProperty(
  text: string,
  object: Bracketed,
  print: MemberPrinter,
  style: CodeStyle,
  outer: string = indentAt(text, object.start),
): Splice[] {
  const { start, end, members } = object;
  const last = members.at(-1);
  const ownLine = members.findLast((member) => startsLine(text, member.start));
  const indent = ownLine ? indentAt(text, ownLine.start) : outer + style.indent;
  const added = print(indent);
  const comma = last && commaAfter(text, last.end);
  const separator = last && comma === undefined ? [insertAt(last.end, ',')] : [];
  const closing = spaceBefore(text, end - 1);
  if (ownLine) {
    const line = `\n${indent}${added}${comma === undefined ? '' : ','}`;
    return [...separator, insertAt(closing.start, line)];
  }

  const width = (lineBefore(text, end) + lineAfter(text, end)).length;
  // A line that is too long already shows that its author does not mind.
  const fits = width > LINE_WIDTH || width + added.length + 2 <= LINE_WIDTH;
  if (fits && !added.includes('\n')) {
    if (last) return [insertAt(last.end, `, ${added}`)];
    if (closing.start === start + 1 && !style.expands.includes('{'))
      return [{ ...closing, text: style.padding + added + style.padding }];
  }
  const breaks = members.map((one) => ({ ...spaceBefore(text, one.start), text: `\n${indent}` }));
  const line = `\n${indent}${added}${style.hasTrailingCommas ? ',' : ''}\n${outer}`;
  return [...breaks, ...separator, { ...closing, text: line }];
}

/** Takes out a member and one comma. The comments around it stay. */
export function removeMember(text: string, { members }: Bracketed, index: number): Splice[] {
  const [previous, member] = [members[index - 1], members[index]];
  if (!member) return [];
  const cut = (start: number, end: number): Splice => ({ start, end, text: '' });
  const own = commaAfter(text, member.end);
  const isAdjacent = own !== undefined && text.slice(member.end, own).trim() === '';
  const removal = removeSpan(text, { start: member.start, end: isAdjacent ? own + 1 : member.end });
  const comma = own ?? (previous && commaAfter(text, previous.end));
  if (comma === undefined || isAdjacent) return [removal];
  const isNext = comma < member.start && /^,[ \t]*$/.test(text.slice(comma, member.start));
  return isNext ? [cut(comma, member.end)] : [removal, cut(comma, comma + 1)];
}

/** Takes out a span with the spaces after it, and its lines if nothing else is on them. */
export function removeSpan(text: string, { start, end }: Range): Splice {
  const rest = lineAfter(text, end);
  if (rest.trim() !== '') return { start, end: end + rest.search(/\S/), text: '' };
  const before = startsLine(text, start) ? /(\r?\n)?[ \t]*$/ : /[ \t]*$/;
  const from = text.slice(0, start).search(before);
  const after = from === 0 ? (/^\r?\n/.exec(text.slice(end + rest.length))?.[0] ?? '') : '';
  return { start: from, end: end + rest.length + after.length, text: '' };
}

/** Comments that an edit would take away with a member go above that member's line. */
export function keepComments(
  text: string,
  comments: readonly Range[],
  lost: Range,
  memberStart: number,
): Splice[] {
  const kept = comments.filter(({ start, end }) => start >= lost.start && end <= lost.end);
  const before = lineBefore(text, memberStart);
  const indent = before.slice(0, before.length - before.trimStart().length);
  const lines = kept.map(({ start, end }) => `\n${indent}${text.slice(start, end)}`).join('');
  if (lines === '') return [];
  const previousEnd = text.slice(0, memberStart - before.length).search(/\r?\n$/);
  return [previousEnd < 0 ? insertAt(0, `${lines.slice(1)}\n`) : insertAt(previousEnd, lines)];
}

const UP_TO_COMMA = /(?:\s|(?:\/\/|#).*$|\/\*(?:(?!\*\/)[^])*\*\/)*,/my;

function commaAfter(text: string, offset: number): number | undefined {
  UP_TO_COMMA.lastIndex = offset;
  return UP_TO_COMMA.test(text) ? UP_TO_COMMA.lastIndex - 1 : undefined;
}

function spaceBefore(text: string, end: number): Range {
  return { start: text.slice(0, end).trimEnd().length, end };
}
