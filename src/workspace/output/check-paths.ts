import { dirname } from 'node:path';
import type { Options } from '../../core/options/settings.js';
import type { Report } from '../../diagnostics/report.js';
import { displayPath } from '../../host/paths.js';
import { resolvePath } from '../../typescript/resolve-module.js';
import { relativeSpecifier } from '../../typescript/specifiers.js';
import { absolutePath } from '../../host/disk.js';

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
    if (resolvePath(module, folder) || !resolvePath(module, '.')) continue;
    const meant = relativeSpecifier(absolutePath(module), folder);
    report.add('import-path', `"${module}" is not a file, seen from ${displayPath(outputPath)}.`, {
      configPath,
      fix: `Paths start from the output file. Write "${meant}".`,
    });
  }
}

/** The imports that name a folder with an index. `importExtension` must go after `/index` there. */
export function findFolderImports(
  { imports, importExtension }: Options,
  outputPath: string,
): Set<string> {
  const folder = dirname(outputPath);
  const modules = new Set(importExtension ? imports.map(({ module }) => module) : []);
  const isFolder = (module: string): boolean => {
    const path = resolvePath(module, folder);
    return !!path && dirname(path) === absolutePath(folder, module);
  };
  return new Set([...modules].filter(isFolder));
}
