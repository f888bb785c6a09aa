import { resolve } from 'node:path';
import { ConfigValue } from '../config/readers.js';
import type { Report } from '../diagnostics/report.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { isObject } from '../runtime/objects.js';
import { isCode, type ConfigFile } from './config-file.js';

const PLUGIN = 'genever/plugin';

/** One output of our plugin. */
export interface Job {
  /** As the config spells it. */
  readonly output: string;
  readonly outputPath: string;
  readonly pointers: readonly unknown[];
  readonly config: Readonly<Record<string, unknown>>;
}

export interface Work {
  readonly jobs: readonly Job[];
  /** Something in the config that only the stock CLI can do. */
  readonly beyondUs: string | undefined;
}

/** The keys that we act on, or that change nothing in our output. */
const ROOT_KEYS = `schema generates config overwrite importExtension emitLegacyCommonJSImports
  ignoreNoDocuments silent verbose debug errorsOnly noSilentErrors allowPartialOutputs`.split(
  /\s+/,
);
const OUTPUT_KEYS = ['schema', 'plugins', 'config', 'overwrite'];
const VITAL_KEYS = ['schema', 'generates', 'plugins', 'config'];

export function readJobs({ path, source, value }: ConfigFile, report: Report): Work {
  const root = new ConfigValue(value, [], report);
  const reasons = otherKeys(root, ROOT_KEYS, report);
  if (!isCode(path) && source.body.includes('${')) reasons.push('environment variables');
  const generates = root.at('generates');
  if (generates.keys.length === 0) {
    report.add('config-form', 'The config names no output under "generates".', {
      configPath: ['generates'],
      at: source.body.includes('generates') ? undefined : { source, start: 0, end: 0 },
      fix: `Add generates: { 'src/generated.ts': { plugins: ['${PLUGIN}'] } }.`,
    });
  }

  const jobs = generates.keys.flatMap((output): Job[] => {
    const entry = generates.at(output);
    reasons.push(...otherKeys(entry, OUTPUT_KEYS, report));
    const plugins = listOf(entry.isRecord ? entry.at('plugins').raw : entry.raw).map(readPlugin);
    const others = plugins.filter(({ name }) => name !== PLUGIN);
    reasons.push(...others.map(({ name }) => `the plugin "${name}"`));
    const pointers = [...listOf(value.schema), ...listOf(entry.at('schema').raw)];
    const misspelt = others.find(({ name }) => /^genever(\/|$)/.test(name));
    if (misspelt ?? (plugins.length === 0 && !entry.at('preset').raw)) {
      report.add('config-form', `${output} does not list the plugin '${PLUGIN}'.`, {
        configPath: entry.path,
        fix: `Write plugins: ['${PLUGIN}'].`,
      });
    }
    const ours = plugins.find(({ name }) => name === PLUGIN);
    if (!ours) return [];

    // The layers and their order are the stock CLI's.
    const { importExtension, emitLegacyCommonJSImports } = value;
    const merged: Record<string, unknown> = {
      ...recordOf(root.at('config')),
      importExtension,
      emitLegacyCommonJSImports,
      ...recordOf(entry.at('config')),
    };
    merged.importExtension ??= merged.emitLegacyCommonJSImports === false ? '.js' : '';
    return [
      { output, outputPath: resolve(output), pointers, config: { ...merged, ...ours.config } },
    ];
  });
  return { jobs, beyondUs: reasons[0] };
}

function otherKeys(holder: ConfigValue, known: readonly string[], report: Report): string[] {
  const isSet = (raw: unknown): boolean => (isObject(raw) ? Object.keys(raw).length > 0 : !!raw);
  const others = holder.keys.filter((key) => !known.includes(key) && isSet(holder.at(key).raw));
  // The stock CLI would ignore a misspelt key, and generate without it.
  const absent = VITAL_KEYS.filter((key) => known.includes(key) && !holder.keys.includes(key));
  for (const key of others.filter((other) => /^[a-z]+$/i.test(other))) {
    const fix = didYouMean(key, absent);
    const configPath = [...holder.path, key];
    if (fix) report.add('config-form', `"${key}" is not a key of the config.`, { configPath, fix });
  }
  if (holder.at('overwrite').raw === false) others.push('overwrite: false');
  return others.map((key) => `"${key}"`);
}

function listOf(value: unknown): unknown[] {
  return [value ?? []].flat();
}

function recordOf(config: ConfigValue): object | undefined {
  return config.isRecord ? (config.raw as object) : config.refuse('an object');
}

function readPlugin(plugin: unknown): { name: string; config?: object } {
  if (!isObject(plugin)) return { name: String(plugin) };
  const [name = '', config] = Object.entries(plugin)[0] ?? [];
  return isObject(config) ? { name, config } : { name };
}
