import { print, TokenKind, type Token } from 'graphql';
import { textOf } from './nodes.js';
import type { Definition } from './parse-sources.js';

/** The SDL that servers load. Graphql's printer is slow, so unchanged text is copied. */
export function printTypeDefs(definitions: readonly Definition[]): string {
  return definitions.map((node) => tidyText(node) ?? print(node)).join('\n\n');
}

/** Comments are private notes, and an indented definition comes from a template literal. */
function tidyText(node: Definition): string | undefined {
  const text = textOf(node);
  if (node.loc?.startToken.column !== 1) return undefined;
  let token: Token | null = text?.includes('#') ? node.loc.startToken : null;
  for (; token && token !== node.loc.endToken; token = token.next) {
    if (token.kind === TokenKind.COMMENT) return undefined;
  }
  return text;
}
