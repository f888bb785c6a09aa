import { opened } from './loose/plan-composite.js';
import { allowingInherited } from './plan-owed.js';
import type { Alias, Property, TypePlan } from './plan.js';
import type { Contribution } from './contribution.js';
import type { Rules } from './rules.js';

type Named = readonly (readonly [typeName: string, planned: Contribution])[];

/** `Resolvers`, `ResolverModule`, and the index of the schema that `lookAhead` walks. */
export function planResolvers(types: Named, rules: Rules): TypePlan {
  const { hasLoose, settings } = rules;
  const entries = types.flatMap(([, { entry }]) => entry ?? []);
  // A private name, so that no type of the schema is hidden behind the parameter.
  const parameters = hasLoose ? 'Context$ = $LooseContext' : undefined;
  const passed = hasLoose ? '<Context$>' : '';
  const decidedByModels = types.flatMap(([, { keyIfOptional }]) => keyIfOptional ?? []);
  const shapeName = decidedByModels.length > 0 ? '$AllResolvers$' : 'Resolvers';

  const index = (pick: (planned: Contribution) => string | undefined): Property[] =>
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
      parameters,
      alternatives: [`$Module<Resolvers${passed}>`],
      doc: { description: 'A part of `Resolvers`. `createSchema` checks that the parts add up.' },
    },
  ];
  aliases.push({ name: shapeName, parameters, alternatives: [entries.map(allowingInherited)] });
  if (decidedByModels.length > 0) {
    aliases.push(
      { name: '$Optional', alternatives: decidedByModels },
      {
        name: 'Resolvers',
        parameters,
        alternatives: [`$Sparing<${shapeName}${passed}, $Optional>`],
      },
    );
  }
  const isOpen = ({ name }: Alias): boolean => name === 'Resolvers' && settings.loose.isAll;
  return { aliases: aliases.map((alias) => (isOpen(alias) ? opened(alias, rules) : alias)) };
}
