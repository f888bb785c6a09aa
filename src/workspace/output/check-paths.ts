import { dirname, resolve } from 'node:path';
import type { Options } from '../../core/options/settings.js';
import type { Report } from '../../diagnostics/report.js';
import { displayPath, resolveModule } from '../../host/paths.js';

/**
 * Warns of an import whose path was written from the working folder. Any other missing module is
 * left to the compiler: it may not have been written or generated yet.
 */
export function checkImportPaths({ imports }: Options, outputPath: string, report: Report): void {
  const folder = dirname(outputPath);
  const seen = new Set<string>();
  for (const { module, configPath } of imports) {
    if (seen.has(module)) continue;
    seen.add(module);
    if (resolveModule(module, folder) || !resolveModule(module, '.')) continue;
    const meant = displayPath(resolve(module), folder);
    report.add('import-path', `"${module}" is not a file, seen from ${displayPath(outputPath)}.`, {
      configPath,
      fix: `Paths start from the output file. Write "${meant.replace(/^(?!\.\.\/)/, './')}".`,
    });
  }
}
