import {
  getNamedType,
  isLeafType,
  Kind,
  TypeInfo,
  ValidationContext,
  valueFromAST,
  ValuesOfCorrectTypeRule,
  visit,
  visitWithTypeInfo,
  type ConstDirectiveNode,
  type DirectiveDefinitionNode,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import type { Severity } from '../../diagnostics/catalogue.js';
import type { Report } from '../../diagnostics/report.js';
import { listOf } from '../../diagnostics/suggest.js';
import { GUARDS, readLinks } from './federation/directive-names.js';
import { suggestionIn } from './graphql-errors.js';
import { directivesIn, OF_GRAPHQL } from './members.js';
import { documentOf, isTypeNode, rootNames, type Definition } from './nodes.js';

/** The locations that are in a client's document. */
export const IN_OPERATIONS: RegExp =
  /^(QUERY|MUTATION|SUBSCRIPTION|FIELD|.*FRAGMENT.*|VARIABLE_DEFINITION)$/;

/**
 * Warns of a schema that looks printed or introspected: one source holds the query root and declares
 * directives, and none is applied. Both ways of copying a schema keep the one and drop the other.
 */
export function checkAppliedDirectives(
  definitions: readonly Definition[],
  ownNames: readonly string[],
  isSubgraph: boolean,
  report: Report,
): void {
  // genever's own may have been added to the copy.
  const ignored = [...OF_GRAPHQL, ...ownNames];
  const appliesDirective = (node: Definition): boolean =>
    directivesIn(node).some(({ use }) => !ignored.includes(use.name.value));
  const unapplied = definitions.some(appliesDirective)
    ? []
    : customDirectives(definitions, isSubgraph);
  if (unapplied.length === 0) return;

  const sourceOf = (node: Definition): unknown =>
    'name' in node && report.locate(node.name)?.source;
  const { query } = rootNames(definitions);
  const roots = definitions.filter((node) => isTypeNode(node) && node.name.value === query);
  // A printer writes no `extend`.
  const extensions = definitions.filter(({ kind }) => kind.endsWith('TypeExtension'));
  const printed = new Set(roots.map(sourceOf));
  for (const node of extensions) if (printed.size > 0) printed.delete(sourceOf(node));
  const lost = unapplied.filter((node) => printed.size > 0 && printed.has(sourceOf(node)));
  if (lost.length === 0) return;
  const names = listOf(lost.map(({ name }) => `@${name.value}`));
  report.add(
    'directives-not-applied',
    `The schema declares ${names}, and applies no directive. If it was printed or introspected, \`typeDefs\` and \`createSchema\` lack every use.`,
    { at: lost[0] },
  );
}

function customDirectives(
  definitions: readonly Definition[],
  isSubgraph: boolean,
): DirectiveDefinitionNode[] {
  const declared = definitions.filter((node) => node.kind === Kind.DIRECTIVE_DEFINITION);
  const isFederated = isSubgraph || declared.some(({ name }) => /^(key|link)$/.test(name.value));
  const links = readLinks(definitions);
  // Many servers that know nothing of federation have guards of the same names.
  const isOfFederation = (name: string): boolean =>
    /^(federation|link|join)__/.test(name) ||
    (links.isImplied(name) && (isFederated || !GUARDS.includes(name)));
  return declared.filter(
    ({ name, locations }) =>
      !OF_GRAPHQL.includes(name.value) &&
      !isOfFederation(name.value) &&
      locations.some(({ value }) => !IN_OPERATIONS.test(value)),
  );
}

/**
 * Reports each value that does not fit its argument, since graphql's rules for SDL check only the
 * names. A directive with no severity is skipped.
 */
export function checkDirectiveValues(
  schema: GraphQLSchema,
  definitions: readonly Definition[],
  severityOf: (directiveName: string) => Severity | undefined,
  report: Report,
): void {
  for (const { use } of definitions.flatMap(directivesIn)) {
    const severity = severityOf(use.name.value);
    if (!severity || isPlainlyRight(use, schema)) continue;
    for (const fault of faultsOf(use, schema)) {
      report.add('misused-directive', `In @${use.name.value}: ${fault.message}`, {
        at: fault.nodes?.[0] ?? use,
        fix: suggestionIn(fault, 'misused-directive'),
        severity,
      });
    }
  }
}

/** Visiting is slow, and only an input object can hide a fault from `valueFromAST`. */
function isPlainlyRight(use: ConstDirectiveNode, schema: GraphQLSchema): boolean {
  return (use.arguments ?? []).every(({ name, value }) => {
    const declared = schema.getDirective(use.name.value)?.args;
    const type = declared?.find((argument) => argument.name === name.value)?.type;
    return !type || (isLeafType(getNamedType(type)) && valueFromAST(value, type) !== undefined);
  });
}

function faultsOf(use: ConstDirectiveNode, schema: GraphQLSchema): GraphQLError[] {
  const faults: GraphQLError[] = [];
  const typeInfo = new TypeInfo(schema);
  const context = new ValidationContext(schema, documentOf([]), typeInfo, (fault) => {
    faults.push(fault);
  });
  visit(use, visitWithTypeInfo(typeInfo, ValuesOfCorrectTypeRule(context)));
  return faults;
}
