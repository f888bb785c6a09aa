// A file is parsed a piece at a time, and mostly without locations: they double the size of the
// tree, and only a diagnostic needs them. With a cache, an unchanged piece is not parsed again.
import { Kind, parse, Source, visit, type ASTNode, type DocumentNode } from 'graphql';
import type { Locator, SourceText } from '../diagnostics/report.js';

/** Some whole definitions of a file. Their locations count from the start of the piece. */
export class Piece extends Source {
  document: DocumentNode | undefined;
  file: SourceText = this;
  offset = 0;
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
function detached(slice: string): string {
  const copy = new TextDecoder().decode(new TextEncoder().encode(slice));
  return copy === slice ? copy : slice;
}

/** Finds a node in its file, by giving locations to the pieces that could hold it. */
export function locatorOf(pieces: readonly Piece[]): Locator {
  const unlocated = new Set(pieces.filter(({ document }) => !document?.loc));
  return (node) => {
    for (const piece of unlocated) {
      if (node.loc) break;
      if (node.kind === Kind.NAME && !piece.body.includes(node.value)) continue;
      addLocations(piece);
      unlocated.delete(piece);
    }
    if (!(node.loc?.source instanceof Piece)) return undefined;
    const { file, offset } = node.loc.source;
    return { source: file, start: offset + node.loc.start, end: offset + node.loc.end };
  };
}

function addLocations(piece: Piece): void {
  if (!piece.document) return;
  const located = nodesOf(parse(piece));
  nodesOf(piece.document).forEach((node, i) => Object.assign(node, { loc: located[i]?.loc }));
}

function nodesOf(document: DocumentNode): ASTNode[] {
  const nodes: ASTNode[] = [];
  visit(document, { enter: (node) => void nodes.push(node) });
  return nodes;
}
