// Follows a name to the object literal that it stands for, which is where text can be inserted.
import type * as t from '@babel/types';
import { rangeOf } from '../../typescript/code-style.js';
import { nodesAt } from '../../typescript/parse-module.js';
import type { Project } from '../../typescript/project.js';
import type { CodeFile } from '../generated-uses.js';
import { countNodes, isFunction, isMember, plainKey, unwrap } from '../source/syntax.js';

export interface Located<Node extends t.Node = t.Node> {
  readonly file: CodeFile;
  readonly node: Node;
}

export type ObjectLiteral = Located<t.ObjectExpression>;

/** Names can lead to each other in a circle. */
const MOST_STEPS = 20;

export function keyOf(member: t.Node): string | undefined {
  const isKeyed = member.type === 'ObjectProperty' || member.type === 'ObjectMethod';
  return isKeyed ? plainKey(member.key, member.computed) : undefined;
}

export class ObjectLiterals {
  readonly #project: Project;
  readonly #fileAt: (path: string) => CodeFile | undefined;

  constructor(project: Project, fileAt: (path: string) => CodeFile | undefined) {
    this.#project = project;
    this.#fileAt = fileAt;
  }

  /** Undefined if the value is computed, as by a call. */
  behind(value: Located | undefined, steps = 0): ObjectLiteral | undefined {
    if (!value || steps > MOST_STEPS) return undefined;
    const { file } = value;
    const node = unwrap(value.node);
    if (node.type === 'ObjectExpression') return { file, node };
    return this.behind(this.#definitionOf({ file, node }, steps + 1), steps + 1);
  }

  /** The value under a key, also through spreads. `unknown` if a part that cannot be read may have it. */
  valueAt({ file, node }: ObjectLiteral, key: string, steps = 0): Located | 'unknown' | undefined {
    let found: 'unknown' | undefined;
    for (const member of node.properties.toReversed()) {
      if (member.type === 'SpreadElement') {
        const part = this.behind({ file, node: member.argument }, steps + 1);
        const value = part ? this.valueAt(part, key, steps + 1) : 'unknown';
        if (typeof value === 'object') return value;
        found ??= value;
      } else if (keyOf(member) === key) {
        return { file, node: member.type === 'ObjectProperty' ? member.value : member };
      } else if (keyOf(member) === undefined) found = 'unknown';
    }
    return found;
  }

  /** The objects that this one spreads, and those that they spread. */
  spreadBy({ file, node }: ObjectLiteral, found: Set<t.Node> = new Set()): Set<t.Node> {
    for (const member of node.properties) {
      const part = member.type === 'SpreadElement' && this.behind({ file, node: member.argument });
      if (part && !found.has(part.node)) this.spreadBy(part, found.add(part.node));
    }
    return found;
  }

  #definitionOf({ file, node }: Located, steps: number): Located | undefined {
    if (node.type === 'VariableDeclarator')
      return node.init && node.id.type === 'Identifier' ? { file, node: node.init } : undefined;
    if (node.type === 'Identifier') {
      const declaration = declarationOf(node, file);
      if (declaration) return { file, node: declaration };
      const imported = file.table.imports.get(node.name);
      return imported && this.#exported(imported.from, imported.name, file, steps);
    }
    const key = isMember(node) ? plainKey(node.property, node.computed) : undefined;
    if (!isMember(node) || key === undefined) return undefined;
    const { object } = node;
    const imported = object.type === 'Identifier' ? file.table.imports.get(object.name) : undefined;
    if (imported?.name === '*') return this.#exported(imported.from, key, file, steps);
    const owner = this.behind({ file, node: object }, steps);
    const value = owner && this.valueAt(owner, key, steps);
    return typeof value === 'object' ? value : undefined;
  }

  #exported(from: string, name: string, importer: CodeFile, steps: number): Located | undefined {
    const path = this.#project.resolve(from, importer.path);
    const file = path && steps <= MOST_STEPS ? this.#fileAt(path) : undefined;
    if (!file) return undefined;
    const own = file.table.exports.find((one) => one.name === name && !one.isTypeOnly);
    if (own?.imported) return this.#exported(own.imported.from, own.imported.name, file, steps + 1);
    const node = own?.definitions.find(({ type }) => !/^TS(TypeAlias|Interface)/.test(type));
    if (own) return node && { file, node };
    return file.table.exportsAll
      .map(({ source }) => this.#exported(source.value, name, file, steps + 1))
      .find(Boolean);
  }
}

/** The nearest declarator of a name, or the function that has it as a parameter. */
function declarationOf(use: t.Identifier, { program, table }: CodeFile): t.Node | undefined {
  const binds = (pattern: t.Node): boolean =>
    countNodes(pattern, (part) => part.type === 'Identifier' && part.name === use.name) > 0;
  for (const scope of nodesAt(program, rangeOf(use).start)) {
    if (isFunction(scope) && scope.params.some(binds)) return scope;
    const declarator = (scope.type === 'BlockStatement' ? scope.body : [])
      .flatMap((one) => (one.type === 'VariableDeclaration' ? one.declarations : []))
      .find(({ id }) => binds(id));
    if (declarator) return declarator;
  }
  return table.declarations.get(use.name)?.find(({ type }) => type === 'VariableDeclarator');
}
