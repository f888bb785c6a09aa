import { literal } from '../../../templates/literals.js';
import type { Settings } from '../../core/options/settings.js';
import { tryReadText } from '../../host/disk.js';
import { moduleTable } from '../../typescript/module-table.js';
import { tryParseModule } from '../../typescript/parse-module.js';
import type { ScratchFiles } from './scratch-files.js';

/**
 * A type in the config may name what another plugin writes into the same output. These lines
 * import each such name that `text`, the probe's version of that output, does not have.
 */
export function importsFromOutput(
  outputPath: string,
  settings: Settings,
  text: string,
  files: ScratchFiles,
): string[] {
  const words = configuredWords(settings);
  const output = tryReadText(outputPath) ?? '';
  const [theirs, ours] = [namesIn(output), namesIn(text)];
  const wanted = [...words].filter((word) => theirs.has(word) && !ours.has(word));
  // An output can be large, so it is parsed only when its text seems to have such a name.
  const program = wanted.length > 0 ? tryParseModule(outputPath, output) : undefined;
  if (!program) return [];
  const { declarations, imports, exports } = moduleTable(program);
  return wanted
    .filter((binding) => declarations.has(binding) || imports.has(binding))
    .map((binding) => {
      const isExported = exports.some(({ name }) => name === binding);
      const { module, name } = files.exportOf({ file: outputPath, binding, isExported, keys: [] });
      return `import type { ${name} as ${binding} } from ${literal(module)};`;
    });
}

/** The names in the config's types, and a few words more. */
export function configuredWords({ mappers, scalars }: Settings): Set<string> {
  const specs = [
    ...mappers.values(),
    ...[...scalars.values()].map((one) => one.output ?? one.input),
  ];
  return new Set(specs.flatMap((one) => one?.expression.match(/[A-Za-z_]\w*/g) ?? []));
}

/** Every name that a text declares or imports, and a few words more. */
function namesIn(text: string): Set<string> {
  const declaring = /\b(?:type|interface|class|enum|namespace|const) +\w+|\bimport\b[^'";]*/g;
  return new Set((text.match(declaring) ?? []).flatMap((one) => one.match(/\w+/g) ?? []));
}
