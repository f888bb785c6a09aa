// From genever's spans and diagnostics to the protocol's lines and characters.
import { DiagnosticSeverity } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finding } from '../../analysis/findings.js';
import { ensure } from '../../common/objects.js';
import type { Code } from '../../diagnostics/catalogue.js';
import type { TextEdit } from '../../diagnostics/edits.js';
import type { Diagnostic, SourceText, Span } from '../../diagnostics/report.js';
import { absolutePath, realPathOf, statOf } from '../../host/disk.js';
import type { Place, PlacedEdit, Problem } from './messages.js';

const MENDED_BY_A_RESOLVER: readonly Code[] = [
  'resolver-missing',
  'type-resolver-missing',
  'arguments-ignored',
  'model-lacks-field',
  'model-nullable',
  'model-type',
  'model-enum-member',
];

const TOP = { line: 0, character: 0 };

const documents = new WeakMap<SourceText, TextDocument>();

export function documentFrom(text: string): TextDocument {
  return TextDocument.create('', '', 0, text);
}

/** A source may have other line endings than its file, or its code blanked out. Lines and characters agree. */
export function documentOf(source: SourceText): TextDocument {
  return ensure(documents, source, () => documentFrom(source.body));
}

/** Undefined for a text that is in no file. One that was computed from a file is at that file's top. */
export function placeOf({ source, start, end }: Span): Place | undefined {
  const path = source.path ?? absolutePath(source.name);
  if (!source.path && !statOf(path)?.isFile()) return undefined;
  const document = documentOf(source);
  const range = source.isDerived
    ? { start: TOP, end: TOP }
    : { start: document.positionAt(start), end: document.positionAt(end) };
  return { path: realPathOf(path), range };
}

export function placeEdits(edits: readonly TextEdit[]): PlacedEdit[] {
  return edits.flatMap(({ span, newText }) => {
    const place = placeOf(span);
    return place ? { ...place, newText } : [];
  });
}

export function problemOf(diagnostic: Diagnostic | Finding, configPath: string): Problem {
  const { code, message, fix, span, related, edits, severity } = diagnostic;
  const place = span && placeOf(span);
  const isMendable = 'coordinate' in diagnostic && MENDED_BY_A_RESOLVER.includes(code);
  return {
    ...(place ?? { path: realPathOf(configPath), range: { start: TOP, end: TOP } }),
    isGeneral: !place,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    message,
    fix,
    related: related.flatMap((note) => {
      const at = placeOf(note.span);
      return at ? { ...at, message: note.message } : [];
    }),
    edits: placeEdits(edits),
    stub: isMendable ? { coordinate: diagnostic.coordinate, reason: diagnostic.reason } : undefined,
  };
}
