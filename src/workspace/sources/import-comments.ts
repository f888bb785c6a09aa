import { dirname, resolve } from 'node:path';
import { Lexer, Source, TokenKind, type Token } from 'graphql';
import type { Report, SourceText, Span } from '../../diagnostics/report.js';
import { absolutePath, statOf } from '../../host/disk.js';
import { requireFrom } from '../../typescript/packages.js';

export interface ImportComment {
  /** Absolute. */
  readonly path: string;
  /** `Type` or `Type.field`. Undefined stands for everything. */
  readonly names: readonly string[] | undefined;
  readonly at: Span;
}

const SIGN = /#(?<=^[ \t\uFEFF]*#)[ \t]*import\s.*["']/m;
const FORM = /^\s*import\s+(?:(.+?)\s+from\s+)?["'](.+)["'];?\s*$/;

export function hasImports(source: SourceText): boolean {
  return commentsOf(source).length > 0;
}

export function readImports(source: SourceText, report: Report): ImportComment[] {
  return commentsOf(source).flatMap(({ value, start, end }) => {
    const at = { source, start, end };
    const [, list = '*', from = ''] = FORM.exec(value) ?? [];
    const path = locate(from, source.path ?? absolutePath(source.name));
    if (!path) {
      report.add('file-unreadable', `There is no file "${from}" to import.`, { at });
      return [];
    }
    const names = list.split(',').map((name) => name.trim().replace(/\.\*$/, ''));
    return { path, names: names.includes('*') ? undefined : names, at };
  });
}

/** The lexer tells a comment from a line of a description. */
function commentsOf({ body }: SourceText): Token[] {
  if (!SIGN.test(body)) return [];
  const lexer = new Lexer(new Source(body));
  const first = lexer.token;
  try {
    while (lexer.advance().kind !== TokenKind.EOF);
  } catch {
    // The parser reports the fault.
  }
  const comments: Token[] = [];
  for (let token = first.next; token; token = token.next) {
    const startsLine = token.prev?.line !== token.line;
    if (token.kind === TokenKind.COMMENT && startsLine && FORM.test(token.value))
      comments.push(token);
  }
  return comments;
}

/** A path beside the importer, or else a file of a package. */
function locate(from: string, importer: string): string | undefined {
  const beside = resolve(dirname(importer), from);
  if (statOf(beside)?.isFile()) return beside;
  try {
    return requireFrom(dirname(importer)).resolve(from.replace(/^require:/, ''));
  } catch {
    return undefined;
  }
}
