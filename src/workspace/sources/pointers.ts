import { resolve } from 'node:path';
import { isSchema, type GraphQLSchema } from 'graphql';
import { isObject, entriesOf } from '../../common/objects.js';
import type { Report } from '../../diagnostics/report.js';
import { statOf } from '../../host/disk.js';
import { diskFor, globFiles, isGlob } from '../../host/glob.js';
import { library } from '../../host/packages.js';
import { displayPath } from '../../host/paths.js';
import { mayContain } from '../../host/read-text.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import { JSON_FILE, SDL_FILE } from './gather.js';
import type { PluckConfig } from './templates.js';

/** The options of the stock CLI's loaders that change what is read. */
export interface LoaderOptions {
  readonly pluckConfig?: PluckConfig;
  readonly noPluck?: boolean;
  readonly noRequire?: boolean;
  readonly skipGraphQLImport?: boolean;
  readonly ignore?: string | readonly string[];
}

/** A file, a folder, a pattern or a `!` exclusion. */
export interface Pointer {
  readonly text: string;
  readonly options: LoaderOptions;
}

export interface Pointers {
  readonly onDisk: readonly Pointer[];
  /** SDL that stands in the config. */
  readonly inline: readonly string[];
  readonly built: readonly GraphQLSchema[];
  /** A kind of schema that only the stock CLI can load. */
  readonly unsupportedReason: string | undefined;
}

const SDL_START = /^\s*(#|"|(extend|type|interface|union|enum|input|scalar|directive|schema)[\s{])/;

/** Sorts the entries of `schema` by kind. `config` is the whole config. */
export function readPointers(
  entries: readonly unknown[],
  config: Readonly<Record<string, unknown>>,
  folder: string,
): Pointers {
  // The layers and their order are the stock CLI's. The root's `require` is not for the loaders.
  const shared = { ...config, require: undefined, ...entriesOf(config.config) };
  const built = entries.filter(isSchema);
  const all = entries
    .filter((entry) => !isSchema(entry))
    .flatMap((entry) => Object.entries(isObject(entry) ? entry : { [String(entry)]: {} }))
    .map(([text, own]) => ({ text, options: { ...shared, ...entriesOf(own) } }));
  const inline = all.filter(({ text }) => isSdl(text, folder));
  const onDisk = all.filter((pointer) => !inline.includes(pointer));
  const reasons = onDisk.map(({ text, options }) => whyUnsupported(text, options));
  if (built.length > 0 && entries.length > 1) reasons.push('a built schema among others');
  return {
    onDisk: onDisk as Pointer[],
    inline: inline.map(({ text }) => text),
    built,
    unsupportedReason: reasons.find(Boolean),
  };
}

function isSdl(text: string, folder: string): boolean {
  if (text.includes('\n')) return true;
  return (
    (SDL_START.test(text) || /\{[^}]*:/.test(text)) &&
    !/\.\w+$|^\w+:/.test(text) &&
    !statOf(resolve(folder, text))
  );
}

function whyUnsupported(text: string, options: Record<string, unknown>): string | undefined {
  if (options.loader) return 'a schema with a custom loader';
  if (/^[a-z][a-z+-]+:/i.test(text)) return 'a schema at a URL';
  const key = ['pathAliases', 'require'].find((name) => options[name]);
  if (key) return `a schema with "${key}"`;
  const pluck = Object.values(entriesOf(options.pluckConfig));
  if (pluck.some((value) => typeof value === 'function')) return 'a function in "pluckConfig"';
  return undefined;
}

export interface SchemaFiles {
  /** By absolute path, the pointer that names each file. */
  readonly files: ReadonlyMap<string, Pointer>;
  /** A kind of schema that only the stock CLI can load. */
  readonly unsupportedReason?: string | undefined;
}

const COMPONENT_FILE = /\.(vue|svelte|astro|g[jt]s)$/;
const EMBEDDED_SDL = /\b(gql|graphql)\s*[`(]|graphql-tag|\/\*\s*GraphQL\s*\*\/|`\s*#graphql/i;

function isPattern(pointer: string, folder: string): boolean {
  return isGlob(pointer) && !statOf(resolve(folder, pointer));
}

/** The schema files that the pointers name: files, folders, patterns and `!` exclusions. */
export function findSchemaFiles(
  pointers: readonly Pointer[],
  folder: string,
  report: Report,
): SchemaFiles {
  const exclusions = pointers.filter(({ text }) => text.startsWith('!'));
  const files = new Map<string, Pointer>();
  const unmatched: string[] = [];
  for (const pointer of pointers.filter((other) => !exclusions.includes(other))) {
    const { text, options } = pointer;
    const ignore = exclusions.map((other) => other.text.slice(1)).concat(options.ignore ?? []);
    const errorCount = report.errorCount;
    const stats = statOf(resolve(folder, withSlashes(text)));
    let matches = expand(withSlashes(text), ignore, folder, report);
    // A backslash may also escape a bracket.
    if (matches.length === 0 && text.includes('\\')) matches = expand(text, ignore, folder, report);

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
  if (JSON_FILE.test(path)) return !isInFolder || mayContain(path, /"__schema"/);
  if (!isCodeFile(path) && !COMPONENT_FILE.test(path)) return SDL_FILE.test(path);
  return !isInFolder || mayContain(path, EMBEDDED_SDL);
}

/** As `path.join` writes them on Windows, backslashes part folders. */
export function withSlashes(pointer: string): string {
  return pointer.replaceAll('\\', '/');
}

function expand(text: string, ignore: readonly string[], cwd: string, report: Report): string[] {
  if (ignore.length === 0 && statOf(resolve(cwd, text))?.isFile()) return [resolve(cwd, text)];
  const asPattern = (pointer: string): string =>
    isPattern(pointer, cwd)
      ? pointer
      : library('tinyglobby').convertPathToPattern(displayPath(resolve(cwd, pointer), cwd));
  return globFiles(asPattern(text), {
    ignore: [...new Set([...ignore, ...ignore.map(withSlashes)])].map(asPattern),
    cwd,
    absolute: true,
    fs: diskFor(text, report, cwd),
  }).map((path) => resolve(cwd, path));
}
