import { isAbsolute, relative, resolve } from 'node:path';
import { ConfigValue } from '../../core/options/readers.js';
import type { Report } from '../../diagnostics/report.js';
import { isObject } from '../../common/objects.js';
import type { ConfigFile } from './config-file.js';
import { readHooks, type Hooks } from './hooks.js';

type Options = Readonly<Record<string, unknown>>;

export interface Plugin {
  readonly name: string;
  /** The plugin's own options, laid over its output's. */
  readonly config: Options;
}

/** One entry of `generates`, whoever's it is, as the stock CLI would understand it. */
export interface Output {
  /** As the config spells it. */
  readonly output: string;
  readonly outputPath: string;
  /** Relative to the working folder. */
  readonly pointers: readonly unknown[];
  /** The output's options, laid over the root's. */
  readonly config: Options;
  readonly plugins: readonly Plugin[];
  /** A name, or the preset itself. */
  readonly preset: unknown;
  readonly presetConfig: Options;
  readonly hooks: Hooks;
  /** Whether a file that exists is written again. */
  readonly overwrites: boolean;
}

export function readOutputs({ value, folder }: ConfigFile, report: Report): Output[] {
  const root = new ConfigValue(value, [], report);
  const { importExtension, emitLegacyCommonJSImports } = value;
  const shared = { ...optionsOf(root.at('config')), importExtension, emitLegacyCommonJSImports };
  const generates = root.at('generates');
  return generates.keys.map((output) => {
    const entry = generates.at(output);
    const config: Record<string, unknown> = { ...shared, ...optionsOf(entry.at('config')) };
    config.importExtension ??= config.emitLegacyCommonJSImports === false ? '.js' : '';
    const overwrite = entry.at('overwrite').raw ?? value.overwrite ?? true;
    const pointers = [value.schema, entry.at('schema').raw].flatMap((schema) => schema || []);
    return {
      output,
      outputPath: resolve(folder, output),
      pointers: pointers.map((pointer) => fromFolder(folder, pointer)),
      config,
      plugins: readPlugins(entry.isRecord ? entry.at('plugins') : entry, config),
      preset: entry.at('preset').raw,
      presetConfig: optionsOf(entry.at('presetConfig')),
      hooks: readHooks(entry.at('hooks')),
      overwrites: isObject(overwrite) ? overwrite.updateExistingFiles !== false : !!overwrite,
    };
  });
}

function optionsOf(config: ConfigValue): Options {
  return config.isRecord ? (config.raw as Options) : (config.refuse('an object') ?? {});
}

function readPlugins(plugins: ConfigValue, shared: Options): Plugin[] {
  const named = (name: string, own?: unknown): Plugin => ({
    name,
    config: { ...shared, ...(isObject(own) ? own : {}) },
  });
  if (typeof plugins.raw === 'string') return [named(plugins.raw)];
  if (plugins.isRecord) return plugins.keys.map((name) => named(name, plugins.at(name).raw));
  return plugins.list((item) => {
    if (typeof item.raw === 'string') return named(item.raw);
    const [name] = item.keys;
    return name === undefined ? item.refuse("a plugin's name") : named(name, item.at(name).raw);
  });
}

/** Matches a URL, or SDL that is written in place. */
const NOT_A_PATH = /^\w{2,}:|\n|\s\{|^\s*(scalar|directive|union|extend)\s/;

function fromFolder(folder: string, pointer: unknown): unknown {
  const prefix = relative('.', folder).replaceAll('\\', '/');
  if (prefix === '') return pointer;
  const moved = (text: string): string => {
    if (text.startsWith('!')) return `!${moved(text.slice(1))}`;
    return isAbsolute(text) || NOT_A_PATH.test(text)
      ? text
      : `${prefix}/${text.replace(/^\.\//, '')}`;
  };
  if (typeof pointer === 'string') return moved(pointer);
  if (!isObject(pointer) || Object.getPrototypeOf(pointer) !== Object.prototype) return pointer;
  return Object.fromEntries(Object.entries(pointer).map(([key, options]) => [moved(key), options]));
}
