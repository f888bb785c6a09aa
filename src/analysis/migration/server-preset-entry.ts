// The entry of `generates` under which a server compiles as it did under the server preset.
import { dirname, join } from 'node:path';
import { entriesOf, type Entries } from '../../common/objects.js';
import { optionNames } from '../../core/options/table.js';
import type { TypeSpec } from '../../core/options/type-spec.js';
import { Report } from '../../diagnostics/report.js';
import { tryReadText } from '../../host/disk.js';
import { ExportReader } from '../../typescript/export-reader.js';
import { findModules } from '../../typescript/find-modules.js';
import type { Project } from '../../typescript/project.js';
import { resolvePath } from '../../typescript/resolve-module.js';
import { PLUGIN, type Output } from '../../workspace/config/outputs.js';
import { serverPresetConfig, textOr } from '../../workspace/servers/server-preset.js';
import type { Server } from '../../workspace/servers/server.js';

export function entryAfterPreset(output: Output, server: Server, project: Project): Entries {
  const given = serverPresetConfig(output);
  const scalars = { ...entriesOf(given.scalars) };
  for (const [name, { input }] of server.settings.scalars)
    if (input) scalars[name] ??= spell(input);
  const extension = importExtensionOf(output);
  const options: Entries = {
    loose: true,
    ...given,
    importExtension: extension === output.config.importExtension ? undefined : extension,
    ...modelOptions(output, server, project, entriesOf(given.mappers)),
    scalars,
  };
  const config = Object.entries(options).filter(([, value]) => value !== undefined);
  // The preset never read the options at the root of the config, and a plugin does.
  for (const name of optionNames('general', 'loose')) {
    const isInherited = name !== 'importExtension' && options[name] === undefined;
    if (isInherited && output.config[name] !== undefined) config.push([name, null]);
  }
  const additions = Object.entries(entriesOf(output.presetConfig.add))
    .filter(([path]) => join(output.outputPath, path) === server.outputPath)
    .map(([, add]) => ({ add }));
  return { plugins: [PLUGIN, ...additions], config: Object.fromEntries(config) };
}

export function importExtensionOf({ presetConfig, config }: Output): string {
  const byFlag = presetConfig.emitLegacyCommonJSImports === false ? '.js' : '';
  return textOr(presetConfig.importExtension, textOr(config.importExtension, byFlag));
}

/** `models` also binds the mappers that are yet to be written, so it is used where it binds nothing else. */
function modelOptions(output: Output, server: Server, project: Project, given: Entries): Entries {
  const glob = `./**/*${textOr(output.presetConfig.mappersFileExtension, '.mappers.ts')}`;
  const found = new Map(
    [...server.settings.mappers].filter(([type]) => !Object.hasOwn(given, type)),
  );
  const bound = modelsUnder(glob, server).filter(({ type }) => !Object.hasOwn(given, type));
  const isExact = bound.every(({ type, module, name }) => {
    const imported = found.get(type)?.imported;
    return imported?.module === module && imported.exported === name;
  });
  if (isExact) for (const { type } of bound) found.delete(type);

  const texts = project.files
    .filter((path) => !server.generatedPaths.includes(path))
    .map((path) => tryReadText(path) ?? '');
  // The preset maps each enum to its own values, which only gives it a type of resolvers.
  const listed = [...found]
    .filter(
      ([type, { imported }]) => imported ?? texts.some((text) => text.includes(`${type}Resolvers`)),
    )
    .map(([type, spec]) => [type, spell(spec)] as const);
  const mappers = { ...Object.fromEntries(listed), ...given };
  return {
    models: isExact && bound.length > 0 ? glob : undefined,
    mappers: Object.keys(mappers).length > 0 ? mappers : undefined,
  };
}

/** The exports that `models` would look at. Those that name no type are among them. */
function modelsUnder(
  glob: string,
  server: Server,
): { type: string; module: string; name: string }[] {
  const folder = dirname(server.outputPath);
  const reader = new ExportReader();
  return findModules(glob, [], folder, new Report()).flatMap((module) => {
    const path = resolvePath(module, folder);
    return [...(path ? reader.exportsOf(path).byName.keys() : [])].flatMap((name) => {
      const type = /^(.+)(?:Model|Mapper)$/.exec(name)?.[1];
      return type ? [{ type, module, name }] : [];
    });
  });
}

/** What the preset finds by itself is never renamed on import. */
function spell({ expression, imported }: TypeSpec): string {
  return imported ? `${imported.module}#${expression}` : expression;
}
