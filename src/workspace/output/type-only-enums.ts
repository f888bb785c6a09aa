import { parseTypeSpec } from '../../core/options/type-spec.js';
import { isObject } from '../../common/objects.js';
import { loadExportReader, type ExportReader } from '../../typescript/export-reader.js';

/**
 * `typescript-resolvers` takes a union of strings under `enumValues`, which cannot be imported as a
 * value. Finds those, as `module#Export`. A module that does not parse is left to the compiler.
 */
export async function findTypeOnlyEnums(config: unknown, outputPath: string): Promise<Set<string>> {
  const { loose, enumValues } = isObject(config) ? config : {};
  const sources = isObject(enumValues) ? Object.values(enumValues) : [enumValues];
  const modules = sources.flatMap((source) =>
    loose && typeof source === 'string' ? (parseTypeSpec(source)?.imported?.module ?? source) : [],
  );

  const typeOnlyExports = new Set<string>();
  let reader: ExportReader | undefined;
  for (const module of new Set(modules)) {
    reader ??= await loadExportReader();
    const path = reader.resolve(module, outputPath);
    for (const [name, { isTypeOnly }] of path ? reader.typesOf(path) : [])
      if (isTypeOnly) typeOnlyExports.add(`${module}#${name}`);
  }
  return typeOnlyExports;
}
