import { resolve } from 'node:path';
import { isSchema, type GraphQLSchema } from 'graphql';
import { statOf } from '../../host/disk.js';
import type { PluckConfig } from './templates.js';
import { isObject } from '../../common/objects.js';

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
  const shared = { ...config, require: undefined, ...(isObject(config.config) && config.config) };
  const built = entries.filter(isSchema);
  const all = entries
    .filter((entry) => !isSchema(entry))
    .flatMap((entry) => Object.entries(isObject(entry) ? entry : { [String(entry)]: {} }))
    .map(([text, own]) => ({ text, options: { ...shared, ...(isObject(own) && own) } }));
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
  const pluck = isObject(options.pluckConfig) ? Object.values(options.pluckConfig) : [];
  if (pluck.some((value) => typeof value === 'function')) return 'a function in "pluckConfig"';
  return undefined;
}
