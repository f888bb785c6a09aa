// Graphql's rules for SDL. Walking a large schema is slow, so each rule walks only what it must.
import {
  Kind,
  KnownTypeNamesRule,
  PossibleTypeExtensionsRule,
  UniqueArgumentDefinitionNamesRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueTypeNamesRule,
  type GraphQLError,
  type NameNode,
} from 'graphql';
import { specifiedSDLRules } from 'graphql/validation/specifiedRules.js';
import { validateSDL } from 'graphql/validation/validate.js';
import type { Report } from '../diagnostics/report.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { ensure } from '../runtime/objects.js';
import { reportGraphQLError } from './graphql-errors.js';
import { documentOf, isTypeNode, textOf } from './nodes.js';
import type { Definition } from './parse-sources.js';

/** Merging the definitions and supplying their bases has left these nothing to find. */
const SETTLED_RULES = [
  PossibleTypeExtensionsRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueTypeNamesRule,
];

/** What is left concerns directives and object values. */
const ANNOTATION_RULES = specifiedSDLRules.filter(
  (rule) =>
    ![...SETTLED_RULES, KnownTypeNamesRule, UniqueArgumentDefinitionNamesRule].includes(rule),
);

/** Applies every rule but the one that `findUnknownTypes` does. */
export function checkDocument(
  definitions: readonly Definition[],
  isImpliedDirective: (name: string) => boolean,
  report: Report,
): void {
  const annotated = definitions.filter(mayBeAnnotated);
  const errors = [
    ...validateSDL(documentOf(definitions), undefined, [UniqueArgumentDefinitionNamesRule]),
    ...validateSDL(documentOf(annotated), undefined, ANNOTATION_RULES),
  ];
  const isUndeclared = ({ message }: GraphQLError): boolean =>
    message.startsWith('Unknown directive');
  for (const error of errors) if (!isUndeclared(error)) reportGraphQLError(error, report);

  const declared = annotated.flatMap((node) =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? `@${node.name.value}` : [],
  );
  for (const { first, times } of byName(errors.filter(isUndeclared))) {
    if (isImpliedDirective(first.value)) continue;
    report.add('undeclared-directive', `"@${first.value}" is not declared${times}.`, {
      at: first,
      fix: didYouMean(`@${first.value}`, [...declared, '@deprecated', '@oneOf', '@specifiedBy']),
    });
  }
}

export function findUnknownTypes(definitions: readonly Definition[], report: Report): NameNode[] {
  const defined = definitions.filter(isTypeNode).map(({ name }) => name.value);
  const errors = validateSDL(documentOf(definitions), undefined, [KnownTypeNamesRule]);
  return byName(errors).map(({ first, times }) => {
    report.add('unknown-type', `Unknown type "${first.value}"${times}.`, {
      at: first,
      fix: didYouMean(first.value, [...defined, 'ID', 'String', 'Int', 'Float', 'Boolean']),
    });
    return first;
  });
}

function mayBeAnnotated(node: Definition): boolean {
  const text = textOf(node);
  if (text === undefined || !isTypeNode(node) || text.includes('@')) return true;
  // An object value follows the `=` of a default.
  return text.includes('=') && text.includes('{', text.indexOf('='));
}

/** An unknown name is reported once, however often it is used. */
function byName(errors: readonly GraphQLError[]): { first: NameNode; times: string }[] {
  const uses = new Map<string, { first: NameNode; count: number }>();
  for (const node of errors.flatMap(({ nodes = [] }) => nodes)) {
    if (node.kind !== Kind.NAMED_TYPE && node.kind !== Kind.DIRECTIVE) continue;
    ensure(uses, node.name.value, () => ({ first: node.name, count: 0 })).count++;
  }
  return [...uses.values()].map(({ first, count }) => ({
    first,
    times: count > 1 ? ` (the first of ${count} uses)` : '',
  }));
}
