import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseTypeSpec } from '../config/type-spec.js';
import { isObject } from '../runtime/objects.js';
import { exportsOf } from './module-exports.js';
import { loadModuleParser } from './parse-module.js';
import { resolveModule } from './paths.js';

/**
 * `typescript-resolvers` takes a union of strings under `enumValues`, which cannot be imported as a
 * value. Finds those, as `module#Export`, and the files that were read.
 */
export async function findTypeOnlyEnums(
  config: unknown,
  outputPath: string,
): Promise<{ typeOnlyExports: Set<string>; files: string[] }> {
  const { loose, enumValues } = isObject(config) ? config : {};
  const sources = isObject(enumValues) ? Object.values(enumValues) : [enumValues];
  const modules = sources.flatMap((source) =>
    loose && typeof source === 'string' ? (parseTypeSpec(source)?.imported?.module ?? source) : [],
  );
  const files: string[] = [];

  async function typeOnlyIn(module: string, folder: string, trail: string[]): Promise<string[]> {
    const path = resolveModule(module, folder);
    if (!path || trail.includes(path)) return [];
    files.push(path);
    const parse = await loadModuleParser();
    const names: string[] = [];
    try {
      for (const { name, from, isTypeOnly } of exportsOf(parse(path, readFileSync(path, 'utf8')))) {
        const inner =
          from && !isTypeOnly ? await typeOnlyIn(from.module, dirname(path), [...trail, path]) : [];
        if (name === undefined) names.push(...inner);
        else if (isTypeOnly ?? inner.includes(from?.name ?? '')) names.push(name);
      }
    } catch {
      // The compiler reports a module that does not parse.
    }
    return names;
  }

  const typeOnlyExports = new Set<string>();
  for (const module of new Set(modules)) {
    for (const name of await typeOnlyIn(module, dirname(outputPath), []))
      typeOnlyExports.add(`${module}#${name}`);
  }
  return { typeOnlyExports, files };
}
