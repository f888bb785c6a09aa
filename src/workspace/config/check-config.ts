import { ConfigValue } from '../../core/options/readers.js';
import type { Report } from '../../diagnostics/report.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { checkAdd, isAdd } from './add.js';
import type { ConfigFile } from './config-file.js';
import { PLUGIN, readsLegacyImportFlag, type Output } from './outputs.js';

const ROOT_KEYS = ['schema', 'generates', 'config'];
const OUTPUT_KEYS = ['schema', 'plugins', 'config'];

/** Reports what would make generating skip an output or an option in silence. */
export function checkConfig(
  { source, value }: ConfigFile,
  outputs: readonly Output[],
  report: Report,
): void {
  const root = new ConfigValue(value, [], report);
  checkSpelling(root, ROOT_KEYS, report);
  const generates = root.at('generates');
  if (generates.keys.length === 0) {
    report.add('config-form', 'The config names no output under "generates".', {
      configPath: ['generates'],
      at: 'generates' in value ? undefined : { source, start: 0, end: 0 },
      fix: `Add generates: { 'src/generated.ts': { plugins: ['${PLUGIN}'] } }.`,
    });
  }

  for (const { output, plugins, preset, config, isOurs } of outputs) {
    const entry = generates.at(output);
    checkSpelling(entry, OUTPUT_KEYS, report);
    const isMisspelt = plugins.some(({ name }) => name !== PLUGIN && /^genever(\/|$)/.test(name));
    if (isMisspelt || (plugins.length === 0 && !preset)) {
      report.add('config-form', `${output} does not list the plugin '${PLUGIN}'.`, {
        configPath: entry.path,
        fix: `Write plugins: ['${PLUGIN}'].`,
      });
    }
    if (!isOurs) continue;
    const list = entry.isRecord ? entry.at('plugins') : entry;
    for (const add of plugins.filter(isAdd)) checkAdd(add, list.path, report);
    const wantsExtension = config.emitLegacyCommonJSImports === false && !config.importExtension;
    if (wantsExtension && !readsLegacyImportFlag()) {
      const message = '"emitLegacyCommonJSImports" has no effect since @graphql-codegen/cli 8.';
      report.add('config-unsupported-option', message, {
        configPath: ['emitLegacyCommonJSImports'],
        fix: "Write importExtension: '.js' in its place.",
      });
    }
  }
}

/** The stock CLI would ignore a misspelt key, and generate without it. */
function checkSpelling(parent: ConfigValue, vital: readonly string[], report: Report): void {
  const absent = vital.filter((key) => !parent.keys.includes(key));
  for (const key of parent.keys.filter((key) => /^[a-z]+$/i.test(key) && parent.at(key).raw)) {
    const isKnown = vital.includes(key) || /^(presetConfig|pluckConfig|pluginLoader)$/.test(key);
    const fix = isKnown ? undefined : didYouMean(key, absent);
    const configPath = [...parent.path, key];
    if (fix) report.add('config-form', `"${key}" is not a key of the config.`, { configPath, fix });
  }
}
