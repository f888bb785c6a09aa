import type { ASTNode } from 'graphql';
import { catalogue, type Code, type Severity } from './catalogue.js';
import { didYouMean } from './suggest.js';

/** A file's text, under the name that messages give it. */
export interface SourceText {
  readonly name: string;
  readonly body: string;
}

export interface Span {
  readonly source: SourceText;
  readonly start: number;
  readonly end: number;
}

/** The keys that lead to a config value. */
export type ConfigPath = readonly string[];

export interface Diagnostic {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly fix: string;
  readonly span: Span | undefined;
  readonly configPath: ConfigPath | undefined;
  readonly related: readonly { readonly message: string; readonly span: Span }[];
}

export type Locator = (node: ASTNode) => Span | undefined;

type Place = ASTNode | Span | null | undefined;

export interface Details {
  readonly at?: Place;
  readonly configPath?: ConfigPath | undefined;
  readonly related?: readonly { readonly message: string; readonly at: Place }[];
  /** Replaces the catalogue's general advice. */
  readonly fix?: string | undefined;
  readonly severity?: Severity;
}

/** Collects the faults of one run, so that all of them are reported at once. */
export class Report {
  readonly #diagnostics: Diagnostic[] = [];
  #errorCount = 0;
  #suggestionsLeft = 50;
  /** Set by the parser, which alone knows where its nodes are. */
  locate: Locator = () => undefined;

  add(code: Code, message: string, details: Details = {}): void {
    const entry = catalogue[code];
    const severity = details.severity ?? entry.severity;
    if (severity === 'error') this.#errorCount++;
    this.#diagnostics.push({
      code,
      message,
      severity,
      fix: details.fix ?? entry.fix,
      span: this.#spanOf(details.at),
      configPath: details.configPath,
      related: (details.related ?? []).flatMap(({ message, at }) => {
        const span = this.#spanOf(at);
        return span ? [{ message, span }] : [];
      }),
    });
  }

  /** Each suggestion reads every candidate, so only as many are made as are printed. */
  suggest(given: string, candidates: Iterable<string>): string | undefined {
    return this.#suggestionsLeft-- > 0 ? didYouMean(given, candidates) : undefined;
  }

  get errorCount(): number {
    return this.#errorCount;
  }

  /** In source order. Those that are in no source come first. */
  get diagnostics(): Diagnostic[] {
    return this.#diagnostics.toSorted(
      (a, b) =>
        compareText(a.span?.source.name ?? '', b.span?.source.name ?? '') ||
        (a.span?.start ?? 0) - (b.span?.start ?? 0),
    );
  }

  /** A definition is marked at its name, not at the description above it. */
  #spanOf(place: Place): Span | undefined {
    if (!place || !('kind' in place)) return place ?? undefined;
    return this.locate(('name' in place && place.name) || place);
  }
}

/** An order that is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
