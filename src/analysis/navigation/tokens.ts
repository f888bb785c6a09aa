import { GraphQLError, Lexer, Source, TokenKind, type Token } from 'graphql';

/** Yields the tokens of a text, without comments. The last is `EOF`, unless the text does not lex. */
export function* tokensOf(text: string): Generator<Token, void> {
  const lexer = new Lexer(new Source(text));
  try {
    do yield lexer.advance();
    while (lexer.token.kind !== TokenKind.EOF);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
  }
}

export function isString(token: Token | undefined): boolean {
  return token?.kind === TokenKind.STRING || token?.kind === TokenKind.BLOCK_STRING;
}

/** A name's text, or else the kind of token, which for punctuation is its text too. */
export function wordOf(token: Token | undefined): string {
  return token?.kind === TokenKind.NAME ? token.value : (token?.kind ?? '');
}
