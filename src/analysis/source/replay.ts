// Works out what a variable holds in the end, by going through its changes in order, loops included.
import type * as t from '@babel/types';
import { groupBy } from '../../common/objects.js';
import { argumentsOf, argumentAfter, calleeName } from './calls.js';
import type { Change } from './changes.js';
import { isTruthy, outcomeOf } from './conditions.js';
import { evaluate, evaluateAll, keyValueOf } from './evaluate.js';
import { roundsOf } from './loops.js';
import { updateAt } from './members.js';
import { innerScope, type LexicalScope } from './scope.js';
import { itemsOf } from './shapes.js';
import { contains, countNodes, forEachChild, isFunction, leavesBlock } from './syntax.js';
import { isDeadFunction } from './uses.js';
import {
  either,
  merged,
  NOTHING,
  opaque,
  passedOn,
  spanOf,
  UNKNOWN,
  type Value,
} from './values.js';

export function applyChanges(initial: Value, name: t.Identifier, home: LexicalScope): Value {
  const changes = home.module.sources.changes.get(name);
  if (!changes) return initial;
  const isLocal = ({ node, scope }: Change): boolean =>
    scope.module === home.module && contains(home.node, node);
  const local = changes.filter(isLocal);
  const byNode = groupBy(local, ({ node }): t.Node => node);
  let state = initial;

  /** Values are computed late, so each scope remembers what the variable held when it was entered. */
  const seeing = (parent: LexicalScope): LexicalScope => {
    const held = state;
    const bindings = new Map([[name.name, { node: name, scope: home, value: () => held }]]);
    return { module: parent.module, node: parent.node, parent, calls: parent.calls, bindings };
  };

  /** As `const old = map.Query` does, which keeps what the variable held then. */
  function readsVariable(node: t.Node): node is t.VariableDeclaration {
    if (node.type !== 'VariableDeclaration' || node.kind !== 'const') return false;
    const isChanged = ({ id }: t.VariableDeclarator): boolean =>
      home.module.sources.changes.get(id)?.some((change) => !change.argument) ?? false;
    const isRead = (part: t.Node): boolean => part.type === 'Identifier' && part.name === name.name;
    return !node.declarations.some(isChanged) && countNodes(node, isRead) > 0;
  }

  function visit(node: t.Node, scope: LexicalScope, isSure: boolean): void {
    if (!local.some((change) => contains(node, change.node))) return;
    if (scope.node === home.node && isDeadFunction(node, home)) return;
    const rounds = roundsOf(node, scope, seeing);
    if (rounds) {
      for (const round of rounds) visit(round.body, round.scope(), isSure && round.isSure);
    } else if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
      const outcome = outcomeOf(node.test, seeing(scope));
      const isDecided = isSure && outcome !== undefined;
      if (outcome !== false) visit(node.consequent, scope, isDecided);
      if (outcome !== true && node.alternate) visit(node.alternate, scope, isDecided);
    } else {
      const isStraight =
        !isFunction(node) && !/^(Switch|Logical|Catch|For|While|Do)/.test(node.type);
      visitChildren(node, innerScope(node, scope), isSure && isStraight);
    }
    for (const change of byNode.get(node) ?? []) {
      state = afterChange(state, change, seeing(scope), isSure);
    }
  }

  function visitChildren(node: t.Node, outer: LexicalScope, isSure: boolean): void {
    let scope = outer;
    let isReached: boolean | undefined = true;
    forEachChild(node, (child) => {
      if (isReached === false) return;
      visit(child, scope, isSure && isReached === true);
      if (readsVariable(child)) {
        const block: t.BlockStatement = { type: 'BlockStatement', body: [child], directives: [] };
        scope = innerScope(block, seeing(scope));
      }
      if (child.type !== 'IfStatement' || !leavesBlock(child.consequent)) return;
      const leaves = outcomeOf(child.test, seeing(scope));
      if (leaves !== false) isReached = leaves ? false : undefined;
    });
  }

  visitChildren(home.node, home, true);
  // When another file's change happens is unknown, so it adds to the value and takes nothing away.
  for (const change of changes) {
    if (!isLocal(change)) state = afterChange(state, change, change.scope, false);
  }
  return state;
}

/** What a change adds, from its step number `depth` on. */
export function patchOf(change: Change, depth: number): Value {
  return afterChange(NOTHING, { ...change, steps: change.steps.slice(depth) }, change.scope, true);
}

function afterChange(state: Value, change: Change, scope: LexicalScope, isSure: boolean): Value {
  const update = updateOf(change, scope);
  if (!update) return state;
  const path = change.steps.map(({ property, computed }) => ({
    key: keyValueOf(property, computed, scope),
    at: spanOf(property, scope),
  }));
  return updateAt(state, path, update, isSure);
}

/** Undefined for a call that leaves its argument alone. */
function updateOf(
  { node, argument, escapesBy }: Change,
  scope: LexicalScope,
): ((old: Value) => Value) | undefined {
  if (escapesBy) {
    if (evaluate(escapesBy.callee, scope).kind !== 'function') return undefined;
    const added = passedOn(node, scope, 'The map that this is added to was not found.');
    return (old) => (old.kind === 'object' ? merged([old, added]) : old);
  }
  if (node.type === 'UnaryExpression') return () => NOTHING;
  if (node.type === 'CallExpression') {
    if (argument !== undefined) {
      return argumentAfter(node, argument, () => argumentsOf(node, scope), scope);
    }
    return (old) => {
      if (old.kind === 'object') return old;
      const lists = [itemsOf(old), evaluateAll(node.arguments, scope)];
      if (calleeName(node.callee, scope) === 'unshift') lists.reverse();
      return { kind: 'list', items: lists.flat() };
    };
  }
  if (node.operator === '=') return () => evaluate(node.right, scope);
  if (node.operator !== '??=' && node.operator !== '||=') return () => opaque(node, scope, UNKNOWN);
  return (old) => {
    const isSet = isTruthy(old);
    if (isSet) return old;
    const value = evaluate(node.right, scope);
    return isSet === false
      ? value
      : value.kind === 'object'
        ? merged([old, value])
        : either([old, value]);
  };
}
