import { dirname, join } from 'node:path';
import type * as Prettier from 'prettier';
import { messageOf, type Report } from '../../diagnostics/report.js';
import { statOf } from '../../host/disk.js';
import { requireFrom } from '../../host/packages.js';
import { foldersUpFrom } from '../../host/paths.js';

/**
 * Uses the Prettier that the output's own project has installed, and its config. The search for
 * that config costs more than the formatting, so it is repeated only for a file that is watched.
 */
export async function formatWithPrettier(
  text: string,
  outputPath: string,
  report: Report,
  { isWatched } = { isWatched: true },
): Promise<string | undefined> {
  try {
    const prettier = requireFrom(dirname(outputPath))('prettier') as typeof Prettier;
    if (isWatched) observeConfig(outputPath, await prettier.resolveConfigFile(outputPath));
    const options = await prettier.resolveConfig(outputPath, {
      editorconfig: true,
      useCache: !isWatched,
    });
    return await prettier.format(text, { ...options, filepath: outputPath });
  } catch (error) {
    const [firstLine] = messageOf(error).split('\n');
    report.add('prettier-failed', `Prettier did not run: ${firstLine ?? ''}`, {
      configPath: ['prettier'],
    });
    return undefined;
  }
}

/** Prettier reads its config by itself, so the host is told of the files here. */
function observeConfig(outputPath: string, configPath: string | null): void {
  if (configPath) statOf(configPath);
  for (const folder of foldersUpFrom(dirname(outputPath)))
    for (const name of ['.editorconfig', '.prettierrc', '.prettierrc.json'])
      statOf(join(folder, name));
}
