// `owner: null as any` satisfies the compiler, and leaves the real value to a resolver.
import type * as t from '@babel/types';
import { rangeOf } from '../../typescript/code-style.js';
import { isFunction, keyOf, walk } from './syntax-tree.js';
import type { Splice } from '../../typescript/splices.js';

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

/**
 * In `log: (ship) => ({ ...ship.log })`, the generated type of the parent promises a whole log,
 * where its real value may be a placeholder. The keys of that type are made optional, so that they prove nothing.
 */
export function distrustOwnSpreads(property: t.ObjectProperty | t.ObjectMethod): Splice[] {
  const resolver = property.type === 'ObjectMethod' ? property : property.value;
  if (!isFunction(resolver) || property.computed) return [];
  const [parent] = resolver.params;
  if (parent?.type !== 'Identifier') return [];
  const splices: Splice[] = [];
  walk(resolver.body, (node) => {
    if (node.type !== 'ObjectExpression') return;
    for (const one of node.properties) {
      const read = one.type === 'SpreadElement' ? one.argument : undefined;
      if (read?.type !== 'MemberExpression' && read?.type !== 'OptionalMemberExpression') continue;
      const key = read.computed ? undefined : keyOf(read.property);
      if (keyOf(read.object) !== parent.name || key !== keyOf(property.key)) continue;
      const type = `typeof ${parent.name}.${key}`;
      const text = `(0 as any as '__typename' extends keyof NonNullable<${type}> ? Partial<${type}> : ${type})`;
      splices.push({ ...rangeOf(read), text });
    }
  });
  return splices;
}
