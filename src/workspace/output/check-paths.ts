import { dirname, resolve } from 'node:path';
import { parseTypeSpec } from '../../core/options/type-spec.js';
import type { ConfigPath, Report } from '../../diagnostics/report.js';
import { isObject } from '../../common/objects.js';
import { displayPath, resolveModule } from '../../host/paths.js';

/**
 * Warns of an import whose path was written from the working folder. Any other missing module is
 * left to the compiler: it may not have been written or generated yet.
 */
export function checkImportPaths(config: unknown, outputPath: string, report: Report): void {
  const folder = dirname(outputPath);
  const seen = new Set<string>();
  function visit(value: unknown, configPath: ConfigPath): void {
    if (isObject(value) && configPath.length < 3) {
      for (const [key, inner] of Object.entries(value)) visit(inner, [...configPath, key]);
    }
    const module = typeof value === 'string' && parseTypeSpec(value)?.imported?.module;
    if (!module || seen.has(module)) return;
    seen.add(module);
    if (resolveModule(module, folder) || !resolveModule(module, '.')) return;
    const meant = displayPath(resolve(module), folder);
    report.add('import-path', `"${module}" is not a file, seen from ${displayPath(outputPath)}.`, {
      configPath,
      fix: `Paths start from the output file. Write "${meant.replace(/^(?!\.\.\/)/, './')}".`,
    });
  }
  visit(config, []);
}
