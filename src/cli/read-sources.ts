import { buildClientSchema, type IntrospectionQuery } from 'graphql';
import { messageOf, type Report, type SourceText } from '../diagnostics/report.js';
import { printBuiltSchema } from '../project/print-schema.js';
import { readText } from '../project/read-text.js';
import { isObject } from '../runtime/objects.js';
import { findFiles, JSON_FILE } from './find-files.js';

export interface Sources {
  readonly sources: readonly SourceText[];
  /** A kind of schema that only the stock CLI can load. */
  readonly beyondUs: string | undefined;
}

const IMPORT_COMMENT = /#(?<=^[ \t]*#)\s?import\s.*["']/m;

export async function readSources(pointers: readonly unknown[], report: Report): Promise<Sources> {
  const { paths, beyondUs } = await findFiles(pointers, report);
  const sources: SourceText[] = [];
  for (const path of paths) {
    const text = readText(path, report);
    const source = text && JSON_FILE.test(path) ? await fromIntrospection(text, report) : text;
    if (source) sources.push(source);
  }
  const importer = sources.find(({ body }) => IMPORT_COMMENT.test(body));
  return { sources, beyondUs: beyondUs ?? (importer && `#import in ${importer.name}`) };
}

async function fromIntrospection(
  source: SourceText,
  report: Report,
): Promise<SourceText | undefined> {
  try {
    const json: unknown = JSON.parse(source.body);
    const result = isObject(json) && isObject(json.data) ? json.data : json;
    if (!isObject(result) || !isObject(result.__schema))
      throw new Error('There is no "__schema" in it.');
    const schema = buildClientSchema(result as unknown as IntrospectionQuery);
    return { name: source.name, body: await printBuiltSchema(schema) };
  } catch (error) {
    const message = messageOf(error);
    const start = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
    report.add('invalid-introspection', message.slice(0, 300), {
      at: { source, start, end: start },
    });
    return undefined;
  }
}
