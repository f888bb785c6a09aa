import { Report } from '../diagnostics/report.js';
import { generate, type Input, type Output } from '../generate.js';
import { isObject } from '../runtime/objects.js';
import { checkExports } from './check-exports.js';
import { checkImportPaths } from './check-paths.js';
import { formatWithPrettier } from './format.js';
import { withLoadedConventions } from './load-conventions.js';
import { checkOverwrite } from './output-file.js';
import { isDeclarationFile } from './paths.js';
import { readModels } from './read-models.js';
import { findTypeOnlyEnums } from './type-only-enums.js';

export interface Request extends Omit<Input, 'typesOnly' | 'modelExports' | 'typeOnlyExports'> {
  /** Absolute. */
  readonly outputPath: string;
}

export type Built = Omit<Output, 'imports'>;

/** `generate`, with the steps around it that need the disk. Both front ends give these bytes. */
export async function buildOutput({ outputPath, ...input }: Request): Promise<Built> {
  const report = new Report();
  const { models, prettier } = isObject(input.config) ? input.config : {};
  const modelExports = await readModels(models, outputPath, report);
  const config = withLoadedConventions(input.config);
  checkImportPaths(config, outputPath, report);
  checkOverwrite(outputPath, report);

  const typesOnly = isDeclarationFile(outputPath);
  const typeOnlyExports = await findTypeOnlyEnums(input.config, outputPath);
  const generated = generate({ ...input, config, modelExports, typeOnlyExports, typesOnly });
  if (typesOnly) await checkExports(generated.imports, input.config, outputPath, report);
  let text = report.errorCount === 0 ? generated.text : undefined;
  if (text !== undefined && prettier === true)
    text = await formatWithPrettier(text, outputPath, report);
  return { text, diagnostics: [...report.diagnostics, ...generated.diagnostics] };
}
