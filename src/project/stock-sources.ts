import { isAbsolute } from 'node:path';
import { print, type DocumentNode, type GraphQLSchema } from 'graphql';
import { compareText, Report, type SourceText } from '../diagnostics/report.js';
import { statOf } from './disk.js';
import { displayPath } from './paths.js';
import { printBuiltSchema } from './print-schema.js';
import { readText } from './read-text.js';

/** One input, as the stock CLI's loaders leave it. */
interface LoadedSource {
  readonly location?: string;
  readonly document?: DocumentNode;
  readonly schema?: GraphQLSchema;
  readonly rawSDL?: string;
}

/**
 * The text behind a schema that the stock CLI loaded. The schema itself is of no use: it was not
 * validated, its duplicates were merged in silence, and its fields were sorted.
 */
export async function originalSources(
  schema: GraphQLSchema,
  report: Report,
): Promise<SourceText[]> {
  const loaded = (schema.extensions.extendedSources as LoadedSource[] | undefined) ?? [{ schema }];
  const sorted = loaded.toSorted((a, b) => compareText(a.location ?? '', b.location ?? ''));
  const sources = await Promise.all(sorted.map((source) => textOf(source, report)));
  // Two patterns can match one file.
  return sources.filter(
    ({ name, body }, index) =>
      name !== sources[index - 1]?.name || body !== sources[index - 1]?.body,
  );
}

async function textOf(source: LoadedSource, report: Report): Promise<SourceText> {
  const { location = '', document, schema, rawSDL } = source;
  const isFile = !location.includes('\n') && statOf(location)?.isFile();
  const name = isFile || isAbsolute(location) ? displayPath(location) : 'schema';
  if (schema) return { name, body: await printBuiltSchema(schema) };

  // With `#import`, a document joins definitions from several texts.
  const bodies = new Set(document?.definitions.map(({ loc }) => loc?.source.body));
  const [only] = bodies;
  const body =
    (bodies.size === 1 ? only : undefined) ?? rawSDL ?? (document ? print(document) : '');
  if (!isFile) return { name, body };
  // The loaders decode as UTF-8, whatever the bytes are.
  if (body.includes('\uFFFD')) readText(location, report);
  return { name, body: /\.[cm]?[jt]sx?$/.test(location) ? atItsLine(body, location) : body };
}

/** Moves SDL that was plucked from code down to its place there, so that messages point at it. */
function atItsLine(body: string, path: string): string {
  const code = readText(path, new Report())?.body ?? '';
  const start = code.indexOf(body.trim());
  return start < 0 ? body : code.slice(0, start).replace(/[^\n]/g, ' ') + body.trim();
}
