import { dirname, extname, isAbsolute, join } from 'node:path';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { ensure } from '../../common/objects.js';
import { Report, type SourceText } from '../../diagnostics/report.js';
import { absolutePath, listFolder, statOf } from '../../host/disk.js';
import { isDangling, globFiles } from '../../host/glob.js';
import { displayPath } from '../../host/paths.js';
import { mayContain, readText } from '../../host/read-text.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import { placeInCode } from './code-file.js';
import { printBuiltSchema, sdlOfDocument } from './exported-sdl.js';
import { followImports, hasImports } from './follow-imports.js';
import { gather, SDL_FILE, UNNAMED } from './gather.js';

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
  const loaded = schema.extensions.extendedSources as LoadedSource[] | undefined;
  if (!loaded) {
    const body = await printBuiltSchema(schema);
    if (body.includes('\uFFFD')) reportGarbledJson(report);
    return [{ name: UNNAMED, body }];
  }
  const byLocation = new Map<string, string[]>();
  for (const source of loaded)
    ensure(byLocation, source.location ?? '', () => []).push(await sdlOf(source));

  const whole: SourceText[] = [];
  const importers: SourceText[] = [];
  const paths: string[] = [];
  for (const [location, bodies] of byLocation) {
    const isFile = !location.includes('\n') && statOf(location)?.isFile();
    const name = isFile || isAbsolute(location) ? displayPath(location) : UNNAMED;
    const path = isFile ? absolutePath(location) : undefined;
    if (path) paths.push(path);
    // The loaders decode as UTF-8, whatever the bytes are. Reading again reports that.
    const file = isFile ? readText(location, report) : undefined;
    if (file && isCodeFile(name)) whole.push(...placeInCode(file, bodies, report));
    else if (file && wasJoined(file, bodies)) importers.push(file);
    else whole.push(...bodies.map((body) => ({ name, path, body })));
  }
  reportDanglingLinks(paths, report);
  return gather(whole, importers, report);
}

async function sdlOf({ schema, document, rawSDL = '' }: LoadedSource): Promise<string> {
  if (schema) return printBuiltSchema(schema);
  return document ? sdlOfDocument(document) : rawSDL;
}

/** Whether the stock CLI followed the file's imports, and without aliases that only it knows. */
function wasJoined(file: SourceText, [body = '']: readonly string[]): boolean {
  if (!SDL_FILE.test(file.name) || !hasImports(file) || hasImports({ ...file, body })) return false;
  const trial = new Report();
  followImports([file], trial);
  return trial.errorCount === 0;
}

/** The stock CLI skips them. A plugin is not told the patterns, so it looks beside the files. */
function reportDanglingLinks(paths: readonly string[], report: Report): void {
  const extensions = new Set(paths.map((path) => extname(path)));
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    try {
      for (const entry of listFolder(folder)) {
        const isLikeSchema = !entry.name.startsWith('.') && extensions.has(extname(entry.name));
        // The output may be a link whose target is about to be written.
        if (!isLikeSchema || isCodeFile(entry.name) || !isDangling(folder, entry)) continue;
        const name = displayPath(join(folder, entry.name));
        report.add('file-unreadable', `${name} is a link to nothing.`, { severity: 'warning' });
      }
    } catch {
      // A file can be read in a folder that cannot be listed.
    }
  }
}

/** A plugin is not told the name of a lone introspection file, so the bad bytes are searched for. */
function reportGarbledJson(report: Report): void {
  const files = globFiles('**/*.json', { ignore: ['**/node_modules'] });
  const candidates = files.filter((path) => statOf(path) && mayContain(path, /"__schema"/));
  const texts = candidates.map((path) => readText(path, report));
  if (texts.some((text) => !text || /\uFFFD|\\ufffd/i.test(text.body))) return;
  report.add('file-encoding', 'The schema holds U+FFFD, which stands for bytes that were lost.', {
    severity: 'warning',
  });
}
