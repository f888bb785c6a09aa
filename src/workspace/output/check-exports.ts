import { dirname, resolve } from 'node:path';
import type { ConfigPath, Report } from '../../diagnostics/report.js';
import type { ImportPlan } from '../../core/plan/plan.js';
import { ensure, isObject } from '../../common/objects.js';
import { statOf } from '../../host/disk.js';
import { loadExportReader, type ExportReader } from '../../typescript/export-reader.js';
import { displayPath, isPath, resolveModule } from '../../host/paths.js';

/**
 * `skipLibCheck` skips a declaration file, and what that fails to import becomes `any`. So its
 * imports are checked here, as far as they can be followed without the compiler.
 */
export async function checkExports(
  imports: readonly ImportPlan[],
  config: unknown,
  outputPath: string,
  report: Report,
): Promise<void> {
  const placeOf = placesIn(config);
  let reader: ExportReader | undefined;
  for (const { module, names } of imports.filter((plan) => isPath(plan.module))) {
    const path = resolveModule(module, dirname(outputPath));
    if (path === outputPath) continue;
    if (!path) {
      const isPackage = statOf(resolve(dirname(outputPath), module, 'package.json'));
      // `checkImportPaths` has better advice for a path from the working folder.
      if (isPackage ?? resolveModule(module, '.')) continue;
      const message = `"${module}" is not a file, seen from ${displayPath(outputPath)}.`;
      report.add('import-missing', message, { configPath: placeOf(module) });
      continue;
    }
    reader ??= await loadExportReader();
    const { byName, isComplete } = reader.exportsOf(path);
    for (const name of new Set(names.map((imported) => imported.exported))) {
      if (!isComplete || byName.has(name)) continue;
      const close = report.suggest(name, byName.keys());
      report.add('import-missing', `${displayPath(path)} does not export "${name}".`, {
        configPath: placeOf(module, name),
        // The path may hold the name too.
        fix: close && { ...close, misspelt: `#${name}`, replacement: `#${close.replacement}` },
        editAt: 'config value',
      });
    }
  }
}

/** Finds the config value that asks for an import. The output may have added an extension to its path. */
function placesIn(config: unknown): (module: string, name?: string) => ConfigPath | undefined {
  const stem = (path: string): string => path.trim().replace(/\.[cm]?[jt]sx?$/, '');
  const places = new Map<string, ConfigPath>();
  for (const { text, path } of textsOf(config, [])) {
    const names = text.includes('#') ? text.split(/[^\w$]+/) : path.slice(-1);
    for (const part of text.split('#'))
      for (const name of ['', ...names]) ensure(places, `${stem(part)}#${name}`, () => path);
  }
  return (module, name = '') =>
    places.get(`${stem(module)}#${name}`) ?? places.get(`${stem(module)}#`);
}

function textsOf(value: unknown, path: ConfigPath): { text: string; path: ConfigPath }[] {
  if (typeof value === 'string') return [{ text: value, path }];
  if (path.length > 3) return [];
  if (Array.isArray(value))
    return value.flatMap((text) => (typeof text === 'string' ? { text, path } : []));
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => textsOf(inner, [...path, key]));
}
