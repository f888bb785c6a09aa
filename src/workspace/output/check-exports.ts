import { dirname, resolve } from 'node:path';
import type { ConfigPath, Report } from '../../diagnostics/report.js';
import type { ImportPlan } from '../../core/plan/imports.js';
import type { Options } from '../../core/options/settings.js';
import { statOf } from '../../host/disk.js';
import { ExportReader } from '../../typescript/export-reader.js';
import { displayPath } from '../../host/paths.js';
import { resolvePath } from '../../typescript/resolve-module.js';
import { isPath } from '../../typescript/specifiers.js';

/**
 * `skipLibCheck` skips a declaration file, and what that fails to import becomes `any`. So its
 * imports are checked here, as far as they can be followed without the compiler.
 */
export function checkExports(
  imports: readonly ImportPlan[],
  options: Options,
  outputPath: string,
  report: Report,
): void {
  const reader = new ExportReader();
  for (const { module, names } of imports.filter((plan) => isPath(plan.module))) {
    const path = resolvePath(module, dirname(outputPath));
    if (path === outputPath) continue;
    if (!path) {
      const isPackage = statOf(resolve(dirname(outputPath), module, 'package.json'));
      // `checkImportPaths` has better advice for a path from the working folder.
      if (isPackage ?? resolvePath(module, '.')) continue;
      const message = `"${module}" is not a file, seen from ${displayPath(outputPath)}.`;
      report.add('import-missing', message, { configPath: configPathOf(options, module) });
      continue;
    }
    const { byName, isComplete } = reader.exportsOf(path);
    for (const name of new Set(names.map((imported) => imported.exported))) {
      if (!isComplete || byName.has(name)) continue;
      const close = report.suggest(name, byName.keys());
      report.add('import-missing', `${displayPath(path)} does not export "${name}".`, {
        configPath: configPathOf(options, module, name),
        // The path may hold the name too.
        fix: close && { ...close, misspelt: `#${name}`, replacement: `#${close.replacement}` },
        editAt: 'config value',
      });
    }
  }
}

/** Finds the config value that asks for an import. The output may have added an extension to its path. */
function configPathOf({ imports }: Options, module: string, name?: string): ConfigPath | undefined {
  const stem = (path: string): string => path.trim().replace(/\.[cm]?[jt]sx?$/, '');
  const ofModule = imports.filter((one) => stem(one.module) === stem(module));
  return (ofModule.find(({ exported }) => exported === name) ?? ofModule[0])?.configPath;
}
