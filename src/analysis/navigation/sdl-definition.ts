// One definition's text, with what has been learnt of it so far. Offsets count from its start.
import {
  GraphQLError,
  Kind,
  parse,
  TokenKind,
  visit,
  type ASTNode,
  type DocumentNode,
  type NameNode,
  type Token,
} from 'graphql';
import { isString, tokensOf, wordOf } from './tokens.js';

export type SdlSymbol =
  | { readonly kind: 'type' | 'directive'; readonly name: string }
  | { readonly kind: 'field'; readonly typeName: string; readonly name: string };

export const KEYWORDS = [
  'type',
  'interface',
  'union',
  'enum',
  'input',
  'scalar',
  'directive',
] as const;

export type Keyword = (typeof KEYWORDS)[number];

/** The first words of a definition, which can be read even if the rest does not parse. */
export interface Heading {
  readonly keyword: Keyword;
  readonly name: string;
  readonly nameStart: number;
  readonly isExtension: boolean;
  readonly description: string | undefined;
}

export interface Occurrence {
  readonly symbol: SdlSymbol;
  readonly role: 'definition' | 'extension' | 'use';
  readonly start: number;
  /** What declares the symbol here, if that parses. */
  readonly node?: ASTNode;
}

export function isSameSymbol(a: SdlSymbol, b: SdlSymbol): boolean {
  if (a.kind !== b.kind || a.name !== b.name) return false;
  return a.kind !== 'field' || (b.kind === 'field' && a.typeName === b.typeName);
}

export class SdlDefinition {
  readonly text: string;
  #heading: Heading | null | undefined;
  #document: DocumentNode | null | undefined;
  #occurrences: readonly Occurrence[] | undefined;

  constructor(text: string) {
    this.text = text;
  }

  get heading(): Heading | undefined {
    if (this.#heading === undefined) this.#heading = readHeading(this.text) ?? null;
    return this.#heading ?? undefined;
  }

  /** Undefined if the text does not parse. */
  get document(): DocumentNode | undefined {
    if (this.#document === undefined) this.#document = tryParse(this.text) ?? null;
    return this.#document ?? undefined;
  }

  /** The names whose meaning is plain from this definition alone. */
  get occurrences(): readonly Occurrence[] {
    const { heading, document } = this;
    this.#occurrences ??= document ? namesIn(document) : heading ? [nameOf(heading)] : [];
    return this.#occurrences;
  }
}

export function tryParse(text: string): DocumentNode | undefined {
  try {
    return parse(text);
  } catch (error) {
    // Very deep nesting overflows the parser's stack.
    if (error instanceof GraphQLError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function readHeading(text: string): Heading | undefined {
  const tokens = tokensOf(text);
  const next = (): Token | undefined => tokens.next().value ?? undefined;
  const first = next();
  const opening = isString(first) ? next() : first;
  const isExtension = wordOf(opening) === 'extend';
  const word = wordOf(isExtension ? next() : opening);
  const keyword = KEYWORDS.find((one) => one === word);
  if (!keyword || (keyword === 'directive' && wordOf(next()) !== '@')) return undefined;
  const name = next();
  if (name?.kind !== TokenKind.NAME) return undefined;
  const description = isString(first) ? first?.value : undefined;
  return { keyword, name: name.value, nameStart: name.start, isExtension, description };
}

function nameOf({ keyword, name, nameStart, isExtension }: Heading): Occurrence {
  return {
    symbol: { kind: keyword === 'directive' ? 'directive' : 'type', name },
    role: isExtension ? 'extension' : 'definition',
    start: nameStart,
  };
}

function namesIn(document: DocumentNode): Occurrence[] {
  const found: Occurrence[] = [];
  const use = (kind: 'type' | 'directive', { value, loc }: NameNode): void => {
    found.push({ symbol: { kind, name: value }, role: 'use', start: loc?.start ?? 0 });
  };
  for (const node of document.definitions) {
    if (!('name' in node) || 'selectionSet' in node) continue;
    const typeName = node.name.value;
    const kind = node.kind.startsWith('Directive') ? 'directive' : 'type';
    const role = node.kind.endsWith('Extension') ? 'extension' : 'definition';
    found.push({ symbol: { kind, name: typeName }, role, start: node.name.loc?.start ?? 0, node });
    for (const field of ('fields' in node && node.fields) || []) {
      const symbol = { kind: 'field', typeName, name: field.name.value } as const;
      found.push({ symbol, role: 'definition', start: field.name.loc?.start ?? 0, node: field });
    }
  }
  visit(document, {
    enter(node) {
      if (node.kind === Kind.NAMED_TYPE) use('type', node.name);
      else if (node.kind === Kind.DIRECTIVE) use('directive', node.name);
    },
  });
  return found;
}
