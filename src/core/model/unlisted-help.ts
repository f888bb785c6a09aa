import { closestName, suggestion, type Suggestion } from '../../diagnostics/suggest.js';
import type { LoadedSchema } from '../schema/load-schema.js';

/**
 * What to do about a directive that is applied and not listed. Listing a misspelt guard as `false`
 * would leave its field open, so that is not advised for a name that may be a typo.
 */
export function helpForUnlisted(
  name: string,
  listed: readonly string[],
  { graphql, subgraph }: LoadedSchema,
): string | Suggestion {
  const guards = [...(subgraph?.guards.values() ?? [])];
  const synonym = guards.find((names) => names.includes(name))?.find((one) => listed.includes(one));
  if (synonym) return `It is another name for @${synonym}. Write and list it under one name.`;

  if (graphql.getDirective(name)) {
    const close = closestName(name, listed);
    if (close) {
      return `It is close to @${close}, which is listed. If one is a slip for the other, correct it. If they are two directives, each needs an entry.`;
    }
  } else {
    const declared = graphql.getDirectives().map((directive) => directive.name);
    const close = closestName(name, listed) ?? closestName(name, [...declared, ...guards.flat()]);
    if (close) return suggestion(`@${name}`, `@${close}`);
  }
  return `Add \`${name}: true\` and implement '@${name}', or \`${name}: false\` if something else enforces it.`;
}
