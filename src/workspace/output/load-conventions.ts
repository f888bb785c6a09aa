import type { Respell } from '../../core/options/cases.js';
import { noteRunning } from '../../host/disk.js';
import { requireFrom } from '../../typescript/packages.js';
import { resolvePath } from '../../typescript/resolve-module.js';

/** Loads a `module#function` from the working folder. The reader of the options reports a failure. */
export function loadConvention(convention: string): Respell | undefined {
  const [module = '', name] = convention.split('#');
  try {
    const require = requireFrom();
    // Looking for it tells the disk's observer of a module that is not there yet.
    resolvePath(module, '.');
    noteRunning(require.resolve(module));
    const exports: unknown = require(module);
    const found: unknown =
      Reflect.get(Object(exports), name ?? 'default') ?? (name ? undefined : exports);
    return typeof found === 'function' ? (found as Respell) : undefined;
  } catch {
    return undefined;
  }
}
