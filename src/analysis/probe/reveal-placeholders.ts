// `owner: null as any` satisfies the compiler, and leaves the real value to a resolver.
import type * as t from '@babel/types';
import { keyOf, rangeOf, type Splice } from './syntax-tree.js';

const BLANK_TYPE = /^TS(Any|Unknown|Never)Keyword$/;

/** Takes the casts off a `null` or an `undefined` that a property's value passes off as another type. */
export function revealPlaceholders(value: t.Node): Splice[] {
  if (value.type === 'LogicalExpression') return revealPlaceholders(value.right);
  if (value.type === 'ConditionalExpression')
    return [value.consequent, value.alternate].flatMap(revealPlaceholders);
  let operand: t.Node = value;
  let isForced = false;
  while (operand.type === 'TSAsExpression' || operand.type === 'TSTypeAssertion') {
    isForced ||= BLANK_TYPE.test(operand.typeAnnotation.type);
    operand = operand.expression;
  }
  if (!isForced) return [];
  if (operand.type === 'NullLiteral') return [{ ...rangeOf(value), text: 'null' }];
  const isUndefined = operand.type === 'Identifier' && keyOf(operand) === 'undefined';
  return isUndefined ? [{ ...rangeOf(value), text: 'undefined' }] : [];
}
