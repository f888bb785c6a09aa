import { literal } from './literals.js';
import { otherKeys } from './loose/plan-composite.js';
import { allowingInherited } from './plan-object.js';
import type { Alias, Property, TypePlan } from './plan.js';
import type { Planned } from './planned.js';
import type { Rules } from './rules.js';

type Named = readonly (readonly [typeName: string, planned: Planned])[];

/** `Resolvers`, `ResolverModule`, and the index of the schema that `lookAhead` walks. */
export function planResolvers(types: Named, rules: Rules): TypePlan {
  const { hasLoose, settings } = rules;
  const entries = types.flatMap(([, { entry }]) => entry ?? []);
  // A private name, so that no type of the schema is hidden behind the parameter.
  const parameters = hasLoose ? 'Context$ = $LooseContext' : undefined;
  const dependsOnModels = types.some(([, { entry, owed }]) => entry?.optional && owed);
  const shapeName = dependsOnModels ? '$Resolvers' : 'Resolvers';

  const index = (pick: (planned: Planned) => string | undefined): Property[] =>
    types.flatMap(([name, planned]) => {
      const type = pick(planned);
      return type ? { name, type } : [];
    });
  const aliases: Alias[] = [
    { name: '$Members', alternatives: [index(({ members }) => members)] },
    { name: '$Interfaces', alternatives: [index(({ interfaceFields }) => interfaceFields)] },
    {
      name: '$Schema',
      alternatives: [`{ resolvers: ${shapeName}; interfaces: $Interfaces; members: $Members }`],
    },
    {
      name: 'ResolverModule',
      alternatives: ['$Module<Resolvers>'],
      doc: { description: 'A part of `Resolvers`. `createSchema` checks that the parts add up.' },
    },
  ];
  const shape = [
    ...entries.map(allowingInherited),
    ...(settings.loose === true ? otherKeys(rules) : []),
  ];
  if (!dependsOnModels) {
    return { aliases: [...aliases, { name: shapeName, parameters, alternatives: [shape] }] };
  }

  const owed = types.flatMap(([name, { entry, owed: fields }]) => {
    if (!entry?.optional) return entry ? literal(name) : [];
    return fields ? `$IfOwed<${fields}, ${literal(name)}>` : [];
  });
  const all = shape.map((entry) => ({ ...entry, optional: false }));
  return {
    aliases: [...aliases, { name: shapeName, parameters, alternatives: [all] }],
    requiring: {
      name: 'Resolvers',
      parameters,
      all: hasLoose ? `${shapeName}<Context$>` : shapeName,
      owedName: '$Owed',
      owed,
    },
  };
}
