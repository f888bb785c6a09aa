// Unrolls a loop over a list or over an object's keys, and a function whose calls are all known.
import type * as t from '@babel/types';
import { callsOf } from './callers.js';
import { calleeName } from './calls.js';
import { evaluate } from './evaluate.js';
import { keysIn } from './members.js';
import type { LexicalScope } from './scope.js';
import { itemsOf, presenceOf } from './shapes.js';
import { isFunction, isMember, plainKey, unwrap } from './syntax.js';
import { literal, type Value } from './values.js';

export interface Round {
  readonly body: t.Node;
  readonly scope: () => LexicalScope;
  /** False for an item that may be absent. */
  readonly isSure: boolean;
}

/** Undefined for what is no such loop. `enter` gives the scope around a round, when that starts. */
export function roundsOf(
  node: t.Node,
  scope: LexicalScope,
  enter: (scope: LexicalScope) => LexicalScope,
): Round[] | undefined {
  if (isFunction(node)) {
    const { module } = scope;
    const calls = [...scope.calls, node];
    return callsOf(node, scope)?.map((args) => ({
      body: node.body,
      // Nothing says when each call is made.
      isSure: false,
      scope: () => ({ module, node, parent: enter(scope), calls, args }),
    }));
  }
  const loop = loopIn(node, enter(scope));
  return loop?.items.map((one, index) => {
    const { value, isSure } = presenceOf(one);
    const args = [() => value, () => literal(index)];
    const calls = [...scope.calls, node];
    const { module } = scope;
    return {
      body: loop.owner.body,
      isSure,
      scope: () => ({ module, node: loop.owner, parent: enter(scope), calls, args }),
    };
  });
}

function loopIn(
  node: t.Node,
  scope: LexicalScope,
): { owner: t.For | t.Function; items: readonly Value[] } | undefined {
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
    const over = evaluate(node.right, scope);
    return { owner: node, items: node.type === 'ForOfStatement' ? itemsOf(over) : keysIn(over) };
  }
  if (node.type === 'ForStatement') {
    const items = indexesOf(node, scope);
    return items && { owner: node, items };
  }
  if (node.type !== 'CallExpression' || calleeName(node.callee, scope) !== 'forEach') return;
  const [callback] = node.arguments;
  const callee = unwrap(node.callee);
  if (!callback || !isFunction(callback) || !isMember(callee)) return undefined;
  return { owner: callback, items: itemsOf(evaluate(callee.object, scope)) };
}

/** For `for (let at = 0; at < list.length; at++)`. */
function indexesOf(
  { init, test, update }: t.ForStatement,
  scope: LexicalScope,
): Value[] | undefined {
  if (init?.type !== 'VariableDeclaration' || init.declarations.length !== 1) return undefined;
  if (test?.type !== 'BinaryExpression' || test.operator !== '<') return undefined;
  if (update?.type !== 'UpdateExpression' || update.operator !== '++') return undefined;
  const start = init.declarations[0]?.init;
  if (start?.type !== 'NumericLiteral' || !isMember(test.right)) return undefined;
  if (plainKey(test.right.property, test.right.computed) !== 'length') return undefined;
  const list = evaluate(test.right.object, scope);
  if (list.kind !== 'list') return undefined;
  return list.items.map((_, index) => literal(index)).slice(start.value);
}
