// Finds what is done to a variable after it is declared: `map.Query.tide = ...`, `merge(map, more)`.
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import { originOf } from './modules.js';
import { lookUp, walk, type LexicalScope } from './scope.js';
import { isMember, unwrap, type MemberNode } from './syntax.js';

type ChangeNode =
  t.AssignmentExpression | t.UpdateExpression | t.UnaryExpression | t.CallExpression;

export interface Change {
  readonly node: ChangeNode;
  /** From the variable to what is changed. */
  readonly steps: readonly MemberNode[];
  /** For a call, which argument may be changed. Undefined for the list that it is a method of. */
  readonly argument?: number;
  /** The call that gave away a part of the variable, which is what is changed. */
  readonly escapesBy?: t.CallExpression;
  readonly scope: LexicalScope;
}

const MAX_STEPS = 6;

export function recordChanges(top: LexicalScope): void {
  const recordCall = (node: t.Node, scope: LexicalScope): void => {
    if (node.type !== 'CallExpression') return;
    const { callee } = node;
    if (isMember(callee) && 'name' in callee.property) {
      if (/^(push|unshift|add)$/.test(callee.property.name)) {
        record(callee.object, { node, steps: [], scope });
        return;
      }
    }
    node.arguments.forEach((arg, argument) => record(arg, { node, steps: [], argument, scope }));
  };
  walk(top.node, top, (node, scope) => {
    if (node.type === 'AssignmentExpression') {
      record(node.left, { node, steps: [], scope });
    } else if (
      node.type === 'UpdateExpression' ||
      (node.type === 'UnaryExpression' && node.operator === 'delete')
    ) {
      record(node.argument, { node, steps: [], scope });
    } else if (node.type === 'ExpressionStatement') {
      recordCall(node.expression, scope);
    } else if (node.type === 'ArrowFunctionExpression') {
      const { module, calls } = scope;
      recordCall(node.body, { module, node, parent: scope, calls });
    }
    return true;
  });
}

function record(target: t.Node, change: Change): void {
  const node = placeIn(target);
  if (change.steps.length > MAX_STEPS) return;
  if (isMember(node)) {
    record(node.object, { ...change, steps: [node, ...change.steps] });
    return;
  }
  const local = node.type === 'Identifier' ? lookUp(node.name, change.scope) : undefined;
  if (!local) return;
  // Most calls change nothing, so an import is not followed for one that is given it whole.
  const isPlainUse = change.argument !== undefined && change.argument > 0;
  if (local.imported && isPlainUse) return;
  const binding = originOf(local);
  ensure(change.scope.module.sources.changes, binding.node, () => []).push(change);
  // After `const query = map.Query`, a change to `query` is one to `map`.
  const isRebinding = change.steps.length === 0 && change.node.type !== 'CallExpression';
  if (!binding.init || isRebinding || change.escapesBy) return;
  const origin = placeIn(binding.init);
  if (isMember(origin)) record(origin, change);
  // After `const fields = fieldsOf(map, type)`, it may be one to `map`.
  if (origin.type === 'CallExpression' && change.steps.some(({ computed }) => computed)) {
    const escape = { node: change.node, steps: [], escapesBy: origin, scope: binding.scope };
    for (const arg of origin.arguments) if (arg.type === 'Identifier') record(arg, escape);
  }
}

/** `(map[type] ??= {})` and `map[type] ?? (map[type] = {})` stand for `map[type]`. */
function placeIn(target: t.Node): t.Node {
  const node = unwrap(target);
  if (node.type === 'ConditionalExpression') return placeIn(node.consequent);
  const hasLeft = node.type === 'AssignmentExpression' || node.type === 'LogicalExpression';
  return hasLeft ? unwrap(node.left) : node;
}
