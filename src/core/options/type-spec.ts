/** An export that the output must import. */
export interface ImportSpec {
  readonly module: string;
  readonly exported: string;
  /** The name by which the config refers to it. */
  readonly local: string;
}

/** A type as the config writes it: an expression, which may use one import. */
export interface TypeSpec {
  readonly expression: string;
  readonly imported?: ImportSpec;
}

/** In a mapper, the plain shape of the type that is mapped. */
export const PLACEHOLDER = '{T}';

const IDENTIFIER = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const STRING = ['"', "'", '`'].map((q) => String.raw`${q}(?:[^${q}\\\n\r]|\\.)*${q}`).join('|');
const TOKEN = new RegExp(String.raw`\{T\}|${IDENTIFIER}|${STRING}|\d[\w.]*|=>|/[/*]|\S`, 'gu');
const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`, 'u');

// A module's path can start with `#`, as a package's own imports do.
const IMPORT = new RegExp(
  String.raw`^\\?(#?[^#'"\x60<>{}|\n]+)#(${IDENTIFIER})(?:\s+as\s+(${IDENTIFIER}))?((?:#${IDENTIFIER})*)(.*)$`,
  'su',
);

export function isIdentifier(text: string): boolean {
  return WHOLE_IDENTIFIER.test(text);
}

/** Undefined if the text is not one type, and so could break out of its place in the output. */
export function parseTypeSpec(text: string): TypeSpec | undefined {
  const [, module, exported, alias, members = '', rest = ''] = IMPORT.exec(text.trim()) ?? [];
  if (module === undefined || exported === undefined) {
    return isOneType(text) ? { expression: onOneLine(text) } : undefined;
  }
  const local = alias ?? exported;
  const expression = local + members.replaceAll('#', '.') + rest;
  if (!isOneType(expression)) return undefined;
  return { expression: onOneLine(expression), imported: { module, exported, local } };
}

/** Replaces the placeholder, and each name that refers to a declaration. */
export function replaceReferences(expression: string, replace: (name: string) => string): string {
  return expression.replace(TOKEN, (token, offset: number) => {
    const isMember = /(?<!\.)\.\s*$/.test(expression.slice(0, offset));
    const isKey = /^\??\s*:|^\(/.test(expression.slice(offset + token.length));
    const isReference = token === PLACEHOLDER || (isIdentifier(token) && !isMember && !isKey);
    return isReference ? replace(token) : token;
  });
}

function onOneLine(expression: string): string {
  return expression.trim().replace(/\s*[\n\r]\s*/g, ' ');
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const WORD_OPERATORS = /^(keyof|typeof|readonly|extends|infer|unique|new|is)$/;
const OPERATORS = /^(=>|[|&.?:-])$/;

/**
 * Checks the outline only: brackets match, and outside them stand operands joined by operators.
 * The compiler judges the rest, and a parser would take longer to load than a run takes.
 */
function isOneType(expression: string): boolean {
  const open: string[] = [];
  let afterOperand = false;
  for (const token of expression.match(TOKEN) ?? []) {
    if (/^(\/[/*]?|["'`\\#@])$/.test(token)) return false;
    const closer = Object.hasOwn(CLOSERS, token) ? CLOSERS[token] : undefined;
    if (closer) open.push(closer);
    else if (/^[)\]}>]$/.test(token)) {
      if (open.pop() !== token) return false;
      afterOperand = true;
    } else if (open.length > 0) continue;
    else if (OPERATORS.test(token) || WORD_OPERATORS.test(token)) afterOperand = false;
    else if (afterOperand || !/^[\p{ID_Continue}$"'`{]/u.test(token)) return false;
    else afterOperand = true;
  }
  return afterOperand && open.length === 0;
}
