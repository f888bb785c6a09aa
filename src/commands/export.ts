import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { LoadedSchema } from '../core/schema/load-schema.js';
import { printIntrospection, printPublicSdl } from '../core/schema/print-public.js';
import { Report } from '../diagnostics/report.js';
import { listOf } from '../diagnostics/suggest.js';
import { loadWorkspace, type Workspace } from '../workspace/workspace.js';
import { EXIT, reserveStdout, showDiagnostics } from './terminal.js';

export async function exportSchema(
  configName: string | undefined,
  output: string | undefined,
  format: 'sdl' | 'json',
): Promise<number> {
  const print = reserveStdout();
  const report = new Report();
  const workspace = await loadWorkspace(configName, report, { runsCode: true });
  const schema = workspace && report.errorCount === 0 && (await schemaOf(workspace, output));
  showDiagnostics((await workspace?.diagnostics()) ?? report.diagnostics);
  if (!schema || report.errorCount > 0) return EXIT.failed;
  const text = format === 'sdl' ? printPublicSdl(schema) : printIntrospection(schema);
  const error = await print(`${text}\n`);
  if (!error) return EXIT.done;
  const failure = new Report();
  failure.add('output-unwritable', `The schema could not be printed: ${error.message}`);
  showDiagnostics(failure.diagnostics);
  return EXIT.failed;
}

async function schemaOf(
  workspace: Workspace,
  output: string | undefined,
): Promise<LoadedSchema | undefined> {
  const { report } = workspace;
  const ours = workspace.outputs.filter(({ isOurs }) => isOurs);
  const chosen = ours.filter(
    ({ outputPath }) => output === undefined || outputPath === resolve(output),
  );
  const [first] = chosen;
  if (!first || chosen.some(({ pointers }) => !isDeepStrictEqual(pointers, first.pointers))) {
    const message = first
      ? 'The outputs have different schemas.'
      : 'No such output uses genever/plugin.';
    const names = ours.map((other) => other.output);
    const fix =
      names.length > 0
        ? `After "export", name one of ${listOf(names)}. To write a file, add \`> FILE\`.`
        : undefined;
    report.add('no-schema', message, { configPath: ['generates'], fix });
    return undefined;
  }

  const unsupportedReason = (await workspace.sourcesOf(first))?.unsupportedReason;
  if (!unsupportedReason) return workspace.schemaOf(first);
  report.add('no-schema', `The config has ${unsupportedReason}, which export cannot read.`, {
    configPath: ['schema'],
    fix: 'Generate, and take the SDL from the `typeDefs` export.',
  });
  return undefined;
}
