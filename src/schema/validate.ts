import {
  buildASTSchema,
  GraphQLError,
  Kind,
  validateSchema,
  type DocumentNode,
  type GraphQLSchema,
  type NameNode,
} from 'graphql';
import { validateSDL } from 'graphql/validation/validate.js';
import type { Report } from '../diagnostics/report.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { ensure } from '../runtime/objects.js';
import { reportCircularDefault, reportIgnoredDefaults } from './check-defaults.js';
import { reportGraphQLError } from './graphql-errors.js';
import { isTypeNode } from './nodes.js';
import type { Definition } from './parse-sources.js';

/**
 * Builds the schema and reports what graphql finds wrong with it. A schema is returned even then,
 * where one can be built, so that later passes can add their faults to the same report.
 */
export function buildValidatedSchema(
  definitions: readonly Definition[],
  isImpliedDirective: (name: string) => boolean,
  report: Report,
): GraphQLSchema | undefined {
  const unknownTypes = checkDocument(definitions, isImpliedDirective, report);
  const placeholders = unknownTypes.map((name) => ({ kind: Kind.SCALAR_TYPE_DEFINITION, name }));
  try {
    const document = documentOf([...definitions, ...(placeholders as Definition[])]);
    const schema = buildASTSchema(document, { assumeValidSDL: true });
    const unknown = new Set(unknownTypes.map(({ value }) => value));
    for (const error of validateSchema(schema)) {
      const followsFromUnknown = error.message.split(/\W+/).some((word) => unknown.has(word));
      if (!followsFromUnknown) reportGraphQLError(error, report);
    }
    reportIgnoredDefaults(schema, report);
    return schema;
  } catch (error) {
    if (error instanceof GraphQLError) reportGraphQLError(error, report);
    else if (error instanceof RangeError) reportCircularDefault(definitions, report);
    else throw error;
    return undefined;
  }
}

function documentOf(definitions: readonly Definition[]): DocumentNode {
  return { kind: Kind.DOCUMENT, definitions };
}

/** Reports each unknown name once, however often it is used. Returns the unknown types. */
function checkDocument(
  definitions: readonly Definition[],
  isImpliedDirective: (name: string) => boolean,
  report: Report,
): NameNode[] {
  const types = new Map<string, NameNode[]>();
  const directives = new Map<string, NameNode[]>();
  for (const error of validateSDL(documentOf(definitions))) {
    const node = error.nodes?.[0];
    const uses = error.message.startsWith('Unknown type')
      ? types
      : error.message.startsWith('Unknown directive') && directives;
    if (uses && (node?.kind === Kind.NAMED_TYPE || node?.kind === Kind.DIRECTIVE)) {
      ensure(uses, node.name.value, () => []).push(node.name);
    } else reportGraphQLError(error, report);
  }

  const typeNames = definitions.filter(isTypeNode).map(({ name }) => name.value);
  for (const [name, uses] of types) {
    report.add('unknown-type', `Unknown type "${name}"${timesUsed(uses)}.`, {
      at: uses[0],
      fix: didYouMean(name, [...typeNames, 'ID', 'String', 'Int', 'Float', 'Boolean']),
    });
  }
  const directiveNames = definitions.flatMap((node) =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? `@${node.name.value}` : [],
  );
  for (const [name, uses] of directives) {
    if (isImpliedDirective(name)) continue;
    report.add('undeclared-directive', `"@${name}" is not declared${timesUsed(uses)}.`, {
      at: uses[0],
      fix: didYouMean(`@${name}`, [...directiveNames, '@deprecated', '@oneOf', '@specifiedBy']),
    });
  }
  return [...types.values()].flatMap((uses) => uses.slice(0, 1));
}

function timesUsed(uses: readonly unknown[]): string {
  return uses.length > 1 ? ` (the first of ${uses.length} uses)` : '';
}
