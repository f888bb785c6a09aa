// Whether any code uses a value, and whether a name is written anywhere.
import type * as t from '@babel/types';
import { basename, dirname } from 'node:path';
import { ensure } from '../../common/objects.js';
import type { Candidate } from './candidates.js';
import type { SourceFiles } from './modules.js';
import type { LexicalScope } from './scope.js';
import { countNodes, isFunction, plainKey } from './syntax.js';

export function exportNameOf({ name, scope }: Candidate): string | undefined {
  if (name === undefined || name === 'default') return name;
  return scope.parent ? undefined : scope.module.exportedAs.get(name);
}

/** Gives a test of whether any code could use a candidate. In doubt, the test says yes. */
export function createUseTest(
  sources: SourceFiles,
  files: readonly string[],
): (one: Candidate) => boolean {
  let importers: Map<string, string[]> | undefined;
  const importersOf = (path: string): string[] => {
    if (!importers) {
      importers = new Map();
      for (const file of files)
        for (const one of sources.mayImport(file)) ensure(importers, one, () => []).push(file);
    }
    return importers.get(path) ?? [];
  };

  function isImported(path: string, name: string): boolean {
    const exports = new Map([[`${path}#${name}`, { path, name }]]);
    for (const { path, name } of exports.values()) {
      for (const file of importersOf(path)) {
        const passOn = (as: string): unknown =>
          exports.set(`${file}#${as}`, { path: file, name: as });
        for (const node of sources.importsOf(file, path)) {
          if (node.type === 'ExportAllDeclaration') passOn(name);
          else if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration')
            return true;
          for (const one of 'specifiers' in node ? node.specifiers : []) {
            if (one.type.endsWith('NamespaceSpecifier')) return true;
            if (takenBy(one) !== name) continue;
            if (one.type === 'ExportSpecifier') passOn(plainKey(one.exported) ?? name);
            else if ('local' in one) {
              const top = sources.load(file);
              if (!top || isMentioned(top.node, one.local.name)) return true;
              const as = top.module.exportedAs.get(one.local.name);
              if (as !== undefined) passOn(as);
            }
          }
        }
      }
    }
    return false;
  }

  return (candidate) => {
    const { name, scope } = candidate;
    if (name === undefined || (name !== 'default' && isMentioned(scope.node, name))) return true;
    const exported = exportNameOf(candidate);
    return exported !== undefined && isImported(scope.module.path, exported);
  };
}

function takenBy(specifier: t.ModuleSpecifier): string | undefined {
  if (specifier.type === 'ImportSpecifier') return plainKey(specifier.imported);
  return specifier.type === 'ExportSpecifier' ? specifier.local.name : 'default';
}

/** Whether a node declares a top-level function that is neither exported nor named by any other code. */
export function isDeadFunction(
  node: t.Node,
  { module, parent, node: program }: LexicalScope,
): boolean {
  const declared = node.type === 'VariableDeclarator' ? node.init : node;
  const id = 'id' in node ? node.id : undefined;
  if (parent || !declared || !isFunction(declared) || id?.type !== 'Identifier') return false;
  if (node.type === 'FunctionExpression' || module.exportedAs.has(id.name)) return false;
  return !isMentioned(program, id.name);
}

/** Apart from where it is declared, imported or exported. */
function isMentioned(block: t.Node, name: string): boolean {
  const isName = (node: t.Node): boolean => node.type === 'Identifier' && node.name === name;
  let formalities = 0;
  const all = countNodes(block, (node) => {
    if (/^(Import|Export)\w*Specifier$/.test(node.type)) formalities += countNodes(node, isName);
    else if (node.type === 'ExportDefaultDeclaration') formalities += +isName(node.declaration);
    else if (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration')
      formalities += +(!!node.id && isName(node.id));
    return isName(node);
  });
  return all > formalities;
}

/** Gives a test of whether a module, an export or a property that could be a function has a name. */
export function createNameTest(
  sources: SourceFiles,
  files: readonly string[],
): (name: string) => boolean {
  const answers = new Map<string, boolean>();
  const isIn = (file: string, name: string): boolean => {
    const [stem] = basename(file).split('.');
    if (simplify(stem === 'index' ? basename(dirname(file)) : (stem ?? '')) === simplify(name))
      return true;
    if (!sources.textOf(file)?.includes(name)) return false;
    const top = sources.load(file);
    if (!top || top.module.exports.has(name)) return true;
    const isMember = (node: t.Node): boolean =>
      /^(Object|Class)(Property|Method)$/.test(node.type) &&
      'computed' in node &&
      'key' in node &&
      plainKey(node.key, node.computed) === name &&
      !('value' in node && node.value?.type.endsWith('Literal'));
    return countNodes(top.node, isMember) > 0;
  };
  return (name) => ensure(answers, name, () => files.some((file) => isIn(file, name)));
}

function simplify(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}
