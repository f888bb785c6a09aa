import { isInterfaceType, isObjectType, type ConstDirectiveNode } from 'graphql';
import { usesOn } from '../../common/directive-uses.js';
import type { Report } from '../../diagnostics/report.js';
import { appliedDirectives } from '../schema/members.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import type { Settings } from '../options/settings.js';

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
  report.add(
    'config-unknown-name',
    `directives.${guard}.unless names "${mark}", which is no other directive that the SDL declares.`,
    {
      configPath: ['directives', guard, 'unless'],
      editAt: 'config value',
      fix:
        report.suggest(mark, names) ??
        'Declare a mark, as in `directive @public on FIELD_DEFINITION`.',
    },
  );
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
