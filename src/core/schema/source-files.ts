import { Kind, type ConstDirectiveNode } from 'graphql';
import { ensure } from '../../common/objects.js';
import { isResolvable } from './federation/read-entities.js';
import { isTypeNode, type Definition, type TypeNode } from './nodes.js';

/**
 * Which SDL file defines each type, field and directive. Each has one file, or two modules would
 * owe the same resolver. Where files repeat one, a definition wins over an extension, and then
 * the first file wins.
 */
export class SourceFiles {
  /** The files that define or extend a type, in source order, as `ResolversFor` takes them. */
  readonly paths: readonly string[];
  readonly #pathByNode: ReadonlyMap<Definition, string>;
  readonly #keySpellings: readonly string[];
  /** By the name of a type, or `@name` of a directive. Definitions come before extensions. */
  readonly #parts = new Map<string, Definition[]>();
  readonly #additions = new Map<string, ReadonlyMap<string, string>>();

  /** `keySpellings` are the names of federation's `@key`, if the schema is a subgraph. */
  constructor(pathByNode: ReadonlyMap<Definition, string>, keySpellings: readonly string[]) {
    this.#pathByNode = pathByNode;
    this.#keySpellings = keySpellings;
    const nodes = [...pathByNode.keys()];
    const isExtension = ({ kind }: Definition): boolean => kind.endsWith('Extension');
    for (const node of nodes.toSorted((a, b) => Number(isExtension(a)) - Number(isExtension(b)))) {
      if (isTypeNode(node)) ensure(this.#parts, node.name.value, () => []).push(node);
      else if (node.kind === Kind.DIRECTIVE_DEFINITION)
        ensure(this.#parts, `@${node.name.value}`, () => []).push(node);
    }
    this.paths = [...new Set(nodes.filter(isTypeNode).map((node) => this.#pathOf(node)))];
  }

  /**
   * The file of a type or of `@directive`, or that of one of a type's fields or resolvers.
   * Undefined for what no file defines, such as a built-in scalar.
   */
  fileOf(name: string, member?: string): string | undefined {
    const [first] = this.#parts.get(name) ?? [];
    const added = member === undefined ? undefined : this.additionsTo(name).get(member);
    return added ?? (first && this.#pathOf(first));
  }

  /** By member, the files that add to a type which another file defines. */
  additionsTo(typeName: string): ReadonlyMap<string, string> {
    return ensure(this.#additions, typeName, () => this.#findAdditions(typeName));
  }

  #findAdditions(typeName: string): ReadonlyMap<string, string> {
    const parts = this.#parts.get(typeName)?.filter(isTypeNode) ?? [];
    if (parts.length < 2) return new Map();
    const byMember = new Map<string, string>();
    for (const part of parts) {
      for (const member of this.#membersOf(part))
        ensure(byMember, member, () => this.#pathOf(part));
    }
    const home = this.fileOf(typeName);
    return new Map([...byMember].filter(([, path]) => path !== home));
  }

  /** `__resolveReference` goes with the `@key` that asks for it. */
  #membersOf(node: TypeNode): string[] {
    const fields = 'fields' in node ? (node.fields ?? []).map(({ name }) => name.value) : [];
    const isKey = (use: ConstDirectiveNode): boolean =>
      this.#keySpellings.includes(use.name.value) && isResolvable(use);
    return node.directives?.some(isKey) ? [...fields, '__resolveReference'] : fields;
  }

  #pathOf(node: Definition): string {
    return this.#pathByNode.get(node) ?? '';
  }
}
