// What the disk says of the modules that the config makes the output import.
import { dirname, resolve } from 'node:path';
import type { Options } from '../../core/options/settings.js';
import type { ImportPlan } from '../../core/plan/imports.js';
import type { Report, ConfigPath } from '../../diagnostics/report.js';
import { absolutePath, statOf } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { ExportReader } from '../../typescript/export-reader.js';
import { resolvePath } from '../../typescript/resolve-module.js';
import { relativeSpecifier, isPath } from '../../typescript/specifiers.js';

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

/**
 * `typescript-resolvers` takes a union of strings under `enumValues`, which cannot be imported as a
 * value. Finds those, as `module#Export`. A module that does not parse is left to the compiler.
 */
export function findTypeOnlyEnums({ loose, imports }: Options, outputPath: string): Set<string> {
  const modules = imports.flatMap(({ module, configPath: [option] }) =>
    option === 'enumValues' && !loose.isOff ? module : [],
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
