import {
  buildASTSchema,
  GraphQLError,
  isInputObjectType,
  Kind,
  specifiedDirectives,
  validateSchema,
  version,
  visit,
  type GraphQLSchema,
} from 'graphql';
import { Report } from '../../diagnostics/report.js';
import { reportCircularDefault, reportIgnoredDefaults } from './defaults.js';
import { checkDocument, findUnknownTypes } from './check-document.js';
import { reportGraphQLError } from './graphql-errors.js';
import { severityIn, type Leniency } from './leniency.js';
import { directivesOn, documentOf, type Definition } from './nodes.js';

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
      const followsFromUnknown = error.message.split(/\W+/).some((word) => unknown.has(word));
      if (!followsFromUnknown) reportGraphQLError(error, report, severityAt);
    }
    reportIgnoredDefaults(schema, report);
    reportIgnoredOneOf(schema, report);
    return schema;
  } catch (error) {
    if (error instanceof GraphQLError) reportGraphQLError(error, report);
    else if (error instanceof RangeError) reportCircularDefault(definitions, report);
    else if (!reportMisplacedDefaults(definitions, report)) throw error;
    return undefined;
  }
}

/** Graphql 16 throws as it reads a default whose type is no input. Without defaults, it tells where. */
function reportMisplacedDefaults(definitions: readonly Definition[], report: Report): boolean {
  const plain = definitions.map((node) =>
    visit(node, { enter: (_node, key) => (key === 'defaultValue' ? null : undefined) }),
  );
  const errors = validateSchema(build(plain, new Report()).schema);
  for (const error of errors) reportGraphQLError(error, report);
  return errors.length > 0;
}

/** Building stops at the first unknown type. Only then is it worth searching for all of them. */
function build(
  definitions: readonly Definition[],
  report: Report,
): { schema: GraphQLSchema; unknown: Set<string> } {
  const buildWith = (more: readonly Definition[]): GraphQLSchema =>
    buildASTSchema(documentOf([...definitions, ...more]), { assumeValidSDL: true });
  try {
    return { schema: buildWith([]), unknown: new Set() };
  } catch (error) {
    const names = findUnknownTypes(definitions, report);
    if (names.length === 0) throw error;
    const schema = buildWith(names.map((name) => ({ kind: Kind.SCALAR_TYPE_DEFINITION, name })));
    return { schema, unknown: new Set(names.map(({ value }) => value)) };
  }
}

/** Before 16.9, graphql lets a client send any fields of a `@oneOf` input. The type says so. */
function reportIgnoredOneOf(schema: GraphQLSchema, report: Report): void {
  if (specifiedDirectives.some(({ name }) => name === 'oneOf')) return;
  for (const type of Object.values(schema.getTypeMap()).filter(isInputObjectType)) {
    const [at] = directivesOn(type, 'oneOf');
    if (!at) continue;
    report.add(
      'one-of-ignored',
      `graphql ${version} does not enforce @oneOf, so ${type.name} is typed as a plain input.`,
      { at },
    );
  }
}
