// The other plugins on an output, which only the stock CLI runs.
import type { Options } from '../../core/options/settings.js';
import type { Report } from '../../diagnostics/report.js';
import { findPackage } from '../../host/packages.js';
import { isAdd, isShared } from '../config/add.js';
import { PLUGIN } from '../config/outputs.js';

const SCOPE = '@graphql-codegen/';

/** The plugin that the graphql-modules preset adds to the output. */
export const SCALARS_OF_MODULES_PRESET = 'modules-exported-scalars';

export function checkNeighbours(
  plugins: readonly string[],
  { loose, requireResolvers }: Options,
  report: Report,
): void {
  for (const name of plugins.filter(isReplaced))
    report.add('plugin-conflict', `"${name}" is on the same output.`);
  // A plugin that ours replaces declares the helpers itself.
  if (loose.isOff && isShared(plugins.map((name) => ({ name }))) && !plugins.some(isReplaced)) {
    for (const name of plugins.filter(mayNeedHelpers)) {
      const message = `"${name}" may use Exact, Scalars or InputMaybe, which the output has only under \`loose\`.`;
      report.add('plugin-needs-helpers', message);
    }
  }
  if (plugins.includes(SCALARS_OF_MODULES_PRESET) && !requireResolvers.isOff) {
    const message =
      "`requireResolvers` does not reach all of the graphql-modules preset's types: a module that leaves out `Query` compiles.";
    report.add('preset-unchecked', message, { configPath: ['requireResolvers'] });
  }
}

function isReplaced(name: string): boolean {
  return ['typescript', 'typescript-resolvers'].includes(name.replace(SCOPE, ''));
}

/** Of the stock CLI's own plugins, few do. What any other writes is unknown. */
function mayNeedHelpers(name: string): boolean {
  if (name === PLUGIN || isAdd({ name })) return false;
  const bare = name.replace(SCOPE, '');
  const stock = findPackage(SCOPE + bare);
  // From version 6, it declares what it uses.
  if (bare === 'typescript-operations') return parseInt(stock?.version ?? '0') < 6;
  return !stock || bare === 'typescript-mongodb';
}
