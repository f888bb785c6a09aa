import { GraphQLError, Lexer, parse, Source, TokenKind } from 'graphql';

export interface Range {
  readonly start: number;
  readonly end: number;
}

interface Lexeme extends Range {
  /** Undefined for text that is no token, such as a string that is not closed. */
  readonly kind: TokenKind | undefined;
}

const KEYWORD = /^(?:extend|schema|type|interface|input|enum|union|scalar|directive)$/;
const NAMED = String.raw`(?:type|interface|input|enum|union|scalar)[ \t]+\w+\b`;
/** The first words of a definition, with a sign after them that prose would not have. */
const CLEAR_HEAD = String.raw`(?:extend\s+)?(?:${NAMED}\s*(?:[{=@]|implements\b)|schema\s*[{@]|directive[ \t]*@)`;
/** The same without the sign, which a scalar and a half-typed definition lack. */
const BARE_HEAD = String.raw`(?:extend\s+)?${NAMED}(?=[ \t]*(?:[\r\n#"]|$|(?:extend\s+)?${NAMED}|directive\b|schema\b))`;
const AT_CLEAR_HEAD = new RegExp(CLEAR_HEAD, 'y');
const AT_BARE_HEAD = new RegExp(BARE_HEAD, 'y');
const HOLDS_HEAD = new RegExp(String.raw`(?:^"""|[\r\n}])[ \t]*(?:${CLEAR_HEAD}|${BARE_HEAD})`);

/**
 * Cuts SDL that may be half typed into ranges that cover it. Each holds one definition with its
 * description, so that the parser can take it alone.
 */
export function splitDefinitions(body: string): { start: number; end: number }[] {
  const ranges: Range[] = [];
  for (let start = 0; start < body.length;) {
    const end = endOfSound(body, start) ?? endOfBroken(body, start);
    ranges.push({ start, end });
    start = end;
  }
  return ranges;
}

/** Where the next definition starts, if the one at `start` parses. */
function endOfSound(body: string, start: number): number | undefined {
  let depth = 0;
  let previous: Lexeme | undefined;
  for (const token of lexemes(body, start)) {
    if (previous && depth === 0 && mayStartDefinition(body, token, previous)) {
      if (parses(body.slice(start, token.start))) return token.start;
      if (previous.kind === TokenKind.BRACE_R) return undefined;
    }
    if (token.kind === undefined) return undefined;
    if (token.kind === TokenKind.BRACE_L || token.kind === TokenKind.PAREN_L) depth++;
    if (token.kind === TokenKind.BRACE_R || token.kind === TokenKind.PAREN_R) depth--;
    // No definition has these inside it, so there is no need to read on to the end of the text.
    if (depth < 0 || (depth > 0 && opensBody(body, token, previous))) return undefined;
    previous = token;
  }
  return parses(body.slice(start)) ? body.length : undefined;
}

function opensBody(body: string, token: Lexeme, previous: Lexeme | undefined): boolean {
  if (token.kind !== TokenKind.NAME || previous?.kind !== TokenKind.BRACE_R) return false;
  return /^type \w+ \{\s*\w+: /.test(body.slice(token.start, token.start + 200));
}

function mayStartDefinition(body: string, token: Lexeme, previous: Lexeme): boolean {
  if (previous.kind === TokenKind.BRACE_R) return true;
  if (previous.kind !== TokenKind.NAME && previous.kind !== TokenKind.PAREN_R) return false;
  if (isString(token)) return true;
  if (token.kind === undefined) return startsLine(body, token.start);
  const text = body.slice(token.start, token.end);
  if (token.kind !== TokenKind.NAME || text === 'implements') return false;
  return KEYWORD.test(text) || startsLine(body, token.start);
}

/** Brackets and quotes cannot be trusted here, so the next definition is known by its first words. */
function endOfBroken(body: string, start: number): number {
  let previous: Lexeme | undefined;
  let count = 0;
  let isInDescription = false;
  let tokens = lexemes(body, start);
  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    const token = next.value;
    const text = body.slice(token.start, token.end);
    if (count === 0 && text.startsWith('"')) isInDescription = true;
    if (previous && isHead(body, token, previous)) {
      if (!isInDescription) return startOfDescription(body, start, token, previous);
      isInDescription = false;
    } else if (
      token.kind === TokenKind.BRACE_L ||
      (previous && isString(previous) && KEYWORD.test(text))
    ) {
      isInDescription = false;
    }
    // A block string that was left open has swallowed the definitions after it.
    if (token.kind === TokenKind.BLOCK_STRING && HOLDS_HEAD.test(text)) {
      if (!describesDefinition(body, token)) {
        tokens = lexemes(body, token.start + 3);
        previous = { kind: undefined, start: token.start, end: token.start + 3 };
        count++;
        continue;
      }
    }
    previous = token;
    count++;
  }
  return body.length;
}

/** A description may quote SDL. Then a definition or a field comes right after it. */
function describesDefinition(body: string, { end }: Lexeme): boolean {
  const after = body.slice(end, end + 400).trimStart();
  return [AT_CLEAR_HEAD, AT_BARE_HEAD, /\w+(?:\(|: *[[A-Z]\w*[!\]]*\s*[\r\n}])/y].some((pattern) =>
    matchesAt(pattern, after, 0),
  );
}

function isHead(body: string, token: Lexeme, previous: Lexeme): boolean {
  if (token.kind !== TokenKind.NAME) return false;
  const isFirst = startsLine(body, token.start);
  if (!isFirst && body.slice(previous.start, previous.end) === 'extend') return false;
  if (matchesAt(AT_CLEAR_HEAD, body, token.start)) return true;
  const mayBeProse = !isFirst && previous.kind === TokenKind.NAME;
  return !mayBeProse && matchesAt(AT_BARE_HEAD, body, token.start);
}

function startOfDescription(body: string, floor: number, head: Lexeme, previous: Lexeme): number {
  let start = isString(previous) ? previous.start : head.start;
  // After a block string that was left open, the lexer takes each closing quote for an opening one.
  if (previous.kind === undefined && body.slice(previous.start, previous.end) === '"""') {
    start = body.lastIndexOf('"""', previous.start - 3);
    if (start < 0 || /\}\s*$/.test(body.slice(start, previous.start))) return head.start;
  }
  return start > floor && body.slice(floor, start).trim() ? start : head.start;
}

/** The tokens from an offset on. The lexer stops at a fault, so a new one starts after each. */
function* lexemes(body: string, from: number): Generator<Lexeme, void> {
  for (let base = from; base < body.length;) {
    const lexer = new Lexer(new Source(body.slice(base)));
    try {
      for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
        yield { kind: token.kind, start: base + token.start, end: base + token.end };
      }
      return;
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      const fault = faultAfter(body, base + lexer.token.end);
      yield fault;
      base = fault.end;
    }
  }
}

function faultAfter(body: string, offset: number): Lexeme {
  const ignored = /(?:[ \t\r\n,\uFEFF]|#[^\r\n]*)*/y;
  ignored.lastIndex = offset;
  ignored.test(body);
  const start = ignored.lastIndex;
  const fault = /"""|"[^"\r\n]*"|[^]/y;
  fault.lastIndex = start;
  return { kind: undefined, start, end: fault.test(body) ? fault.lastIndex : body.length };
}

function isString({ kind }: Lexeme): boolean {
  return kind === TokenKind.STRING || kind === TokenKind.BLOCK_STRING;
}

function startsLine(body: string, offset: number): boolean {
  let at = offset - 1;
  while (body[at] === ' ' || body[at] === '\t') at--;
  return at < 0 || body[at] === '\n' || body[at] === '\r';
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

function parses(text: string): boolean {
  try {
    parse(text, { noLocation: true });
    return true;
  } catch {
    return false;
  }
}
