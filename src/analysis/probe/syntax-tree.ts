import type * as t from '@babel/types';
import { forEachChild } from '../source/syntax.js';

export function resultsOf({ body }: t.Function): t.Node[] {
  if (body.type !== 'BlockStatement') return [body];
  const results: t.Node[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);
    return !isFunction(node);
  });
  return results;
}

/** Visits code, parents first, and leaves out what is below a node for which `visit` answers false. */
export function walk(
  node: t.Node,
  visit: (node: t.Node, parent: t.Node | undefined) => unknown,
  parent?: t.Node,
): void {
  if (visit(node, parent) === false) return;
  forEachChild(node, (child) => walk(child, visit, node));
}

export function isFunction(node: t.Node): node is t.Function {
  return /^((Arrow)?Function(Expression|Declaration)|(Object|Class)Method)$/.test(node.type);
}

export function keyOf(node: t.Node): string {
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'Identifier' ? node.name : '';
}
