import { resolve } from 'node:path';
import type { Report } from '../../diagnostics/report.js';
import { statOf } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { holds } from '../../host/read-text.js';
import { JSON_FILE, SDL_FILE } from './gather.js';
import { diskFor } from '../../host/glob.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import type { Pointer } from './pointers.js';

export interface SchemaFiles {
  /** By absolute path, the pointer that names each file. */
  readonly files: ReadonlyMap<string, Pointer>;
  /** A kind of schema that only the stock CLI can load. */
  readonly unsupportedReason?: string | undefined;
}

const COMPONENT_FILE = /\.(vue|svelte|astro|g[jt]s)$/;
const EMBEDDED_SDL = /\b(gql|graphql)\s*[`(]|graphql-tag|\/\*\s*GraphQL\s*\*\/|`\s*#graphql/i;

function isPattern(pointer: string, folder: string): boolean {
  return /[*?[{(]/.test(pointer) && !statOf(resolve(folder, pointer));
}

/** The schema files that the pointers name: files, folders, patterns and `!` exclusions. */
export async function findSchemaFiles(
  pointers: readonly Pointer[],
  folder: string,
  report: Report,
): Promise<SchemaFiles> {
  const exclusions = pointers.filter(({ text }) => text.startsWith('!'));
  const files = new Map<string, Pointer>();
  const unmatched: string[] = [];
  for (const pointer of pointers.filter((other) => !exclusions.includes(other))) {
    const { text, options } = pointer;
    const ignore = exclusions.map((other) => other.text.slice(1)).concat(options.ignore ?? []);
    const errorCount = report.errorCount;
    const stats = statOf(resolve(folder, withSlashes(text)));
    let matches = await expand(withSlashes(text), ignore, folder, report);
    // A backslash may also escape a bracket.
    if (matches.length === 0 && text.includes('\\'))
      matches = await expand(text, ignore, folder, report);

    const usable = matches.filter((path) => maySupplySchema(path, !!stats?.isDirectory()));
    const component = usable.find((path) => COMPONENT_FILE.test(path));
    if (component)
      return { files: new Map(), unsupportedReason: `SDL inside ${displayPath(component)}` };
    for (const path of usable) files.set(path, pointer);
    const isExcluded = matches.length === 0 && stats?.isFile();
    if (usable.length === 0 && !isExcluded && report.errorCount === errorCount)
      unmatched.push(text);
  }

  for (const text of unmatched) {
    report.add('no-schema', `"${text}" matches no .graphql, .graphqls, .gql or .json file.`, {
      configPath: ['schema', text],
      severity: files.size > 0 && isPattern(text, folder) ? 'warning' : 'error',
    });
  }
  return { files };
}

/** A folder also holds resolvers and data. There, only files that show signs of a schema count. */
function maySupplySchema(path: string, isInFolder: boolean): boolean {
  if (JSON_FILE.test(path)) return !isInFolder || holds(path, /"__schema"/);
  if (!isCodeFile(path) && !COMPONENT_FILE.test(path)) return SDL_FILE.test(path);
  return !isInFolder || holds(path, EMBEDDED_SDL);
}

/** As `path.join` writes them on Windows, backslashes part folders. */
export function withSlashes(pointer: string): string {
  return pointer.replaceAll('\\', '/');
}

async function expand(
  text: string,
  ignore: readonly string[],
  cwd: string,
  report: Report,
): Promise<string[]> {
  if (ignore.length === 0 && statOf(resolve(cwd, text))?.isFile()) return [resolve(cwd, text)];
  const { convertPathToPattern, globSync } = await import('tinyglobby');
  const asPattern = (pointer: string): string =>
    isPattern(pointer, cwd)
      ? pointer
      : convertPathToPattern(displayPath(resolve(cwd, pointer), cwd));
  return globSync(asPattern(text), {
    ignore: [...new Set([...ignore, ...ignore.map(withSlashes)])].map(asPattern),
    cwd,
    absolute: true,
    fs: diskFor(text, report, cwd),
  }).map((path) => resolve(cwd, path));
}
