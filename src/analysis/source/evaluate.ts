import type * as t from '@babel/types';
import type { Access } from '../resolver-index.js';
import { evaluateCall } from './calls.js';
import { declaredOver } from './declared-type.js';
import { objectOf } from './objects.js';
import { lookUp, type LexicalScope } from './scope.js';
import { itemsOf, memberOf } from './shapes.js';
import { isCall, isFunction, isMember, plainKey, unwrap } from './syntax.js';
import { alternativesOf, either, NOTHING, opaque, type Value } from './values.js';

const UNKNOWN = 'This value is known only when the server runs.';

/** `access` leads to the node, if anything does. */
export function evaluate(node: t.Node, scope: LexicalScope, access?: Access): Value {
  if (isFunction(node)) return { kind: 'function', node, scope };
  if (isCall(node)) return evaluateCall(node, scope, access);
  if (isMember(node)) {
    const keys = keysOf(node.property, node.computed, scope);
    if (!keys) return opaque(node.property, scope, 'The key is computed.');
    const object = evaluate(node.object, scope);
    return either(keys.map((key) => memberOf(object, key)));
  }
  switch (node.type) {
    case 'Identifier':
      if (node.name === 'undefined') return NOTHING;
      return lookUp(node.name, scope)?.value() ?? opaque(node, scope, UNKNOWN);
    case 'ObjectExpression':
      return objectOf(node, scope, access);
    case 'ArrayExpression':
      return { kind: 'list', items: evaluateAll(node.elements, scope) };
    case 'ClassExpression':
    case 'ClassDeclaration':
      return { kind: 'class', node, scope };
    case 'StringLiteral':
    case 'NumericLiteral':
      return { kind: 'literal', value: node.value };
    case 'TemplateLiteral':
      return evaluateTemplate(node, scope);
    case 'NullLiteral':
      return NOTHING;
    case 'UnaryExpression':
      if (node.operator === '-' && node.argument.type === 'NumericLiteral') {
        return { kind: 'literal', value: -node.argument.value };
      }
      return node.operator === 'void' ? NOTHING : opaque(node, scope, UNKNOWN);
    case 'TSSatisfiesExpression':
      return declaredOver(evaluate(node.expression, scope, access), node.typeAnnotation, scope);
    case 'AwaitExpression':
      return evaluate(node.argument, scope);
    case 'ConditionalExpression':
      return either([evaluate(node.consequent, scope), evaluate(node.alternate, scope)]);
    case 'LogicalExpression': {
      const left = node.operator === '&&' ? NOTHING : evaluate(node.left, scope);
      return either([left, evaluate(node.right, scope)]);
    }
    default: {
      const inner = unwrap(node) === node || !('expression' in node) ? undefined : node.expression;
      if (typeof inner === 'object' && inner) return evaluate(inner, scope, access);
      return opaque(node, scope, UNKNOWN);
    }
  }
}

/** The items of an array or the arguments of a call, with spreads opened. */
export function evaluateAll(nodes: readonly (t.Node | null)[], scope: LexicalScope): Value[] {
  return nodes.flatMap((node) => {
    if (node?.type === 'SpreadElement') return itemsOf(evaluate(node.argument, scope));
    return [node ? evaluate(node, scope) : NOTHING];
  });
}

function evaluateTemplate(node: t.TemplateLiteral, scope: LexicalScope): Value {
  let text = '';
  for (const [index, quasi] of node.quasis.entries()) {
    text += quasi.value.cooked ?? '';
    const expression = node.expressions[index];
    if (!expression) break;
    const part = evaluate(expression, scope);
    if (part.kind !== 'literal') return opaque(node, scope, UNKNOWN);
    text += part.value;
  }
  return { kind: 'literal', value: text };
}

/** Each text that a value may be, or undefined if one is unknown. */
export function textsOf(value: Value): string[] | undefined {
  const texts: string[] = [];
  for (const one of alternativesOf(value)) {
    if (one.kind === 'literal') texts.push(String(one.value));
    else if (one.kind !== 'nothing') return undefined;
  }
  return texts.length > 0 ? texts : undefined;
}

export function keysOf(
  key: t.Node,
  isComputed: boolean | null | undefined,
  scope: LexicalScope,
): string[] | undefined {
  const plain = plainKey(key, isComputed);
  return plain === undefined ? textsOf(evaluate(key, scope)) : [plain];
}
