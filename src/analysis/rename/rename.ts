// Plans the rename of a type or a field across the SDL, the code and the config. It writes nothing.
import type { TextEdit } from '../../diagnostics/edits.js';
import { statOf } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { resolverTypesOf } from '../../workspace/servers/server.js';
import type { SdlSymbol } from '../navigation/sdl-index.js';
import { refusalOf } from './refusal.js';
import { renameInCode } from './rename-code.js';
import { renameInConfig } from './rename-config.js';
import { renameInSdl } from './rename-sdl.js';
import { Renaming, type Doubt, type RenameContext } from './renaming.js';

export type { Doubt, RenameContext };

/** No two edits overlap, and the source of each span has an absolute path. */
export async function planRename(
  symbol: SdlSymbol,
  newName: string,
  context: RenameContext,
): Promise<{ edits: TextEdit[]; doubts: Doubt[] } | { refusal: string }> {
  if (symbol.kind === 'directive') return { refusal: 'Only a type or a field can be renamed.' };
  if (newName === symbol.name) return { edits: [], doubts: [] };
  const renaming = new Renaming(symbol, newName, context);
  const refusal = refusalOf(renaming);
  if (refusal) return { refusal };
  const { workspace, server } = context;
  // No import leads to a file that is missing, so the uses of its names would be missed.
  if (!statOf(server.outputPath))
    return {
      refusal: `${displayPath(server.outputPath)} does not exist. Generate it, and then rename.`,
    };
  const output = workspace.outputs.find(
    (one) => resolverTypesOf(one)?.outputPath === server.outputPath,
  );
  const read = output && (await workspace.sourcesOf(output));
  if (!output || !read) return { refusal: "The schema's files cannot be read." };

  renameInSdl(renaming, read.sources);
  renameInCode(renaming);
  await renameInConfig(renaming, output);
  return { edits: renaming.edits, doubts: renaming.doubts };
}
