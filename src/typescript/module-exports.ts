import type { Program } from './parse-module.js';

type Statement = Program['body'][number];

/** An export that is a type, or that may be one. */
export interface Export {
  readonly name: string;
  /** Set if it is surely no value. */
  readonly isTypeOnly?: true;
  readonly from?: { readonly module: string; readonly name: string } | undefined;
}

export function exportsOf(program: Program): Export[] {
  const typeOnly = typeOnlyNames(program.body);
  return typeExportsOf(program).map((one) =>
    typeOnly.has(one.name) ? { ...one, isTypeOnly: true } : one,
  );
}

/** Exported aliases that no constant shares a name with, and what `export type { ... }` lists. */
function typeOnlyNames(body: readonly Statement[]): Set<string> {
  const names = new Set<string>();
  const exports = body.filter((statement) => statement.type === 'ExportNamedDeclaration');
  for (const { declaration, exportKind, specifiers } of exports) {
    if (declaration?.type === 'TSTypeAliasDeclaration') names.add(declaration.id.name);
    if (exportKind === 'type') for (const { exported } of specifiers) names.add(nameOf(exported));
  }
  for (const { declaration, exportKind, specifiers } of exports) {
    if (exportKind !== 'type')
      for (const { exported } of specifiers) names.delete(nameOf(exported));
    if (declaration?.type !== 'VariableDeclaration') continue;
    for (const { id } of declaration.declarations)
      if (id.type === 'Identifier') names.delete(id.name);
  }
  return names;
}

function typeExportsOf({ body }: Program): Export[] {
  const locals = new Map<string, Export['from']>();
  for (const statement of body) {
    const declared = typeDeclaredBy(statement);
    if (declared) locals.set(declared, undefined);
    if (statement.type !== 'ImportDeclaration') continue;
    for (const specifier of statement.specifiers) {
      if (specifier.type === 'ImportNamespaceSpecifier') continue;
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
      locals.set(specifier.local.name, { module: statement.source.value, name });
    }
  }

  const local = (name: string, exported: string): Export[] =>
    locals.has(name) ? [{ name: exported, from: locals.get(name) }] : [];

  return body.flatMap((statement): Export[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [{ name: 'default' }];
    if (statement.type !== 'ExportNamedDeclaration') return [];
    const declared = typeDeclaredBy(statement);
    if (declared) return [{ name: declared }];
    return statement.specifiers.flatMap((specifier) => {
      if (specifier.type !== 'ExportSpecifier') return [];
      const [inner, name] = [nameOf(specifier.local), nameOf(specifier.exported)];
      const module = statement.source?.value;
      return module === undefined ? local(inner, name) : [{ name, from: { module, name: inner } }];
    });
  });
}

/** A constant named `UserModel`, as Mongoose has it, is not a type and does not bind. */
function typeDeclaredBy(statement: Statement): string | undefined {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  switch (node?.type) {
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return node.id?.name;
    default:
      return undefined;
  }
}

function nameOf(node: { name: string } | { value: string }): string {
  return 'name' in node ? node.name : node.value;
}
