import type { Diagnostic, SourceText, Span } from '../../diagnostics/report.js';
import { UNNAMED } from '../sources/gather.js';

/** Points the faults of SDL that stands in the config at the config's own text. */
export function placeInline<Fault extends Diagnostic>(
  diagnostics: readonly Fault[],
  config: SourceText,
): Fault[] {
  function place(span: Span): Span {
    const { name, body } = span.source;
    if (name !== UNNAMED) return span;
    // Line by line, because YAML takes the indentation away.
    let lineStart = 0;
    let from = 0;
    for (const line of body.split('\n')) {
      const found = config.body.indexOf(line, from);
      if (found < 0) return span;
      if (span.start <= lineStart + line.length) {
        const shift = found - lineStart;
        return { source: config, start: span.start + shift, end: span.end + shift };
      }
      lineStart += line.length + 1;
      from = found + line.length;
    }
    return span;
  }
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    span: diagnostic.span && place(diagnostic.span),
    edits: diagnostic.edits
      .map((edit) => ({ ...edit, span: place(edit.span) }))
      .filter(({ span }) => span.source.name !== UNNAMED),
    related: diagnostic.related.map((note) => ({ ...note, span: place(note.span) })),
  }));
}
