import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { builtInConvention } from '../../core/options/spellings.js';
import { isObject } from '../../common/objects.js';
import { noteRunning } from '../../host/disk.js';
import { resolveModule } from '../../host/paths.js';

/** The config, with each `module#function` under `namingConvention` loaded from the working folder. */
export function withLoadedConventions(config: unknown): unknown {
  if (!isObject(config) || !config.namingConvention) return config;
  const given = config.namingConvention;
  const namingConvention = isObject(given)
    ? { ...given, typeNames: load(given.typeNames), enumValues: load(given.enumValues) }
    : load(given);
  return { ...config, namingConvention };
}

/** What cannot be loaded is left as it is, and is reported when the config is read. */
function load(convention: unknown): unknown {
  if (typeof convention !== 'string' || builtInConvention(convention)) return convention;
  const [module = '', name] = convention.split('#');
  try {
    const require = createRequire(resolve('package.json'));
    // Looking for it tells the disk's observer of a module that is not there yet.
    resolveModule(module, '.');
    noteRunning(require.resolve(module));
    const exports: unknown = require(module);
    const found: unknown =
      Reflect.get(Object(exports), name ?? 'default') ?? (name ? undefined : exports);
    return typeof found === 'function' ? found : convention;
  } catch {
    return convention;
  }
}
