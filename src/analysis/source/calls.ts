// Follows a call: into a function of the project, or by what a known library does.
import type * as t from '@babel/types';
import type { Access } from '../resolver-index.js';
import { declaredOver } from './declared-type.js';
import { evaluate, evaluateAll, textsOf } from './evaluate.js';
import { callLibrary, callListMethod } from './library.js';
import { importedValue, isGeneratedImport, isPackage, originOf } from './modules.js';
import { membersOf } from './objects.js';
import { lookUp, walk, type LexicalScope } from './scope.js';
import { marked, memberOf, mergeShapes, shapeOf, shapeWith } from './shapes.js';
import { annotationOf, isFunction, isMember, plainKey, unwrap, type CallNode } from './syntax.js';
import { either, lazyObject, lazyValue, opaque, spanOf, typed, type Value } from './values.js';

const MAX_CALL_DEPTH = 6;

/** The name that a function was given where it was made, whatever it is imported as. */
export function calleeName(callee: t.Node, scope: LexicalScope): string | undefined {
  const node = unwrap(callee);
  if (isMember(node)) return plainKey(node.property, node.computed);
  if (node.type !== 'Identifier') return undefined;
  const imported = scope.module.imports.get(node.name)?.imported;
  if (!imported) return node.name;
  if (!/^(default|require|\*)$/.test(imported.name)) return imported.name;
  return /^lodash(?:-es|\/fp)?[./](\w+)/.exec(imported.from)?.[1] ?? node.name;
}

/** Whether it calls the `createSchema` or `createResolvers` that genever wrote. */
export function callsGenerated({ callee }: CallNode, scope: LexicalScope): boolean {
  if (!/^create(Schema|Resolvers)$/.test(calleeName(callee, scope) ?? '')) return false;
  const root = isMember(callee) ? callee.object : callee;
  const binding = root.type === 'Identifier' ? lookUp(root.name, scope) : undefined;
  return binding !== undefined && isGeneratedImport(originOf(binding));
}

export function evaluateCall(node: CallNode, scope: LexicalScope, access?: Access): Value {
  const [first] = node.arguments;
  const name = node.callee.type === 'Import' ? 'import' : calleeName(node.callee, scope);
  if (first && (name === 'import' || (name === 'require' && !isMember(node.callee)))) {
    const paths = textsOf(evaluate(first, scope));
    if (!paths) return opaque(node, scope, 'The path of this import is computed.');
    return either(paths.map((from) => importedValue({ from, name: 'require' }, node, scope)));
  }
  if (first && name === 'freeze') return evaluate(first, scope, access);
  if (first && callsGenerated(node, scope)) return typed(evaluate(first, scope));

  const args = node.arguments.some((arg) => arg.type === 'SpreadElement')
    ? evaluateAll(node.arguments, scope).map((value) => () => value)
    : node.arguments.map((arg) => lazyValue(arg, scope, () => evaluate(arg, scope)));
  const site = { name: name ?? '', node, scope, args };
  const callee = unwrap(node.callee);
  if (name && isMember(callee)) {
    const object = evaluate(callee.object, scope);
    const known = callListMethod(object, site) ?? callLibrary(site);
    if (known) return known;
    if (name === 'bind') return object;
    const owner = object.kind === 'class' ? membersOf(object.node, object.scope, true) : object;
    return callValue(memberOf(owner, name), args, node, scope);
  }
  const isOwn = callee.type === 'Identifier' && isDeclaredInProject(callee.name, scope);
  // A merge of the project's own is recursive, and so is better known by its name.
  const known = isOwn && !/merge/i.test(site.name) ? undefined : callLibrary(site);
  return known ?? callValue(evaluate(callee, scope), args, node, scope);
}

function isDeclaredInProject(name: string, scope: LexicalScope): boolean {
  const binding = lookUp(name, scope);
  if (!binding?.imported) return binding?.value().kind === 'function';
  return !isPackage(binding.imported.from, binding.scope.module);
}

export function callValue(
  callee: Value,
  args: readonly (() => Value)[],
  site: t.Node,
  caller: LexicalScope,
): Value {
  if (callee.kind === 'class') return membersOf(callee.node, callee.scope, false);
  const { calls } = caller;
  if (callee.kind === 'function' && calls.length < MAX_CALL_DEPTH && !calls.includes(callee.node)) {
    const { node, scope: parent } = callee;
    const scope = { module: parent.module, node, parent, args, calls: [...calls, node] };
    const results = resultsOf(node, scope);
    if (results.length > 0)
      return declaredOver(either(results), annotationOf(node.returnType), scope);
  }
  return unknownCall(callee, args, site, caller);
}

function resultsOf({ body }: t.Function, scope: LexicalScope): Value[] {
  if (body.type !== 'BlockStatement') return [evaluate(body, scope)];
  const results: Value[] = [];
  walk(body, scope, (node, inner) => {
    if (node.type !== 'ReturnStatement') return !isFunction(node);
    results.push(node.argument ? evaluate(node.argument, inner) : { kind: 'nothing' });
    return false;
  });
  return results;
}

/** An unknown function probably passes on the keys of its arguments, and may add any other. */
function unknownCall(
  callee: Value,
  args: readonly (() => Value)[],
  site: t.Node,
  scope: LexicalScope,
): Value {
  const at = spanOf('callee' in site ? site.callee : site, scope);
  const text = at.source.body.slice(at.start, at.end);
  const subject = /^[\w$.]+$/.test(text) ? `\`${text}\`` : 'this call';
  const packageName = callee.kind === 'opaque' ? callee.gap.packageName : undefined;
  const gap = { at, reason: `What ${subject} returns was not followed.`, packageName };
  return lazyObject(site, scope, () => {
    const given = args.map((arg) => arg()).filter(({ kind }) => !/function|class/.test(kind));
    const { entries } = mergeShapes(given.map(shapeOf));
    return marked(
      { ...shapeWith([], [gap]), entries },
      { isIncidental: true, isConditional: true },
    );
  });
}
