// Follows a call: into a function of the project, or by what a known library does.
import type * as t from '@babel/types';
import type { Access } from '../resolver-index.js';
import { declaredOver } from './declared-type.js';
import { outcomeOf } from './conditions.js';
import { evaluate, evaluateAll, textsOf } from './evaluate.js';
import { libraryFunction } from './library.js';
import { callListMethod } from './lists.js';
import { importedValue, isGeneratedImport, originOf } from './modules.js';
import { membersOf } from './objects.js';
import { innerScope, lookUp, type LexicalScope } from './scope.js';
import { marked, memberOf, mergeShapes, shapeOf, shapeWith } from './shapes.js';
import { annotationOf, forEachChild, isFunction, isMember, plainKey } from './syntax.js';
import { unwrap, type CallNode } from './syntax.js';
import { alternativesOf, either, lazyObject, lazyValue, NOTHING, passedOn } from './values.js';
import { GLOBAL, spanOf, typed, type UnknownKeys, type Value } from './values.js';

type Arguments = readonly (() => Value)[];
type FunctionValue = Extract<Value, { kind: 'function' }>;

/** In a gap's path, that it was called. */
const CALL = '()';
const NODE_MODULE = /^(node:|(fs|path|url|os|process)$)/;
const MAX_CALL_DEPTH = 48;
const MAX_MAP_DEPTH = 3;
const MAX_RECURSIONS = 5000;

/** The name that a function was given where it was made, whatever it is imported as. */
export function calleeName(callee: t.Node, scope: LexicalScope): string | undefined {
  const node = unwrap(callee);
  if (isMember(node)) return plainKey(node.property, node.computed);
  if (node.type !== 'Identifier') return undefined;
  const imported = scope.module.imports.get(node.name)?.imported;
  return !imported || /^(default|require|\*)$/.test(imported.name) ? node.name : imported.name;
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
    if (!paths) return passedOn(node, scope, 'The path of this import is computed.');
    return either(paths.map((from) => importedValue({ from, name: 'require' }, node, scope)));
  }
  if (first && name === 'freeze') return evaluate(first, scope, access);
  if (first && callsGenerated(node, scope)) return typed(evaluate(first, scope));

  const args = argumentsOf(node, scope);
  const callee = unwrap(node.callee);
  if (!name || !isMember(callee)) return callValue(evaluate(callee, scope), args, node, scope);

  const object = evaluate(callee.object, scope);
  if (name === 'bind' || name === 'catch') return object;
  if (name === 'then' && args[0]) return callValue(args[0](), [() => object], node, scope);
  const owner = object.kind === 'class' ? membersOf(object.node, object.scope, true) : object;
  const member = memberOf(owner, name);
  const isLibrary = member.kind === 'opaque' && libraryFunction(member.gap) !== undefined;
  const known = isLibrary ? undefined : callListMethod(name, object, { node, scope, args });
  return known ?? callValue(member, args, node, scope);
}

export function argumentsOf(node: CallNode, scope: LexicalScope): Arguments {
  return node.arguments.some((arg) => arg.type === 'SpreadElement')
    ? evaluateAll(node.arguments, scope).map((value) => () => value)
    : node.arguments.map((arg) => lazyValue(arg, scope, () => evaluate(arg, scope)));
}

export function callValue(
  callee: Value,
  args: Arguments,
  site: t.Node,
  caller: LexicalScope,
): Value {
  if (callee.kind === 'class') return membersOf(callee.node, callee.scope, false);
  if (callee.kind === 'either') {
    const present = alternativesOf(callee).filter(({ kind }) => kind !== 'nothing');
    return either(present.map((one) => callValue(one, args, site, caller)));
  }
  if (callee.kind === 'opaque') {
    const known = libraryFunction(callee.gap)?.call({ node: site, scope: caller, args });
    if (known) return known;
  }
  const scope = callee.kind === 'function' ? enter(callee, args, caller) : undefined;
  if (!scope || callee.kind !== 'function') return unknownCall(callee, args, site, caller);
  const { body, returnType } = callee.node;
  const results: Value[] = [];
  if (body.type !== 'BlockStatement') results.push(evaluate(body, scope));
  else if (!collectResults(body, scope, results)) results.push(NOTHING);
  return declaredOver(either(results), annotationOf(returnType), scope);
}

/** The scope of a call. Undefined for a recursion that might never end. */
function enter(
  { node, scope: parent }: FunctionValue,
  args: Arguments,
  caller: LexicalScope,
): LexicalScope | undefined {
  const { calls } = caller;
  const { module } = parent;
  if (calls.length >= MAX_CALL_DEPTH) return undefined;
  if (calls.includes(node)) {
    const count = module.sources.recursions.get(node) ?? 0;
    module.sources.recursions.set(node, count + 1);
    const isKnown = (one: Value): boolean =>
      !one.isGuess && /object|list|merged|function/.test(one.kind);
    const hasData = args.some((arg) => alternativesOf(arg()).some(isKnown));
    if (!hasData || count > MAX_RECURSIONS) return undefined;
    // A recursion goes down a map, which is shallow, or along a list, which gets shorter.
    const depth = calls.filter((one) => one === node).length;
    if (depth >= MAX_MAP_DEPTH && sizeOf(args) >= sizeOf(argumentsIn(caller, node)))
      return undefined;
  }
  return { module, node, parent, args, calls: [...calls, node] };
}

function argumentsIn(scope: LexicalScope | undefined, node: t.Function): Arguments {
  if (!scope) return [];
  return scope.node === node && scope.args ? scope.args : argumentsIn(scope.parent, node);
}

function sizeOf(args: Arguments): number {
  return args
    .map((arg) => arg())
    .reduce((sum, one) => sum + (one.kind === 'list' ? one.items.length : 1), 0);
}

/** Adds what a statement may return. True if the function surely ends there. */
function collectResults(node: t.Node, scope: LexicalScope, results: Value[]): boolean {
  if (node.type === 'ReturnStatement') {
    results.push(node.argument ? evaluate(node.argument, scope) : NOTHING);
    return true;
  }
  if (node.type === 'ThrowStatement') return true;
  if (isFunction(node) || node.type.endsWith('Expression')) return false;
  const inner = innerScope(node, scope);
  const ends = (part: t.Node | null | undefined): boolean =>
    part ? collectResults(part, inner, results) : false;
  if (node.type === 'BlockStatement') return node.body.some(ends);
  if (node.type === 'IfStatement') {
    const outcome = outcomeOf(node.test, scope);
    if (outcome !== undefined) return ends(outcome ? node.consequent : node.alternate);
    return [ends(node.consequent), ends(node.alternate)].every(Boolean);
  }
  forEachChild(node, ends);
  return false;
}

/** For a call that changes an argument, how to get its new value from the old. */
export function argumentAfter(
  node: t.CallExpression,
  index: number,
  argumentsNow: () => Arguments,
  scope: LexicalScope,
): ((old: Value) => Value) | undefined {
  const callee = evaluate(node.callee, scope);
  const argsWith = (old: Value): Arguments =>
    argumentsNow().map((arg, at) => (at === index ? () => old : arg));
  if (callee.kind === 'opaque') {
    if (index > 0 || !libraryFunction(callee.gap)?.changesFirstArgument) return undefined;
    return (old) => callValue(callee, argsWith(old), node, scope);
  }
  if (callee.kind !== 'function') return undefined;
  const parameter = callee.node.params[index];
  const name = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  if (name?.type !== 'Identifier' || !scope.module.sources.changes.has(name)) return undefined;
  return (old) => {
    const inner = enter(callee, argsWith(old), scope);
    const changed = inner && lookUp(name.name, inner)?.value();
    return changed ?? unknownCall(callee, argsWith(old), node, scope);
  };
}

/** An unknown function probably passes on the keys of its arguments, and may add others. */
function unknownCall(callee: Value, args: Arguments, site: t.Node, scope: LexicalScope): Value {
  const at = spanOf('callee' in site ? site.callee : site, scope);
  const text = at.source.body.slice(at.start, at.end);
  const subject = /^[\w$.]+$/.test(text) ? `\`${text}\`` : 'this call';
  const origin = callee.kind === 'opaque' ? callee.gap : undefined;
  const gap: UnknownKeys = {
    at,
    reason: `What ${subject} returns was not followed.`,
    packageName: origin?.packageName,
    // What a function of the project makes is written in it, and is found there.
    isJoin: callee.kind === 'function' || origin?.isJoin === true,
    path: [CALL],
  };
  // What a recursion adds to its arguments is known from the rounds that were followed.
  const isRecursion = callee.kind === 'function' && scope.calls.includes(callee.node);
  const result = lazyObject(site, scope, () => {
    const given = args.map((arg) => arg()).filter(({ kind }) => !/function|class/.test(kind));
    const { entries, gaps } = mergeShapes(given.map(shapeOf));
    const kept = gap.isJoin ? gaps.filter(mayBeMap) : [];
    return marked(
      { ...shapeWith([], isRecursion ? kept : [gap, ...kept]), entries },
      { isIncidental: true, isConditional: true },
    );
  });
  return { ...result, isGuess: true };
}

/** As opposed to an argument such as a path. */
function mayBeMap({ isJoin, value, packageName }: UnknownKeys): boolean {
  if (isJoin === true || value !== undefined) return true;
  return packageName !== undefined && packageName !== GLOBAL && !NODE_MODULE.test(packageName);
}
