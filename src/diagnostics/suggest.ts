import { suggestionList } from 'graphql/jsutils/suggestionList.js';

/** "Did you mean ...?", if a candidate is close enough to be what was meant. */
export function didYouMean(given: string, candidates: Iterable<string>): string | undefined {
  const [closest] = suggestionList(given, [...candidates]);
  return closest === undefined ? undefined : `Did you mean "${closest}"?`;
}

export function listOf(words: readonly string[]): string {
  return words.map((word) => `'${word}'`).join(', ');
}
