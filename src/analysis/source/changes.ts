// What is done to a variable after it is declared: `map.Query.tide = ...`, `Object.assign(map, more)`.
import type * as t from '@babel/types';
import { calleeName } from './calls.js';
import { evaluate, evaluateAll, keysOf } from './evaluate.js';
import { originOf } from './modules.js';
import { lookUp, walk, type LexicalScope } from './scope.js';
import { itemsOf, shapeWith } from './shapes.js';
import { isMember, unwrap } from './syntax.js';
import {
  either,
  lazyObject,
  lazyValue,
  merged,
  NOTHING,
  opaque,
  spanOf,
  type Value,
} from './values.js';
import { ensure } from '../../common/objects.js';

interface PathStep {
  readonly member: t.MemberExpression | t.OptionalMemberExpression;
  readonly scope: LexicalScope;
}

export interface Change {
  /** From the variable to what is changed. */
  readonly steps: readonly PathStep[];
  readonly added: readonly t.Node[];
  readonly scope: LexicalScope;
}

const CHANGES_FIRST_ARGUMENT = /^(assign|assignIn|extend|merge|mergeWith|defaults|defaultsDeep)$/;
const MAX_STEPS = 6;

export function recordChanges(top: LexicalScope): void {
  walk(top.node, top, (node, scope) => {
    if (node.type === 'AssignmentExpression') {
      record(node.left, scope, { steps: [], added: [node.right], scope });
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'CallExpression') {
      const { callee, arguments: args } = node.expression;
      const name = calleeName(callee, scope) ?? '';
      if (isMember(callee) && /^(push|unshift)$/.test(name)) {
        record(callee.object, scope, { steps: [], added: args, scope });
      } else if (args[0] && CHANGES_FIRST_ARGUMENT.test(name)) {
        record(args[0], scope, { steps: [], added: args.slice(1), scope });
      }
    }
    return true;
  });
}

function record(target: t.Node, scope: LexicalScope, change: Change): void {
  const node = unwrap(target);
  if (change.steps.length > MAX_STEPS) return;
  if (isMember(node)) {
    record(node.object, scope, { ...change, steps: [{ member: node, scope }, ...change.steps] });
    return;
  }
  const local = node.type === 'Identifier' ? lookUp(node.name, scope) : undefined;
  if (!local) return;
  const binding = originOf(local);
  ensure(scope.module.sources.changes, binding.node, () => []).push(change);
  // After `const query = map.Query`, a change to `query` is one to `map`.
  if (binding.init && isMember(unwrap(binding.init))) record(binding.init, binding.scope, change);
}

/** The order of changes is unknown, so each adds to the value and none takes away. */
export function applyChanges(value: Value, declaration: t.Node, scope: LexicalScope): Value {
  const changes = scope.module.sources.changes.get(declaration);
  if (!changes) return value;
  const patches = changes.map((change) => patchOf(change, 0));
  if (value.kind === 'list') {
    return { ...value, items: [...value.items, ...itemsOf(either([...patches, NOTHING]))] };
  }
  if (value.kind !== 'object' && value.kind !== 'merged') return either([value, ...patches]);
  return merged([value, either([...patches, NOTHING])]);
}

/** What a change adds, from its step number `depth` on. */
export function patchOf(change: Change, depth: number): Value {
  const step = change.steps[depth];
  if (!step) {
    const [only, ...others] = change.added;
    if (only && others.length === 0 && only.type !== 'SpreadElement') {
      return evaluate(only, change.scope);
    }
    return merged(evaluateAll(change.added, change.scope));
  }
  const { member, scope } = step;
  const keys = keysOf(member.property, member.computed, scope);
  if (!keys) return opaque(member.property, scope, 'The key is computed.');
  const at = spanOf(member.property, scope);
  const value = lazyValue(member, scope, () => patchOf(change, depth + 1));
  return lazyObject(member, scope, () => shapeWith(keys.map((key) => ({ key, at, value }))));
}
