import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ModelExports } from '../config/bind-models.js';
import { messageOf, type Report } from '../diagnostics/report.js';
import { isObject } from '../runtime/objects.js';
import { exportsOf, type Export } from './module-exports.js';
import { loadModuleParser } from './parse-module.js';
import { displayPath, isPath, resolveModule } from './paths.js';

/** Finds the types that the modules under `models` export, through re-exports too. */
export async function readModels(
  option: unknown,
  outputPath: string,
  report: Report,
): Promise<{ modelExports: ModelExports; modelFiles: string[] }> {
  const modules = [option].flat().filter((module) => typeof module === 'string');
  const modelExports = new Map<string, string[]>();
  if (modules.length === 0) return { modelExports, modelFiles: [] };

  const parse = await loadModuleParser();
  const parsed = new Map<string, Export[]>();

  function read(path: string): Export[] {
    const known = parsed.get(path);
    if (known) return known;
    let body = '';
    let found: Export[] = [];
    try {
      body = readFileSync(path, 'utf8');
      found = exportsOf(parse(path, body));
    } catch (error) {
      const start = isObject(error) && typeof error.pos === 'number' ? error.pos : 0;
      report.add('models-unreadable', messageOf(error).replace(/ \(\d+:\d+\)$/, ''), {
        at: { source: { name: displayPath(path), body }, start, end: start },
      });
    }
    parsed.set(path, found);
    return found;
  }

  /** `trail` holds the modules on the way here, because re-exports can form a cycle. */
  function typesOf(path: string, trail: readonly string[]): string[] {
    if (trail.includes(path)) return [];
    return read(path).flatMap(({ name, from }) => {
      if (!from) return name ?? [];
      const target = resolveModule(from.module, dirname(path));
      // A package is not opened. What is re-exported from it by name is taken to be a type.
      if (!target) return name ?? [];
      const types = typesOf(target, [...trail, path]);
      if (name === undefined) return types;
      return types.includes(from.name) ? name : [];
    });
  }

  for (const module of modules) {
    const path = resolveModule(module, dirname(outputPath));
    if (path) modelExports.set(module, [...new Set(typesOf(path, []))]);
    else {
      report.add(
        'models-unreadable',
        `"${module}" is not a file, seen from ${displayPath(outputPath)}.`,
        {
          configPath: ['models', module],
          fix: isPath(module) ? undefined : "Give a relative path, such as './models.js'.",
        },
      );
    }
  }
  return { modelExports, modelFiles: [...parsed.keys()] };
}
