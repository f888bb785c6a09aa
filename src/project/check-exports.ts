import { dirname, resolve } from 'node:path';
import type { ConfigPath, Report } from '../diagnostics/report.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { ImportPlan } from '../plan/plan.js';
import { isObject } from '../runtime/objects.js';
import { exportedNames } from './exported-names.js';
import { loadModuleParser } from './parse-module.js';
import { statOf } from './disk.js';
import { displayPath, isPath, resolveModule } from './paths.js';

/**
 * `skipLibCheck` skips a declaration file, and what that fails to import becomes `any`. So its
 * imports are checked here, as far as they can be followed without the compiler. Returns the
 * modules that were found.
 */
export async function checkExports(
  imports: readonly ImportPlan[],
  config: unknown,
  outputPath: string,
  report: Report,
): Promise<string[]> {
  const files: string[] = [];
  for (const { module, names } of imports.filter((plan) => isPath(plan.module))) {
    const path = resolveModule(module, dirname(outputPath));
    if (path === outputPath) continue;
    if (!path) {
      const isPackage = statOf(resolve(dirname(outputPath), module, 'package.json'));
      // `checkImportPaths` has better advice for a path from the working folder.
      if (isPackage ?? resolveModule(module, '.')) continue;
      const message = `"${module}" is not a file, seen from ${displayPath(outputPath)}.`;
      report.add('import-missing', message, { configPath: placeOf(config, module) });
      continue;
    }
    files.push(path);
    const exported = exportedNames(path, await loadModuleParser());
    for (const name of new Set(names.map((imported) => imported.exported))) {
      if (!exported || exported.includes(name)) continue;
      report.add('import-missing', `${displayPath(path)} does not export "${name}".`, {
        configPath: placeOf(config, module, name),
        fix: didYouMean(name, exported),
      });
    }
  }
  return files;
}

/** The config value that asks for an import. The output may have added an extension to its path. */
function placeOf(config: unknown, module: string, name?: string): ConfigPath | undefined {
  const stem = (path: string): string => path.trim().replace(/\.[cm]?[jt]sx?$/, '');
  const naming = textsOf(config, []).filter(({ text }) =>
    text.split('#').some((part) => stem(part) === stem(module)),
  );
  const exact = naming.find(({ text, path }) =>
    text.includes('#') ? text.split(/[^\w$]+/).some((word) => word === name) : path.at(-1) === name,
  );
  return (exact ?? naming[0])?.path;
}

function textsOf(value: unknown, path: ConfigPath): { text: string; path: ConfigPath }[] {
  if (typeof value === 'string') return [{ text: value, path }];
  if (path.length > 3) return [];
  if (Array.isArray(value))
    return value.flatMap((text) => (typeof text === 'string' ? { text, path } : []));
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => textsOf(inner, [...path, key]));
}
