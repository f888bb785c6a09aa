import { dirname, resolve } from 'node:path';
import type { ModelExport, ModelExports } from '../../core/model/bind-models.js';
import type { Report, Span } from '../../diagnostics/report.js';
import { isGlob } from '../../host/glob.js';
import { displayPath } from '../../host/paths.js';
import { ExportReader } from '../../typescript/export-reader.js';
import { findModules } from '../../typescript/find-modules.js';
import { isPath, specifierOf } from '../../typescript/specifiers.js';

/** Finds the types that the modules under `models` export, through re-exports too. */
export function readModels(
  entries: readonly string[],
  outputPath: string,
  report: Report,
): ModelExports {
  const modelExports = new Map<string, ModelExport[]>();
  if (entries.length === 0) return modelExports;

  const reader = new ExportReader();
  const folder = dirname(outputPath);
  const seenFrom = `seen from ${displayPath(outputPath)}`;
  const excluded = entries.filter((entry) => entry.startsWith('!')).map((entry) => entry.slice(1));
  // The output holds no models, and is not there before the first run.
  const isOutput = (module: string, from: string): boolean =>
    [module, `${module}.js`].some(
      (one) => specifierOf(resolve(from, one), folder) === specifierOf(outputPath, folder),
    );

  function modulesOf(entry: string): string[] {
    if (!isGlob(entry) || reader.resolver.resolve(entry, outputPath)) return [entry];
    const modules = findModules(entry, excluded, folder, report);
    return modules.filter((module) => !isOutput(module, folder));
  }

  const unfollowed = new Map<string, { module: string; at: Span }>();
  function typesOf(module: string, entry: string): ModelExport[] {
    const path = reader.resolver.resolve(module, outputPath);
    if (!path) {
      report.add('models-unreadable', `"${module}" is not a file, ${seenFrom}.`, {
        configPath: ['models', entry],
        fix: isPath(module)
          ? undefined
          : "Give a relative path, such as './models.js', a path alias or a workspace package.",
      });
      return [];
    }
    for (const star of reader.exportsOf(path).unfollowed)
      unfollowed.set(`${star.at.source.name}:${star.at.start}`, star);
    return Array.from(reader.typesOf(path), ([name, { origin }]) => ({ module, name, origin }));
  }

  const unmatched: string[] = [];
  for (const entry of new Set(entries.filter((one) => !one.startsWith('!')))) {
    const modules = modulesOf(entry);
    const types = modules.flatMap((module) => typesOf(module, entry));
    if (modules.length === 0) unmatched.push(entry);
    else modelExports.set(entry, types);
  }

  for (const entry of unmatched) {
    report.add('models-unreadable', `"${entry}" matches no module, ${seenFrom}.`, {
      configPath: ['models', entry],
      severity: modelExports.size > 0 ? 'warning' : 'error',
    });
  }
  for (const [path, { message, at }] of reader.faults) {
    const severity = reader.resolver.isInPackage(path) ? 'warning' : 'error';
    report.add('models-unreadable', message, { at, severity });
  }
  for (const { module, at } of unfollowed.values()) {
    if (!isOutput(module, dirname(at.source.name))) reportUnfollowed(module, at, report);
  }
  return modelExports;
}

function reportUnfollowed(module: string, at: Span, report: Report): void {
  const what = isPath(module) ? 'a TypeScript module' : 'a workspace package with types';
  report.add('models-unreadable', `"${module}" is not ${what}, so its models may be missed.`, {
    at,
    severity: 'warning',
    fix: isPath(module)
      ? 'Correct the path. If another tool writes the file, run that first. From JavaScript, re-export by name.'
      : 'Re-export its models by name, as in `export type { UserModel } from ...`.',
  });
}
