import { isScalarType } from 'graphql';
import { opened } from './loose/plan-composite.js';
import { planFiles } from './plan-files.js';
import { allowingInherited } from './plan-owed.js';
import type { Alias, Property, TypePlan } from './plan.js';
import type { Contribution } from './contribution.js';
import type { Rules } from '../model/rules.js';
import type { Scope } from './scope.js';

type Named = readonly (readonly [typeName: string, planned: Contribution])[];

/** `Resolvers`, its parts, and the index of the schema that `lookAhead` walks. */
export function planResolvers(types: Named, scope: Scope): TypePlan {
  const { rules } = scope;
  const { hasLoose, settings } = rules;
  const contributions = types.map(([, planned]) => planned);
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
      alternatives: [contributions.flatMap((planned) => partialEntry(planned, rules))],
      doc: { description: 'A part of `Resolvers`. `createSchema` checks that the parts add up.' },
    },
    ...planFiles(contributions, { parameters, passed }, scope),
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
  const isOpen = ({ name }: Alias): boolean =>
    settings.loose.isAll && (name === 'Resolvers' || name === 'ResolverModule');
  return { aliases: aliases.map((alias) => (isOpen(alias) ? opened(alias, rules) : alias)) };
}

/**
 * An entry of `ResolverModule`. They are written out, and over the plain lists of fields, because
 * an editor works out a mapped type and checks each model that it meets anew after every keystroke.
 */
function partialEntry(
  { entry, unchecked, requiresNothing }: Contribution,
  rules: Rules,
): Property[] {
  if (!entry) return [];
  const { name } = entry;
  const isWhole = name.startsWith('@') || isScalarType(rules.schema.graphql.getType(name));
  // The plain list lacks the index signature of an open map.
  const members = unchecked && !rules.settings.openMaps ? unchecked : entry.type;
  return [
    allowingInherited({
      name,
      type: isWhole || requiresNothing ? entry.type : `$Partial<${members}>`,
      optional: true,
    }),
  ];
}
