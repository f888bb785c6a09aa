import { isObjectType, type ConstDirectiveNode, type GraphQLObjectType } from 'graphql';
import { usesForField, usesOn } from '../../common/directive-uses.js';
import type { Report } from '../../diagnostics/report.js';
import { listOf } from '../../diagnostics/suggest.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { useRulesOf } from '../options/directive-settings.js';
import type { Settings } from '../options/settings.js';

/**
 * A guard on the query type does not hold for `_entities`, through which a gateway fetches for the
 * open fields of other subgraphs. This warns of each entity that has neither the guard nor its mark.
 */
export function checkEntityGuards(
  { directives }: Settings,
  schema: LoadedSchema,
  report: Report,
): void {
  const query = schema.graphql.getQueryType();
  if (!directives || !schema.subgraph || !query) return;
  const rules = useRulesOf(directives);
  const entities = schema.types
    .filter(isObjectType)
    .filter(({ name }) => schema.subgraph?.types.get(name)?.keys.length);

  for (const use of usesOn<ConstDirectiveNode>(query)) {
    const guard = use.name.value;
    if (!directives.get(guard)) continue;
    const mark = rules.markOf(guard);
    const isDecided = (type: GraphQLObjectType): boolean =>
      Object.keys(type.getFields()).some((field) =>
        usesForField(type, field, rules).some(({ name }) => [guard, mark].includes(name.value)),
      );
    const open = entities.filter((type) => !isDecided(type)).map(({ name }) => name);
    if (open.length === 0) continue;
    report.add(
      'entities-unguarded',
      `@${guard} on ${query.name} does not hold for \`_entities\`, which still serves ${listOf(open)}.`,
      { at: use },
    );
  }
}
