// Follows the name of a type to its declarations, across imports, re-exports and namespaces.
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import { tryReadWithoutBom } from '../../host/disk.js';
import { moduleTable, type Import, type ModuleTable } from '../../typescript/module-table.js';
import type { Project } from '../../typescript/project.js';

export interface FileRange {
  /** Absolute. */
  readonly path: string;
  /** Offsets in the file's text without a byte-order mark, with its line endings as they are. */
  readonly start: number;
  readonly end: number;
}

/** The names of a module, or of a namespace in one. */
export interface Scope {
  /** The file that its imports start from. */
  readonly path: string;
  readonly table: ModuleTable;
  readonly outer?: Scope;
  /** Whether its text is in the config, so that its nodes have no place in `path`. */
  readonly isInConfig?: boolean;
}

/** A declaration, or with no node, a module as a namespace. */
export interface Declared {
  readonly scope: Scope;
  readonly node?: t.Node;
}

export function placeIn(
  { path, isInConfig }: Scope,
  { start, end }: t.Node,
): FileRange | undefined {
  return isInConfig ? undefined : { path, start: start ?? 0, end: end ?? 0 };
}

/** Each file is read once. */
export class TypeScopes {
  readonly #project: Project;
  readonly #skipped: readonly string[];
  readonly #modules = new Map<string, Scope | undefined>();
  readonly #namespaces = new Map<t.Node, Scope>();
  readonly #exports = new Map<Scope, Map<string, Declared[]>>();

  constructor(project: Project, skippedPaths: readonly string[]) {
    this.#project = project;
    this.#skipped = skippedPaths;
  }

  /** What a name such as `Row` or `Tables.Row` means in a scope. */
  declarationsOf(name: t.Node, scope: Scope): Declared[] {
    if (name.type === 'Identifier') return this.#lookUp(name.name, scope);
    if (name.type === 'TSQualifiedName')
      return this.membersNamed(name.right.name, this.declarationsOf(name.left, scope));
    if (name.type === 'MemberExpression' && name.property.type === 'Identifier')
      return this.membersNamed(name.property.name, this.declarationsOf(name.object, scope));
    return [];
  }

  imported({ from, name }: Pick<Import, 'from' | 'name'>, { path }: Scope): Declared[] {
    const scope = this.#moduleOf(from, path);
    if (!scope) return [];
    return name === '*' || name === 'require' ? [{ scope }] : this.#exported(name, scope);
  }

  membersNamed(name: string, namespaces: readonly Declared[]): Declared[] {
    return namespaces.flatMap(({ scope, node }) => {
      if (!node) return this.#exported(name, scope);
      if (node.type !== 'TSModuleDeclaration' || node.body?.type !== 'TSModuleBlock') return [];
      const block = node.body;
      const inner = ensure(this.#namespaces, node, () => ({
        ...scope,
        table: moduleTable(block),
        outer: scope,
      }));
      return (inner.table.declarations.get(name) ?? []).map((one) => ({ scope: inner, node: one }));
    });
  }

  #lookUp(name: string, scope: Scope): Declared[] {
    const imported = scope.table.imports.get(name);
    if (imported) return this.imported(imported, scope);
    const nodes = scope.table.declarations.get(name);
    if (nodes) return nodes.map((node) => ({ scope, node }));
    // The table lists what `export default class Row {}` declares only as an export.
    const [node] = scope.table.exports.find((one) => one.name === 'default')?.definitions ?? [];
    if (node && 'id' in node && node.id?.type === 'Identifier' && node.id.name === name)
      return [{ scope, node }];
    return scope.outer ? this.#lookUp(name, scope.outer) : [];
  }

  #exported(name: string, scope: Scope): Declared[] {
    const known = ensure(this.#exports, scope, () => new Map<string, Declared[]>());
    const earlier = known.get(name);
    if (earlier) return earlier;
    // Re-exports can form a cycle, which ends at this entry.
    known.set(name, []);
    const { exports, exportsAll } = scope.table;
    const own = exports.filter((one) => one.name === name);
    const found =
      own.length > 0 || name === 'default'
        ? own.flatMap(({ imported, definitions }) =>
            imported
              ? this.imported(imported, scope)
              : definitions.map((node) => ({ scope, node })),
          )
        : exportsAll.flatMap(({ source }) => this.imported({ from: source.value, name }, scope));
    // An empty answer may be due to the cycle alone.
    if (found.length > 0) known.set(name, found);
    else known.delete(name);
    return found;
  }

  #moduleOf(specifier: string, importer: string): Scope | undefined {
    const path = this.#project.resolve(specifier, importer);
    if (!path || this.#skipped.includes(path)) return undefined;
    if (!this.#modules.has(path)) {
      const text = tryReadWithoutBom(path);
      const program = text === undefined ? undefined : this.#project.parse(path, text);
      this.#modules.set(path, program && { path, table: moduleTable(program) });
    }
    return this.#modules.get(path);
  }
}
