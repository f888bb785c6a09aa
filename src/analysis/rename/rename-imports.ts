// Renames the output's exports where code imports, passes on and uses them.
import type * as t from '@babel/types';
import { visitNodes } from '../../typescript/parse-module.js';
import type { CodeFile } from '../generated-uses.js';
import { plainKey } from '../source/syntax.js';
import { nameSpan, type Renaming } from './renaming.js';

export class ImportRenamer {
  readonly #renaming: Renaming;
  readonly #names: ReadonlyMap<string, string>;
  readonly #onBarrel: (path: string) => void;

  /** `onBarrel` is told of each file that passes a name on, which the project need not include. */
  constructor(
    renaming: Renaming,
    names: ReadonlyMap<string, string>,
    onBarrel: (path: string) => void,
  ) {
    this.#renaming = renaming;
    this.#names = names;
    this.#onBarrel = onBarrel;
  }

  renameIn(file: CodeFile): void {
    const renaming = this.#renaming;
    const locals = new Map<string, string>();
    for (const { module, taken, given, isImport } of specifiersIn(file)) {
      const name = plainKey(taken) ?? '';
      const newName = module && this.#newNameFrom(module, name, file.path);
      if (!newName) continue;
      const hasAlias = taken.start !== given.start;
      const keepsName = !hasAlias && mustKeep(file, name, newName);
      renaming.edit(nameSpan(file, taken), keepsName ? `${newName} as ${name}` : newName);
      if (isImport && !hasAlias && !keepsName) locals.set(name, newName);
    }

    for (const { name, node, local, isQualified, ancestors } of renaming.uses.in(file.path)) {
      const imported = file.table.imports.get(local);
      const ofNamespace = (): string | undefined =>
        imported?.name === '*'
          ? this.#newNameFrom(imported.from, name, file.path)
          : this.#names.get(name);
      const newName = isQualified ? ofNamespace() : locals.get(local);
      if (!newName) continue;
      const span = nameSpan(file, node);
      const [parent] = ancestors;
      const isShorthand = !isQualified && parent?.type === 'ObjectProperty' && parent.shorthand;
      // In a resolver map, the key of a shorthand has been renamed already.
      const key = renaming.isEdited(span) ? renaming.newName : local;
      renaming.edit(span, isShorthand && key !== newName ? `${key}: ${newName}` : newName);
    }
  }

  /** What a module will call its export `name`, if that changes. */
  #newNameFrom(
    module: string,
    name: string,
    importer: string,
    trail: string[] = [],
  ): string | undefined {
    const { context, uses } = this.#renaming;
    const newName = this.#names.get(name);
    const path = newName && context.project.resolve(module, importer);
    if (!newName || !path || trail.includes(path)) return undefined;
    if (context.server.generatedPaths.includes(path)) return newName;
    const barrel = uses.originOf(module, name, importer) && uses.fileAt(path);
    if (!barrel) return undefined;
    this.#onBarrel(path);
    const next = (from: string): string | undefined =>
      this.#newNameFrom(from, name, path, [...trail, path]);
    const own = specifiersIn(barrel).find((one) => !one.isImport && plainKey(one.given) === name);
    if (!own) return barrel.table.exportsAll.map(({ source }) => next(source.value)).find(Boolean);
    if (own.taken.start !== own.given.start || mustKeep(barrel, name, newName)) return undefined;
    const imported = barrel.table.imports.get(name);
    const from = own.module ?? (imported?.name === name ? imported.from : undefined);
    return from && next(from);
  }
}

/** `taken as given`, in an import or an export. */
interface Specifier {
  readonly module: string | undefined;
  readonly taken: t.Node;
  readonly given: t.Node;
  readonly isImport: boolean;
}

function specifiersIn({ program }: CodeFile): Specifier[] {
  return program.body.flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration' && statement.type !== 'ExportNamedDeclaration')
      return [];
    const module = statement.source?.value;
    return statement.specifiers.flatMap((one): Specifier[] => {
      if (one.type === 'ImportSpecifier')
        return [{ module, taken: one.imported, given: one.local, isImport: true }];
      if (one.type !== 'ExportSpecifier') return [];
      return [{ module, taken: one.local, given: one.exported, isImport: false }];
    });
  });
}

/** Whether the file has a use for the new name already, or declares the old one a second time. */
function mustKeep({ program }: CodeFile, oldName: string, newName: string): boolean {
  let clashes = false;
  visitNodes(program, (node, [parent, grandparent]) => {
    const name = 'name' in node ? node.name : undefined;
    if (name === newName) clashes = true;
    if (name !== oldName || !parent) return;
    const isParameter = 'params' in parent && parent.params.some((one) => one === node);
    const isInPattern =
      /^(ArrayPattern|AssignmentPattern|RestElement|CatchClause|TSTypeParameter)$/.test(
        parent.type,
      ) ||
      (grandparent?.type === 'ObjectPattern' && 'value' in parent && parent.value === node);
    const isDeclared = ('id' in parent && parent.id === node) || node.type !== 'Identifier';
    if (isParameter || isInPattern || isDeclared) clashes = true;
  });
  return clashes;
}
