import { isInputObjectType, specifiedDirectives, version, type GraphQLSchema } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { directivesOn } from './nodes.js';

/** Before 16.9, graphql lets a client send any fields of a `@oneOf` input. The type says so. */
export function reportIgnoredOneOf(schema: GraphQLSchema, report: Report): void {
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
