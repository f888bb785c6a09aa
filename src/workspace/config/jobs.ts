import { ConfigValue } from '../../core/options/readers.js';
import type { Report } from '../../diagnostics/report.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { isAdd } from './other-plugins.js';
import { checkAdd } from './add.js';
import type { ConfigFile } from './config-file.js';
import { readHooks, type Hooks } from './hooks.js';
import { readOutputs, type Output } from './outputs.js';

const PLUGIN = 'genever/plugin';

/** An output that lists our plugin. Its `config` is that plugin's. */
export interface Job extends Output {
  /** Something in the config that only the stock CLI's code can follow. */
  readonly needsStock: string | undefined;
}

export interface Work {
  /** Every output, ours or not. */
  readonly outputs: readonly Output[];
  readonly jobs: readonly Job[];
  readonly hooks: Hooks;
}

/** The root keys that change how the stock CLI loads a schema or a plugin, in ways that we lack. */
const LOADING_KEYS = ['pluginLoader', 'loaders', 'sort', 'commentDescriptions'];
const ROOT_KEYS = ['schema', 'generates', 'config'];
const OUTPUT_KEYS = ['schema', 'plugins', 'config'];

export function readJobs(file: ConfigFile, report: Report): Work {
  const { source, value } = file;
  const root = new ConfigValue(value, [], report);
  checkSpelling(root, ROOT_KEYS, report);
  const generates = root.at('generates');
  if (generates.keys.length === 0) {
    report.add('config-form', 'The config names no output under "generates".', {
      configPath: ['generates'],
      at: source.body.includes('generates') ? undefined : { source, start: 0, end: 0 },
      fix: `Add generates: { 'src/generated.ts': { plugins: ['${PLUGIN}'] } }.`,
    });
  }

  const loadingKey = LOADING_KEYS.find((key) => root.at(key).raw !== undefined);
  const outputs = readOutputs(file, report);
  const jobs = outputs.flatMap((output): Job[] => {
    const { plugins, preset } = output;
    const entry = generates.at(output.output);
    checkSpelling(entry, OUTPUT_KEYS, report);
    const isMisspelt = plugins.some(({ name }) => name !== PLUGIN && /^genever(\/|$)/.test(name));
    if (isMisspelt || (plugins.length === 0 && !preset)) {
      report.add('config-form', `${output.output} does not list the plugin '${PLUGIN}'.`, {
        configPath: entry.path,
        fix: `Write plugins: ['${PLUGIN}'].`,
      });
    }
    const ours = plugins.find(({ name }) => name === PLUGIN);
    if (!ours) return [];
    for (const add of plugins.filter(isAdd)) checkAdd(add, entry.path, report);
    const other = plugins.find((plugin) => plugin !== ours && !isAdd(plugin));
    const needsStock = other ? `the plugin "${other.name}"` : loadingKey && `"${loadingKey}"`;
    return [{ ...output, config: ours.config, needsStock }];
  });
  return { outputs, jobs, hooks: readHooks(root.at('hooks')) };
}

/** The stock CLI would ignore a misspelt key, and generate without it. */
function checkSpelling(holder: ConfigValue, vital: readonly string[], report: Report): void {
  const absent = vital.filter((key) => !holder.keys.includes(key));
  for (const key of holder.keys.filter((key) => /^[a-z]+$/i.test(key) && holder.at(key).raw)) {
    const isKnown = vital.includes(key) || /^(presetConfig|pluckConfig|pluginLoader)$/.test(key);
    const fix = isKnown ? undefined : didYouMean(key, absent);
    const configPath = [...holder.path, key];
    if (fix) report.add('config-form', `"${key}" is not a key of the config.`, { configPath, fix });
  }
}
