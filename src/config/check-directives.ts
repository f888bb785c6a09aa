import type { ConstDirectiveNode } from 'graphql';
import type { Report } from '../diagnostics/report.js';
import { appliedDirectives } from '../schema/applied-directives.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import type { Settings } from './settings.js';

const SERVED = /^(OBJECT|INTERFACE|(FIELD|ARGUMENT|INPUT_FIELD)_DEFINITION)$/;

/** Once `directives` is set, something must answer for each directive that the SDL applies. */
export function checkDirectives(
  { directives, readsSemanticNonNull }: Settings,
  schema: LoadedSchema,
  typesOnly: boolean,
  report: Report,
): void {
  if (!directives) return;
  const applied = appliedDirectives(schema.graphql);
  const listed = applied.map(({ use }) => use).filter(({ name }) => directives.has(name.value));
  refuseExcused(listed, report);
  const unlisted = new Set<string>();
  for (const { use, place } of applied) {
    const name = use.name.value;
    const setting = directives.get(name);
    if (setting && place === 'other') {
      report.add('directive-unserved', `No hook of @${name} could run here.`, { at: use });
    }
    const isExempt =
      schema.isStandardDirective(name) || (readsSemanticNonNull && name === 'semanticNonNull');
    if (setting !== undefined || isExempt || unlisted.has(name)) continue;
    unlisted.add(name);
    report.add('directive-unlisted', `@${name} is applied, and \`directives\` does not list it.`, {
      at: use,
      fix: `Add \`${name}: true\` and implement '@${name}', or \`${name}: false\` if something else enforces it.`,
    });
  }

  const declared = schema.graphql.getDirectives().filter(({ astNode }) => astNode);
  const names = declared.map(({ name }) => name);
  for (const [name, setting] of directives) {
    const configPath = ['directives', name];
    const definition = declared.find((directive) => directive.name === name);
    if (!definition || schema.isOwnDirective(name)) {
      // Whatever enforces a directive may also be what declares it.
      if (!setting && applied.some(({ use }) => use.name.value === name)) continue;
      report.add(
        'config-unknown-name',
        `directives names "${name}", which the SDL does not declare.`,
        {
          configPath,
          fix:
            report.suggest(name.replace(/^@/, ''), names) ??
            `Declare it with \`directive @${name} on ...\`.`,
          severity: setting ? 'error' : 'warning',
        },
      );
    } else if (setting && typesOnly) {
      report.add('directive-unserved', `A declaration file has no createSchema to run @${name}.`, {
        configPath,
        fix: `Name the output *.ts, or write \`${name}: false\`.`,
      });
    } else if (setting && !definition.locations.some((location) => SERVED.test(location))) {
      report.add('directive-unserved', `@${name} can stand in no place that has hooks.`, {
        configPath,
      });
    }
  }
}

/** `loose` makes a misuse a warning, but a misspelt argument would leave a guard with its default. */
function refuseExcused(uses: readonly ConstDirectiveNode[], report: Report): void {
  const warned = report.diagnostics.flatMap(({ severity, span }) =>
    severity === 'warning' && span ? span : [],
  );
  for (const use of warned.length > 0 ? uses : []) {
    const whole = report.locate(use);
    const isMisused = warned.some(
      ({ source, start }) => source === whole?.source && start >= whole.start && start < whole.end,
    );
    if (!isMisused) continue;
    const message = `\`directives\` lists @${use.name.value}, so \`loose\` does not excuse this use.`;
    report.add('misused-directive', message, { at: use });
  }
}
