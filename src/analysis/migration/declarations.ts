// The three ways to give a value a type, and the edit that turns each into `satisfies`.
import type * as t from '@babel/types';
import { rangeOf, type Range } from '../../typescript/code-style.js';
import { applySplices, insertAt, type Splice } from '../../typescript/splices.js';
import { annotationOf } from '../source/syntax.js';

export type Declaration = t.VariableDeclarator | t.TSAsExpression | t.TSSatisfiesExpression;

/** These bind more tightly than `satisfies`. */
const NEEDS_NO_BRACKETS = /^(Identifier|(Object|Array|Call|Member|TSAs|TSSatisfies)Expression)$/;

export function typeOf(node: t.Node): t.TSType | undefined {
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
    const { typeAnnotation: type } = node;
    const isConst =
      type.type === 'TSTypeReference' && 'name' in type.typeName && type.typeName.name === 'const';
    return isConst ? undefined : type;
  }
  const isNamed = node.type === 'VariableDeclarator' && node.init;
  return isNamed && node.id.type === 'Identifier'
    ? annotationOf(node.id.typeAnnotation)
    : undefined;
}

export function valueOf(node: Declaration): t.Node {
  return node.type === 'VariableDeclarator' ? (node.init ?? node) : node.expression;
}

/** `inType` are splices within the type, which it takes along to its new place. */
export function toSatisfies(node: Declaration, inType: readonly Splice[], text: string): Splice[] {
  const { removed, type } = typeTextOf(node, text);
  const shifted = inType.map((one) => ({
    ...one,
    start: one.start - type.start,
    end: one.end - type.start,
  }));
  const moved = applySplices(text.slice(type.start, type.end), shifted).trim();
  // The compiler locates an error inside an object, but not inside a choice between objects.
  const additions = branchesOf(valueOf(node)).flatMap((value) => {
    const { start, end } = rangeOf(value);
    if (NEEDS_NO_BRACKETS.test(value.type)) return insertAt(end, ` satisfies ${moved}`);
    return [insertAt(start, '('), insertAt(end, `) satisfies ${moved}`)];
  });
  return [...additions, { ...removed, text: '' }];
}

/** `removed` also has the colon or the `as` before the type. */
function typeTextOf(node: Declaration, text: string): { removed: Range; type: Range } {
  if (node.type === 'VariableDeclarator') {
    const removed = rangeOf(('typeAnnotation' in node.id && node.id.typeAnnotation) || node);
    return { removed, type: { ...removed, start: removed.start + ':'.length } };
  }
  const [from, { end }] = [rangeOf(node.expression).end, rangeOf(node)];
  const [before = '', gap = ''] =
    /^(?:\/\*.*?\*\/|\/\/[^\n]*|[\s)])*?([ \t]*)(?=as\b)/s.exec(text.slice(from, end)) ?? [];
  const keyword = from + before.length;
  return {
    removed: { start: keyword - gap.length, end },
    type: { start: keyword + 'as'.length, end },
  };
}

function branchesOf(value: t.Node): t.Node[] {
  if (value.type !== 'ConditionalExpression') return [value];
  return [value.consequent, value.alternate].flatMap(branchesOf);
}
