// Gives each import and export of a file its value.
import type * as t from '@babel/types';
import { moduleTable, type Import } from '../../typescript/module-table.js';
import { evaluate } from './evaluate.js';
import { importedValue } from './modules.js';
import { lookUp, type Binding, type LexicalScope } from './scope.js';
import { lazyValue } from './values.js';

export function declareModule(program: t.Program, scope: LexicalScope): void {
  const { module } = scope;
  const { imports, declarations, exports, exportsAll, commonJs } = moduleTable(program);
  for (const [name, imported] of imports) module.imports.set(name, importBinding(imported, scope));
  for (const [name, nodes] of declarations) {
    for (const node of nodes) {
      if (node.type === 'TSTypeAliasDeclaration') module.localTypes.set(name, node.typeAnnotation);
      if (node.type === 'TSInterfaceDeclaration') module.localTypes.set(name, undefined);
    }
  }
  for (const { name, node, local, imported, definitions, isTypeOnly } of exports) {
    if (isTypeOnly) continue;
    if (local !== undefined) {
      const binding = lookUp(local, scope);
      if (!binding) continue;
      module.exports.set(name, binding);
      module.exportedAs.set(local, name);
    } else if (imported) {
      module.exports.set(name, importBinding(imported, scope));
    } else {
      const [value = node] = definitions;
      // Only `export default` gives the compiler a name for the value. A CommonJS export does not.
      const binding = expressionBinding(value, scope, value === node ? name : undefined);
      module.exports.set(name, { ...binding, node });
    }
  }
  for (const all of exportsAll) if (all.exportKind !== 'type') module.exportsAll.push(all.source);
  if (commonJs) module.commonJs = expressionBinding(commonJs, scope);
}

function importBinding(imported: Import, scope: LexicalScope): Binding {
  const { node } = imported;
  const value = lazyValue(node, scope, () => importedValue(imported, node, scope));
  return { node, scope, value, imported };
}

function expressionBinding(node: t.Node, scope: LexicalScope, binding?: string): Binding {
  const file = scope.module.path;
  const access = binding ? { file, binding, isExported: true, keys: [] } : undefined;
  const value = lazyValue(node, scope, () => evaluate(node, scope, access));
  return { node, scope, value, init: node };
}
