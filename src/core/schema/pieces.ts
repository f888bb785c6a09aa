// A file is parsed a piece at a time, and mostly without locations: they double the size of the
// tree, and only a diagnostic needs them. With a cache, an unchanged piece is not parsed again.
import { Kind, parse, Source, type ASTNode, type DocumentNode } from 'graphql';
import type { Locator, SourceText } from '../../diagnostics/report.js';
import { isObject } from '../../common/objects.js';

/** Some whole definitions of a file. Their locations count from the start of the piece. */
export class Piece extends Source {
  document: DocumentNode | undefined;
  file: SourceText = this;
  offset = 0;
}

export function pieceOf(file: SourceText, start: number, end: number): Piece {
  return Object.assign(new Piece(file.body.slice(start, end)), { file, offset: start });
}

export const PIECE_END = '\n}\n';

/** What one run keeps for the next. It changes how fast a run is, and never what it gives. */
export class PieceCache {
  readonly byFile: Map<string, readonly Piece[]> = new Map();
}

/** Makes the cutter for one run, which hands out each of the last run's pieces once at most. */
export function cutterFor(
  files: readonly SourceText[],
  cache: PieceCache | undefined,
): (file: SourceText) => Piece[] {
  const last = files.flatMap(({ name }) => cache?.byFile.get(name) ?? []);
  const unused = new Map(last.map((piece) => [piece.body, piece]));

  // A cut follows each brace that has a line to itself. A wrong one gives a piece that does not parse.
  return (file) => {
    const pieces: Piece[] = [];
    for (let offset = 0; offset < file.body.length;) {
      const found = file.body.indexOf(PIECE_END, offset);
      const text = file.body.slice(offset, found < 0 ? undefined : found + PIECE_END.length);
      const piece = unused.get(text) ?? new Piece(cache ? detached(text) : text);
      unused.delete(text);
      pieces.push(Object.assign(piece, { file, offset }));
      offset += text.length;
    }
    cache?.byFile.set(file.name, pieces);
    return pieces;
  };
}

/** A slice would keep each old version of its file in memory. */
export function detached(slice: string): string {
  const copy = new TextDecoder().decode(new TextEncoder().encode(slice));
  return copy === slice ? copy : slice;
}

/**
 * What a piece's locations point to. It drops its text once that is parsed, because graphql would
 * count the lines of it again for each error, and nothing here reads that count.
 */
class Origin extends Source {
  readonly piece: Piece;

  constructor(piece: Piece) {
    super(piece.body);
    this.piece = piece;
  }
}

export function parseLocated(piece: Piece): DocumentNode {
  const origin = new Origin(piece);
  const document = parse(origin);
  origin.body = '';
  return document;
}

/** Searching the text for a name spares the parsing of most pieces, but pays only for a few names. */
const MAX_SEARCHES = 20;

/** Finds a node in its file, by giving locations to the pieces that could hold it. */
export function locatorOf(pieces: readonly Piece[]): Locator {
  const unlocated = new Set(pieces.filter(({ document }) => !document?.loc));
  let byDefinedName: Map<unknown, Piece> | undefined;
  let searches = 0;

  function search(node: ASTNode): void {
    // A piece without locations holds one definition.
    byDefinedName ??= new Map([...unlocated].map((piece) => [definedNameOf(piece), piece]));
    const holder = byDefinedName.get(node);
    const name = !holder && node.kind === Kind.NAME && searches++ < MAX_SEARCHES ? node.value : '';
    for (const piece of holder ? [holder] : unlocated) {
      if (!piece.body.includes(name)) continue;
      if (piece.document) copyLocations(parseLocated(piece), piece.document);
      unlocated.delete(piece);
      if (node.loc) return;
    }
  }

  return (node) => {
    if (!node.loc) search(node);
    if (!(node.loc?.source instanceof Origin)) return undefined;
    const { file, offset } = node.loc.source.piece;
    return { source: file, start: offset + node.loc.start, end: offset + node.loc.end };
  };
}

function definedNameOf({ document }: Piece): unknown {
  const [node] = document?.definitions ?? [];
  return node && 'name' in node && node.name;
}

/** The two trees are of one text, so they have one shape. */
function copyLocations(from: object, to: object): void {
  for (const [key, value] of Object.entries(from) as [string, unknown][]) {
    if (key === 'loc') Object.assign(to, { loc: value });
    else if (isObject(value)) copyLocations(value, Reflect.get(to, key) as object);
  }
}
