import { resolve } from 'node:path';
import type { Settings } from '../../core/options/settings.js';
import type { LoadedSchema } from '../../core/schema/load-schema.js';
import type { Locator } from '../../diagnostics/report.js';
import { listFolder, statOf } from '../../host/disk.js';
import type { Output } from '../config/outputs.js';
import { isServerPreset, serverPresetConfig, serverPresetTypesPath } from './server-preset.js';

/** One schema of the config, with what every output that types its resolvers says of it. */
export interface Server {
  readonly schema: LoadedSchema;
  /** With models bound. Where the output is not genever's, every type is loose. */
  readonly settings: Settings;
  /** Absolute. The paths in `settings` start from this file, which need not exist. */
  readonly outputPath: string;
  /** Absolute: every file that holds generated types for it. No resolver is looked for there. */
  readonly generatedPaths: readonly string[];
  /** What the `add` plugin writes into that file, where types in `settings` may get their names. */
  readonly additions: string;
  /** Finds a node of the schema in its file. */
  readonly locate: Locator;
}

const STOCK = /^(@graphql-codegen\/)?typescript-resolvers$/;
/** Outputs can share a config, and these two options do nothing without genever's runtime. */
const AS_STOCK = { loose: true, directives: undefined, inherit: undefined };

/** The resolver types of an output, whichever plugin or preset writes it. */
export interface ResolverTypes {
  /** The file with the resolver types, which the paths in `config` start from. */
  readonly outputPath: string;
  readonly generatedPaths: readonly string[];
  /** As genever's plugin would take it. */
  readonly config: Readonly<Record<string, unknown>>;
}

export function resolverTypesOf(entry: Output): ResolverTypes | undefined {
  if (isServerPreset(entry.preset)) {
    const outputPath = serverPresetTypesPath(entry);
    const config = { ...serverPresetConfig(entry), ...AS_STOCK };
    return { outputPath, generatedPaths: [outputPath], config };
  }
  const stock = entry.plugins.find(({ name }) => STOCK.test(name));
  const config = entry.isOurs ? entry.config : stock && { ...stock.config, ...AS_STOCK };
  if (!config) return undefined;

  const { baseTypesPath, filename } = entry.presetConfig;
  const hasModules = !!entry.preset && typeof baseTypesPath === 'string';
  const outputPath = hasModules ? resolve(entry.outputPath, baseTypesPath) : entry.outputPath;
  const ofModules = hasModules && typeof filename === 'string' ? inModules(entry, filename) : [];
  return { outputPath, generatedPaths: [outputPath, ...ofModules], config };
}

/** The graphql-modules preset writes one more file into each folder under its output. */
function inModules({ outputPath }: Output, filename: string): string[] {
  if (!statOf(outputPath)?.isDirectory()) return [];
  return listFolder(outputPath)
    .map(({ name }) => resolve(outputPath, name, filename))
    .filter((path) => statOf(path));
}
