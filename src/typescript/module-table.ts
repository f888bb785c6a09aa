// What one module imports and exports, from its syntax alone.
import type * as t from '@babel/types';
import { stringValue } from './parse-module.js';

export interface Import {
  readonly from: string;
  /** An export's name, `default`, `*` for the namespace, or `require` for what that returns. */
  readonly name: string;
  readonly node: t.Node;
  readonly isTypeOnly?: boolean;
}

/** A name may be exported twice: as a type and as a value. */
export interface Export {
  readonly name: string;
  readonly node: t.Node;
  /** The top-level name that is exported, if any. */
  readonly local?: string | undefined;
  /** Set if the export passes on another module's. */
  readonly imported?: Import | undefined;
  /** The declarations or the expression behind it, in this module. */
  readonly definitions: readonly t.Node[];
  /** Whether the module's own text shows that it is no value. */
  readonly isTypeOnly: boolean;
}

export interface ModuleTable {
  /** By local name. */
  readonly imports: Map<string, Import>;
  /** The top-level declarations, by name. A variable has its declarator. */
  readonly declarations: Map<string, t.Node[]>;
  readonly exports: Export[];
  readonly exportsAll: t.ExportAllDeclaration[];
  /** What `export =` or `module.exports =` assigns. */
  commonJs?: t.Node;
}

export function moduleTable({ body }: Pick<t.Program, 'body'>): ModuleTable {
  const table: ModuleTable = {
    imports: new Map(),
    declarations: new Map(),
    exports: [],
    exportsAll: [],
  };
  // An export may name what is imported or declared below it.
  for (const statement of body) {
    addImports(statement, table.imports);
    for (const [{ name }, node] of declaredBy(statement))
      table.declarations.set(name, [...(table.declarations.get(name) ?? []), node]);
  }
  for (const statement of body) addExports(statement, table);
  return table;
}

function addImports(statement: t.Statement, imports: ModuleTable['imports']): void {
  if (statement.type === 'TSImportEqualsDeclaration') {
    const from = specifierIn(statement.moduleReference);
    if (from) imports.set(statement.id.name, { from, name: 'require', node: statement.id });
  }
  if (statement.type !== 'ImportDeclaration') return;
  for (const specifier of statement.specifiers) {
    const isNamed = specifier.type === 'ImportSpecifier';
    const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    imports.set(specifier.local.name, {
      from: statement.source.value,
      name: isNamed ? nameOf(specifier.imported) : whole,
      node: specifier.local,
      isTypeOnly: statement.importKind === 'type' || (isNamed && specifier.importKind === 'type'),
    });
  }
}

function addExports(statement: t.Statement, table: ModuleTable): void {
  const add = (entry: Omit<Export, 'isTypeOnly'>, isMarkedAsType = false): void => {
    const { imported, definitions } = entry;
    const isType = definitions.length > 0 ? definitions.every(isTypeOnly) : !!imported?.isTypeOnly;
    table.exports.push({ ...entry, isTypeOnly: isMarkedAsType || isType });
  };
  const lookUp = (local: string): Pick<Export, 'local' | 'imported' | 'definitions'> => ({
    local,
    imported: table.imports.get(local),
    definitions: table.declarations.get(local) ?? [],
  });

  if (statement.type === 'ExportNamedDeclaration') {
    for (const [node, definition] of declaredBy(statement))
      add({ name: node.name, node, local: node.name, definitions: [definition] });
    for (const node of statement.specifiers) {
      const isNamed = node.type === 'ExportSpecifier';
      const name = isNamed ? nameOf(node.local) : '*';
      const from = statement.source?.value;
      const origin = from ? { imported: { from, name, node }, definitions: [] } : lookUp(name);
      const isType = statement.exportKind === 'type' || (isNamed && node.exportKind === 'type');
      add({ name: nameOf(node.exported), node, ...origin }, isType);
    }
  } else if (statement.type === 'ExportDefaultDeclaration') {
    const node = statement.declaration;
    const origin = node.type === 'Identifier' ? lookUp(node.name) : { definitions: [node] };
    add({ name: 'default', node, ...origin });
  } else if (statement.type === 'TSImportEqualsDeclaration' && statement.isExport) {
    add({ name: statement.id.name, node: statement.id, ...lookUp(statement.id.name) });
  } else if (statement.type === 'ExportAllDeclaration') {
    table.exportsAll.push(statement);
  } else if (statement.type === 'TSExportAssignment') {
    table.commonJs = statement.expression;
  } else if (statement.type === 'ExpressionStatement') {
    if (statement.expression.type !== 'AssignmentExpression') return;
    const { left, right } = statement.expression;
    const path = dottedName(left);
    const name = /^(?:module\.)?exports\.([^.]+)$/.exec(path)?.[1];
    if (name) add({ name, node: left, definitions: [right] });
    else if (path === 'module.exports') table.commonJs = right;
  }
}

function isTypeOnly({ type }: t.Node): boolean {
  return type === 'TSTypeAliasDeclaration' || type === 'TSInterfaceDeclaration';
}

/** Each name that a statement declares, with its declaration. */
function declaredBy(statement: t.Statement): (readonly [t.Identifier, t.Node])[] {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  const declarations = node?.type === 'VariableDeclaration' ? node.declarations : [node];
  return declarations.flatMap((one) =>
    one && 'id' in one ? namesBoundBy(one.id).map((id) => [id, one] as const) : [],
  );
}

function namesBoundBy(pattern: t.Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap((one) => namesBoundBy('value' in one ? one.value : one));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    default:
      return [];
  }
}

/** As in `module.exports.schema`. Any other part is a question mark. */
function dottedName(node: t.Node): string {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' ? node.name : '?';
  const key = node.computed ? stringValue(node.property) : dottedName(node.property);
  return `${dottedName(node.object)}.${key ?? '?'}`;
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

/** The module that a node names, in any form of import, re-export or `require`. */
export function specifierIn(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'TSExternalModuleReference') return node.expression.value;
  if (node?.type === 'TSImportType') return stringValue(node.argument);
  if (node?.type !== 'CallExpression')
    return node && 'source' in node ? stringValue(node.source) : undefined;
  const loads = node.callee.type === 'Import' || dottedName(node.callee) === 'require';
  return loads ? stringValue(node.arguments[0]) : undefined;
}
