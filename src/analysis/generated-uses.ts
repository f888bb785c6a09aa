// Finds where hand-written code uses the names that an output exports, also through barrels.
import type * as t from '@babel/types';
import { ensure } from '../common/objects.js';
import { tryReadText, tryReadWithoutBom } from '../host/disk.js';
import { possibleRequests } from '../typescript/module-requests.js';
import { moduleTable, type ModuleTable } from '../typescript/module-table.js';
import { visitNodes } from '../typescript/parse-module.js';
import type { Project } from '../typescript/project.js';

export interface CodeFile {
  readonly path: string;
  /** Without a byte-order mark. */
  readonly text: string;
  readonly program: t.Program;
  readonly table: ModuleTable;
}

export interface GeneratedUse {
  /** As the generated file exports it. */
  readonly name: string;
  readonly generatedPath: string;
  /** The identifier: the imported name, or what follows the dot after an imported namespace. */
  readonly node: t.Identifier;
  /** The nodes around the whole reference, the innermost first. */
  readonly ancestors: readonly t.Node[];
  /** The local name of the import that it goes through. */
  readonly local: string;
  readonly isQualified: boolean;
}

/** `name` is `*` for the whole module. */
interface Origin {
  readonly name: string;
  readonly generatedPath: string;
}

const MAY_PASS_ON = /\bexport\s+(type\s+)?[*{]/;

/** Each file is read and searched once. */
export class GeneratedUses {
  readonly #project: Project;
  readonly #generatedPaths: readonly string[];
  readonly #files = new Map<string, CodeFile | null>();
  readonly #uses = new Map<string, GeneratedUse[]>();
  readonly #leadsToOutput = new Map<string, boolean>();

  constructor(project: Project, generatedPaths: readonly string[]) {
    this.#project = project;
    this.#generatedPaths = generatedPaths;
  }

  /** Undefined if the file cannot be read or parsed. */
  fileAt(path: string): CodeFile | undefined {
    const read = (): CodeFile | null => {
      const text = tryReadWithoutBom(path);
      const program = text === undefined ? undefined : this.#project.parse(path, text);
      return program ? { path, text: text ?? '', program, table: moduleTable(program) } : null;
    };
    return ensure(this.#files, path, read) ?? undefined;
  }

  in(path: string): GeneratedUse[] {
    return ensure(this.#uses, path, () => {
      const mayUse = !this.#generatedPaths.includes(path) && this.#importsOutput(path);
      const file = mayUse ? this.fileAt(path) : undefined;
      return file ? this.#search(file) : [];
    });
  }

  /** What importing `name` from the module would give, if the output had that name. */
  originOf(
    module: string,
    name: string,
    importer: string,
    trail: string[] = [],
  ): Origin | undefined {
    const path = this.#project.resolve(module, importer);
    if (!path || trail.includes(path) || !this.#mayPassOn(path)) return undefined;
    if (this.#generatedPaths.includes(path)) return { name, generatedPath: path };
    const { exports = [], exportsAll = [] } = this.fileAt(path)?.table ?? {};
    const next = (from: string, inner: string): Origin | undefined =>
      this.originOf(from, inner, path, [...trail, path]);
    const own = exports.find((one) => one.name === name);
    if (own) return own.imported && next(own.imported.from, own.imported.name);
    return exportsAll.map(({ source }) => next(source.value, name)).find(Boolean);
  }

  #importsOutput(path: string): boolean {
    return possibleRequests(tryReadText(path) ?? '').some(({ specifier }) => {
      const target = this.#project.resolve(specifier, path);
      return !!target && this.#mayPassOn(target);
    });
  }

  /** A search of the text spares most files from being parsed. */
  #mayPassOn(path: string): boolean {
    if (this.#generatedPaths.includes(path)) return true;
    if (!this.#leadsToOutput.has(path)) {
      // A file in a cycle is taken to pass names on, which only costs its parsing.
      this.#leadsToOutput.set(path, true);
      const isBarrel = MAY_PASS_ON.test(tryReadText(path) ?? '') && this.#importsOutput(path);
      this.#leadsToOutput.set(path, isBarrel);
    }
    return this.#leadsToOutput.get(path) ?? false;
  }

  #search({ path, program, table }: CodeFile): GeneratedUse[] {
    const origins = new Map<string, Origin>();
    for (const [local, { from, name }] of table.imports) {
      const origin = this.originOf(from, name, path);
      if (origin) origins.set(local, origin);
    }
    const uses: GeneratedUse[] = [];
    const statements = program.body.filter(({ type }) => type !== 'ImportDeclaration');
    for (const statement of origins.size > 0 ? statements : []) {
      visitNodes(statement, (node, ancestors) => {
        const origin = node.type === 'Identifier' && origins.get(node.name);
        const [parent] = ancestors;
        if (!origin || !isReference(node, parent)) return;
        const found = { ...origin, local: node.name };
        const member = origin.name === '*' && memberNameIn(parent);
        if (member) {
          const around = ancestors.slice(1);
          uses.push({
            ...found,
            name: member.name,
            node: member,
            ancestors: around,
            isQualified: true,
          });
        } else uses.push({ ...found, node, ancestors: [...ancestors], isQualified: false });
      });
    }
    return uses;
  }
}

/** The name after the dot, in a type or in an expression. */
export function memberNameIn(node: t.Node | undefined): t.Identifier | undefined {
  if (node?.type === 'TSQualifiedName') return node.right;
  const isPlain = node?.type === 'MemberExpression' && !node.computed;
  return isPlain && node.property.type === 'Identifier' ? node.property : undefined;
}

/** A key or a member only has the same spelling as an import. */
function isReference(node: t.Node, parent: t.Node | undefined): boolean {
  if (!parent || ('computed' in parent && parent.computed)) return true;
  if (parent.type === 'ExportSpecifier') return parent.local === node;
  if (parent.type === 'TSEnumMember') return parent.id !== node;
  if ('property' in parent) return parent.property !== node;
  return memberNameIn(parent) !== node && !('key' in parent && parent.key === node);
}
