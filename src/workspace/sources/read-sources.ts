import { resolve } from 'node:path';
import { messageOf, type Report, type SourceText } from '../../diagnostics/report.js';
import { absolutePath } from '../../host/disk.js';
import { readText } from '../../host/read-text.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import { readCode } from './code-file.js';
import { printBuiltSchema, sdlOfValue } from './exported-sdl.js';
import { hasImports } from './follow-imports.js';
import { gather, JSON_FILE, UNNAMED } from './gather.js';
import { findSchemaFiles, withSlashes, readPointers } from './pointers.js';

export interface Sources {
  readonly sources: readonly SourceText[];
  /** A kind of schema that only the stock CLI can load. */
  readonly unsupportedReason: string | undefined;
}

export interface ReadOptions {
  /** The whole config, for the loaders' options in it, such as `pluckConfig`. */
  readonly config?: Readonly<Record<string, unknown>>;
  /** The folder that the pointers start from. */
  readonly folder?: string;
  /** If false, a module that would have to be run for its schema is reported instead. */
  readonly runsCode?: boolean;
}

export async function readSources(
  pointers: readonly unknown[],
  report: Report,
  { config = {}, folder = absolutePath(), runsCode = true }: ReadOptions = {},
): Promise<Sources> {
  const { onDisk, inline, built, unsupportedReason } = readPointers(pointers, config, folder);
  if (unsupportedReason) return { sources: [], unsupportedReason };
  const found = findSchemaFiles(onDisk, folder, report);
  if (found.unsupportedReason) return { sources: [], unsupportedReason: found.unsupportedReason };

  const bodies = [...inline, ...(await Promise.all(built.map(printBuiltSchema)))];
  const whole: SourceText[] = bodies.map((body) => ({ name: UNNAMED, body }));
  const importers: SourceText[] = [];
  for (const [path, { text, options }] of found.files) {
    const file = readText(path, report);
    if (!file) continue;
    if (isCodeFile(path)) {
      const isNamed = resolve(folder, withSlashes(text)) === path;
      whole.push(...(await readCode(path, file, { ...options, runsCode, isNamed }, report)));
    } else if (JSON_FILE.test(path)) whole.push(...(await fromJson(file, report)));
    else if (!options.skipGraphQLImport && hasImports(file)) importers.push(file);
    else whole.push(file);
  }
  const sources = gather(whole, importers, report);
  if (sources.length === 0 && report.errorCount === 0) {
    const message =
      found.files.size > 0
        ? 'No file that is named holds SDL.'
        : 'The config names no schema file.';
    report.add('no-schema', message, { configPath: ['schema'] });
  }
  return { sources, unsupportedReason: undefined };
}

async function fromJson(source: SourceText, report: Report): Promise<SourceText[]> {
  try {
    const body = await sdlOfValue(JSON.parse(source.body));
    if (body === undefined) throw new Error('There is no "__schema" in it.');
    return [{ ...source, body, isDerived: true }];
  } catch (error) {
    const message = messageOf(error);
    const start = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
    report.add('invalid-introspection', message.slice(0, 300), {
      at: { source, start, end: start },
    });
    return [];
  }
}
