import type { ASTNode } from 'graphql';
import { catalogue, type Code, type Severity } from './catalogue.js';
import type { TextEdit } from './edits.js';
import { didYouMean, editsFor, type Suggestion } from './suggest.js';

/** A file's text, under the name that messages give it. */
export interface SourceText {
  readonly name: string;
  /** Absolute. A text that is in no file has none. */
  readonly path?: string | undefined;
  readonly body: string;
  /** Whether the text was computed from the file, so that no edit to it applies to the file. */
  readonly isDerived?: boolean;
  /** In SDL that was taken from code: the interpolations between definitions, which are left out. */
  readonly interpolations?: readonly Span[];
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
  /** Applied together, they carry out `fix`. */
  readonly edits: readonly TextEdit[];
  /** An edit to the key or the value at `configPath`. It joins `edits` once that is located. */
  readonly configEdit: (Suggestion & { readonly part: 'key' | 'value' }) | undefined;
  readonly span: Span | undefined;
  readonly configPath: ConfigPath | undefined;
  readonly related: readonly { readonly message: string; readonly span: Span }[];
}

export type Locator = (node: ASTNode) => Span | undefined;

export type DiagnosticFilter = (code: Code, message: string, configPath?: ConfigPath) => boolean;

type NodeOrSpan = ASTNode | Span | null | undefined;

export interface Details {
  readonly at?: NodeOrSpan;
  readonly configPath?: ConfigPath | undefined;
  readonly related?: readonly { readonly message: string; readonly at: NodeOrSpan }[] | undefined;
  /** Replaces the catalogue's general advice. */
  readonly fix?: string | Suggestion | undefined;
  /** Where a suggested name is to be written, if not just at `at` or in the last key of `configPath`. */
  readonly editAt?: readonly NodeOrSpan[] | 'config value' | undefined;
  readonly severity?: Severity;
}

/** Collects the faults of one run, so that all of them are reported at once. */
export class Report {
  readonly #diagnostics: Diagnostic[] = [];
  #errorCount = 0;
  #suggestionsLeft = 50;
  /** Set by the parser, which alone knows where its nodes are. */
  locate: Locator = () => undefined;
  /** Set when a schema has lost a definition, so that `add` drops what may follow from that. */
  admits: DiagnosticFilter = () => true;

  add(code: Code, message: string, details: Details = {}): void {
    if (!this.admits(code, message, details.configPath)) return;
    this.addAll([createDiagnostic(code, message, details, this.locate)]);
  }

  addAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === 'error') this.#errorCount++;
      this.#diagnostics.push(diagnostic);
    }
  }

  /** Each suggestion reads every candidate, so only as many are made as are printed. */
  suggest(given: string, candidates: Iterable<string>): Suggestion | undefined {
    return this.#suggestionsLeft-- > 0 ? didYouMean(given, candidates) : undefined;
  }

  get errorCount(): number {
    return this.#errorCount;
  }

  get diagnostics(): Diagnostic[] {
    return this.#diagnostics.toSorted(byPlace);
  }
}

export function createDiagnostic(
  code: Code,
  message: string,
  details: Details,
  locate: Locator,
): Diagnostic {
  const { at, configPath, editAt = [at], related = [] } = details;
  const { fix = catalogue[code].fix, severity = catalogue[code].severity } = details;
  // A definition is marked at its name, not at the description above it.
  const spanOf = (place: NodeOrSpan): Span | undefined =>
    place && 'kind' in place
      ? locate(('name' in place && place.name) || place)
      : (place ?? undefined);
  const suggested = typeof fix === 'string' ? undefined : fix;
  const isInValue = editAt === 'config value';
  return {
    code,
    message,
    severity,
    fix: typeof fix === 'string' ? fix : fix.advice,
    edits:
      suggested && !isInValue ? editAt.flatMap((place) => editsFor(suggested, spanOf(place))) : [],
    configEdit: suggested && configPath && { ...suggested, part: isInValue ? 'value' : 'key' },
    span: spanOf(at),
    configPath,
    related: related.flatMap((note) => {
      const span = spanOf(note.at);
      return span ? [{ message: note.message, span }] : [];
    }),
  };
}

/** Source order. Diagnostics that are in no source come first. */
export function byPlace({ span: a }: Diagnostic, { span: b }: Diagnostic): number {
  return (
    compareText(a?.source.name ?? '', b?.source.name ?? '') || (a?.start ?? 0) - (b?.start ?? 0)
  );
}

/** An order that is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
