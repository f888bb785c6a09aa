import { Report, type SourceText } from '../diagnostics/report.js';
import { generate, type Output } from '../generate.js';
import { isObject } from '../runtime/objects.js';
import { checkImportPaths } from './check-paths.js';
import { formatWithPrettier } from './format.js';
import { checkOverwrite } from './output-file.js';
import { readModels } from './read-models.js';

export interface Request {
  readonly sources: readonly SourceText[];
  readonly config: unknown;
  /** Absolute. */
  readonly outputPath: string;
  readonly sharesOutput?: boolean;
}

export interface Built extends Output {
  /** The files that were read for `models`. */
  readonly modelFiles: readonly string[];
}

/** `generate`, with the steps around it that need the disk. Both front ends give these bytes. */
export async function buildOutput({ outputPath, ...input }: Request): Promise<Built> {
  const report = new Report();
  const { models, prettier } = isObject(input.config) ? input.config : {};
  const { modelExports, modelFiles } = await readModels(models, outputPath, report);
  checkImportPaths(input.config, outputPath, report);
  checkOverwrite(outputPath, report);

  const generated = generate({
    ...input,
    modelExports,
    typesOnly: /\.d\.[cm]?ts$/.test(outputPath),
  });
  let text = report.errorCount === 0 ? generated.text : undefined;
  if (text !== undefined && prettier === true)
    text = await formatWithPrettier(text, outputPath, report);
  return { text, diagnostics: [...report.diagnostics, ...generated.diagnostics], modelFiles };
}
