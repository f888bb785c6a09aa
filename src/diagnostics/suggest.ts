import { suggestionList } from 'graphql/jsutils/suggestionList.js';
import type { TextEdit } from './edits.js';
import type { Span } from './report.js';

/** A "Did you mean", as words for a person and as a replacement that a tool can make. */
export interface Suggestion {
  readonly advice: string;
  /** The part of the marked text to replace. Undefined for all of it. */
  readonly misspelt: string | undefined;
  readonly replacement: string;
}

/** Suggests the candidate that is close enough to be what was meant, if there is one. */
export function didYouMean(given: string, candidates: Iterable<string>): Suggestion | undefined {
  const closest = closestName(given, candidates);
  return closest === undefined ? undefined : suggestion(given, closest);
}

export function suggestion(given: string, meant: string, ...others: string[]): Suggestion {
  const advice = `Did you mean ${[meant, ...others].map((name) => `"${name}"`).join(' or ')}?`;
  // A directive is marked at its name, after the `@`.
  const from = given.startsWith('@') && meant.startsWith('@') ? 1 : 0;
  return { advice, misspelt: given.slice(from), replacement: meant.slice(from) };
}

/** Where a name is written. */
export interface NameSpan extends Span {
  /** Gives the new text where the name alone would not do, as in a shorthand property. */
  readonly spell?: ((name: string) => string) | undefined;
}

/** The edit that follows a suggestion within `span`. There is none if the name is not written there. */
export function editsFor(
  { misspelt, replacement }: Suggestion,
  span: NameSpan | undefined,
): TextEdit[] {
  if (!span || span.source.isDerived) return [];
  if (misspelt === undefined) return [{ span, newText: replacement }];
  const whole = new RegExp(misspelt.replace(/\W/g, '\\$&').replace(/^(?=\w)|(?<=\w)$/g, '\\b'));
  const found = whole.exec(span.source.body.slice(span.start, span.end));
  if (!found) return [];
  const start = span.start + found.index;
  const name = { source: span.source, start, end: start + misspelt.length };
  return [{ span: name, newText: span.spell?.(replacement) ?? replacement }];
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
