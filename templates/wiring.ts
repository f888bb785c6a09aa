import { literal } from '../src/core/plan/literals.js';
import type { DirectiveWiring, OutlinePlan, Table, WiringPlan } from '../src/core/plan/plan.js';
import {
  asTemplateText,
  mapValues,
  printInlineObject,
  printList,
  printNames,
  printObject,
  withoutEmpty,
} from './values.js';

export function printWiring(plan: WiringPlan): string {
  const {
    enums,
    scalars,
    models,
    loose,
    requires,
    directives,
    inherited,
    subgraphDefs = '',
  } = plan;
  // An SDL that spells out the protocol needs nothing added, and is still a subgraph.
  const isSubgraph = plan.subgraphDefs !== undefined;
  const nested = (table: Table<string>): string => printObject(table, '  ');
  const printLists = (fields: Table<readonly string[]>): string =>
    printInlineObject(mapValues(fields, printList));
  const wiring = withoutEmpty([
    ['typeDefs', plan.typeDefs, 'typeDefs'],
    ['enums', enums, nested(enums)],
    ['scalars', scalars, nested(scalars)],
    ['models', models, nested(mapValues(models, printNames))],
    ['loose', loose === true ? [loose] : loose, loose === true ? 'true' : printList(loose)],
    ['requires', requires, nested(mapValues(requires, printLists))],
    ['subgraphDefs', isSubgraph ? [subgraphDefs] : [], `\`${asTemplateText(subgraphDefs)}\``],
    ['directives', directives, nested(mapValues(directives, printDirective))],
    ['inherited', inherited, nested(mapValues(inherited, printLists))],
    ['outline', [plan.outline], printOutline(plan.outline)],
    ['defaulted', [plan.outline], printList(plan.outline.defaulted)],
  ]);
  return `/** Builds the executable schema from \`Resolvers\`, or from an array of \`ResolverModule\`s. */
${printCreate('createSchema', '$GraphQLSchema')}

/** The same wiring as a map, for a server that builds its own schema from \`typeDefs\`. */
${printCreate('createResolvers', '$ResolverMap')}

const $wiring = (): $Wiring => (${printObject(wiring)});`;
}

export function printTypeDefs({ typeDefs }: WiringPlan): string {
  return `/** The schema's SDL, without genever's own directives. */
export const typeDefs: string = \`\n${asTemplateText(typeDefs)}\n\`;`;
}

function printOutline({ types, scalars, roots }: OutlinePlan): string {
  const members: Table<string> = [
    ['types', `\`\n${asTemplateText(types)}\n\``],
    ['scalars', printObject(mapValues(scalars, printNames), '    ')],
    ...mapValues(roots, literal),
  ];
  return printObject(members, '  ');
}

function printCreate(name: string, result: string): string {
  return `export function ${name}<const Modules extends readonly unknown[] = never, Keys$ = never, Given$ = never>(
  this: $NoneMissing<Resolvers, Modules, Keys$, Given$>,
  resolvers: Resolvers | $Complete<Resolvers, Modules> | $OneMap<Resolvers, Modules, Keys$, Given$>,
): ${result} {
  return $${name}($wiring(), resolvers);
}`;
}

function printDirective({ givesContext, guardsInputs, unless }: DirectiveWiring): string {
  const members = [
    givesContext && 'givesContext: true',
    guardsInputs && 'guardsInputs: true',
    unless && `unless: ${literal(unless)}`,
  ].filter(Boolean);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}
