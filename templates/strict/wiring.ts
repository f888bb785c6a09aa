import { isEnumType, isScalarType, type GraphQLSchema } from 'graphql';
import { outlineOf } from '../../src/common/outline.js';
import type { DirectivePlan } from '../../src/core/plan/directives.js';
import { planWiring } from '../../src/core/plan/wiring.js';
import {
  asTemplateText,
  literal,
  mapValues,
  printInlineObject,
  printList,
  printNames,
  printObject,
  type Table,
} from '../literals.js';
import type { Writer } from '../writer.js';
import { valuesName } from './enum.js';
import { scalarImplementation } from './scalar.js';

/** `createSchema` and `createResolvers`, and what they need beside the SDL. */
export function writeWiring(out: Writer): void {
  const { plan, rules, runtime } = out;
  const { types, subgraph } = rules.schema;
  const { models, loose, requires, inherited, defaulted } = planWiring(rules);
  const enums = types
    .filter(isEnumType)
    .map(plan.enumOf)
    .filter(({ isMapped }) => isMapped)
    .map((one) => [one.type.name, valuesName(one, out)] as const);
  const scalars = types.filter(isScalarType).flatMap((type) => {
    const implementation = scalarImplementation(type, out);
    return implementation ? [[type.name, implementation] as const] : [];
  });
  const nested = (table: Table<string>): string | false =>
    table.length > 0 && printObject(table, '  ');
  const printLists = (fields: Table<readonly string[]>): string =>
    printInlineObject(mapValues(fields, printList));
  const wiring = presentEntries({
    typeDefs: 'typeDefs',
    enums: nested(enums),
    scalars: nested(scalars),
    models: nested(mapValues(models, printNames)),
    loose: loose === true ? 'true' : loose.length > 0 && printList(loose),
    requires: nested(mapValues(requires, printLists)),
    // An SDL that spells out the protocol needs nothing added, and is still a subgraph.
    subgraphDefs: subgraph && `\`${asTemplateText(subgraph.completion)}\``,
    directives: nested(plan.directives.map((one) => [one.definition.name, printDirective(one)])),
    inherited: nested(mapValues(inherited, printLists)),
    outline: printOutline(rules.schema.graphql),
    defaulted: printList(defaulted),
  });
  out.declare(`/** Builds the executable schema from \`Resolvers\`, or from an array of \`ResolverModule\`s. */
${printCreate('createSchema', runtime.type('$GraphQLSchema'), out)}

/** The same wiring as a map, for a server that builds its own schema from \`typeDefs\`. */
${printCreate('createResolvers', runtime.type('$ResolverMap'), out)}

const $wiring = (): ${runtime.type('$Wiring')} => (${printObject(wiring)});`);
}

export function printTypeDefs(typeDefs: string): string {
  return `/** The schema's SDL, without genever's own directives. */
export const typeDefs: string = \`\n${asTemplateText(typeDefs)}\n\`;`;
}

function printOutline(schema: GraphQLSchema): string {
  const { types, scalars, mutation, subscription } = outlineOf(schema);
  // A built-in scalar's documentation differs with the version of graphql.
  const custom = Object.entries(scalars).filter(([name]) => schema.getType(name)?.astNode);
  const docs = mapValues(custom, (one) => printNames(presentEntries({ ...one })));
  const members: Table<string> = [
    ['types', `\`\n${asTemplateText(types)}\n\``],
    ['scalars', printObject(docs, '    ')],
    ...mapValues(presentEntries({ mutation, subscription }), literal),
  ];
  return printObject(members, '  ');
}

function printCreate(name: string, result: string, { runtime }: Writer): string {
  const given = 'Resolvers, Modules, Keys$, Given$';
  return `export function ${name}<const Modules extends readonly unknown[] = never, Keys$ = never, Given$ = never>(
  this: ${runtime.type('$NoneMissing', given)},
  resolvers: Resolvers | ${runtime.type('$Complete', 'Resolvers, Modules')} | ${runtime.type('$OneMap', given)},
): ${result} {
  return ${runtime.call(`$${name}`, '$wiring()', 'resolvers')};
}`;
}

function printDirective({ setting: { context, unless }, isOnInputs }: DirectivePlan): string {
  return printInlineObject(
    presentEntries({
      givesContext: context && 'true',
      guardsInputs: isOnInputs && 'true',
      unless: unless && literal(unless),
    }),
  );
}

function presentEntries(record: Record<string, string | false | null | undefined>): Table<string> {
  return Object.entries(record).filter((entry): entry is [string, string] => !!entry[1]);
}
