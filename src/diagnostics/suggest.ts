import { suggestionList } from 'graphql/jsutils/suggestionList.js';

/** "Did you mean ...?", if a candidate is close enough to be what was meant. */
export function didYouMean(given: string, candidates: Iterable<string>): string | undefined {
  const closest = closestName(given, candidates);
  return closest === undefined ? undefined : `Did you mean "${closest}"?`;
}

/** The candidate that `given` is most likely a slip for, if any is close. */
export function closestName(given: string, candidates: Iterable<string>): string | undefined {
  // Any two short words are only a few edits apart, so those must at least start alike.
  const isAlike = (name: string): boolean =>
    Math.min(name.length, given.length) > 3 || name[0]?.toLowerCase() === given[0]?.toLowerCase();
  const names = [...candidates];
  return (
    suggestionList(given, names).find(isAlike) ??
    names.find((name) => given.length > 3 && name.startsWith(given))
  );
}

export function listOf(words: readonly string[]): string {
  return words.map((word) => `'${word}'`).join(', ');
}
