// The types that `typescript-resolvers` exports with an entry for each scalar, type or directive.
// A schema that uses one of their names keeps it, and the table is then left out.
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
import { asIdentifier } from '../../src/core/plan/names.js';
import type { AliasOptions } from '../declarations.js';
import { inlineShape, type Property } from '../literals.js';
import { referenceType } from '../strict/entity.js';
import { directiveResolver } from './generics.js';
import { looseArgument } from './input.js';
import type { LooseWriter } from './writer.js';

export function writeLooseTables(out: LooseWriter): void {
  const { rules, names, types, options } = out;
  const all = [...specifiedScalarTypes, ...rules.schema.types];
  const isOpen = rules.settings.useIndexSignature;

  if (names.take('Scalars')) {
    const scalars = all.filter(isScalarType).map((type) => ({
      name: type.name,
      type: inlineShape([
        { name: 'input', type: types.named(type, 'input').text },
        { name: 'output', type: out.plain(type) },
      ]),
    }));
    out.alias('Scalars', scalars, { isInterface: options.asInterface.has('scalar') });
  }
  const mappings = 'DirectiveArgumentAndInputFieldMappings';
  if (options.inputsByDirective.size > 0 && names.take(mappings)) {
    const specs = [...options.inputsByDirective];
    out.alias(
      mappings,
      specs.map(([name, spec]) => ({ name, type: out.configured.type(spec) })),
    );
  }

  function table(
    wanted: string,
    among: readonly GraphQLNamedType[],
    write: (type: GraphQLNamedType) => string,
    aliasOptions?: AliasOptions,
  ): void {
    const name = names.takeEither(wanted, stockName(wanted, out));
    if (!name) return;
    const rows = among.map((type) => ({ name: type.name, type: write(type) }));
    out.alias(name, rows, aliasOptions);
  }
  const parent = (type: GraphQLNamedType): string =>
    isScalarType(type) && !rules.modelOf(type) ? out.plain(type) : types.value(type);
  function result(type: GraphQLNamedType): string {
    const isPlain = !out.plan.modelReach.all.has(type) && rules.isLoose(type);
    const { text } = out.namedResult(type, isPlain ? 'plain' : 'result');
    const isBare = isInputObjectType(type) || (isEnumType(type) && !rules.modelOf(type));
    return isBare ? text : `$LooseWrapper<${text}>`;
  }
  const parameters = '_References$ = unknown';
  table('ResolversTypes', all, result, { isOpen });
  table('ResolversParentTypes', all, parent, { isOpen });
  table('ResolversUnionTypes', all.filter(isUnionType), parent, { parameters });
  table('ResolversInterfaceTypes', all.filter(isInterfaceType), parent, { parameters });
  const entities = all.filter((type) => referenceType(type, out));
  if (entities.length > 0) {
    table('FederationTypes', entities, (type) => out.plain(type));
    table('FederationReferenceTypes', entities, ({ name }) => `${name}$Reference`);
  }
  writeDirectiveTypes(out);
}

function writeDirectiveTypes(out: LooseWriter): void {
  const { rules, names } = out;
  const resolvers: Property[] = [];
  for (const directive of rules.schema.graphql.getDirectives()) {
    if (isSpecifiedDirective(directive) || rules.schema.isOwnDirective(directive.name)) continue;
    const args = stockName(`${directive.name}DirectiveArgs`, out);
    const name = stockName(`${directive.name}DirectiveResolver`, out);
    if (names.isTaken(args) || !names.take(name) || !names.take(args)) continue;
    const properties = directive.args.map((argument) => looseArgument(argument, out));
    out.alias(args, properties);
    const parameters = `Result, Parent, Context = $LooseContext, Args = ${args}`;
    out.alias(name, directiveResolver(out), { parameters });
    resolvers.push({ name: directive.name, type: `${name}<any, any, Context$>`, optional: true });
  }
  const all = stockName('DirectiveResolvers', out);
  const options = {
    parameters: 'Context$ = $LooseContext',
    isOpen: rules.settings.useIndexSignature,
  };
  if (resolvers.length > 0 && names.take(all)) out.alias(all, resolvers, options);
}

function stockName(name: string, { rules }: LooseWriter): string {
  return asIdentifier(rules.settings.spellings.stock.typeName(name));
}
