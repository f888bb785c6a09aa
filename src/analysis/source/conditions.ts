// Decides the tests that functions over maps make, such as `typeof value === 'object'`.
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import { evaluate } from './evaluate.js';
import { lookUp, type LexicalScope } from './scope.js';
import { countNodes } from './syntax.js';
import { shapeOf } from './shapes.js';
import { literal, NOTHING, type Value } from './values.js';

const typesOfParts = new WeakMap<Value, Set<string | undefined>>();

export function booleanOf(isTrue: boolean | undefined): Value | undefined {
  return isTrue === undefined ? undefined : { kind: 'boolean', isTrue };
}

/** Undefined if it could be either. */
export function isTruthy(value: Value): boolean | undefined {
  if (value.kind === 'boolean') return value.isTrue;
  if (value.kind === 'literal') return Boolean(value.value);
  const type = typeOf(value);
  return type === undefined ? undefined : type !== 'undefined';
}

/** Only tests in a call or a loop that is being followed are decided. The rest are the server's settings. */
export function outcomeOf(test: t.Node, scope: LexicalScope): boolean | undefined {
  const outcome = scope.calls.length > 0 ? isTruthy(evaluate(test, scope)) : undefined;
  if (outcome === undefined) return undefined;
  // The test may be made before such a variable has its last value.
  const isUnsettled = (node: t.Node): boolean =>
    node.type === 'Identifier' && lookUp(node.name, scope)?.isChanged?.() === true;
  return countNodes(test, isUnsettled) > 0 ? undefined : outcome;
}

export function typeOf(value: Value): string | undefined {
  switch (value.kind) {
    case 'object':
      // The result of a call that was not followed could be anything.
      return value.isGuess ? undefined : 'object';
    case 'list':
      return 'object';
    case 'function':
    case 'class':
      return 'function';
    case 'nothing':
      return 'undefined';
    case 'literal':
      return typeof value.value;
    case 'merged':
    case 'either': {
      const types = ensure(typesOfParts, value, () => new Set(value.values.map(typeOf)));
      return types.size === 1 ? [...types][0] : undefined;
    }
    default:
      return undefined;
  }
}

export function evaluateUnary(node: t.UnaryExpression, scope: LexicalScope): Value | undefined {
  if (node.operator === 'void') return NOTHING;
  if (node.operator === '-' && node.argument.type === 'NumericLiteral') {
    return literal(-node.argument.value);
  }
  if (node.operator === 'typeof') {
    const type = typeOf(evaluate(node.argument, scope));
    return type === undefined ? undefined : literal(type);
  }
  const outcome = node.operator === '!' ? outcomeOf(node.argument, scope) : undefined;
  return outcome === undefined ? undefined : booleanOf(!outcome);
}

export function evaluateBinary(node: t.BinaryExpression, scope: LexicalScope): Value | undefined {
  const [left, right] = [evaluate(node.left, scope), evaluate(node.right, scope)];
  const { operator } = node;
  if (operator === 'in') return booleanOf(hasKey(right, left));
  if (/^[!=]==?$/.test(operator)) {
    const isEqual = areEqual(left, right);
    return isEqual === undefined ? undefined : booleanOf(isEqual === operator.startsWith('='));
  }
  if (left.kind !== 'literal' || right.kind !== 'literal') return undefined;
  if (operator === '<') return booleanOf(left.value < right.value);
  if (operator === '>') return booleanOf(left.value > right.value);
  const isText = typeof left.value === 'string' || typeof right.value === 'string';
  return operator === '+' && isText ? literal(`${left.value}${right.value}`) : undefined;
}

export function areEqual(left: Value, right: Value): boolean | undefined {
  if (left.kind === 'literal' && right.kind === 'literal') return left.value === right.value;
  const [a, b] = [typeOf(left), typeOf(right)];
  if (a === undefined || b === undefined) return undefined;
  if (a !== b) return false;
  return a === 'undefined' ? true : undefined;
}

export function hasKey(object: Value, key: Value): boolean | undefined {
  if (key.kind !== 'literal' || object.kind === 'list') return undefined;
  const { entries, gaps } = shapeOf(object);
  const found = entries.get(String(key.value));
  if (found) return found.some(({ isConditional }) => !isConditional) || undefined;
  return gaps.length > 0 ? undefined : false;
}
