// What becomes of the files that only the server preset kept current.
import { basename, dirname, join, parse } from 'node:path';
import { printTypeDefsModule } from '../../../templates/type-defs-module.js';
import { entriesOf } from '../../common/objects.js';
import { statOf, tryReadText } from '../../host/disk.js';
import { displayPath, isDeclarationFile } from '../../host/paths.js';
import { moduleRequests } from '../../typescript/module-requests.js';
import type { Project } from '../../typescript/project.js';
import { resolvePath } from '../../typescript/resolve-module.js';
import { specifierOf } from '../../typescript/specifiers.js';
import { applySplices } from '../../typescript/splices.js';
import { findConfig } from '../../workspace/config/config-file.js';
import type { Output } from '../../workspace/config/outputs.js';
import { textOr } from '../../workspace/servers/server-preset.js';
import type { Server } from '../../workspace/servers/server.js';
import { findMentions, type Mention } from './mentions.js';
import { importExtensionOf } from './server-preset-entry.js';

const HEADER = /\/\* This file was automatically generated\. DO NOT UPDATE MANUALLY\. \*\/\s*/;

interface Handover {
  readonly files: Map<string, string | undefined>;
  readonly obstacles: string[];
}

export function filesAfterPreset(output: Output, server: Server, project: Project): Handover {
  const { outputPath: folder, presetConfig } = output;
  const files = new Map<string, string | undefined>();
  const obstacles = new Set<string>();
  const config = findConfig();
  const textOf = (path: string): string => files.get(path) ?? tryReadText(path) ?? '';
  const currentPaths = (): string[] =>
    [...new Set([...project.files, ...files.keys()])].filter(
      (path) =>
        ![server.outputPath, config].includes(path) &&
        (!files.has(path) || files.get(path) !== undefined),
    );

  function mentionsOf(name: string): Mention[] {
    return currentPaths().flatMap((path) => findMentions(name, path, textOf(path), project));
  }

  /** Gives a generated module a name that does not say so, and the user as its owner. */
  function handOver(from: string, text: string): void {
    const to = freeName(from);
    const [oldName, newName] = [parse(from).name, parse(to).name];
    files.set(from, undefined).set(to, text);
    if (to === from) return;
    // From the last, so that the places of the others hold.
    for (const { path, target, start, end } of mentionsOf(oldName).reverse()) {
      if (target === from)
        files.set(path, applySplices(textOf(path), [{ start, end, text: newName }]));
      else if (!target)
        obstacles.add(
          `${displayPath(path)} finds ${oldName} by its name, which will be ${newName}. Import it instead.`,
        );
    }
  }

  const maps = findResolverMaps(output, server, project);
  if (maps.length === 0)
    obstacles.add('The resolver map of the server preset is missing. Run graphql-codegen first.');
  for (const path of maps) handOver(path, textOf(path).replace(HEADER, ''));

  const { typeDefsFilePath, typeDefsFileMode, mode, mergeSchema } = presetConfig;
  const typeDefsName = textOr(typeDefsFilePath, 'typeDefs.generated.ts');
  const isPartial = mode !== 'merged' && textOr(typeDefsFileMode, 'merged') !== 'merged';
  const isInModules = isPartial && typeDefsFileMode === 'modules';
  const typeDefs = isInModules ? schemaFoldersOf(server) : [folder];
  for (const path of typeDefs.map((one) => join(one, typeDefsName))) {
    if (typeDefsFilePath === false || !statOf(path)) continue;
    const users = mentionsOf(parse(path).name).filter(({ target = path }) => target === path);
    if (users.length === 0) files.set(path, undefined);
    else if (isPartial || isDeclarationFile(server.outputPath))
      obstacles.add(
        `${displayPath(path)} would go stale, and the output has no such typeDefs. Have the server load those SDL files itself.`,
      );
    else {
      const style = { ...project, importExtension: importExtensionOf(output) };
      handOver(path, printTypeDefsModule(specifierOf(server.outputPath, dirname(path), style)));
    }
  }

  const chosenName = textOr(entriesOf(mergeSchema).path ?? mergeSchema, '');
  const merged = join(folder, chosenName || 'schema.generated.graphqls');
  if (mergeSchema !== false && statOf(merged)) {
    files.set(merged, undefined);
    const name = basename(merged);
    const timesIn = (path: string): number => textOf(path).split(name).length - 1;
    const manifest = join(dirname(project.tsconfigPath), 'package.json');
    const readers = [...mentionsOf(name).map(({ path }) => path), manifest, config ?? manifest]
      // The config names it once if it only chooses the name.
      .filter((path) => timesIn(path) > Number(path === config && chosenName !== ''));
    for (const reader of readers)
      obstacles.add(
        `${displayPath(reader)} reads ${name}, which would go stale. Write it with an output of the schema-ast plugin, and give the preset mergeSchema: false.`,
      );
  }
  return { files, obstacles: [...obstacles] };
}

/** The preset writes one map, or one for each module. */
function findResolverMaps(
  { outputPath, presetConfig }: Output,
  server: Server,
  project: Project,
): string[] {
  const name = textOr(presetConfig.resolverMainFile, 'resolvers.generated.ts');
  if (presetConfig.resolverMainFileMode !== 'modules')
    return [join(outputPath, name)].filter((path) => statOf(path));
  return project.files.filter((path) => {
    const text = basename(path) === basename(name) ? (tryReadText(path) ?? '') : '';
    const requests = HEADER.test(text) ? moduleRequests(path, text) : [];
    // The types may be missing, as they are often kept out of git.
    const stem = parse(server.outputPath).name;
    return requests.some(({ specifier }) =>
      join(dirname(path), specifier).startsWith(join(dirname(server.outputPath), stem)),
    );
  });
}

function schemaFoldersOf({ schema, locate }: Server): string[] {
  const nodes = schema.types.flatMap((type) => [type.astNode, ...type.extensionASTNodes]);
  const paths = nodes.flatMap((node) => (node && locate(node.name)?.source.path) ?? []);
  return [...new Set(paths.map((path) => dirname(path)))];
}

/** Without `.generated`. It must not take the imports of another module, such as a folder's index. */
function freeName(path: string): string {
  const { dir, name, ext } = parse(path);
  const stem = name.replace(/[.-]?(generated|gen)$/, '') || name;
  if (stem === name) return path;
  for (let count = 0; ; count++) {
    const free = count === 0 ? stem : `${stem}.main${count > 1 ? count : ''}`;
    if (!resolvePath(`./${free}`, dir)) return join(dir, free + ext);
  }
}
