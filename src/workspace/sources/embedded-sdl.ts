// SDL from code is handed on as its file with the code blanked out, so every place in it is true.
import { GraphQLError, Lexer, Source, TokenKind } from 'graphql';
import type { Report, SourceText, Span } from '../../diagnostics/report.js';
import type { Template } from './templates.js';

/** What the stock CLI erases: an interpolation, and the backslash before a backtick. */
const ERASED = /\$\{[^}]*\}|\\(?=`)/g;

export function sdlOf({ body }: SourceText, { start, end }: Template): string {
  return body.slice(start, end).replace(ERASED, '');
}

export function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

/** The SDL of the templates. One that stands inside another gets a text of its own. */
export function embeddedSdl(
  file: SourceText,
  templates: readonly Template[],
  report: Report,
): SourceText[] {
  const nested: Template[] = [];
  const interpolations: Span[] = [];
  let body = '';
  let reached = 0;
  for (const template of templates) {
    if (template.start < reached) {
      nested.push(template);
      continue;
    }
    for (const { text, start, end } of tokensOf(file, template, interpolations, report)) {
      body += blank(file.body.slice(reached, start)) + text;
      // What was erased inside a token is made up for after it.
      const written = file.body.slice(start, end);
      if (written !== text) body += blank(written.match(ERASED)?.join('') ?? '');
      reached = end;
    }
    body += blank(file.body.slice(reached, template.end));
    reached = template.end;
  }
  if (templates.length === 0) return [];
  return [{ ...file, body, interpolations }, ...embeddedSdl(file, nested, report)];
}

interface Placed {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Comments are left out: one at a template's end would swallow the next template on its line. */
function tokensOf(
  file: SourceText,
  template: Template,
  interpolations: Span[],
  report: Report,
): Placed[] {
  const sdl = sdlOf(file, template);
  const gaps = [...file.body.slice(template.start, template.end).matchAll(ERASED)];
  let passed = 0;
  let shift = 0;
  let depth = 0;
  /** Takes offsets in rising order. */
  function inFile(offset: number, isReported: boolean, isInToken = false): number {
    for (let gap; (gap = gaps[passed]) && gap.index <= offset + shift; passed++) {
      shift += gap[0].length;
      if (gap[0] === '\\') continue;
      const start = template.start + gap.index;
      const at = { source: file, start, end: start + gap[0].length };
      const message = 'What this adds to the definition is left out.';
      if (isReported) report.add('interpolation-ignored', message, { at });
      else if (depth === 0 && !isInToken) interpolations.push(at);
    }
    return template.start + offset + shift;
  }

  const tokens: Placed[] = [];
  let lexed = 0;
  const place = (from: number, to: number, isDescription: boolean): void => {
    const isInComment = sdl.slice(lexed, from).includes('#');
    const start = inFile(from, depth > 0 && !isInComment);
    const end = inFile(to - 1, !isDescription, true) + 1;
    tokens.push({ text: sdl.slice(from, to), start, end });
    lexed = to;
  };
  const lexer = new Lexer(new Source(sdl));
  try {
    for (let token; (token = lexer.advance()).kind !== TokenKind.EOF;) {
      place(token.start, token.end, token.kind === TokenKind.BLOCK_STRING);
      if (token.kind === TokenKind.BRACE_L) depth++;
      if (token.kind === TokenKind.BRACE_R) depth--;
    }
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    // The parser will meet the same fault, and report it.
    place(lexed, sdl.length, true);
  }
  // This notes the interpolations after the last token.
  inFile(sdl.length, false);
  return tokens;
}
