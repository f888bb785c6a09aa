import { didYouMean } from '../diagnostics/suggest.js';
import type { ConfigValue } from './readers.js';
import type { TypeSpec } from './type-spec.js';

/** A directive that users implement. */
export interface DirectiveSetting {
  /** What its guard makes of the context. */
  readonly context?: TypeSpec | undefined;
}

export function readDirectives(
  option: ConfigValue,
): Map<string, DirectiveSetting | false> | undefined {
  if (option.raw === undefined) return undefined;
  if (option.keys.length > 0 && option.keys.every((name) => isOfAnotherPlugin(option.at(name)))) {
    option.warn(
      "has the form of another plugin's option, so genever checks no directive.",
      "Move it to that plugin's own config. genever takes true, false or { context } for each directive.",
    );
    return undefined;
  }
  return option.map((entry) => {
    if (typeof entry.raw === 'boolean') return entry.raw && {};
    if (!entry.isRecord) return entry.refuse('true, false or { context }');
    return entry.hasOnly(['context']) ? { context: entry.at('context').type() } : undefined;
  });
}

/** `typescript-validation-schema` has an option of this name, and plugins can share a config. */
function isOfAnotherPlugin({ keys }: ConfigValue): boolean {
  return keys.length > 0 && keys.every((key) => key !== 'context' && !didYouMean(key, ['context']));
}
