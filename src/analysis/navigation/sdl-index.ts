// Knows the names in a schema's files from their syntax alone, so it works while the schema is
// invalid. A definition is parsed when a question first needs it, and again only if its text changes.
import { groupBy } from '../../common/objects.js';
import type { SourceText, Span } from '../../diagnostics/report.js';
import { BUILT_INS } from './built-ins.js';
import { expectedAfter } from './expected-names.js';
import { nestedUses } from './nested-uses.js';
import { printSignature } from './print-signature.js';
import { resplit } from './resplit.js';
import {
  isSameSymbol,
  type SdlDefinition,
  type Keyword,
  type Occurrence,
  type SdlSymbol,
} from './sdl-definition.js';

export type { SdlSymbol };

export interface SdlCompletion {
  label: string;
  kind: Keyword;
  description?: string | undefined;
}

/** A definition at its place in a file. */
interface Placed {
  readonly definition: SdlDefinition;
  readonly source: SourceText;
  readonly start: number;
}

interface Found extends Occurrence {
  readonly placed: Placed;
}

export class SdlIndex {
  #sources: readonly SourceText[] = [];
  #byFile = new Map<string, readonly SdlDefinition[]>();
  #placed: readonly Placed[] | undefined;
  #byName: Map<string | undefined, Placed[]> | undefined;

  /** Offsets, in and out, are into each `source.body` as it is given. */
  update(sources: readonly SourceText[]): void {
    const isSame = (source: SourceText, at: number): boolean => source === this.#sources[at];
    if (sources.length === this.#sources.length && sources.every(isSame)) return;
    this.#sources = [...sources];
    this.#placed = this.#byName = undefined;
  }

  /** The cursor may be at the end of the name. */
  symbolAt(path: string, offset: number): { symbol: SdlSymbol; span: Span } | undefined {
    const placed = this.#definitionAt(path, offset);
    if (!placed) return undefined;
    const at = offset - placed.start;
    const found = this.#namesIn(placed).find(
      ({ start, symbol }) => start <= at && at <= start + symbol.name.length,
    );
    return found && { symbol: found.symbol, span: spanOf(found) };
  }

  /** The name in each definition. Extensions count only where there is no definition. */
  definitionsOf(symbol: SdlSymbol): Span[] {
    return this.#declarationsOf(symbol).map(spanOf);
  }

  referencesTo(symbol: SdlSymbol, includesDeclarations: boolean): Span[] {
    // Common names, such as `User`, are part of many others, which need not be parsed.
    const word = new RegExp(`(?<!(?<!\\\\)\\w)${symbol.name.replace(/\W/g, '')}\\b`);
    const mayHold = ({ definition: { text } }: Placed): boolean =>
      text.includes(symbol.name) && word.test(text);
    return this.#all()
      .filter(mayHold)
      .flatMap((placed) => this.#namesIn(placed).sort((a, b) => a.start - b.start))
      .filter((found) => isSameSymbol(found.symbol, symbol))
      .filter(({ role }) => includesDeclarations || role !== 'definition')
      .map(spanOf);
  }

  /** The names of the types or directives that may stand at the cursor. */
  completionsAt(path: string, offset: number): SdlCompletion[] {
    const placed = this.#definitionAt(path, offset);
    if (!placed) return [];
    const { kinds, taken = [] } = expectedAfter(placed.source.body.slice(placed.start, offset));
    if (kinds.length === 0) return [];
    const isBeingTyped = ({ definition: { heading }, start }: Placed): boolean =>
      !!heading?.isExtension && offset <= start + heading.nameStart + heading.name.length;
    const headings = this.#all().flatMap((one) =>
      one === placed && isBeingTyped(one) ? [] : (one.definition.heading ?? []),
    );
    const offered = new Map<string, SdlCompletion>();
    for (const { keyword, name, description } of [...headings, ...BUILT_INS]) {
      if (!kinds.includes(keyword) || taken.includes(name) || offered.get(name)?.description)
        continue;
      offered.set(name, { label: name, kind: keyword, description });
    }
    return [...offered.values()];
  }

  /** A field with its arguments and directives, or the heading of a type or a directive. */
  signatureOf(symbol: SdlSymbol): { sdl: string; description: string | undefined } | undefined {
    const [found] = this.#declarationsOf(symbol);
    if (found?.node) {
      const description = 'description' in found.node ? found.node.description?.value : undefined;
      return { sdl: printSignature(found.node), description };
    }
    const heading = found?.placed.definition.heading;
    if (heading) {
      const sdl = `${heading.keyword} ${symbol.kind === 'directive' ? '@' : ''}${heading.name}`;
      return { sdl, description: heading.description };
    }
    const builtIn = BUILT_INS.find(({ keyword, name }) =>
      isSameSymbol({ kind: keyword === 'scalar' ? 'type' : keyword, name }, symbol),
    );
    return builtIn && { sdl: builtIn.sdl, description: builtIn.description };
  }

  #all(): readonly Placed[] {
    if (this.#placed) return this.#placed;
    const known = this.#byFile;
    this.#byFile = new Map();
    this.#placed = this.#sources.flatMap((source) => {
      const file = source.path ?? source.name;
      const definitions = resplit(source.body, known.get(file) ?? []);
      this.#byFile.set(file, definitions);
      let end = 0;
      return definitions.map((definition) => {
        const start = end;
        end += definition.text.length;
        return { definition, source, start };
      });
    });
    return this.#placed;
  }

  /** The last that starts before the cursor, which may be in the space after a half-typed one. */
  #definitionAt(path: string, offset: number): Placed | undefined {
    return this.#all()
      .filter(({ source, start }) => source.path === path && !source.isDerived && start <= offset)
      .at(-1);
  }

  #declarationsOf(symbol: SdlSymbol): Found[] {
    this.#byName ??= groupBy(this.#all(), ({ definition }) => definition.heading?.name);
    const holders = this.#byName.get(symbol.kind === 'field' ? symbol.typeName : symbol.name) ?? [];
    const found = holders.flatMap((placed) =>
      placed.definition.occurrences
        .filter((one) => one.role !== 'use' && isSameSymbol(one.symbol, symbol))
        .map((one) => ({ ...one, placed })),
    );
    const definitions = found.filter(({ role }) => role === 'definition');
    return definitions.length > 0 ? definitions : found;
  }

  #namesIn(placed: Placed): Found[] {
    const { document, occurrences } = placed.definition;
    const nested = document && nestedUses(document, (one) => this.#declarationsOf(one)[0]?.node);
    return [...occurrences, ...(nested ?? [])].map((one) => ({ ...one, placed }));
  }
}

function spanOf({ placed, start, symbol }: Found): Span {
  const from = placed.start + start;
  return { source: placed.source, start: from, end: from + symbol.name.length };
}
