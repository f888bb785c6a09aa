import { createRequire } from 'node:module';
import type * as Prettier from 'prettier';
import { messageOf, type Report } from '../diagnostics/report.js';

/** Uses the Prettier that the output's own project has installed, and its config. */
export async function formatWithPrettier(
  text: string,
  outputPath: string,
  report: Report,
): Promise<string | undefined> {
  try {
    const prettier = createRequire(outputPath)('prettier') as typeof Prettier;
    const options = await prettier.resolveConfig(outputPath, {
      editorconfig: true,
      useCache: false,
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
