import { resolve } from 'node:path';
import { isObject, entriesOf, type Entries } from '../../common/objects.js';
import { ConfigValue } from '../../core/options/readers.js';
import type { Report } from '../../diagnostics/report.js';
import { findPackage } from '../../host/packages.js';
import type { ConfigFile } from './config-file.js';
import { readHooks, type Hooks } from './hooks.js';

export const PLUGIN = 'genever/plugin';
export const STOCK_CLI = '@graphql-codegen/cli';

export interface Plugin {
  readonly name: string;
  /** The plugin's own options, laid over its output's. */
  readonly config: Entries;
}

/** One entry of `generates`, whoever's it is, as the stock CLI would understand it. */
export interface Output {
  /** As the config spells it. */
  readonly output: string;
  readonly outputPath: string;
  /** The entries of `schema`. Their paths start from the config's folder. */
  readonly pointers: readonly unknown[];
  /** Whether it lists our plugin. */
  readonly isOurs: boolean;
  /** The root's options, under the output's, under those of our plugin. */
  readonly config: Entries;
  readonly plugins: readonly Plugin[];
  /** A name, or the preset itself. */
  readonly preset: unknown;
  readonly presetConfig: Entries;
  readonly hooks: Hooks;
  /** Whether a file that exists is written again. */
  readonly overwrites: boolean;
}

export function readOutputs(
  { value, folder }: Pick<ConfigFile, 'value' | 'folder'>,
  report: Report,
): Output[] {
  const root = new ConfigValue(value, [], report);
  const { importExtension, emitLegacyCommonJSImports } = value;
  const shared = { ...optionsOf(root.at('config')), importExtension, emitLegacyCommonJSImports };
  const generates = root.at('generates');
  return generates.keys.map((output) => {
    const entry = generates.at(output);
    const config: Record<string, unknown> = { ...shared, ...optionsOf(entry.at('config')) };
    config.importExtension ??=
      config.emitLegacyCommonJSImports === false && readsLegacyImportFlag() ? '.js' : '';
    const overwrite = entry.at('overwrite').raw ?? value.overwrite ?? true;
    const plugins = readPlugins(entry.isRecord ? entry.at('plugins') : entry, config);
    const ours = plugins.find(({ name }) => name === PLUGIN);
    return {
      output,
      outputPath: resolve(folder, output),
      pointers: [value.schema, entry.at('schema').raw].flatMap((schema) => schema || []),
      isOurs: !!ours,
      config: ours?.config ?? config,
      plugins,
      preset: entry.at('preset').raw,
      presetConfig: optionsOf(entry.at('presetConfig')),
      hooks: readHooks(entry.at('hooks')),
      overwrites: isObject(overwrite) ? overwrite.updateExistingFiles !== false : !!overwrite,
    };
  });
}

/** Version 8 of the stock CLI keeps `emitLegacyCommonJSImports` from plugins, and both front ends must agree. */
export function readsLegacyImportFlag(): boolean {
  return parseInt(findPackage(STOCK_CLI)?.version ?? '0') < 8;
}

function optionsOf(config: ConfigValue): Entries {
  return config.isRecord ? (config.raw as Entries) : (config.refuse('an object') ?? {});
}

function readPlugins(plugins: ConfigValue, shared: Entries): Plugin[] {
  const named = (name: string, own?: unknown): Plugin => ({
    name,
    config: { ...shared, ...entriesOf(own) },
  });
  if (typeof plugins.raw === 'string') return [named(plugins.raw)];
  if (plugins.isRecord) return plugins.keys.map((name) => named(name, plugins.at(name).raw));
  return plugins.list((item) => {
    if (typeof item.raw === 'string') return named(item.raw);
    const [name] = item.keys;
    return name === undefined ? item.refuse("a plugin's name") : named(name, item.at(name).raw);
  });
}
