import { ensure } from '../../common/objects.js';
import type { Contribution } from './contribution.js';
import { inlineShape, literal, union } from './literals.js';
import type { Alias, Property } from './plan.js';
import type { Scope } from './scope.js';

/** The type parameter of the entries of `Resolvers`: as declared, and as passed on. */
export interface ContextParameter {
  readonly parameters: string | undefined;
  readonly passed: string;
}

interface Share {
  readonly entries: Property[];
  /** The types of the coordinates that it owes. */
  readonly owed: string[];
}

/** `ResolversFor`, and a table with a line for each SDL file. One file alone needs neither. */
export function planFiles(
  contributions: readonly Contribution[],
  { parameters, passed }: ContextParameter,
  { rules, names }: Scope,
): Alias[] {
  const { files } = rules.schema;
  if (files.paths.length < 2) return [];

  // Each file's entries are written out: an editor would work out a lookup after every keystroke.
  const shares = new Map<string, Share>();
  const shareOf = (path: string): Share => ensure(shares, path, () => ({ entries: [], owed: [] }));
  files.paths.forEach(shareOf);
  for (const { entry, partOf } of contributions) {
    const home = entry && files.fileOf(entry.name);
    if (!entry || home === undefined) continue;
    const { name } = entry;
    if (!partOf) {
      shareOf(home).entries.push({ name, type: entry.type });
      if (!entry.optional) shareOf(home).owed.push(literal(name));
      continue;
    }
    const additions = files.additionsTo(name);
    for (const path of new Set([home, ...additions.values()])) {
      const part = partOf((member) => (additions.get(member) ?? home) === path);
      if (part) shareOf(path).entries.push({ name, type: part.type });
      if (part?.owed) shareOf(path).owed.push(`$At<${literal(name)}, ${part.owed}>`);
    }
  }

  const table = [...shares].map(([path, { entries, owed }]) => ({
    name: path,
    type: entries.length > 0 ? `$Owing<${union(owed)}, ${inlineShape(entries)}>` : '$NoEntries',
  }));
  const pathParameter = "Path$ extends `${'' | './'}${keyof $Files$ & string}`";
  // A parameter that the table does not use would be an error under `noUnusedParameters`.
  const usesContext = table.some(({ type }) => type.includes('Context$'));
  return [
    { name: '$Files$', parameters: usesContext ? parameters : undefined, alternatives: [table] },
    {
      name: names.takePerFileType(),
      parameters: parameters ? `${pathParameter}, ${parameters}` : pathParameter,
      alternatives: [
        `$ForFile<$Files$${usesContext ? passed : ''}, Path$, ResolverModule${passed}>`,
      ],
      doc: { description: "The resolvers that one SDL file owes, and no other file's." },
    },
  ];
}
