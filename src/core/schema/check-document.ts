// Graphql's rules for SDL. Walking a large schema is slow, so they walk only what could break them.
import {
  introspectionTypes,
  isTypeDefinitionNode,
  Kind,
  KnownTypeNamesRule,
  PossibleTypeExtensionsRule,
  specifiedDirectives,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueTypeNamesRule,
  visit,
  type ASTNode,
  type GraphQLError,
  type NameNode,
} from 'graphql';
import { specifiedSDLRules } from 'graphql/validation/specifiedRules.js';
import { validateSDL } from 'graphql/validation/validate.js';
import type { Report } from '../../diagnostics/report.js';
import { suggestion } from '../../diagnostics/suggest.js';
import { ensure, own } from '../../common/objects.js';
import { reportGraphQLError } from './graphql-errors.js';
import type { SeverityAt } from './leniency.js';
import { documentOf, isTypeNode, rewritten, type Definition } from './nodes.js';

/** A type, a field, an argument or an enum value. */
interface Member {
  readonly name: NameNode;
  readonly directives?: readonly unknown[] | undefined;
  readonly defaultValue?: { readonly kind: Kind } | undefined;
  readonly arguments?: readonly Member[] | undefined;
  readonly fields?: readonly Member[] | undefined;
  readonly values?: readonly Member[] | undefined;
}

const MEMBER_LISTS = ['fields', 'values', 'arguments'] as const;

const BUILT_IN_DIRECTIVES = specifiedDirectives
  .map(({ name }) => `@${name}`)
  .filter((name) => ['@deprecated', '@oneOf', '@specifiedBy'].includes(name));

/** Merging the definitions and supplying their bases has left these nothing to find. */
const SETTLED_RULES = [
  PossibleTypeExtensionsRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueTypeNamesRule,
];

/** Within a type, these concern directives, object values and repeated arguments. */
const OPEN_RULES = specifiedSDLRules.filter(
  (rule) => ![...SETTLED_RULES, KnownTypeNamesRule].includes(rule),
);

/** Applies every rule but the one that `findUnknownTypes` does. */
export function checkDocument(
  definitions: readonly Definition[],
  isImpliedDirective: (name: string) => boolean,
  severityAt: SeverityAt,
  report: Report,
): void {
  const suspects = definitions.flatMap((node): Definition | [] => {
    if (!isTypeNode(node)) return node;
    return isSuspect(node) ? suspectPart(node) : [];
  });
  const errors = validateSDL(documentOf(suspects), undefined, OPEN_RULES);
  const isUndeclared = ({ message }: GraphQLError): boolean =>
    message.startsWith('Unknown directive');
  for (const error of errors)
    if (!isUndeclared(error)) reportGraphQLError(error, report, severityAt);

  const declared = suspects.flatMap((node) =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? `@${node.name.value}` : [],
  );
  const candidates = [...declared, ...BUILT_IN_DIRECTIVES];
  const uses = errors.filter(isUndeclared).flatMap(({ nodes = [] }) => nodes);
  for (const { first, all, times } of byName(uses)) {
    if (isImpliedDirective(first.value)) continue;
    report.add('undeclared-directive', `"@${first.value}" is not declared${times}.`, {
      at: first,
      editAt: all,
      fix: report.suggest(`@${first.value}`, candidates),
    });
  }
}

const OF_OTHER_LANGUAGES: Readonly<Record<string, [string, ...string[]]>> = {
  number: ['Int', 'Float'],
  integer: ['Int'],
  double: ['Float'],
};

/** Graphql's own rule searches all types for a suggestion at each use, which takes too long. */
export function findUnknownTypes(definitions: readonly Definition[], report: Report): NameNode[] {
  const defined = definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value);
  const candidates = [...defined, 'ID', 'String', 'Int', 'Float', 'Boolean'];
  const known = new Set([...candidates, ...introspectionTypes.map(({ name }) => name)]);
  const uses: ASTNode[] = [];
  visit(documentOf(definitions), {
    NamedType(node) {
      if (!known.has(node.name.value)) uses.push(node);
    },
  });
  return byName(uses).map(({ first, all, times }) => {
    const builtIns = own(OF_OTHER_LANGUAGES, first.value.toLowerCase());
    report.add('unknown-type', `Unknown type "${first.value}"${times}.`, {
      at: first,
      editAt: all,
      fix: builtIns
        ? suggestion(first.value, ...builtIns)
        : report.suggest(first.value, candidates),
    });
    return first;
  });
}

/** A node with only those members that `OPEN_RULES` could find fault with. */
function suspectPart<Node extends Member>(node: Node): Node {
  const list = MEMBER_LISTS.find((key) => node[key]);
  const members = list && node[list];
  if (!members || repeatsAnArgument(node)) return node;
  const kept = members.filter(isSuspect).map(suspectPart);
  return rewritten(node, { [list]: kept, description: undefined });
}

function isSuspect(node: Member): boolean {
  const { directives, defaultValue, fields, values, arguments: args } = node;
  if (directives?.length || defaultValue?.kind === Kind.OBJECT || defaultValue?.kind === Kind.LIST)
    return true;
  return repeatsAnArgument(node) || (fields ?? values ?? args ?? []).some(isSuspect);
}

function repeatsAnArgument({ arguments: args = [] }: Member): boolean {
  return args.length > 1 && new Set(args.map(({ name }) => name.value)).size < args.length;
}

/** An unknown name is reported once, however often it is used. */
function byName(nodes: readonly ASTNode[]): { first: NameNode; all: NameNode[]; times: string }[] {
  const uses = new Map<string, { first: NameNode; all: NameNode[] }>();
  for (const node of nodes) {
    if (node.kind !== Kind.NAMED_TYPE && node.kind !== Kind.DIRECTIVE) continue;
    ensure(uses, node.name.value, () => ({ first: node.name, all: [] })).all.push(node.name);
  }
  return [...uses.values()].map(({ first, all }) => ({
    first,
    all,
    times: all.length > 1 ? ` (the first of ${all.length} uses)` : '',
  }));
}
