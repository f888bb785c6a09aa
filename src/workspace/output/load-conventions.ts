import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Respell } from '../../core/options/cases.js';
import { noteRunning } from '../../host/disk.js';
import { resolveModule } from '../../host/paths.js';

/** Loads a `module#function` from the working folder. The reader of the options reports a failure. */
export function loadConvention(convention: string): Respell | undefined {
  const [module = '', name] = convention.split('#');
  try {
    const require = createRequire(resolve('package.json'));
    // Looking for it tells the disk's observer of a module that is not there yet.
    resolveModule(module, '.');
    noteRunning(require.resolve(module));
    const exports: unknown = require(module);
    const found: unknown =
      Reflect.get(Object(exports), name ?? 'default') ?? (name ? undefined : exports);
    return typeof found === 'function' ? (found as Respell) : undefined;
  } catch {
    return undefined;
  }
}
