import { groupBy } from '../../src/common/objects.js';

/**
 * By path, a distinct ending for the names that belong to an SDL file: `ships_graphql`, or
 * `ships_schema_graphql` where files share a name.
 */
export function fileLabels(paths: readonly string[]): Map<string, string> {
  const labels = new Map<string, string>();
  function label(group: readonly string[], depth: number): void {
    const ending = (path: string): string =>
      path.split('/').slice(-depth).join('_').replace(/\W/g, '_');
    for (const [text, alike] of groupBy(group, ending)) {
      if (alike.length > 1 && alike.some((path) => path.split('/').length > depth))
        label(alike, depth + 1);
      else for (const path of alike) labels.set(path, unused(text));
    }
  }
  // Paths may differ in punctuation alone.
  const taken = new Set<string>();
  function unused(text: string): string {
    let free = text;
    for (let count = 2; taken.has(free); count++) free = `${text}_${count}`;
    taken.add(free);
    return free;
  }
  label(paths, 1);
  return labels;
}
