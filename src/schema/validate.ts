import { buildASTSchema, GraphQLError, Kind, validateSchema, type GraphQLSchema } from 'graphql';
import type { Report } from '../diagnostics/report.js';
import { reportCircularDefault, reportIgnoredDefaults } from './check-defaults.js';
import { checkDocument, findUnknownTypes } from './check-document.js';
import { reportIgnoredOneOf } from './check-one-of.js';
import { reportGraphQLError } from './graphql-errors.js';
import { severityIn, type Leniency } from './leniency.js';
import { documentOf, type Definition } from './nodes.js';

/**
 * Builds the schema and reports what graphql finds wrong with it. A schema is returned even then,
 * where one can be built, so that later passes can add their faults to the same report.
 */
export function buildValidatedSchema(
  definitions: readonly Definition[],
  isImpliedDirective: (name: string) => boolean,
  leniency: Leniency,
  report: Report,
): GraphQLSchema | undefined {
  const severityAt = severityIn(definitions, leniency);
  checkDocument(definitions, isImpliedDirective, severityAt, report);
  try {
    const { schema, unknown } = build(definitions, report);
    for (const error of validateSchema(schema)) {
      const followsFromUnknown = error.message.split(/\W+/).some((word) => unknown.includes(word));
      if (!followsFromUnknown) reportGraphQLError(error, report, severityAt);
    }
    reportIgnoredDefaults(schema, report);
    reportIgnoredOneOf(schema, report);
    return schema;
  } catch (error) {
    if (error instanceof GraphQLError) reportGraphQLError(error, report);
    else if (error instanceof RangeError) reportCircularDefault(definitions, report);
    else throw error;
    return undefined;
  }
}

/** Building stops at the first unknown type. Only then is it worth searching for all of them. */
function build(
  definitions: readonly Definition[],
  report: Report,
): { schema: GraphQLSchema; unknown: string[] } {
  const buildWith = (more: readonly Definition[]): GraphQLSchema =>
    buildASTSchema(documentOf([...definitions, ...more]), { assumeValidSDL: true });
  try {
    return { schema: buildWith([]), unknown: [] };
  } catch (error) {
    const names = findUnknownTypes(definitions, report);
    if (names.length === 0) throw error;
    const schema = buildWith(names.map((name) => ({ kind: Kind.SCALAR_TYPE_DEFINITION, name })));
    return { schema, unknown: names.map(({ value }) => value) };
  }
}
