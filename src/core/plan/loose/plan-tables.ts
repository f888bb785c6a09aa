// The types that `typescript-resolvers` exports with an entry for each scalar, type or directive.
import {
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isScalarType,
  isSpecifiedDirective,
  isUnionType,
  specifiedScalarTypes,
  type GraphQLNamedType,
} from 'graphql';
import { inlineShape } from '../literals.js';
import { asIdentifier } from '../names.js';
import type { Alias, Shape } from '../plan.js';
import type { Scope } from '../scope.js';
import { opened } from './plan-composite.js';
import { directiveResolverText } from './plan-helpers.js';
import { looseArgument } from './plan-inputs.js';

export function planLooseTables(scope: Scope): Alias[] {
  const { rules, names, texts, loose, imports } = scope;
  const types = [...specifiedScalarTypes, ...rules.schema.types];
  const table = (
    among: readonly GraphQLNamedType[],
    text: (type: GraphQLNamedType) => string,
  ): Shape[] => [among.map((type) => ({ name: type.name, type: text(type) }))];
  const scalarText = (type: GraphQLNamedType): string =>
    inlineShape([
      { name: 'input', type: texts.of(type).input },
      { name: 'output', type: texts.of(type).plain },
    ]);
  const isPlain = (type: GraphQLNamedType): boolean =>
    !texts.holders.all.has(type) && rules.isLoose(type);
  const parentText = (type: GraphQLNamedType): string =>
    texts.of(type)[isScalarType(type) && !rules.modelOf(type) ? 'plain' : 'value'];
  function resultText(type: GraphQLNamedType): string {
    const text = loose.namedResult(type, texts.of(type)[isPlain(type) ? 'plain' : 'result']);
    const isBare = isInputObjectType(type) || (isEnumType(type) && !rules.modelOf(type));
    return isBare ? text : `$LooseWrapper<${text}>`;
  }
  const ofMembers = (name: string, test: (type: GraphQLNamedType) => boolean): Alias => ({
    name,
    parameters: '_References$ = unknown',
    alternatives: table(types.filter(test), parentText),
  });
  const entities = types.filter((type) => rules.federated(type)?.keys.length);
  const inputsByDirective = [...loose.options.inputsByDirective].map(([name, spec]) => ({
    name,
    type: imports.resolve(spec),
  }));

  const fixed: Alias[] = [
    {
      name: 'Scalars',
      alternatives: table(types.filter(isScalarType), scalarText),
      isInterface: loose.options.asInterface.has('scalar'),
    },
    ...(inputsByDirective.length > 0
      ? [{ name: 'DirectiveArgumentAndInputFieldMappings', alternatives: [inputsByDirective] }]
      : []),
  ];
  const respelled: Alias[] = [
    opened({ name: 'ResolversTypes', alternatives: table(types, resultText) }, rules),
    opened({ name: 'ResolversParentTypes', alternatives: table(types, parentText) }, rules),
    ofMembers('ResolversUnionTypes', isUnionType),
    ofMembers('ResolversInterfaceTypes', isInterfaceType),
    ...(entities.length > 0
      ? [
          {
            name: 'FederationTypes',
            alternatives: table(entities, (type) => texts.of(type).plain),
          },
          {
            name: 'FederationReferenceTypes',
            alternatives: table(entities, ({ name }) => `${name}$Reference`),
          },
        ]
      : []),
  ];
  // A schema that uses one of these names keeps it.
  const { typeName } = rules.settings.spellings.stock;
  return [
    ...fixed.filter(({ name }) => names.take(name)),
    ...respelled.flatMap((alias) => {
      const [name, synonym] = [...new Set([alias.name, asIdentifier(typeName(alias.name))])].filter(
        (wanted) => !names.isTaken(wanted),
      );
      if (!name || !names.take(name)) return [];
      if (synonym) names.addSynonym(name, synonym, false);
      return { ...alias, name };
    }),
    ...planDirectives(scope),
  ];
}

function planDirectives(scope: Scope): Alias[] {
  const { rules, names } = scope;
  const spell = (name: string): string =>
    asIdentifier(rules.settings.spellings.stock.typeName(name));
  const aliases: Alias[] = [];
  const resolvers: Shape[number][] = [];
  for (const directive of rules.schema.graphql.getDirectives()) {
    if (isSpecifiedDirective(directive) || /^(resolver|transition)$/.test(directive.name)) continue;
    const [args, name] = [
      spell(`${directive.name}DirectiveArgs`),
      spell(`${directive.name}DirectiveResolver`),
    ];
    if (names.isTaken(args) || !names.take(name) || !names.take(args)) continue;
    aliases.push(
      {
        name: args,
        alternatives: [directive.args.map((argument) => looseArgument(argument, scope))],
      },
      {
        name,
        parameters: `Result, Parent, Context = $LooseContext, Args = ${args}`,
        alternatives: [directiveResolverText(scope)],
      },
    );
    resolvers.push({ name: directive.name, type: `${name}<any, any, Context$>`, optional: true });
  }
  const all = spell('DirectiveResolvers');
  if (resolvers.length === 0 || !names.take(all)) return aliases;
  return [
    ...aliases,
    opened({ name: all, parameters: 'Context$ = $LooseContext', alternatives: [resolvers] }, rules),
  ];
}
