import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { readBytes, statOf } from '../../host/disk.js';
import { isPath, resolveModule } from '../../host/paths.js';

// A match too many only watches a file for nothing, so this needs no parser.
const MODULE_OR_PATH =
  /(?:\b(?:from|import|require)\s*\(?\s*|(?=['"`]\.\.?\/))['"`]([^'"`\n*]+)['"`]/g;

/** As in `./rows.js#ShipRow`. A config can hold hundreds, and none is a file's name. */
const NAMES_AN_EXPORT = /.#[^/]*$/;

/** Looks at a module that is about to run and at the project's files that it may load. */
export function lookAtImports(entry: string): void {
  const modules = new Set(isInstalled(entry) ? [] : [entry]);
  for (const path of modules) {
    for (const [, module = ''] of textOf(path).matchAll(MODULE_OR_PATH)) {
      if (NAMES_AN_EXPORT.test(module)) continue;
      const found = fileBehind(module, path);
      if (found && !isInstalled(found)) modules.add(found);
    }
  }
}

function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

function textOf(path: string): string {
  try {
    return readBytes(path).toString();
  } catch {
    return '';
  }
}

function fileBehind(module: string, importer: string): string | undefined {
  if (isPath(module)) {
    const json = resolve(dirname(importer), `${module}.json`);
    return resolveModule(module, dirname(importer)) ?? (statOf(json) && json);
  }
  try {
    const path = createRequire(importer).resolve(module);
    return isPath(path) ? path : undefined;
  } catch {
    return undefined;
  }
}
