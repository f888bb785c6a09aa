// Finds every call of a function, so that its parameters need not stay unknown.
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import { argumentsOf } from './calls.js';
import { evaluate } from './evaluate.js';
import { walk, type LexicalScope } from './scope.js';
import { contains, isCall } from './syntax.js';
import type { Value } from './values.js';

type Arguments = readonly (() => Value)[];

const known = new WeakMap<t.Node, { calls: Arguments[] | undefined }>();

/** The arguments of each call. Undefined unless it is a top-level function that is only ever called by its name. */
export function callsOf(node: t.Function, scope: LexicalScope): Arguments[] | undefined {
  return ensure(known, node, () => ({ calls: findCalls(node, scope) })).calls;
}

function findCalls(target: t.Function, { module }: LexicalScope): Arguments[] | undefined {
  const { sources } = module;
  // The search is costly. Without it, a parameter is a join that was not followed, which is safe.
  if (!/resolver/i.test(module.source.body)) return undefined;
  const home = sources.load(module.path);
  const name = home && nameOf(target, home.node);
  if (name === undefined) return undefined;
  const exported = module.exportedAs.get(name);
  if (exported !== undefined && exported !== name) return undefined;
  const mention = new RegExp(`\\b${name.replaceAll('$', '\\$')}\\b`);
  const others = exported === undefined ? [] : sources.ownFiles;
  const files = new Set([
    module.path,
    ...others.filter((file) => mention.test(sources.textOf(file) ?? '')),
  ]);

  const calls: Arguments[] = [];
  const otherUses: t.Node[] = [];
  const explained = new Set<t.Node>();
  for (const file of files) {
    const top = sources.load(file);
    if (!top) return undefined;
    walk(top.node, top, (node, scope) => {
      if (node.type === 'ImportSpecifier') return node.local.name !== name;
      if (node.type === 'ExportSpecifier') return !isName(node.exported, name);
      if ((node.type === 'FunctionDeclaration' || node.type === 'VariableDeclarator') && node.id) {
        explained.add(node.id);
      } else if (isCall(node) && isName(node.callee, name)) {
        explained.add(node.callee);
        const callee = evaluate(node.callee, scope);
        if (callee.kind !== 'function' || (top === home && contains(target, node)))
          otherUses.push(node);
        else if (callee.node === target) calls.push(argumentsOf(node, scope));
      } else if (isName(node, name) && !explained.has(node)) otherUses.push(node);
      return true;
    });
  }
  return otherUses.length === 0 && calls.length > 0 ? calls : undefined;
}

function isName(node: t.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

function nameOf(target: t.Function, program: t.Node): string | undefined {
  for (const statement of program.type === 'Program' ? program.body : []) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node === target && node.type === 'FunctionDeclaration') return node.id?.name;
    if (node?.type !== 'VariableDeclaration') continue;
    const id = node.declarations.find(({ init }) => init === target)?.id;
    if (id?.type === 'Identifier') return id.name;
  }
  return undefined;
}
