// Lists what a file imports and exports.
import type * as t from '@babel/types';
import { evaluate } from './evaluate.js';
import { importedValue, type Import } from './modules.js';
import { lookUp, type Binding, type Scope } from './scope.js';
import { countNodes, plainKey } from './syntax.js';
import { lazyValue } from './values.js';

export function declareModule({ body }: t.Program, scope: Scope): void {
  // Imports come first, since an export may name one that is written below it.
  for (const statement of body) {
    if (statement.type === 'ImportDeclaration') declareImports(statement, scope);
  }
  for (const statement of body) declareStatement(statement, scope);
}

function importBinding(imported: Import, node: t.Node, scope: Scope): Binding {
  const value = lazyValue(node, scope, () => importedValue(imported, node, scope));
  return { node, scope, value, imported };
}

function declareImports({ specifiers, source }: t.ImportDeclaration, scope: Scope): void {
  for (const specifier of specifiers) {
    const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
    const binding = importBinding({ from: source.value, name }, specifier.local, scope);
    scope.module.imports.set(specifier.local.name, binding);
  }
}

function declareStatement(node: t.Node, scope: Scope): void {
  const { module } = scope;
  switch (node.type) {
    case 'TSTypeAliasDeclaration':
      module.localTypes.set(node.id.name, node.typeAnnotation);
      break;
    case 'TSInterfaceDeclaration':
      module.localTypes.set(node.id.name, undefined);
      break;
    case 'TSImportEqualsDeclaration':
      if (node.moduleReference.type === 'TSExternalModuleReference') {
        const imported = { from: node.moduleReference.expression.value, name: 'require' };
        module.imports.set(node.id.name, importBinding(imported, node.id, scope));
      }
      break;
    case 'ExportAllDeclaration':
      if (node.exportKind !== 'type') module.exportsAll.push(node.source);
      break;
    case 'ExportNamedDeclaration':
      if (node.declaration) declareStatement(node.declaration, scope);
      if (node.exportKind !== 'type') declareExports(node, scope);
      break;
    case 'ExportDefaultDeclaration':
      if (node.declaration.type === 'Identifier') {
        exportLocal(node.declaration.name, 'default', scope);
      } else module.exports.set('default', expressionBinding(node.declaration, scope, 'default'));
      break;
    case 'TSExportAssignment':
      module.commonJs = expressionBinding(node.expression, scope);
      break;
    case 'ExpressionStatement':
      if (node.expression.type === 'AssignmentExpression') declareCommonJs(node.expression, scope);
  }
}

function declareExports(node: t.ExportNamedDeclaration, scope: Scope): void {
  const { declaration, source } = node;
  const patterns =
    declaration?.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : [declaration && 'id' in declaration ? declaration.id : undefined];
  for (const pattern of patterns) {
    if (!pattern) continue;
    countNodes(pattern, (part) => {
      const isDeclared = part.type === 'Identifier' && lookUp(part.name, scope)?.node === part;
      if (isDeclared) exportLocal(part.name, part.name, scope);
      return isDeclared;
    });
  }
  for (const specifier of node.specifiers) {
    const isNamed = specifier.type === 'ExportSpecifier';
    if (isNamed && specifier.exportKind === 'type') continue;
    const name = isNamed ? nameOf(specifier.local) : '*';
    const exported = nameOf(specifier.exported);
    if (source) {
      const binding = importBinding({ from: source.value, name }, specifier, scope);
      scope.module.exports.set(exported, binding);
    } else exportLocal(name, exported, scope);
  }
}

function exportLocal(name: string, exported: string, scope: Scope): void {
  const binding = lookUp(name, scope);
  if (!binding) return;
  scope.module.exports.set(exported, binding);
  scope.module.exportedAs.set(name, exported);
}

function declareCommonJs({ left, right }: t.AssignmentExpression, scope: Scope): void {
  const { module } = scope;
  const target = module.source.body.slice(left.start ?? 0, left.end ?? 0);
  const key = /^(?:module\.)?exports\.(\w+)$/.exec(target)?.[1];
  if (key) module.exports.set(key, { ...expressionBinding(right, scope), node: left });
  else if (target === 'module.exports') module.commonJs = expressionBinding(right, scope);
}

function expressionBinding(node: t.Node, scope: Scope, binding?: string): Binding {
  const file = scope.module.path;
  const access = binding ? { file, binding, isExported: true, keys: [] } : undefined;
  const value = lazyValue(node, scope, () => evaluate(node, scope, access));
  return { node, scope, value, init: node };
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return plainKey(node) ?? '';
}
