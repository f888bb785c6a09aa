import { ensure } from '../common/objects.js';
import type { Contribution } from './contribution.js';
import { inlineShape, literal, union } from './literals.js';
import type { Alias, Property } from './plan.js';
import type { Scope } from './scope.js';

/** The runtime's `FileShare`. */
interface Share {
  readonly names: string[];
  readonly adds: Property[];
  readonly cedes: Property[];
}

/** The alias that lists every entry of `Resolvers`, and its type parameter: as declared, and as passed on. */
export interface AllEntries {
  readonly name: string;
  readonly parameters: string | undefined;
  readonly passed: string;
}

const oneOf = (names: Iterable<string>): string => union([...names].map(literal));

/** `ResolversFor`, and a table with a line for each SDL file. One file alone needs neither. */
export function planFiles(
  contributions: readonly Contribution[],
  { name: all, parameters, passed }: AllEntries,
  { rules, names }: Scope,
): Alias[] {
  const { files } = rules.schema;
  if (files.paths.length < 2) return [];

  const shares = new Map<string, Share>();
  const shareOf = (path: string): Share =>
    ensure(shares, path, () => ({ names: [], adds: [], cedes: [] }));
  files.paths.forEach(shareOf);
  for (const { entry, modelled } of contributions) {
    const home = entry && files.fileOf(entry.name);
    if (!entry || home === undefined) continue;
    const { name } = entry;
    shareOf(home).names.push(name);

    const additions = files.additionsTo(name);
    if (additions.size > 0) shareOf(home).cedes.push({ name, type: oneOf(additions.keys()) });
    const byPath = new Map<string, string[]>();
    for (const [member, path] of additions) ensure(byPath, path, () => []).push(member);
    for (const [path, members] of byPath) {
      // Not every field has a key in its entry: an interface's may not, nor federation's own.
      const keys = `keyof ${entry.type} & (${oneOf(members)})`;
      const type = modelled?.only(oneOf(members)) ?? `$Only<${entry.type}, ${keys}>`;
      shareOf(path).names.push(name);
      shareOf(path).adds.push({ name, type });
    }
  }

  const table = [...shares].map(([path, share]) => ({ name: path, type: shareType(share) }));
  const pathParameter = "Path$ extends `${'' | './'}${keyof $Files$ & string}`";
  // A parameter that the table does not use would be an error under `noUnusedParameters`.
  const usesContext = [...shares.values()].some(({ adds }) =>
    adds.some(({ type }) => type.includes('Context$')),
  );
  return [
    { name: '$Files$', parameters: usesContext ? parameters : undefined, alternatives: [table] },
    {
      name: names.takeFree('ResolversFor'),
      parameters: parameters ? `${pathParameter}, ${parameters}` : pathParameter,
      alternatives: [`$ForFile<${all}${passed}, $Files$${usesContext ? passed : ''}, Path$>`],
      doc: { description: "The resolvers that one SDL file owes, and no other file's." },
    },
  ];
}

function shareType({ names, adds, cedes }: Share): string {
  return `{ names: ${oneOf(names)}; adds: ${inlineShape(adds)}; cedes: ${inlineShape(cedes)} }`;
}
