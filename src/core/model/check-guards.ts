import {
  isInterfaceType,
  isObjectType,
  type ConstDirectiveNode,
  type GraphQLObjectType,
} from 'graphql';
import { usesForField, usesOn } from '../../common/directive-uses.js';
import type { Report } from '../../diagnostics/report.js';
import { listOf } from '../../diagnostics/suggest.js';
import { useRulesOf } from '../options/directive-settings.js';
import type { Settings } from '../options/settings.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { appliedDirectives } from '../schema/members.js';

/** Checks the marks that `unless` names. A mark that lifts no guard would mislead whoever reads the SDL. */
export function checkMarks({ directives }: Settings, schema: LoadedSchema, report: Report): void {
  for (const [guard, setting] of directives ?? []) {
    const mark = setting ? setting.unless : undefined;
    if (mark === undefined || !isDeclared(guard, mark, schema, report)) continue;
    const onFields = checkFields(guard, mark, schema, report);
    // A mark that is listed has another job too, which may explain its other uses.
    if (directives?.has(mark)) continue;
    for (const { use } of appliedDirectives(schema.graphql)) {
      if (use.name.value !== mark || onFields.has(use)) continue;
      report.add('directive-unserved', `@${mark} opens only fields, so it does nothing here.`, {
        at: use,
        fix: 'Put it on each field that is to be open.',
      });
    }
  }
}

function isDeclared(guard: string, mark: string, schema: LoadedSchema, report: Report): boolean {
  const names = schema.graphql
    .getDirectives()
    .filter(({ astNode, name }) => astNode && name !== guard && !schema.isOwnDirective(name))
    .map(({ name }) => name);
  if (names.includes(mark)) return true;
  const message = `directives.${guard}.unless names "${mark}", which is no other directive that the SDL declares.`;
  const advice = 'Declare a mark, as in `directive @public on FIELD_DEFINITION`.';
  report.add('config-unknown-name', message, {
    configPath: ['directives', guard, 'unless'],
    editAt: 'config value',
    fix: report.suggest(mark, names) ?? advice,
  });
  return false;
}

/** Gives the uses of the mark that are on fields. */
function checkFields(
  guard: string,
  mark: string,
  schema: LoadedSchema,
  report: Report,
): Set<ConstDirectiveNode> {
  const onFields = new Set<ConstDirectiveNode>();
  for (const type of schema.types) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const marks = usesOn<ConstDirectiveNode>(field).filter(({ name }) => name.value === mark);
      for (const use of marks) onFields.add(use);
      for (const owner of marks.length > 0 ? [type, ...type.getInterfaces()] : []) {
        const uses = usesOn<ConstDirectiveNode>(owner.getFields()[field.name]);
        const own = uses.find(({ name }) => name.value === guard);
        if (!own) continue;
        const coordinate = `${type.name}.${field.name}`;
        const message =
          owner === type
            ? `${coordinate} has both @${guard} and @${mark}, which opens it.`
            : `${coordinate} has @${mark}, and stays closed: ${owner.name}.${field.name} has @${guard}.`;
        report.add('mark-contradicted', message, {
          at: marks[0],
          related: [{ message: 'The guard.', at: own }],
          severity: owner === type ? 'error' : 'warning',
        });
      }
    }
  }
  return onFields;
}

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
