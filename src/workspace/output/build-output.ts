import { MARK } from '../../../templates/output.js';
import { generateFromOptions, type Input, type Output } from '../../core/generate.js';
import type { Respell } from '../../core/options/cases.js';
import { readOptions, type ReadRequest } from '../../core/options/read-options.js';
import { Report, messageOf } from '../../diagnostics/report.js';
import { readBytes, statOf, noteRunning } from '../../host/disk.js';
import { requireFrom } from '../../host/packages.js';
import { isDeclarationFile, displayPath } from '../../host/paths.js';
import { resolvePath } from '../../typescript/resolve-module.js';
import { checkCircularModels } from './circular-models.js';
import {
  checkExports,
  checkImportPaths,
  findFolderImports,
  findTypeOnlyEnums,
} from './config-imports.js';
import { formatWithPrettier } from './format.js';
import { checkNeighbours } from './neighbours.js';
import { readModels } from './read-models.js';

export interface Request
  extends
    ReadRequest,
    Omit<Input, 'options' | 'typesOnly' | 'modelExports' | 'typeOnlyExports' | 'folderImports'> {
  /** Absolute. */
  readonly outputPath: string;
  /** The names of the output's plugins, if the stock CLI runs them. */
  readonly plugins?: readonly string[];
}

export type Built = Omit<Output, 'imports' | 'strictModels'>;

/** `generate`, with the steps around it that need the disk. Both front ends give these bytes. */
export async function buildOutput(request: Request): Promise<Built> {
  const { outputPath } = request;
  const report = new Report();
  const pipelineReport = new Report();
  const input = completeInput(request, report, pipelineReport);
  const { options } = input;
  checkNeighbours(request.plugins ?? [], options, report);
  checkImportPaths(options, outputPath, report);
  checkOverwrite(outputPath, report);

  const generated = generateFromOptions(input, pipelineReport);
  if (input.typesOnly) checkExports(generated.imports, options, outputPath, report);
  checkCircularModels(generated.strictModels ?? [], outputPath, report, input.cache);
  let text = report.errorCount === 0 ? generated.text : undefined;
  if (text !== undefined && options.prettier)
    text = await formatWithPrettier(text, outputPath, report);
  return {
    text,
    perFileType: generated.perFileType,
    completeType: generated.completeType,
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

// typescript-resolvers writes no header, but always this type. A server that switches has that file in place.
const STOCK_OUTPUT = /^(export )?type (ResolverTypeWrapper<T> =|Scalars = \{\s+ID: )/m;

/** Reports an output file that holds something other than generated code. */
function checkOverwrite(path: string, report: Report): void {
  if (!statOf(path)) return;
  try {
    const bytes = readBytes(path);
    // Another plugin on the same output may have written above the mark.
    if (bytes.includes(MARK)) return;
    const text = bytes.toString();
    if (text.trim() === '' || STOCK_OUTPUT.test(text)) return;
    const message = `${displayPath(path)} was not generated, so it is left as it is.`;
    report.add('output-hand-written', message);
  } catch (error) {
    // It was deleted meanwhile.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
  }
}

/** Loads a `module#function` from the working folder. The reader of the options reports a failure. */
function loadConvention(convention: string): Respell | undefined {
  const [module = '', name] = convention.split('#');
  try {
    const require = requireFrom();
    // Looking for it tells the disk's observer of a module that is not there yet.
    resolvePath(module, '.');
    noteRunning(require.resolve(module));
    const exports: unknown = require(module);
    const found: unknown =
      Reflect.get(Object(exports), name ?? 'default') ?? (name ? undefined : exports);
    return typeof found === 'function' ? (found as Respell) : undefined;
  } catch {
    return undefined;
  }
}
