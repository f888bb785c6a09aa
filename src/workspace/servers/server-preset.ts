// What @eddeee888/gcg-typescript-resolver-files would hand to `typescript-resolvers`.
import { dirname, join, parse } from 'node:path';
import { isEnumType, isInterfaceType, isObjectType, isScalarType } from 'graphql';
import { isObject, own, entriesOf, type Entries } from '../../common/objects.js';
import { exportOf, type Settings } from '../../core/options/settings.js';
import { parseTypeSpec, type TypeSpec } from '../../core/options/type-spec.js';
import type { LoadedSchema } from '../../core/schema/load-schema.js';
import type { Report, SourceText } from '../../diagnostics/report.js';
import { statOf } from '../../host/disk.js';
import { requireFrom } from '../../host/packages.js';
import { ExportReader } from '../../typescript/export-reader.js';
import { isInstalled } from '../../typescript/resolve-module.js';
import { specifierOf } from '../../typescript/specifiers.js';
import type { Output } from '../config/outputs.js';

export function isServerPreset(preset: unknown): boolean {
  if (typeof preset === 'string') return preset.includes('gcg-typescript-resolver-files');
  // `defineConfig` gives the preset itself, which has no name. No other one reads this option.
  return isObject(preset) && String(preset.buildGeneratesSection).includes('resolverTypesPath');
}

export function serverPresetTypesPath({ outputPath, presetConfig }: Output): string {
  return join(outputPath, textOr(presetConfig.resolverTypesPath, 'types.generated.ts'));
}

/** The part that does not depend on the schema. */
export function serverPresetConfig({ config, presetConfig }: Output): Entries {
  const overrides = Object.entries(entriesOf(presetConfig.scalarsOverrides))
    .map(([name, override]) => [name, entriesOf(override).type] as const)
    .filter(([, type]) => type);
  return {
    federation: config.federation,
    ignoreFieldConflicts: config.ignoreFieldConflicts,
    importExtension: config.importExtension,
    enumsAsTypes: true,
    maybeValue: 'T | null | undefined',
    optionalResolveType: true,
    resolversNonOptionalTypename: { unionMember: true, interfaceImplementingType: true },
    namingConvention: 'keep',
    ...entriesOf(presetConfig.typesPluginsConfig),
    scalars: {
      ID: { input: 'string', output: 'string | number' },
      ...Object.fromEntries(overrides),
    },
  };
}

/** Adds the mappers and scalars that the preset finds by itself. Those in the config win. */
export function bindServerPreset(
  entry: Output,
  settings: Settings,
  schema: LoadedSchema,
  sources: readonly SourceText[],
  report: Report,
): Settings {
  const exported = readMapperFiles(entry, sources, report);
  const mappers = new Map(settings.mappers);
  for (const type of schema.types.filter(({ name }) => !mappers.has(name))) {
    const isRoot = /^(Query|Mutation|Subscription)$/.test(type.name);
    const isMappable = isEnumType(type) || isInterfaceType(type) || (isObjectType(type) && !isRoot);
    const members = isEnumType(type) && type.getValues().map(({ name }) => `'${name}'`);
    const mapper =
      (isMappable && exported.get(type.name)) || (members && { expression: members.join(' | ') });
    if (mapper) mappers.set(type.name, mapper);
  }

  const scalars = new Map(settings.scalars);
  const unset = schema.types.filter(isScalarType).filter(({ name }) => !scalars.has(name));
  const library = unset.length > 0 ? loadScalarLibrary(entry) : {};
  for (const { name } of unset) {
    const { codegenScalarType } = entriesOf(entriesOf(own(library, name)).extensions);
    const input = typeof codegenScalarType === 'string' && parseTypeSpec(codegenScalarType);
    if (input) scalars.set(name, { input });
  }
  return { ...settings, mappers, scalars };
}

/** Each schema file may have a file of mappers that is named after it. */
function readMapperFiles(
  entry: Output,
  sources: readonly SourceText[],
  report: Report,
): Map<string, TypeSpec> {
  const { mappersRelativeTargetDir, mappersFileExtension, mappersSuffix } = entry.presetConfig;
  const suffix = textOr(mappersSuffix, 'Mapper');
  const ending = textOr(mappersFileExtension, '.mappers.ts');
  const paths = sources
    .flatMap(({ path }) => (path ? parse(path) : []))
    .map(({ dir, name }) => join(dir, textOr(mappersRelativeTargetDir, '.'), name + ending));

  const reader = new ExportReader();
  const folder = dirname(serverPresetTypesPath(entry));
  const mappers = new Map<string, TypeSpec>();
  for (const path of new Set(paths.filter((one) => statOf(one)?.isFile()))) {
    for (const [name, { path: declaredIn, type }] of reader.exportsOf(path).byName) {
      // The preset does not follow `export *`.
      if (type && declaredIn === path && name.endsWith(suffix))
        mappers.set(name.slice(0, -suffix.length), exportOf(specifierOf(path, folder), name));
    }
    const fault = reader.faults.get(path);
    if (fault) report.add('models-unreadable', fault.message, { at: fault.at });
  }
  return mappers;
}

/** The scalars of graphql-scalars carry their types. A module of the project's own is not run. */
function loadScalarLibrary({ outputPath, presetConfig: { scalarsModule } }: Output): Entries {
  if (scalarsModule === false) return {};
  try {
    const require = requireFrom(outputPath);
    const path = require.resolve(textOr(scalarsModule, 'graphql-scalars'));
    if (!isInstalled(path)) return {};
    return entriesOf(entriesOf(require(path)).resolvers);
  } catch {
    // The preset too goes on without it.
    return {};
  }
}

export function textOr(value: unknown, otherwise: string): string {
  return typeof value === 'string' && value !== '' ? value : otherwise;
}
