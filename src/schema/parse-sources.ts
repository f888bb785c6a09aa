import {
  GraphQLError,
  isExecutableDefinitionNode,
  Lexer,
  parse,
  Source,
  TokenKind,
  type Token,
  type TypeSystemDefinitionNode,
  type TypeSystemExtensionNode,
} from 'graphql';
import type { Report, SourceText } from '../diagnostics/report.js';

export type Definition = TypeSystemDefinitionNode | TypeSystemExtensionNode;

export const MAX_SCHEMA_SIZE: number = 64 * 1024 * 1024;
const MAX_NESTING = 100;

/** The definitions of all sources, in order. Undefined if any source cannot be parsed. */
export function parseSources(
  sources: readonly SourceText[],
  report: Report,
): Definition[] | undefined {
  let size = 0;
  for (const { name, body } of sources) {
    size += body.length;
    if (size <= MAX_SCHEMA_SIZE) continue;
    reportTooLarge(name, report);
    return undefined;
  }
  const parsed = sources.map((source) => parseSource(source, report));
  return parsed.every((definitions) => definitions !== undefined) ? parsed.flat() : undefined;
}

export function reportTooLarge(name: string, report: Report): void {
  report.add('input-too-large', 'This file takes the schema past the limit of 64 MB.', {
    at: { source: { name, body: '' }, start: 0, end: 0 },
  });
}

function parseSource({ name, body }: SourceText, report: Report): Definition[] | undefined {
  const source = new Source(body.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), name);
  let tooDeep: Token | undefined;
  try {
    if (new Lexer(source).advance().kind === TokenKind.EOF) return [];
    const { definitions, loc } = parse(source);
    tooDeep = findTooDeep(loc?.startToken, ({ next }) => next);
    if (!tooDeep) {
      return definitions.filter((definition): definition is Definition => {
        if (!isExecutableDefinitionNode(definition)) return true;
        report.add('operation-ignored', 'This is no part of a schema, so it is ignored.', {
          at: definition,
        });
        return false;
      });
    }
  } catch (error) {
    if (error instanceof GraphQLError) {
      const start = error.positions?.[0] ?? 0;
      const message = error.message.replace('Syntax Error: ', '');
      report.add('syntax', message, { at: { source, start, end: start } });
      return undefined;
    }
    // The parser recurses, so very deep input overflows the stack. The lexer does not.
    const lexer = new Lexer(source);
    tooDeep = findTooDeep(lexer.token, () => lexer.advance());
    if (!tooDeep) throw error;
  }
  report.add('nesting-too-deep', `This nests deeper than the limit of ${MAX_NESTING}.`, {
    at: { source, start: tooDeep.start, end: tooDeep.end },
  });
  return undefined;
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
