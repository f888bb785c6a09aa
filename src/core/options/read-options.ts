import { own } from '../../common/objects.js';
import { Report } from '../../diagnostics/report.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { looseSettingsOf } from './loose-options.js';
import { ConfigValue } from './readers.js';
import type { Options, OptionValues, ReadContext } from './settings.js';
import { spellingsOf } from './spellings.js';
import { optionNames, OPTIONS } from './table.js';

export interface ReadRequest extends Pick<ReadContext, 'loadConvention'> {
  /** As the user wrote it. */
  readonly config: unknown;
  /** Whether other plugins write to the same output, and so have keys in the config. */
  readonly sharesOutput?: boolean;
}

/** Reads an output's config by the table. Values of the wrong form are reported and left out. */
export function readOptions(request: ReadRequest, report: Report): Options {
  const config = new ConfigValue(request.config, [], report);
  if (!config.isRecord) new ConfigValue(request.config, ['config'], report).refuse('an object');
  const absent = new ConfigValue(undefined, [], report);
  const earlier: Partial<OptionValues> = {};
  for (const [key, { kind, read }] of Object.entries(OPTIONS)) {
    const value = kind === 'loose' && earlier.loose?.isOff ? absent : config.at(key);
    Object.assign(earlier, { [key]: read(value, { ...request, earlier }) });
  }
  const values = earlier as OptionValues;
  reportIdleKeys(config.keys, !!request.sharesOutput, !values.loose.isOff, report);
  return {
    ...values,
    spellings: spellingsOf(values),
    looseOptions: looseSettingsOf(values),
    imports: config.imports,
  };
}

export function defaultOptions(): Options {
  return readOptions({ config: {} }, new Report());
}

/** Warns of keys that have no effect. On a shared output, they may be another plugin's. */
function reportIdleKeys(
  keys: readonly string[],
  sharesOutput: boolean,
  hasLoose: boolean,
  report: Report,
): void {
  const effective = hasLoose ? optionNames('general', 'loose') : optionNames('general');
  for (const key of keys.filter((one) => !effective.includes(one))) {
    const configPath = [key];
    const option = own(OPTIONS, key);
    if (option?.advice && !sharesOutput) {
      const where = option.kind === 'loose' ? 'on strict types' : 'here';
      const message = `"${key}" is an option of typescript-resolvers, and has no effect ${where}.`;
      report.add('config-unsupported-option', message, { configPath, fix: option.advice });
    } else if (!option && (!sharesOutput || effective.some((name) => isSlipFor(name, key)))) {
      const fix = didYouMean(key, effective);
      report.add('config-unknown-option', `"${key}" is not an option.`, { configPath, fix });
    }
  }
}

/** One wrong letter, or two swapped, is a slip. A key that is further off belongs to someone else. */
function isSlipFor(option: string, key: string): boolean {
  const [a, b] = [option.toLowerCase(), key.toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  const skips = [[1, 1], [1, 0], [0, 1], ...(isSwap ? [[2, 2]] : [])];
  return skips.some(([inA = 0, inB = 0]) => a.slice(start + inA) === b.slice(start + inB));
}
