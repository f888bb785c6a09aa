import { dirname } from 'node:path';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { readOutputs } from '../../workspace/config/outputs.js';
import type { Report, SourceText } from '../../diagnostics/report.js';
import { buildOutput, type Built } from '../../workspace/output/build-output.js';
import { isShared } from '../../workspace/config/other-plugins.js';
import { readBytes, statOf } from '../../host/disk.js';
import { displayPath, foldersUpFrom, isDeclarationFile } from '../../host/paths.js';
import { serverOf, sourcesOf } from '../../workspace/servers/load-servers.js';
import type { Server } from '../../workspace/servers/server.js';
import { typedOutputOf, type TypedOutput } from '../../workspace/servers/typed-outputs.js';

/** An output of genever's, which modules can take their types from. */
export interface Target {
  readonly server: Server;
  readonly sources: readonly SourceText[];
  /** Whether no other output lies nearer to the folder, so that the modules there are its own. */
  readonly isNearest: boolean;
  /** `ResolversFor` as the output spells it. It is known only for the nearest. */
  readonly perFileType: string | undefined;
}

/** Those that export `createSchema` come first. Empty if the report has gained an error. */
export async function loadTargets(
  file: ConfigFile,
  folder: string,
  report: Report,
): Promise<Target[]> {
  const outputs = readOutputs(file, report)
    .flatMap((entry) => typedOutputOf(entry) ?? [])
    .filter(({ isOurs }) => isOurs)
    .sort((a, b) => +isDeclarationFile(a.outputPath) - +isDeclarationFile(b.outputPath));
  if (outputs.length === 0 && report.errorCount === 0) {
    report.add('config-form', 'No output of the config lists genever/plugin.', {
      configPath: ['generates'],
      fix: 'The modules import its types. Add such an output, or name its config with --config.',
    });
  }

  const stepsUpTo = ({ outputPath }: TypedOutput): number => {
    const above = foldersUpFrom(dirname(outputPath));
    return foldersUpFrom(folder).filter((one) => !above.includes(one)).length;
  };
  const fewestSteps = Math.min(...outputs.map(stepsUpTo));
  const targets: Target[] = [];
  for (const output of outputs) {
    const isNearest = stepsUpTo(output) === fewestSteps;
    const sources = await sourcesOf(output.entry.pointers, file, report);
    const built =
      isNearest && report.errorCount === 0 ? await checkOutput(output, sources, report) : undefined;
    const server = report.errorCount === 0 && (await serverOf(output, sources, report));
    if (!server) return [];
    targets.push({ server, sources, isNearest, perFileType: built?.perFileType });
  }
  return targets;
}

/** A module is written once, so whatever would stop generating stops it too. */
async function checkOutput(
  { entry, config, outputPath }: TypedOutput,
  sources: readonly SourceText[],
  report: Report,
): Promise<Built> {
  const sharesOutput = isShared(entry.plugins);
  const built = await buildOutput({ sources, config, outputPath, sharesOutput });
  const { text, diagnostics } = built;
  report.addAll(diagnostics);
  if (text === undefined) return built;

  const warn = (state: string): void =>
    report.add('output-stale', `${displayPath(outputPath)} ${state}.`);
  // Another plugin or a preset may change what we write.
  const isComparable = !entry.preset && !sharesOutput;
  if (!statOf(outputPath)?.isFile()) warn('is not generated yet');
  else if (isComparable && !wordsOf(readBytes(outputPath).toString()).includes(wordsOf(text)))
    warn('is stale');
  return built;
}

/** What a formatter hook leaves as it is. */
function wordsOf(code: string): string {
  return code.replace(/[^\w!?]+/g, '');
}
