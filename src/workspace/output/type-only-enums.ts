import type { Options } from '../../core/options/settings.js';
import { ExportReader } from '../../typescript/export-reader.js';

/**
 * `typescript-resolvers` takes a union of strings under `enumValues`, which cannot be imported as a
 * value. Finds those, as `module#Export`. A module that does not parse is left to the compiler.
 */
export function findTypeOnlyEnums({ loose, imports }: Options, outputPath: string): Set<string> {
  const modules = imports.flatMap(({ module, configPath: [option] }) =>
    option === 'enumValues' && !loose.isEmpty ? module : [],
  );

  const typeOnlyExports = new Set<string>();
  const reader = new ExportReader();
  for (const module of new Set(modules)) {
    const path = reader.resolver.resolve(module, outputPath);
    for (const [name, { isTypeOnly }] of path ? reader.typesOf(path) : [])
      if (isTypeOnly) typeOnlyExports.add(`${module}#${name}`);
  }
  return typeOnlyExports;
}
