// The `add` plugin, and the way in which the stock CLI joins what plugins give.
import { ConfigValue } from '../../core/options/readers.js';
import type { ConfigPath, Report } from '../../diagnostics/report.js';
import type { Plugin } from './outputs.js';

export function isAdd({ name }: Pick<Plugin, 'name'>): boolean {
  return name === 'add' || name === '@graphql-codegen/add';
}

/** Whether an output has a plugin beside ours that could own keys of its config. `add` has its own. */
export function isShared(plugins: readonly Pick<Plugin, 'name'>[]): boolean {
  return plugins.filter((plugin) => !isAdd(plugin)).length > 1;
}

export function checkAdd(plugin: Plugin, pluginsPath: ConfigPath, report: Report): void {
  const add = new ConfigValue(plugin.config, [...pluginsPath, 'add'], report);
  const [content, placement] = [add.at('content'), add.at('placement')];
  if (placement.raw) placement.oneOf({ prepend: true, content: true, append: true });
  if (!content.raw) {
    report.add('config-form', 'The plugin "add" has no content.', {
      configPath: add.path,
      fix: "Write { add: { content: '// Text' } }.",
    });
  } else if (linesOf(plugin).some((line) => line && typeof line !== 'string')) {
    content.refuse('a string or a list of strings');
  }
}

/** Each of `plugins` is `add`, but for the one that gave `text`. */
export function withAdditions(text: string, plugins: readonly Plugin[]): string {
  const placeOf = ({ config }: Plugin): unknown => config.placement || 'prepend';
  const placed = (place: string): string[] => {
    const adds = plugins.filter((plugin) => isAdd(plugin) && placeOf(plugin) === place);
    return [...new Set(adds.flatMap(linesOf).filter(Boolean) as string[])];
  };
  const middle = plugins.flatMap((plugin) => {
    if (!isAdd(plugin)) return [text];
    // The stock CLI joins these with commas.
    return placeOf(plugin) === 'content' ? [linesOf(plugin).join(',')] : [];
  });
  const top = placed('prepend').sort((a, b) => rankOf(a) - rankOf(b));
  return [...top, ...middle, ...placed('append')].join('\n');
}

function linesOf({ config }: Plugin): unknown[] {
  return [config.content].flat();
}

/** Comments come first, and imports before other code. */
function rankOf(line: string): number {
  return [/^(\/[*/]| \*|\*\/)/, /^package/, /^import/, /^/].findIndex((start) => start.test(line));
}
