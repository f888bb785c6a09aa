import {
  GraphQLError,
  isExecutableDefinitionNode,
  Lexer,
  parse,
  TokenKind,
  type DefinitionNode,
  type DocumentNode,
  type Token,
} from 'graphql';
import { Report, type SourceText } from '../../diagnostics/report.js';
import { isTypeNode, keepText, type Definition } from './nodes.js';
import { cutterFor, locatorOf, parseLocated, Piece, PIECE_END, type PieceCache } from './pieces.js';

export const MAX_SCHEMA_SIZE: number = 64 * 1024 * 1024;
const MAX_NESTING = 100;

/** The definitions of all sources in order, each with its file. Undefined if any does not parse. */
export function parseSources(
  sources: readonly SourceText[],
  report: Report,
  cache?: PieceCache,
): Map<Definition, string> | undefined {
  let size = 0;
  for (const { name, body } of sources) {
    size += body.length;
    if (size <= MAX_SCHEMA_SIZE) continue;
    reportTooLarge(name, report);
    return undefined;
  }
  const cut = cutterFor(sources, cache);
  const files = sources.map(normalized).map((file) => parseFile(file, cut(file), report));
  const pieces = files.flatMap((file) => file ?? []);
  report.locate = locatorOf(pieces);
  const definitions = new Map<Definition, string>();
  for (const { document, file } of pieces) {
    for (const at of document?.definitions ?? []) {
      if (!isExecutableDefinitionNode(at)) definitions.set(at, file.name);
      else
        report.add('operation-ignored', 'This is no part of a schema, so it is ignored.', { at });
    }
  }
  return files.includes(undefined) ? undefined : definitions;
}

export function reportTooLarge(name: string, report: Report): void {
  report.add('input-too-large', 'This file takes the schema past the limit of 64 MB.', {
    at: { source: { name, body: '' }, start: 0, end: 0 },
  });
}

function normalized(source: SourceText): SourceText {
  return { ...source, body: source.body.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') };
}

function parseFile(file: SourceText, pieces: Piece[], report: Report): Piece[] | undefined {
  if (pieces.every((piece) => parsePiece(piece, new Report()))) return pieces;
  // The fault may be in a cut. The whole file tells.
  const whole = new Piece(file.body, file.name);
  return parsePiece(whole, report) ? [whole] : undefined;
}

function parsePiece(piece: Piece, report: Report): boolean {
  let tooDeep: Token | undefined;
  try {
    if ((piece.document ??= parsePlainType(piece))) return true;
    if (new Lexer(piece).advance().kind === TokenKind.EOF) return true;
    const document = parseLocated(piece);
    tooDeep = findTooDeep(document.loc?.startToken, ({ next }) => next);
    if (!tooDeep) {
      for (const node of document.definitions) keepText(node, tidyText(node, piece));
      piece.document = document;
      return true;
    }
  } catch (error) {
    if (error instanceof GraphQLError) {
      const start = error.positions?.[0] ?? 0;
      const message = error.message.replace('Syntax Error: ', '');
      report.add('syntax', message, { at: { source: piece, start, end: start } });
      return false;
    }
    // The parser recurses, so very deep input overflows the stack. The lexer does not.
    const lexer = new Lexer(piece);
    tooDeep = findTooDeep(lexer.token, () => lexer.advance());
    if (!tooDeep) throw error;
  }
  report.add('nesting-too-deep', `This nests deeper than the limit of ${MAX_NESTING}.`, {
    at: { source: piece, start: tooDeep.start, end: tooDeep.end },
  });
  return false;
}

/** Most pieces are one type, with no comment and few brackets. Those need no locations. */
function parsePlainType(piece: Piece): DocumentNode | undefined {
  const { body } = piece;
  const isPlain =
    /^\n*[a-z"]/.test(body) &&
    body.endsWith(PIECE_END) &&
    !body.includes('#') &&
    body.split(/[[{]/).length < MAX_NESTING;
  if (!isPlain) return undefined;
  const document = parse(piece, { noLocation: true });
  const [node, other] = document.definitions;
  if (!node || other || !isTypeNode(node)) return undefined;
  keepText(node, body.trim());
  return document;
}

/** Comments are private notes, and an indented definition comes from a template literal. */
function tidyText({ loc }: DefinitionNode, { body }: Piece): string | undefined {
  if (loc?.startToken.column !== 1) return undefined;
  let token: Token | null = loc.startToken;
  for (; token && token !== loc.endToken; token = token.next) {
    if (token.kind === TokenKind.COMMENT) return undefined;
  }
  return body.slice(loc.start, loc.end);
}

function findTooDeep(
  first: Token | undefined,
  after: (token: Token) => Token | null,
): Token | undefined {
  const { BRACE_L, BRACE_R, BRACKET_L, BRACKET_R, EOF } = TokenKind;
  // The braces around a definition's fields do not count.
  let depth = -1;
  for (let token = first ?? null; token && token.kind !== EOF; token = after(token)) {
    if (token.kind === BRACE_R || token.kind === BRACKET_R) depth--;
    if ((token.kind === BRACE_L || token.kind === BRACKET_L) && ++depth > MAX_NESTING) return token;
  }
  return undefined;
}
