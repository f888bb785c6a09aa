import {
  isEnumType,
  isInputObjectType,
  isObjectType,
  isScalarType,
  type GraphQLNamedType,
} from 'graphql';
import type { Settings } from '../options/settings.js';
import type { Report } from '../../diagnostics/report.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { claimNames } from './claims.js';
import { Imports } from './imports.js';
import { planLooseComposite } from './loose/plan-composite.js';
import { planLooseHelpers } from './loose/plan-helpers.js';
import { planLoosePrelude } from './loose/plan-prelude.js';
import { planLooseTables } from './loose/plan-tables.js';
import { LooseTexts } from './loose/loose-texts.js';
import { Names } from './names.js';
import { planAbstract } from './plan-abstract.js';
import { planDirectives } from './plan-directives.js';
import { planEnum } from './plan-enum.js';
import { planInput, renamedInputs } from './plan-input.js';
import { planObject } from './plan-object.js';
import { planOutline } from './plan-outline.js';
import { planResolvers } from './plan-resolvers.js';
import { planBuiltInScalars, planScalar } from './plan-scalar.js';
import type { Plan, Table } from './plan.js';
import type { Contribution } from './contribution.js';
import { Rules } from '../model/rules.js';
import type { Scope } from './scope.js';
import { RESOLVER } from './signatures.js';
import { TypeTexts } from './type-texts.js';

export function scopeOf(
  schema: LoadedSchema,
  settings: Settings,
  typesOnly: boolean,
  report: Report,
): Scope {
  const rules = new Rules(schema, settings, typesOnly);
  const names = new Names(claimNames(rules), settings.spellings);
  const imports = new Imports(rules, names);
  const texts = new TypeTexts(rules, names);
  return { rules, names, imports, texts, loose: new LooseTexts(rules, texts, imports), report };
}

export function planOutput(scope: Scope): Plan {
  const { rules, names, imports } = scope;
  const { schema, settings, typesOnly } = rules;

  // These take their names before any import does.
  const loosePrelude = rules.hasLoose
    ? [...planLooseHelpers(scope), ...planLooseTables(scope), ...planLoosePrelude(scope)]
    : [];
  const context = settings.contextType ? imports.resolve(settings.contextType) : 'unknown';
  const prelude = [
    { name: '$Context', alternatives: [context] },
    RESOLVER,
    ...planBuiltInScalars(scope),
    ...loosePrelude,
  ];

  const renamed = renamedInputs(rules);
  const planType = (type: GraphQLNamedType): Contribution => {
    if (isScalarType(type)) return planScalar(type, scope);
    if (isEnumType(type)) return planEnum(type, scope);
    if (isInputObjectType(type)) return planInput(type, renamed, scope);
    if (rules.isLoose(type)) return planLooseComposite(type, scope);
    return isObjectType(type) ? planObject(type, scope) : planAbstract(type, scope);
  };
  const types = [
    ...schema.types.map((type) => [type.name, planType(type)] as const),
    ...planDirectives(scope),
  ];

  const wired = <Value>(
    pick: (wiring: NonNullable<Contribution['wiring']>) => Value | undefined,
  ): Table<Value> =>
    types.flatMap(([name, { wiring = {} }]) => {
      const value = pick(wiring);
      return value === undefined ? [] : [[name, value] as const];
    });
  // This comes after the imports, so that `ResolversFor` takes no name that anything else wants.
  const whole = planResolvers(types, scope);
  const looseObjects = schema.types.filter((type) => isObjectType(type) && rules.isLoose(type));
  return {
    imports: imports.plans,
    prelude: { aliases: prelude },
    types: types.map(([, planned]) => planned),
    whole,
    perFileType: names.perFileType,
    synonyms: names.synonyms,
    wiring: typesOnly
      ? undefined
      : {
          typeDefs: schema.typeDefs,
          enums: wired((wiring) => wiring.enum),
          scalars: wired(({ scalar }) => scalar),
          models: wired(({ model }) => model),
          loose: settings.loose.isAll || looseObjects.map(({ name }) => name),
          subgraphDefs: schema.subgraph?.completion,
          directives: wired(({ directive }) => directive).map(([key, directive]) => [
            key.slice(1),
            directive,
          ]),
          inherited: inheritedFields(rules),
          outline: planOutline(schema.graphql),
          requires: wired(({ requires }) => requires),
        },
  };
}

function inheritedFields({ schema, inheritance }: Rules): Table<Table<string[]>> {
  return schema.types.filter(isObjectType).flatMap((type) => {
    const offers = inheritance
      .offersTo(type)
      .map(({ from, fields }) => [from.name, fields.map(({ name }) => name)] as const);
    return offers.length > 0 ? [[type.name, offers] as const] : [];
  });
}
