import type { ConstDirectiveNode, GraphQLDirective } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { closestName, suggestion, type Suggestion } from '../../diagnostics/suggest.js';
import { listedNames } from '../options/directive-settings.js';
import type { Settings } from '../options/settings.js';
import { IN_OPERATIONS } from '../schema/check-applied-directives.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { appliedDirectives, type Applied } from '../schema/members.js';

type Directives = NonNullable<Settings['directives']>;

const SERVED = /^(OBJECT|INTERFACE|INPUT_OBJECT|(FIELD|ARGUMENT|INPUT_FIELD)_DEFINITION)$/;

/** Once `directives` is set, it must list each directive that the SDL applies. */
export function checkDirectives(
  settings: Settings,
  schema: LoadedSchema,
  typesOnly: boolean,
  report: Report,
): void {
  const { directives } = settings;
  if (!directives) return;
  const applied = appliedDirectives(schema.graphql);
  const uses = applied.map(({ use }) => use);
  const listedUses = uses.filter(({ name }) => directives.has(name.value));
  escalateDirectiveWarnings(listedUses, report);
  checkListed(uses, directives, settings, schema, report);
  checkPlaces(applied, directives, schema, report);

  for (const [name, setting] of directives) {
    const definition = schema.graphql.getDirective(name);
    if (definition?.astNode && !schema.isOwnDirective(name)) {
      if (setting) checkImplemented(definition, typesOnly, report);
    } else if (setting || !uses.some((use) => use.name.value === name)) {
      // One that is applied and `false` may be declared by whatever enforces it.
      reportUndeclared(name, !!setting, schema, report);
    }
  }
}

function checkListed(
  uses: readonly ConstDirectiveNode[],
  directives: Directives,
  { customDirectives }: Settings,
  schema: LoadedSchema,
  report: Report,
): void {
  const listed = listedNames(directives);
  // Hooks go by name, so they would miss the uses of a guard under its other name.
  const enforced = [...(schema.subgraph?.guards.values() ?? [])]
    .filter((names) => names.some((name) => directives.get(name)))
    .flat();
  const settled = new Set([
    ...listed,
    ...(customDirectives.semanticNonNull ? ['semanticNonNull'] : []),
  ]);
  for (const use of uses) {
    const name = use.name.value;
    if (settled.has(name)) continue;
    settled.add(name);
    if (schema.isStandardDirective(name) && !enforced.includes(name)) continue;
    report.add('directive-unlisted', `@${name} is applied, and \`directives\` does not list it.`, {
      at: use,
      editAt: uses.filter((other) => other.name.value === name),
      fix: helpForUnlisted(name, listed, schema),
    });
  }
}

function checkPlaces(
  applied: readonly Applied[],
  directives: Directives,
  schema: LoadedSchema,
  report: Report,
): void {
  const unserved = applied.filter(({ place }) => place === 'other').map(({ use }) => use);
  for (const use of [...unserved, ...schema.usesOnBuiltIns]) {
    const name = use.name.value;
    if (!directives.get(name)) continue;
    const isOfFederation = schema.isStandardDirective(name);
    report.add('directive-unserved', `No hook of @${name} could run here.`, {
      at: use,
      fix: isOfFederation
        ? `To guard a scalar or an enum, move @${name} to each field of that type.`
        : undefined,
      // Released versions generate from SDL that has the user's own directive on a built-in scalar.
      severity: isOfFederation || unserved.includes(use) ? 'error' : 'warning',
    });
  }
}

function checkImplemented(
  { name, locations, astNode }: GraphQLDirective,
  typesOnly: boolean,
  report: Report,
): void {
  const configPath = ['directives', name];
  const inOperations = locations.filter((location) => IN_OPERATIONS.test(location));
  if (typesOnly) {
    report.add('directive-unserved', `A declaration file has no createSchema to run @${name}.`, {
      configPath,
      fix: `Name the output *.ts, or write \`${name}: false\`.`,
    });
  } else if (!locations.some((location) => SERVED.test(location))) {
    report.add('directive-unserved', `@${name} can stand in no place that has hooks.`, {
      configPath,
    });
  } else if (inOperations.length > 0) {
    const message = `Clients may write @${name} in an operation, where its hooks do not run.`;
    const fix = `Remove ${inOperations.join(' | ')} from its declaration, so that such an operation is refused.`;
    report.add('directive-in-operations', message, { at: astNode, fix });
  }
}

function reportUndeclared(
  name: string,
  isImplemented: boolean,
  { graphql, subgraph }: LoadedSchema,
  report: Report,
): void {
  const guards = subgraph?.guards ?? new Map<string, string[]>();
  const ofFederation = [...guards.values()].flat();
  if (ofFederation.includes(name)) return;
  const declared = graphql.getDirectives().flatMap(({ name, astNode }) => (astNode ? name : []));
  const [renamed] = guards.get(name) ?? [];
  const close = report.suggest(name.replace(/^@/, ''), [...declared, ...ofFederation]);
  const advice = isImplemented
    ? `Declare it with \`directive @${name} on ...\`.`
    : 'Nothing applies it either, so remove the entry.';
  report.add('config-unknown-name', `directives names "${name}", which the SDL does not declare.`, {
    configPath: ['directives', name],
    fix: renamed
      ? `\`@link\` renames it. List it as "${renamed}".`
      : close
        ? { ...close, misspelt: name }
        : advice,
    severity: isImplemented ? 'error' : 'warning',
  });
}

/** `loose` makes a misuse a warning, but a misspelt argument would leave a guard with its default. */
function escalateDirectiveWarnings(uses: readonly ConstDirectiveNode[], report: Report): void {
  // A directive with no declaration cannot be misused.
  const warned = report.diagnostics.flatMap(({ code, severity, span }) =>
    severity === 'warning' && code !== 'undeclared-directive' && span ? span : [],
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

/**
 * What to do about a directive that is applied and not listed. Listing a misspelt guard as `false`
 * would leave its field open, so that is not advised for a name that may be a typo.
 */
function helpForUnlisted(
  name: string,
  listed: readonly string[],
  { graphql, subgraph }: LoadedSchema,
): string | Suggestion {
  const guards = [...(subgraph?.guards.values() ?? [])];
  const synonym = guards.find((names) => names.includes(name))?.find((one) => listed.includes(one));
  if (synonym) return `It is another name for @${synonym}. Write and list it under one name.`;

  if (graphql.getDirective(name)) {
    const close = closestName(name, listed);
    if (close) {
      return `It is close to @${close}, which is listed. If one is a slip for the other, correct it. If they are two directives, each needs an entry.`;
    }
  } else {
    const declared = graphql.getDirectives().map((directive) => directive.name);
    const close = closestName(name, listed) ?? closestName(name, [...declared, ...guards.flat()]);
    if (close) return suggestion(`@${name}`, `@${close}`);
  }
  return `Add \`${name}: true\` and implement '@${name}', or \`${name}: false\` if something else enforces it.`;
}
