import { Report } from '../../diagnostics/report.js';
import { generate, type Input, type Output } from '../../core/generate.js';
import { isObject } from '../../common/objects.js';
import { checkExports } from './check-exports.js';
import { checkImportPaths } from './check-paths.js';
import { formatWithPrettier } from './format.js';
import { withLoadedConventions } from './load-conventions.js';
import { checkOverwrite } from './output-file.js';
import { isDeclarationFile } from '../../host/paths.js';
import { readModels } from './read-models.js';
import { findTypeOnlyEnums } from './type-only-enums.js';

export interface Request extends Omit<Input, 'typesOnly' | 'modelExports' | 'typeOnlyExports'> {
  /** Absolute. */
  readonly outputPath: string;
}

export type Built = Omit<Output, 'imports'>;

/** `generate`, with the steps around it that need the disk. Both front ends give these bytes. */
export async function buildOutput(request: Request): Promise<Built> {
  const { outputPath } = request;
  const report = new Report();
  const input = await completeInput(request, report);
  checkImportPaths(input.config, outputPath, report);
  checkOverwrite(outputPath, report);

  const generated = generate(input);
  if (input.typesOnly) await checkExports(generated.imports, request.config, outputPath, report);
  const { prettier } = isObject(request.config) ? request.config : {};
  let text = report.errorCount === 0 ? generated.text : undefined;
  if (text !== undefined && prettier === true)
    text = await formatWithPrettier(text, outputPath, report);
  return { text, diagnostics: [...report.diagnostics, ...generated.diagnostics] };
}

/** Adds what the pipeline needs to know of the modules that the config names. */
export async function completeInput(
  { outputPath, ...input }: Request,
  report: Report,
): Promise<Input> {
  const { models } = isObject(input.config) ? input.config : {};
  return {
    ...input,
    modelExports: await readModels(models, outputPath, report),
    config: withLoadedConventions(input.config),
    typeOnlyExports: await findTypeOnlyEnums(input.config, outputPath),
    typesOnly: isDeclarationFile(outputPath),
  };
}
