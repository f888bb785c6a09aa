import { print, TokenKind, type Location, type Token } from 'graphql';
import type { Definition } from './parse-sources.js';

/** The SDL that servers load. Graphql's printer is slow, so unchanged text is copied. */
export function printTypeDefs(definitions: readonly Definition[]): string {
  const printOne = ({ loc }: Definition): string | undefined =>
    loc && isTidy(loc) ? loc.source.body.slice(loc.start, loc.end) : undefined;
  return definitions.map((node) => printOne(node) ?? print(node)).join('\n\n');
}

/** Comments are private notes, and an indented definition comes from a template literal. */
function isTidy({ startToken, endToken }: Location): boolean {
  let token: Token | null = startToken;
  while (token && token !== endToken && token.kind !== TokenKind.COMMENT) token = token.next;
  return startToken.column === 1 && token === endToken;
}
