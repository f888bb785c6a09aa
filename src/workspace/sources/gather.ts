import { compareText, type Report, type SourceText } from '../../diagnostics/report.js';
import { followImports } from './follow-imports.js';
import { absolutePath } from '../../host/disk.js';

export const SDL_FILE: RegExp = /\.(graphqls?|gqls?)$/i;
export const JSON_FILE: RegExp = /\.json$/i;

/** The name of SDL that is in no file of its own. */
export const UNNAMED = 'schema';

/** Follows the importers' imports, and puts everything in the order that both front ends share. */
export function gather(
  whole: readonly SourceText[],
  importers: readonly SourceText[],
  report: Report,
): SourceText[] {
  const paths = new Set(whole.map(({ path }) => path));
  const imported = followImports(importers, report).filter(({ path }) => !paths.has(path));
  const sorted = [...whole, ...imported]
    .map((source) => ({ source, path: source.path ?? absolutePath(source.name) }))
    .sort((a, b) => compareText(a.path, b.path) || compareText(a.source.body, b.source.body))
    .map(({ source }) => source);
  // Two patterns can match one file.
  return sorted.filter(
    ({ name, body }, index) => name !== sorted[index - 1]?.name || body !== sorted[index - 1]?.body,
  );
}
