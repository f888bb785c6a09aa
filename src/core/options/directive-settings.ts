import type { ConstDirectiveNode } from 'graphql';
import type { UseRules } from '../../common/directive-uses.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { ConfigValue } from './readers.js';
import type { TypeSpec } from './type-spec.js';

/** A directive that users implement. */
export interface DirectiveSetting {
  /** What its guard makes of the context. */
  readonly context?: TypeSpec | undefined;
  /** The mark that spares a field the uses on its type and interfaces. */
  readonly unless?: string | undefined;
}

type DirectiveSettings = ReadonlyMap<string, DirectiveSetting | false>;

const KEYS = ['context', 'unless'];

export function useRulesOf(
  directives: DirectiveSettings | undefined,
): UseRules<ConstDirectiveNode> {
  return { markOf: (name) => (directives?.get(name) || undefined)?.unless };
}

/** The names that have an entry, and the marks that those name. */
export function listedNames(directives: DirectiveSettings | undefined): string[] {
  return [...(directives ?? [])].flatMap(([name, setting]) =>
    setting && setting.unless ? [name, setting.unless] : name,
  );
}

export function readDirectives(
  option: ConfigValue,
): Map<string, DirectiveSetting | false> | undefined {
  if (option.raw === undefined) return undefined;
  if (option.keys.length > 0 && option.keys.every((name) => isOfAnotherPlugin(option.at(name)))) {
    option.warn(
      "has the form of another plugin's option, so genever checks no directive.",
      "Move it to that plugin's own config. genever takes true, false or { context, unless } for each directive.",
    );
    return undefined;
  }
  return option.map((entry) => {
    if (typeof entry.raw === 'boolean') return entry.raw && {};
    if (!entry.isRecord) return entry.refuse('true, false or { context, unless }');
    if (!entry.hasOnly(KEYS)) return undefined;
    const unless = entry.at('unless').string("a directive's name, without the @", /^\w+$/);
    return { context: entry.at('context').type(), unless };
  });
}

/** `typescript-validation-schema` has an option of this name, and plugins can share a config. */
function isOfAnotherPlugin({ keys }: ConfigValue): boolean {
  return keys.length > 0 && keys.every((key) => !KEYS.includes(key) && !didYouMean(key, KEYS));
}
