// Which declaration a name stands for.
import type * as t from '@babel/types';
import type { Access } from '../resolver-index.js';
import type { Import } from '../../typescript/module-table.js';
import { callsOf } from './callers.js';
import { declaredOver } from './declared-type.js';
import { evaluate, keysOf } from './evaluate.js';
import type { SourceModule } from './modules.js';
import { keysIn } from './members.js';
import { enumOf } from './objects.js';
import { applyChanges } from './replay.js';
import { itemsOf, memberOf, shapeOf, withoutKeys } from './shapes.js';
import { annotationOf, forEachChild, isFunction } from './syntax.js';
import { either, lazyObject, lazyValue, listOf, opaque, UNKNOWN, type Value } from './values.js';

export interface LexicalScope {
  readonly module: SourceModule;
  readonly node: t.Node;
  readonly parent?: LexicalScope;
  /** The functions whose calls are being followed, and the loops that are being unrolled. */
  readonly calls: readonly t.Node[];
  /** For a function's scope, where its call is known. For a loop's, the item of this round. */
  readonly args?: readonly (() => Value)[];
  bindings?: Map<string, Binding>;
}

export interface Binding {
  readonly node: t.Node;
  readonly scope: LexicalScope;
  readonly value: () => Value;
  /** Whether it is changed after it is declared. Then `value` is what it holds in the end. */
  readonly isChanged?: () => boolean;
  readonly init?: t.Node | undefined;
  readonly imported?: Omit<Import, 'node'>;
}

const BLOCKS = new Set([
  'BlockStatement',
  'ForStatement',
  'ForOfStatement',
  'ForInStatement',
  'SwitchStatement',
  'TSModuleBlock',
]);

/** Visits a node and, unless `visit` answers false, what is inside it. */
export function walk(
  node: t.Node,
  scope: LexicalScope,
  visit: (node: t.Node, scope: LexicalScope) => boolean,
): void {
  if (!visit(node, scope)) return;
  const inner = innerScope(node, scope);
  forEachChild(node, (child) => walk(child, inner, visit));
}

/** The scope of what is inside a node. */
export function innerScope(node: t.Node, scope: LexicalScope): LexicalScope {
  const opensScope = BLOCKS.has(node.type) || isFunction(node);
  return opensScope ? { module: scope.module, node, parent: scope, calls: scope.calls } : scope;
}

export function lookUp(name: string, scope: LexicalScope): Binding | undefined {
  if (!scope.bindings) {
    scope.bindings = new Map();
    if (isFunction(scope.node)) declareParameters(scope.node, scope);
    else forEachChild(scope.node, (child) => declare(child, scope));
  }
  return (
    scope.bindings.get(name) ??
    (scope.parent ? lookUp(name, scope.parent) : scope.module.imports.get(name))
  );
}

function declareParameters(node: t.Function, scope: LexicalScope): void {
  const onlyCall = (): LexicalScope['args'] => {
    const calls = callsOf(node, scope);
    return calls?.length === 1 ? calls[0] : undefined;
  };
  node.params.forEach((param, index) => {
    bind(param.type === 'RestElement' ? param.argument : param, scope, () => {
      const args = scope.args ?? onlyCall();
      if (!args)
        return opaque(param, scope, 'This is a parameter.', { isParameter: true, isJoin: true });
      if (param.type !== 'RestElement') return args[index]?.() ?? { kind: 'nothing' };
      return { kind: 'list', items: args.slice(index).map((arg) => arg()) };
    });
  });
}

function declare(node: t.Node, scope: LexicalScope): void {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      if (node.declaration) declare(node.declaration, scope);
      break;
    case 'SwitchCase':
      for (const statement of node.consequent) declare(statement, scope);
      break;
    case 'VariableDeclaration':
      for (const declarator of node.declarations) {
        const compute = (): Value => initialValue(declarator, scope, node.declare === true);
        bind(declarator.id, scope, lazyValue(declarator, scope, compute), declarator.init);
      }
      break;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      if (node.id) bind(node.id, scope, () => evaluate(node, scope));
      break;
    case 'TSEnumDeclaration':
      bind(node.id, scope, () => enumOf(node, scope));
  }
}

function initialValue(
  { id, init }: t.VariableDeclarator,
  scope: LexicalScope,
  isAmbient: boolean,
): Value {
  const loop = scope.node;
  if (scope.args?.[0]) return scope.args[0]();
  if (loop.type === 'ForOfStatement') return either(itemsOf(evaluate(loop.right, scope)));
  if (loop.type === 'ForInStatement') return either(keysIn(evaluate(loop.right, scope)));
  if (isAmbient) return opaque(id, scope, UNKNOWN);
  if (!init) return { kind: 'nothing' };
  if (id.type !== 'Identifier') return evaluate(init, scope);
  const value = evaluate(init, scope, accessTo(id.name, scope));
  return declaredOver(value, annotationOf(id.typeAnnotation), scope);
}

function accessTo(name: string, { module, parent }: LexicalScope): Access | undefined {
  if (parent) return undefined;
  const exported = module.exportedAs.get(name);
  return { file: module.path, binding: exported ?? name, isExported: !!exported, keys: [] };
}

function bind(
  pattern: t.Node,
  scope: LexicalScope,
  source: () => Value,
  init?: t.Node | null,
): void {
  switch (pattern.type) {
    case 'Identifier': {
      // The counter of a loop that is being unrolled has the value of its round.
      const isCounter = scope.node.type === 'ForStatement' && scope.args !== undefined;
      let initial: Value | undefined;
      const value = lazyValue(pattern, scope, () => {
        initial = source();
        return isCounter ? initial : applyChanges(initial, pattern, scope);
      });
      const isChanged = (): boolean => value() !== initial;
      scope.bindings?.set(pattern.name, {
        node: pattern,
        scope,
        value,
        isChanged,
        init: init ?? undefined,
      });
      break;
    }
    case 'TSParameterProperty':
      bind(pattern.parameter, scope, source);
      break;
    case 'AssignmentPattern':
      bind(pattern.left, scope, () => {
        const given = source();
        if (given.kind === 'nothing') return evaluate(pattern.right, scope);
        const isSure = given.kind !== 'opaque' && given.kind !== 'either';
        return isSure ? given : either([given, evaluate(pattern.right, scope)]);
      });
      break;
    case 'ArrayPattern':
      pattern.elements.forEach((element, index) => {
        if (element?.type === 'RestElement') {
          bind(element.argument, scope, () => {
            const list = source();
            return list.kind === 'list' ? listOf(list.items.slice(index)) : list;
          });
        } else if (element) bind(element, scope, () => memberOf(source(), String(index)));
      });
      break;
    case 'ObjectPattern':
      bindProperties(pattern, scope, source);
  }
}

function bindProperties(
  { properties }: t.ObjectPattern,
  scope: LexicalScope,
  source: () => Value,
): void {
  const namesIn = (property: (typeof properties)[number]): string[] | undefined =>
    property.type === 'RestElement' ? [] : keysOf(property.key, property.computed, scope);
  for (const property of properties) {
    if (property.type === 'RestElement') {
      const taken = (): string[] => properties.flatMap((other) => namesIn(other) ?? []);
      bind(property.argument, scope, () =>
        lazyObject(property, scope, () => withoutKeys(shapeOf(source()), taken())),
      );
    } else {
      bind(property.value, scope, () => {
        const values = namesIn(property)?.map((key) => memberOf(source(), key));
        return values ? either(values) : opaque(property.key, scope, 'The key is computed.');
      });
    }
  }
}
