// Real schemas repeat themselves. Graphql refuses that, so repeats that agree are folded into one.
import { Kind, print, type ASTNode, type ConstDirectiveNode, type StringValueNode } from 'graphql';
import type { Report } from '../diagnostics/report.js';
import { ensure } from '../runtime/objects.js';
import { isTypeNode, keywordOf, rewritten, rootNames } from './nodes.js';
import type { Definition } from './parse-sources.js';

/** The keys under which a definition lists its members. */
const MEMBER_LISTS = ['fields', 'values', 'types', 'interfaces', 'operationTypes'] as const;

/** No type can have this name. */
const SCHEMA = '(schema)';

type Annotated = ASTNode & {
  readonly description?: StringValueNode | undefined;
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
};

export function mergeDefinitions(definitions: readonly Definition[], report: Report): Definition[] {
  const groups = new Map<string, Definition[]>();
  for (const node of definitions) ensure(groups, labelOf(node), () => []).push(node);

  const quiet = new Set([SCHEMA, ...Object.values(rootNames(definitions))]);
  const replacements = new Map<Definition, Definition | undefined>();
  for (const [label, group] of groups) {
    if (!hasRepeats(group)) continue;
    for (const node of group) replacements.set(node, undefined);
    const ordered = [...group.filter(isBase), ...group.filter((node) => !isBase(node))];
    const [first, ...others] = ordered as [Definition, ...Definition[]];
    replacements.set(first, fold(label, first, others, quiet.has(label), report));
  }
  return definitions.flatMap(
    (node) => (replacements.has(node) ? replacements.get(node) : node) ?? [],
  );
}

function labelOf(node: ASTNode): string {
  if (node.kind === Kind.DIRECTIVE_DEFINITION) return `@${node.name.value}`;
  if (node.kind === Kind.OPERATION_TYPE_DEFINITION) return node.operation;
  if (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION) return SCHEMA;
  return 'name' in node ? (node.name?.value ?? '') : '';
}

function isBase(node: Definition): boolean {
  return !node.kind.endsWith('Extension');
}

function membersOf(node: Definition, list: (typeof MEMBER_LISTS)[number]): readonly Annotated[] {
  return (node as Partial<Record<typeof list, readonly Annotated[]>>)[list] ?? [];
}

function hasRepeats(group: readonly Definition[]): boolean {
  if (group.length > 1) {
    if (group.filter(isBase).length > 1 || new Set(group.map(signatureOf)).size > 1) return true;
  }
  return MEMBER_LISTS.some((list) => {
    let labels: Set<string> | undefined;
    for (const node of group) {
      for (const member of membersOf(node, list)) {
        const label = labelOf(member);
        if ((labels ??= new Set()).has(label)) return true;
        labels.add(label);
      }
    }
    return false;
  });
}

function fold(
  label: string,
  first: Definition,
  others: readonly Definition[],
  isQuiet: boolean,
  report: Report,
): Definition {
  function agrees(name: string, earlier: ASTNode, later: ASTNode, warns: boolean): boolean {
    const details = { at: later, related: [{ message: 'The other definition.', at: earlier }] };
    const [was, is] = [signatureOf(earlier), signatureOf(later)];
    if (was !== is) {
      report.add(
        'conflicting-definitions',
        `${name} is "${is}" here, and "${was}" elsewhere.`,
        details,
      );
    } else if (warns && !isQuiet) {
      report.add('repeated-definition', `${name} is defined twice. The two are merged.`, details);
    }
    return was === is;
  }

  const parts = [first, ...others.filter((node) => agrees(label, first, node, isBase(node)))];
  const lists = MEMBER_LISTS.map((list) => {
    const members = new Map<string, Annotated>();
    for (const part of parts) {
      // A repeated definition has had its one warning.
      const warns = part === first || !isBase(part);
      for (const member of membersOf(part, list)) {
        const name = labelOf(member);
        const earlier = members.get(name);
        if (!earlier) members.set(name, member);
        else if (agrees(`${label}.${name}`, earlier, member, warns)) {
          members.set(name, annotate(earlier, [member]));
        }
      }
    }
    return [list, [...members.values()]] as const;
  });
  const present = lists.filter(([, members]) => members.length > 0);
  return rewritten(annotate(first, parts.slice(1)), Object.fromEntries(present));
}

/** Gives a node the description and the directives that only its repeats have. */
function annotate<Node extends Annotated>(node: Node, repeats: readonly Annotated[]): Node {
  const directives = [...(node.directives ?? [])];
  for (const repeat of repeats) {
    const known = new Set(directives.map((directive) => print(directive)));
    directives.push(...(repeat.directives ?? []).filter((other) => !known.has(print(other))));
  }
  const description = [node, ...repeats].find((part) => part.description)?.description;
  return { ...node, description, directives };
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
