// Real schemas repeat themselves. Graphql refuses that, so repeats that agree are folded into one.
// Under `loose`, so are those that the stock CLI merges.
import {
  Kind,
  print,
  type ASTNode,
  type ConstDirectiveNode,
  type FieldDefinitionNode,
  type NameNode,
  type StringValueNode,
  type TypeNode,
} from 'graphql';
import { ensure } from '../../common/objects.js';
import type { Report } from '../../diagnostics/report.js';
import type { Leniency } from './leniency.js';
import { memoized } from './members.js';
import { isTypeNode, keywordOf, rewritten, rootNames, type Definition } from './nodes.js';

/** The keys under which a definition lists its members. */
const MEMBER_LISTS = ['fields', 'values', 'types', 'interfaces', 'operationTypes'] as const;

/** No type can have this name. */
const SCHEMA = '(schema)';

type Annotated = ASTNode & {
  readonly description?: StringValueNode | undefined;
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
};

export function mergeDefinitions(
  definitions: readonly Definition[],
  leniency: Leniency,
  report: Report,
): Definition[] {
  const groups = new Map<string, Definition[]>();
  for (const node of definitions) ensure(groups, labelOf(node), () => []).push(node);

  const { ignoreFieldConflicts } = leniency;
  const repeatable = new Set([SCHEMA, ...Object.values(rootNames(definitions))]);
  const replacements = new Map<Definition, Definition | undefined>();
  for (const [label, group] of groups) {
    if (!hasRepeats(group)) continue;
    for (const node of group) replacements.set(node, undefined);
    const [first] = [...group.filter(isBase), ...group] as [Definition, ...Definition[]];
    const isLoose = leniency.isLoose(isTypeNode(first) ? label : undefined);
    const options = { label, allowsRepeats: repeatable.has(label), isLoose, ignoreFieldConflicts };
    replacements.set(first, fold(first, group, options, report));
  }
  return definitions.flatMap(
    (node) => (replacements.has(node) ? replacements.get(node) : node) ?? [],
  );
}

function labelOf(node: ASTNode): string {
  if (node.kind === Kind.DIRECTIVE_DEFINITION) return `@${node.name.value}`;
  if (node.kind === Kind.OPERATION_TYPE_DEFINITION) return node.operation;
  if (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION) return SCHEMA;
  const name = 'name' in node ? (node.name?.value ?? '') : '';
  // Graphql 17 can extend a directive, which may share its name with a type.
  return node.kind.startsWith('Directive') ? `extend @${name}` : name;
}

function isBase(node: Definition): boolean {
  return !node.kind.endsWith('Extension');
}

function membersOf(node: Definition, list: (typeof MEMBER_LISTS)[number]): readonly Annotated[] {
  return (node as Partial<Record<typeof list, readonly Annotated[]>>)[list] ?? [];
}

function hasRepeats(group: readonly Definition[]): boolean {
  const [only] = group;
  if (only && group.length === 1) return repeatsWithin(only);
  const isSplit = group.filter(isBase).length <= 1 && new Set(group.map(signatureOf)).size === 1;
  return !isSplit || repeatsAMember(group);
}

const repeatsWithin = memoized((node: Definition) => repeatsAMember([node]));

function repeatsAMember(group: readonly Definition[]): boolean {
  return MEMBER_LISTS.some((list) => {
    const labels = new Set<string>();
    const isRepeat = (member: ASTNode): boolean => labels.size === labels.add(labelOf(member)).size;
    return group.some((node) => membersOf(node, list).some(isRepeat));
  });
}

interface MergeOptions {
  readonly label: string;
  /** Whether identical repeats get no warning, as for the roots, which many files declare. */
  readonly allowsRepeats: boolean;
  /** Whether repeats that differ are merged where the stock CLI merges them. */
  readonly isLoose: boolean;
  readonly ignoreFieldConflicts: boolean;
}

/** `group` is in source order, which decides between repeats that differ. `first` is its base. */
function fold(
  first: Definition,
  group: readonly Definition[],
  { label, allowsRepeats, isLoose, ignoreFieldConflicts }: MergeOptions,
  report: Report,
): Definition {
  /** The one node that stands for both. Undefined if there is none. */
  function unite<Node extends Annotated>(
    name: string,
    [earlier, later]: readonly [Node, Node],
    { warns, replaces = false }: { warns: boolean; replaces?: boolean },
  ): Node | undefined {
    const details = { at: later, related: [{ message: 'The other definition.', at: earlier }] };
    const [was, is] = [signatureOf(earlier), signatureOf(later)];
    if (was === is) {
      if (warns && !allowsRepeats)
        report.add('repeated-definition', `${name} is defined twice. The two are merged.`, details);
      return annotate(earlier, [later]);
    }
    const difference = `${name} is "${is}" here, and "${was}" elsewhere.`;
    const merged = isLoose && (replaces ? later : reconcile(earlier, later));
    if (!merged) {
      report.add('conflicting-definitions', difference, details);
      return undefined;
    }
    const taken = annotate(merged, [earlier, later]);
    const message = `${difference} It is taken as "${signatureOf(taken)}".`;
    report.add('conflicting-definitions', message, { ...details, severity: 'warning' });
    return taken;
  }

  const baseFirst = [...group.filter(isBase), ...group.filter((node) => !isBase(node))];
  const parts = new Set([first]);
  let whole = first;
  for (const node of baseFirst.slice(1)) {
    const united = unite(label, [whole, node], { warns: isBase(node) });
    if (united) parts.add(node);
    whole = united ?? whole;
  }

  const order = isLoose ? group.filter((node) => parts.has(node)) : [...parts];
  const lists = MEMBER_LISTS.map((list) => {
    // The base's members come first, wherever it stands.
    const names = [...parts].flatMap((part) => membersOf(part, list).map(labelOf));
    const members = new Map<string, Annotated | undefined>(names.map((name) => [name, undefined]));
    for (const part of order) {
      // A repeated definition has had its one warning.
      const warns = part === first || !isBase(part);
      // The stock CLI does not merge within the first definition, and graphql keeps the last.
      const replaces = ignoreFieldConflicts || part === order[0];
      for (const member of membersOf(part, list)) {
        const name = labelOf(member);
        const earlier = members.get(name);
        const united = earlier && unite(`${label}.${name}`, [earlier, member], { warns, replaces });
        members.set(name, united ?? earlier ?? member);
      }
    }
    return [list, [...members.values()]] as const;
  });
  const present = lists.filter(([, members]) => members.length > 0);
  return rewritten(whole, Object.fromEntries(present));
}

/** Gives a node, and its arguments, the description and the directives that only its repeats have. */
function annotate<Node extends Annotated>(node: Node, repeats: readonly Annotated[]): Node {
  const directives = [...(node.directives ?? [])];
  for (const repeat of repeats) {
    if (!repeat.directives?.length) continue;
    const known = new Set(directives.map((directive) => print(directive)));
    directives.push(...repeat.directives.filter((other) => !known.has(print(other))));
  }
  const description = [node, ...repeats].find((part) => part.description)?.description;
  if (node.kind !== Kind.FIELD_DEFINITION) return { ...node, description, directives };
  const others = repeats.flatMap((repeat) => (repeat as FieldDefinitionNode).arguments ?? []);
  const annotated = node.arguments?.map((argument) => {
    const same = others.filter(({ name }) => name.value === argument.name.value);
    return annotate(argument, same);
  });
  return { ...node, description, directives, arguments: annotated };
}

/** What two definitions of one thing must share. Its members are compared one by one. */
export function signatureOf(node: ASTNode): string {
  if (isTypeNode(node)) return keywordOf(node);
  switch (node.kind) {
    case Kind.FIELD_DEFINITION:
      return `${node.name.value}${argumentsOf(node.arguments)}: ${print(node.type)}`;
    case Kind.INPUT_VALUE_DEFINITION:
      return print(rewritten(node, { description: undefined, directives: [] }));
    case Kind.OPERATION_TYPE_DEFINITION:
      return print(node);
    case Kind.DIRECTIVE_DEFINITION: {
      const locations = node.locations.map(({ value }) => value).sort();
      const head = `@${node.name.value}${argumentsOf(node.arguments)}`;
      return `${head}${node.repeatable ? ' repeatable' : ''} on ${locations.join(' | ')}`;
    }
    default:
      return '';
  }
}

function argumentsOf(nodes: readonly ASTNode[] = []): string {
  const printed = nodes.map((node) => print(rewritten(node, { description: undefined })));
  return printed.length > 0 ? `(${printed.sort().join(', ')})` : '';
}

/**
 * What @graphql-tools/merge makes of two definitions that differ, or undefined if they cannot be
 * one. It is not called, because it changes the nodes that it is given, and watch mode keeps those.
 */
function reconcile<Node extends ASTNode>(earlier: Node, later: Node): Node | undefined {
  const [a, b]: [ASTNode, ASTNode] = [earlier, later];
  if (a.kind === Kind.OPERATION_TYPE_DEFINITION) return later;
  if (a.kind === Kind.DIRECTIVE_DEFINITION && b.kind === a.kind) {
    const locations = [...a.locations, ...b.locations].map((name) => [name.value, name] as const);
    return rewritten(earlier, {
      arguments: lastByName(a.arguments, b.arguments, a.arguments),
      locations: [...new Map(locations).values()],
      repeatable: b.repeatable,
    });
  }
  if (a.kind === Kind.FIELD_DEFINITION && b.kind === a.kind) {
    const type = reconcileTypes(a.type, b.type);
    return type && rewritten(earlier, { type, arguments: lastByName(a.arguments, b.arguments) });
  }
  if (a.kind === Kind.INPUT_VALUE_DEFINITION && b.kind === a.kind) {
    const type = reconcileTypes(a.type, b.type);
    return type && rewritten(earlier, { type });
  }
  return undefined;
}

/** Only `!` may differ. The outermost one decides which type is kept, with all that is inside it. */
function reconcileTypes(earlier: TypeNode, later: TypeNode): TypeNode | undefined {
  const outline = (type: TypeNode): string => print(type).replaceAll('!', '');
  if (outline(earlier) !== outline(later)) return undefined;
  return later.kind === Kind.NON_NULL_TYPE && earlier.kind !== later.kind ? later : earlier;
}

function lastByName<Node extends { readonly name: NameNode }>(
  ...lists: (readonly Node[] | undefined)[]
): Node[] {
  const nodes = lists.flatMap((list) => list ?? []);
  return [...new Map(nodes.map((node) => [node.name.value, node])).values()];
}
