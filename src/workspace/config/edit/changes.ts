// A change to an output of the config: on its value, and in words.
import { key, literal } from '../../../../templates/literals.js';
import type { CodeStyle } from '../../../typescript/code-style.js';
import { printMember } from '../../../typescript/print-value.js';
import type { ConfigFile } from '../config-file.js';
import { PLUGIN } from '../outputs.js';
import { KEPT_KEYS, Plan, type OutputChange } from './plan-steps.js';

export type { OutputChange };

/** The config as it will be after the changes. Its `source` is still the old text. */
export function withChanges(file: ConfigFile, changes: readonly OutputChange[]): ConfigFile {
  return { ...file, value: new Plan(file.value, changes).value };
}

const PLAIN: CodeStyle = {
  indent: '  ',
  hasTrailingCommas: true,
  padding: ' ',
  expands: '',
  string: literal,
  key,
  nothing: 'undefined',
};

/** The edit for a person to make. */
export function describeChanges(changes: readonly OutputChange[]): string {
  return changes.flatMap(describeChange).join('\n');
}

function describeChange({ output, switchesPlugin, options, replacement }: OutputChange): string[] {
  const code = (name: string, value: unknown): string =>
    `    ${printMember(name, value, PLAIN, '    ')},`;
  const lines: string[] = [];
  if (replacement)
    lines.push(
      `  Replace the entry, but for its ${KEPT_KEYS.join(' and ')}, with:`,
      code(replacement.output, replacement.entry),
    );
  if (switchesPlugin)
    lines.push(
      `  Put '${PLUGIN}' in the place of 'typescript' and 'typescript-resolvers', with any options of theirs.`,
    );
  let previous: string | undefined;
  for (const { path, value } of options) {
    const place = ['config', ...path.slice(0, -1)].join('.');
    const name = path.at(-1) ?? '';
    const heading =
      value === undefined ? `  Remove ${key(name)} from ${place}.` : `  Set in ${place}:`;
    if (heading !== previous) lines.push(heading);
    if (value !== undefined) lines.push(code(name, value));
    previous = heading;
  }
  return lines.length > 0 ? [`In the output ${literal(output)}:`, ...lines] : [];
}
