import { resolve } from 'node:path';
import type { Output } from '../config/outputs.js';
import { listFolder, statOf } from '../../host/disk.js';
import { isServerPreset, serverPresetConfig, serverPresetTypesPath } from './server-preset.js';

const OURS = 'genever/plugin';
const STOCK = /^(@graphql-codegen\/)?typescript-resolvers$/;
/** Outputs can share a config, and these two options do nothing without genever's runtime. */
const AS_STOCK = { loose: true, directives: undefined, inherit: undefined };

/** An output that types resolvers, whichever plugin or preset writes it. */
export interface TypedOutput {
  readonly entry: Output;
  readonly isOurs: boolean;
  /** The file with the resolver types, which the paths in `config` start from. */
  readonly outputPath: string;
  readonly generatedPaths: readonly string[];
  /** As genever's plugin would take it. */
  readonly config: Readonly<Record<string, unknown>>;
}

export function typedOutputOf(entry: Output): TypedOutput | undefined {
  if (isServerPreset(entry.preset)) {
    const outputPath = serverPresetTypesPath(entry);
    const config = { ...serverPresetConfig(entry), ...AS_STOCK };
    return { entry, isOurs: false, outputPath, generatedPaths: [outputPath], config };
  }
  const ours = entry.plugins.find(({ name }) => name === OURS);
  const plugin = ours ?? entry.plugins.find(({ name }) => STOCK.test(name));
  if (!plugin) return undefined;
  const config = ours ? ours.config : { ...plugin.config, ...AS_STOCK };

  const { baseTypesPath, filename } = entry.presetConfig;
  const hasModules = !!entry.preset && typeof baseTypesPath === 'string';
  const outputPath = hasModules ? resolve(entry.outputPath, baseTypesPath) : entry.outputPath;
  const ofModules = hasModules && typeof filename === 'string' ? inModules(entry, filename) : [];
  return { entry, isOurs: !!ours, outputPath, generatedPaths: [outputPath, ...ofModules], config };
}

/** The graphql-modules preset writes one more file into each folder under its output. */
function inModules({ outputPath }: Output, filename: string): string[] {
  if (!statOf(outputPath)?.isDirectory()) return [];
  return listFolder(outputPath)
    .map(({ name }) => resolve(outputPath, name, filename))
    .filter((path) => statOf(path));
}
