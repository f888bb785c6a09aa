// Of two results, the compiler keeps only the one with fewer keys if the other is its subtype. A key
// that only some results have would then seem to be in none, so each result gets a mark of its own.
import type * as t from '@babel/types';
import { KEEP_APART } from '../../../templates/probe/probe.js';
import { rangeOf } from '../../typescript/code-style.js';
import { keyOf } from './syntax-tree.js';
import type { Splice } from '../../typescript/splices.js';

/** The expressions among a function's results that need a mark. */
export function rivalResults(results: readonly t.Node[]): t.Node[] {
  const objects = results.flatMap(branchesOf).filter(mayBeObject);
  // The compiler keeps plain object literals apart by itself.
  return objects.length > 1 && !objects.every(isPlainLiteral) ? objects : [];
}

export function markApart(node: t.Node): [Splice, Splice] {
  const { start, end } = rangeOf(node);
  return [
    { start, end: start, text: `${KEEP_APART}('__result${start}', (` },
    { start: end, end, text: '))' },
  ];
}

function branchesOf(node: t.Node): t.Node[] {
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}

function mayBeObject(node: t.Node): boolean {
  if (node.type === 'ArrayExpression') return node.elements.length > 0;
  return !/Literal$|^(Binary|Unary)Expression$/.test(node.type) && keyOf(node) !== 'undefined';
}

function isPlainLiteral(node: t.Node): boolean {
  return (
    node.type === 'ObjectExpression' &&
    node.properties.every(({ type }) => type !== 'SpreadElement')
  );
}
