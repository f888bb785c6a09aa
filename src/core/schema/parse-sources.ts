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
import {
  cutterFor,
  locatorOf,
  parseLocated,
  pieceOf,
  PIECE_END,
  type Piece,
  type PieceCache,
} from './pieces.js';
import { splitDefinitions } from './split-definitions.js';

export const MAX_SCHEMA_SIZE: number = 64 * 1024 * 1024;
const MAX_NESTING = 100;
const BLOCK_QUOTE = /(?<!\\)"""/;

export interface ParsedSources {
  /** The definitions of all sources in order, each with its file. */
  readonly pathByNode: Map<Definition, string>;
  /** The text of each definition that does not parse. Each has one error in the report. */
  readonly lost: readonly string[];
}

/** Undefined if the sources are too large to parse. */
export function parseSources(
  sources: readonly SourceText[],
  report: Report,
  cache?: PieceCache,
): ParsedSources | undefined {
  let size = 0;
  for (const { name, body } of sources) {
    size += body.length;
    if (size <= MAX_SCHEMA_SIZE) continue;
    reportTooLarge(name, report);
    return undefined;
  }
  const cut = cutterFor(sources, cache);
  const lost: string[] = [];
  const pieces = sources.flatMap((file) => parseFile(cut(normalized(file)), lost, report));
  report.locate = locatorOf(pieces);
  const definitions = new Map<Definition, string>();
  for (const { document, file } of pieces) {
    for (const at of document?.definitions ?? []) {
      if (!isExecutableDefinitionNode(at)) definitions.set(at, file.name);
      else
        report.add('operation-ignored', 'This is no part of a schema, so it is ignored.', { at });
    }
  }
  return { pathByNode: definitions, lost };
}

export function reportTooLarge(name: string, report: Report): void {
  report.add('input-too-large', 'This file takes the schema past the limit of 64 MB.', {
    at: { source: { name, body: '' }, start: 0, end: 0 },
  });
}

function normalized(source: SourceText): SourceText {
  return { ...source, body: source.body.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') };
}

/** Gives the pieces that parse, and adds the text of each broken definition to `lost`. */
function parseFile(pieces: readonly Piece[], lost: string[], report: Report): Piece[] {
  const unheard = new Report();
  const parses = (piece: Piece): boolean => parsePiece(piece, unheard);
  const parsed: Piece[] = [];
  for (let index = 0, first; (first = pieces[index]);) {
    if (parses(first)) {
      parsed.push(first);
      index++;
      continue;
    }
    // The fault may be in a cut, so the text is joined again up to a cut that can be trusted.
    index = nextSoundPiece(pieces, index, parses);
    const { file, offset } = first;
    const joined = pieceOf(file, offset, pieces[index]?.offset ?? file.body.length);
    const parts = parses(joined)
      ? [joined]
      : splitDefinitions(joined.body).map(({ start, end }) =>
          pieceOf(file, offset + start, offset + end),
        );
    for (const part of parts) {
      if (parsePiece(part, report)) parsed.push(part);
      else lost.push(part.body);
    }
  }
  return parsed;
}

/** The next piece that parses, and is not an example in a description that began before it. */
function nextSoundPiece(
  pieces: readonly Piece[],
  from: number,
  parses: (piece: Piece) => boolean,
): number {
  let isInString = false;
  let firstToParse: number | undefined;
  for (let index = from, piece; (piece = pieces[index]); index++) {
    if (index > from && parses(piece)) {
      if (!isInString) return index;
      firstToParse ??= index;
    }
    if (piece.body.split(BLOCK_QUOTE).length % 2 === 0) isInString = !isInString;
  }
  // A string that is never closed is a fault, and hides nothing.
  return (isInString ? firstToParse : undefined) ?? pieces.length;
}

function parsePiece(piece: Piece, report: Report): boolean {
  const { file: source, offset } = piece;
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
      reportSyntaxError(error, piece, report);
      return false;
    }
    // The parser recurses, so very deep input overflows the stack. The lexer does not.
    const lexer = new Lexer(piece);
    tooDeep = findTooDeep(lexer.token, () => lexer.advance());
    if (!tooDeep) throw error;
  }
  report.add('nesting-too-deep', `This nests deeper than the limit of ${MAX_NESTING}.`, {
    at: { source, start: offset + tooDeep.start, end: offset + tooDeep.end },
  });
  return false;
}

/** A definition that stops short is marked where it stops, and not at the one after it. */
function reportSyntaxError(
  error: GraphQLError,
  { body, file, offset }: Piece,
  report: Report,
): void {
  const lines = body.split('\n');
  const last = lines.findLastIndex((line) => !/^\s*(#|$)/.test(line));
  const end = lines
    .slice(0, last + 1)
    .join('\n')
    .trimEnd().length;
  const [position = 0] = error.positions ?? [];
  // A block string that is left open takes in all that follows, so its start is the place to look.
  const quotes = body.split(BLOCK_QUOTE);
  const isOpen = position === body.length && quotes.length % 2 === 0;
  const start = offset + (isOpen ? body.lastIndexOf('"""') : Math.min(position, end));
  let message = error.message.replace('Syntax Error: ', '');
  if (offset + body.length < file.body.length)
    message = message.replace('<EOF>', 'end of definition');
  report.add('syntax', message, { at: { source: file, start, end: start } });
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
