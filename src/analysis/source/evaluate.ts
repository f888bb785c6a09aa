import type * as t from '@babel/types';
import type { Access } from '../resolver-index.js';
import { evaluateCall } from './calls.js';
import { evaluateBinary, evaluateUnary, isTruthy, outcomeOf } from './conditions.js';
import { isExact } from './lists.js';
import { memberAt } from './members.js';
import { declaredOver } from './declared-type.js';
import { objectOf } from './objects.js';
import { lookUp, type LexicalScope } from './scope.js';
import { itemsOf } from './shapes.js';
import { isCall, isFunction, isMember, plainKey, unwrap } from './syntax.js';
import { alternativesOf, either, GLOBAL, literal, NOTHING, opaque, passedOn } from './values.js';
import { UNKNOWN, type Value } from './values.js';

const LONG_LIST = 1000;

/** `access` leads to the node, if anything does. */
export function evaluate(node: t.Node, scope: LexicalScope, access?: Access): Value {
  if (isFunction(node)) return { kind: 'function', node, scope };
  if (isCall(node)) return evaluateCall(node, scope, access);
  if (isMember(node)) {
    const object = evaluate(node.object, scope);
    if (object.kind === 'list' && plainKey(node.property, node.computed) === 'length') {
      return isExact(object) ? literal(object.items.length) : opaque(node, scope, UNKNOWN);
    }
    return memberAt(object, keyValueOf(node.property, node.computed, scope));
  }
  switch (node.type) {
    case 'Identifier':
      if (node.name === 'undefined') return NOTHING;
      return lookUp(node.name, scope)?.value() ?? globalValue(node.name, node, scope);
    case 'MetaProperty':
      return globalValue('import.meta', node, scope);
    case 'ThisExpression':
      return passedOn(node, scope, UNKNOWN);
    case 'SequenceExpression':
      return evaluate(node.expressions.at(-1) ?? node, scope);
    case 'AssignmentExpression':
      return evaluate(node.operator === '=' ? node.right : node.left, scope);
    case 'BinaryExpression':
      return evaluateBinary(node, scope) ?? opaque(node, scope, UNKNOWN);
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
    case 'BooleanLiteral':
      return { kind: 'boolean', isTrue: node.value };
    case 'NullLiteral':
      return NOTHING;
    case 'UnaryExpression':
      return evaluateUnary(node, scope) ?? opaque(node, scope, UNKNOWN);
    case 'TSSatisfiesExpression':
      return declaredOver(evaluate(node.expression, scope, access), node.typeAnnotation, scope);
    case 'AwaitExpression':
      return evaluate(node.argument, scope);
    case 'ConditionalExpression': {
      const outcome = outcomeOf(node.test, scope);
      if (outcome !== undefined) return evaluate(outcome ? node.consequent : node.alternate, scope);
      return either([evaluate(node.consequent, scope), evaluate(node.alternate, scope)]);
    }
    case 'LogicalExpression':
      return evaluateLogical(node, scope);
    default: {
      const inner = unwrap(node) === node || !('expression' in node) ? undefined : node.expression;
      if (typeof inner === 'object' && inner) return evaluate(inner, scope, access);
      return opaque(node, scope, UNKNOWN);
    }
  }
}

function globalValue(name: string, node: t.Node, scope: LexicalScope): Value {
  return opaque(node, scope, UNKNOWN, { packageName: GLOBAL, path: [name] });
}

function evaluateLogical(node: t.LogicalExpression, scope: LexicalScope): Value {
  const right = (): Value => evaluate(node.right, scope);
  if (node.operator === '&&') {
    const outcome = outcomeOf(node.left, scope);
    if (outcome === undefined) return either([NOTHING, right()]);
    return outcome ? right() : NOTHING;
  }
  const left = evaluate(node.left, scope);
  if (scope.calls.length === 0) return either([left, right()]);
  const outcome = node.operator === '??' && left.kind === 'boolean' ? true : isTruthy(left);
  if (outcome === undefined) return either([left, right()]);
  return outcome ? left : right();
}

/** The items of an array or the arguments of a call, with spreads opened. */
export function evaluateAll(nodes: readonly (t.Node | null)[], scope: LexicalScope): Value[] {
  const items = nodes.flatMap((node) => {
    if (node?.type === 'SpreadElement') return itemsOf(evaluate(node.argument, scope));
    return [node ? evaluate(node, scope) : NOTHING];
  });
  // Lists that overlap would double at each step. The last of each item is the one that counts.
  return items.length > LONG_LIST ? [...new Set(items.reverse())].reverse() : items;
}

function evaluateTemplate(node: t.TemplateLiteral, scope: LexicalScope): Value {
  const parts = node.quasis.flatMap((quasi, index) => {
    const expression = node.expressions[index];
    const value = expression ? evaluate(expression, scope) : literal('');
    return [quasi.value.cooked ?? '', value.kind === 'literal' ? String(value.value) : undefined];
  });
  if (!parts.includes(undefined)) return literal(parts.join(''));
  const source = parts.map((part) => part?.replace(/\W/g, '\\$&') ?? '.*').join('');
  return opaque(node, scope, UNKNOWN, { pattern: new RegExp(`^${source}$`) });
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

export function keyValueOf(
  key: t.Node,
  isComputed: boolean | null | undefined,
  scope: LexicalScope,
): Value {
  if (key.type === 'PrivateName') return literal(`#${key.id.name}`);
  const plain = plainKey(key, isComputed);
  return plain === undefined ? evaluate(key, scope) : literal(plain);
}

export function keysOf(
  key: t.Node,
  isComputed: boolean | null | undefined,
  scope: LexicalScope,
): string[] | undefined {
  return textsOf(keyValueOf(key, isComputed, scope));
}
