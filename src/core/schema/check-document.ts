// Graphql's rules for SDL. Walking a large schema is slow, so they walk only what could break them.
import {
  introspectionTypes,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  KnownTypeNamesRule,
  PossibleTypeExtensionsRule,
  specifiedDirectives,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueTypeNamesRule,
  visit,
  type ASTNode,
  type ConstValueNode,
  type GraphQLError,
  type NamedTypeNode,
  type NameNode,
} from 'graphql';
import { specifiedSDLRules } from 'graphql/validation/specifiedRules.js';
import { validateSDL } from 'graphql/validation/validate.js';
import type { Report } from '../../diagnostics/report.js';
import { suggestion } from '../../diagnostics/suggest.js';
import { ensure, own } from '../../common/objects.js';
import { reportGraphQLError } from './graphql-errors.js';
import type { SeverityAt } from './leniency.js';
import {
  childrenOf,
  memoized,
  notableMembers,
  OF_GRAPHQL,
  repeatsAName,
  type Member,
} from './members.js';
import { documentOf, isTypeNode, rewritten, type Definition } from './nodes.js';

const BUILT_IN_DIRECTIVES = specifiedDirectives
  .filter(({ name }) => OF_GRAPHQL.includes(name))
  .map(({ name }) => `@${name}`);

/** These can find nothing once repeats are merged and each extension has a definition. */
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
  const validate = (nodes: readonly Definition[]): readonly GraphQLError[] =>
    validateSDL(documentOf(nodes.map(pruned)), undefined, OPEN_RULES);
  if (validate(representatives(definitions)).length === 0) return;

  const errors = validate(
    definitions.filter((node) => !isTypeNode(node) || notableMembers(node).length > 0),
  );
  const isUndeclared = ({ message }: GraphQLError): boolean =>
    message.startsWith('Unknown directive');
  for (const error of errors)
    if (!isUndeclared(error)) reportGraphQLError(error, report, severityAt);

  const declared = definitions.flatMap((node) =>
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

const typesUsedIn = memoized((definition: Definition) => {
  const uses: NamedTypeNode[] = [];
  visit(definition, { NamedType: (node) => void uses.push(node) });
  return uses;
});

/** Graphql's own rule searches all types for a suggestion at each use, which takes too long. */
export function findUnknownTypes(definitions: readonly Definition[], report: Report): NameNode[] {
  const defined = definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value);
  const candidates = [...defined, 'ID', 'String', 'Int', 'Float', 'Boolean'];
  const known = new Set([...candidates, ...introspectionTypes.map(({ name }) => name)]);
  const uses = definitions.flatMap((node) =>
    typesUsedIn(node).filter(({ name }) => !known.has(name.value)),
  );
  return byName(uses).map(({ first, all, times }) => {
    const builtIns = own(OF_OTHER_LANGUAGES, first.value.toLowerCase());
    report.add('unknown-type', `Unknown type "${first.value}"${times}.`, {
      at: first,
      editAt: all,
      related: report
        .locate(first)
        ?.source.interpolations?.slice(0, 3)
        .map((at) => ({
          message: 'This is not followed. If it defines the type, add its module to `schema`.',
          at,
        })),
      fix: builtIns
        ? suggestion(first.value, ...builtIns)
        : report.suggest(first.value, candidates),
    });
    return first;
  });
}

/**
 * A few definitions that break one of `OPEN_RULES` if any does. A large schema repeats a handful of
 * patterns, such as `@deprecated(reason:)` on a field, and one example of each is enough.
 */
function representatives(definitions: readonly Definition[]): Definition[] {
  // A type and its extensions may not repeat a directive, so they are checked together.
  const extended = new Set(definitions.filter(isTypeExtensionNode).map(({ name }) => name.value));
  const seen = new Set<unknown>();
  return definitions.filter((node) => {
    if (!isTypeNode(node) || (node.directives?.length && extended.has(node.name.value)))
      return true;
    const before = seen.size;
    for (const pattern of patternsIn(node)) seen.add(pattern);
    return seen.size > before;
  });
}

/** For each member, all that the rules read of it. One that repeats a name is its own pattern. */
const patternsIn = memoized((definition: Definition) =>
  notableMembers(definition).map((member) => {
    const uses = (member.directives ?? []).map(({ name, arguments: args = [] }) => {
      const written = args.map(({ name, value }) => `${name.value}:${keysIn(value)}`);
      return `@${name.value}(${written.join()})`;
    });
    return repeatsAName(member.arguments)
      ? member
      : `${definition.kind} ${member.kind} ${keysIn(member.defaultValue)} ${uses.join()}`;
  }),
);

function keysIn(value: ConstValueNode | undefined): string {
  if (value?.kind === Kind.LIST) return value.values.map(keysIn).join('');
  if (value?.kind !== Kind.OBJECT) return '';
  return `{${value.fields.map(({ name, value }) => name.value + keysIn(value)).join()}}`;
}

/** A copy of a type with only those members that `OPEN_RULES` could find fault with. */
const pruned = memoized((definition: Definition): Definition => {
  const notable = new Set(notableMembers(definition));
  const isKept = (node: Member): boolean => notable.has(node) || childrenOf(node).some(isKept);
  function prune<Node extends Member>(node: Node): Node {
    const list = (['fields', 'values', 'arguments'] as const).find((key) => node[key]);
    if (!list || repeatsAName(node.arguments)) return node;
    const kept = childrenOf(node).filter(isKept).map(prune);
    return rewritten(node, { [list]: kept, description: undefined });
  }
  return isTypeNode(definition) ? prune(definition) : definition;
});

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
