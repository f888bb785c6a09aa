// Turns stubs and their places in one file into insertions, in that file's style.
import type * as t from '@babel/types';
import {
  printEntries,
  printScalarBinding,
  printScalarImport,
  printStub,
  SCALAR_CLASS,
  type Stub,
  type StubStyle,
} from '../../../templates/stubs.js';
import { groupBy } from '../../common/objects.js';
import type { Rules } from '../../core/model/rules.js';
import type { TextEdit } from '../../diagnostics/edits.js';
import { displayPath } from '../../host/paths.js';
import {
  codeStyleOf,
  indentAt,
  lineAfter,
  rangeOf,
  startsLine,
} from '../../typescript/code-style.js';
import { bracketedOf, insertProperty } from '../../typescript/insert-property.js';
import { countUses } from '../../typescript/module-text.js';
import { isTypeScriptFile, visitNodes } from '../../typescript/parse-module.js';
import { insertAt, lineEndingOf, type Splice } from '../../typescript/splices.js';
import type { CodeFile } from '../generated-uses.js';
import { contains } from '../source/syntax.js';
import type { StubPlace } from './place-stubs.js';

export interface PlacedStub {
  readonly stub: Stub;
  readonly place: StubPlace;
}

/** Every edit has an empty span, and no two are at one offset. */
export function insertStubs(
  file: CodeFile,
  placed: readonly PlacedStub[],
  rules: Rules,
): TextEdit[] {
  const { path, text, program } = file;
  const imported = importedScalarClass(file);
  const style = {
    ...codeStyleOf(program, text),
    semicolon: hasSemicolons(file) ? ';' : '',
    isTypeScript: isTypeScriptFile(path),
    scalarClass: imported ?? freeName(SCALAR_CLASS, program),
  };
  const byObject = groupBy(placed, ({ place }) => place.node);
  const isOneLine = (node: t.Node): boolean =>
    !text.slice(rangeOf(node).start, rangeOf(node).end).includes('\n');

  const splices = [...byObject].flatMap(([node, group]) => {
    const stubs = group.map(({ stub }) => stub);
    const members = group.some(({ place }) => place.isMap)
      ? printEntries(stubs, rules, style)
      : stubs.map((stub) => printStub(stub, rules, style));
    const print = (indent: string): string => members.join(',\n').replaceAll('\n', `\n${indent}`);
    // An object around this one may be about to be broken over lines too.
    const depth = [...byObject.keys()].filter(
      (other) => other !== node && contains(other, node) && isOneLine(other),
    ).length;
    const object = bracketedOf(node);
    const outer = indentAt(text, object.start) + style.indent.repeat(depth);
    // A member of several lines stays where it is, because its other lines would not move with it.
    const from = isOneLine(node) ? object.start : (object.members.at(-1)?.end ?? object.start);
    return insertProperty(text, object, print, style, outer).filter(({ start }) => start >= from);
  });
  if (!imported && placed.some(({ stub }) => stub.kind === 'scalar'))
    splices.push(importScalarClass(file, style));

  const source = { name: displayPath(path), path, body: text };
  const insertions = splices.flatMap((splice) => asInsertions(splice, text));
  return [...groupBy(insertions, ({ start }) => start)]
    .sort(([a], [b]) => a - b)
    .map(([start, parts]) => ({
      span: { source, start, end: start },
      newText: parts.map((part) => part.text).join(''),
    }));
}

/** The white space that a splice would replace is kept, as a part of the new text if that has it. */
function asInsertions({ start, end, text: wanted }: Splice, body: string): Splice[] {
  const text = wanted.replaceAll('\n', lineEndingOf(body));
  const kept = body.slice(start, end);
  const at = text.lastIndexOf(kept);
  if (at < 0) return [insertAt(end, text)];
  const parts = [insertAt(start, text.slice(0, at)), insertAt(end, text.slice(at + kept.length))];
  return parts.filter((part) => part.text !== '');
}

function hasSemicolons({ program, text }: CodeFile): boolean {
  let votes = 0;
  visitNodes(program, (node) => {
    if (/^((Import|Variable)Declaration|(Expression|Return|Throw)Statement)$/.test(node.type))
      votes += text[rangeOf(node).end - 1] === ';' ? 1 : -1;
  });
  return votes >= 0;
}

function importedScalarClass({ table }: CodeFile): string | undefined {
  for (const [local, { from, name, isTypeOnly }] of table.imports) {
    if (from !== 'graphql' || isTypeOnly) continue;
    if (name === SCALAR_CLASS) return local;
    if (name === '*' || name === 'require') return `${local}.${SCALAR_CLASS}`;
  }
  return undefined;
}

function freeName(wish: string, program: t.Program): string {
  const taken = countUses(program);
  let name = wish;
  while (taken.has(name)) name += '_';
  return name;
}

function importScalarClass({ program, text }: CodeFile, style: StubStyle): Splice {
  const imports = program.body.filter((one) => one.type === 'ImportDeclaration');
  const named = imports
    .filter(({ source, importKind }) => source.value === 'graphql' && importKind !== 'type')
    .flatMap(({ specifiers }) => specifiers)
    .find(({ type }) => type === 'ImportSpecifier');
  if (named) {
    const { start } = rangeOf(named);
    const gap = startsLine(text, start) ? `\n${indentAt(text, start)}` : ' ';
    return insertAt(start, `${printScalarBinding(style)},${gap}`);
  }
  const last = imports.at(-1) ?? program.directives.at(-1) ?? program.interpreter;
  if (!last) {
    // A comment on the first statement stays with it, and one that is for the file stays on top.
    const [forFile = ''] = /^(?:\/\/(?:\/| *@ts-nocheck).*\r?\n)*/.exec(text) ?? [];
    return insertAt(forFile.length, `${printScalarImport(style)}\n`);
  }
  const { end } = rangeOf(last);
  const rest = lineAfter(text, end);
  const at = /^\s*(\/\/.*)?$/.test(rest) ? end + rest.length : end;
  return insertAt(at, `\n${printScalarImport(style)}`);
}
