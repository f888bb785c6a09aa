import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { compareText, type Report } from '../diagnostics/report.js';
import { statOf } from '../project/disk.js';
import { displayPath } from '../project/paths.js';
import { isCode } from './config-file.js';

export interface Found {
  /** Absolute, and sorted. */
  readonly paths: readonly string[];
  /** A kind of schema that only the stock CLI can load. */
  readonly beyondUs?: string | undefined;
}

export const SDL_FILE: RegExp = /\.(graphqls?|gqls?)$/i;
export const JSON_FILE: RegExp = /\.json$/i;
const COMPONENT_FILE = /\.(vue|svelte|astro|g[jt]s)$/;
const EMBEDDED_SDL = /\b(gql|graphql)\s*[`(]|\/\*\s*GraphQL\s*\*\/|`\s*#graphql/i;

export function isPattern(pointer: string): boolean {
  return /[*?[{(]/.test(pointer) && !statOf(pointer);
}

/** The schema files that the pointers name: files, folders, patterns and `!` exclusions. */
export async function findFiles(pointers: readonly unknown[], report: Report): Promise<Found> {
  const texts = pointers.filter((pointer) => typeof pointer === 'string');
  if (texts.length < pointers.length) return { paths: [], beyondUs: 'a schema with options' };
  if (texts.some((text) => /^[a-z][a-z+-]+:/i.test(text)))
    return { paths: [], beyondUs: 'a schema at a URL' };
  if (texts.some((text) => /\n|\{[^}]*:/.test(text)))
    return { paths: [], beyondUs: 'SDL in the config' };

  const ignore = texts.filter((text) => text.startsWith('!')).map((text) => text.slice(1));
  const included = texts.filter((text) => !text.startsWith('!'));
  const paths = new Set<string>();
  const unmatched: string[] = [];
  for (const pointer of included) {
    const isFolder = statOf(pointer)?.isDirectory();
    const matches = await expand(pointer, ignore);
    // A folder also holds resolvers and data. Only files that show signs of a schema count.
    const code = matches.find(
      (path) =>
        (isCode(path) || COMPONENT_FILE.test(path)) && (!isFolder || holds(path, EMBEDDED_SDL)),
    );
    if (code) return { paths: [], beyondUs: `SDL inside ${displayPath(code)}` };
    const files = matches.filter(
      (path) =>
        SDL_FILE.test(path) || (JSON_FILE.test(path) && (!isFolder || holds(path, /"__schema"/))),
    );
    for (const path of files) paths.add(path);
    const isExcluded = matches.length === 0 && statOf(pointer)?.isFile();
    if (files.length === 0 && !isExcluded) unmatched.push(pointer);
  }

  for (const pointer of unmatched) {
    report.add('no-schema', `"${pointer}" matches no .graphql, .graphqls, .gql or .json file.`, {
      configPath: ['schema', pointer],
      severity: paths.size > 0 && isPattern(pointer) ? 'warning' : 'error',
    });
  }
  if (paths.size === 0 && unmatched.length === 0) {
    report.add('no-schema', 'The config names no schema file.', { configPath: ['schema'] });
  }
  return { paths: [...paths].sort(compareText) };
}

async function expand(pointer: string, ignore: readonly string[]): Promise<string[]> {
  if (ignore.length === 0 && statOf(pointer)?.isFile()) return [resolve(pointer)];
  const { convertPathToPattern, globSync } = await import('tinyglobby');
  const asPattern = (text: string): string =>
    isPattern(text) ? text : convertPathToPattern(displayPath(resolve(text)));
  return globSync(asPattern(pointer), { ignore: ignore.map(asPattern), absolute: true }).map(
    (path) => resolve(path),
  );
}

function holds(path: string, sign: RegExp): boolean {
  try {
    return sign.test(readFileSync(path, 'latin1').replaceAll('\0', ''));
  } catch {
    // Reading it again reports why.
    return true;
  }
}
