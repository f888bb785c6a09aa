import { Report } from '../../diagnostics/report.js';
import { generateFromOptions, type Input, type Output } from '../../core/generate.js';
import { readOptions, type ReadRequest } from '../../core/options/read-options.js';
import { checkExports } from './check-exports.js';
import { checkImportPaths, findFolderImports } from './check-paths.js';
import { formatWithPrettier } from './format.js';
import { loadConvention } from './load-conventions.js';
import { checkOverwrite } from './output-file.js';
import { isDeclarationFile } from '../../host/paths.js';
import { readModels } from './read-models.js';
import { findTypeOnlyEnums } from './type-only-enums.js';

export interface Request
  extends
    ReadRequest,
    Omit<Input, 'options' | 'typesOnly' | 'modelExports' | 'typeOnlyExports' | 'folderImports'> {
  /** Absolute. */
  readonly outputPath: string;
}

export type Built = Omit<Output, 'imports'>;

/** `generate`, with the steps around it that need the disk. Both front ends give these bytes. */
export async function buildOutput(request: Request): Promise<Built> {
  const { outputPath } = request;
  const report = new Report();
  const pipelineReport = new Report();
  const input = completeInput(request, report, pipelineReport);
  const { options } = input;
  checkImportPaths(options, outputPath, report);
  checkOverwrite(outputPath, report);

  const generated = generateFromOptions(input, pipelineReport);
  if (input.typesOnly) checkExports(generated.imports, options, outputPath, report);
  let text = report.errorCount === 0 ? generated.text : undefined;
  if (text !== undefined && options.prettier)
    text = await formatWithPrettier(text, outputPath, report);
  return {
    text,
    perFileType: generated.perFileType,
    diagnostics: [...report.diagnostics, ...generated.diagnostics],
  };
}

/** Reads the options into `pipelineReport`, and the modules that they name into `report`. */
export function completeInput(
  { outputPath, ...input }: Request,
  report: Report,
  pipelineReport: Report,
): Input {
  const options = readOptions({ ...input, loadConvention }, pipelineReport);
  return {
    ...input,
    modelExports: readModels(options.models, outputPath, report),
    options,
    typeOnlyExports: findTypeOnlyEnums(options, outputPath),
    folderImports: findFolderImports(options, outputPath),
    typesOnly: isDeclarationFile(outputPath),
  };
}
