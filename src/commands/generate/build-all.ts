import { Report, type Diagnostic } from '../../diagnostics/report.js';
import { buildOutput, type Request } from '../../workspace/output/build-output.js';
import { isAdd, isShared } from '../../workspace/config/other-plugins.js';
import { withAdditions } from '../../workspace/config/add.js';
import { locateInConfig, type ConfigFile } from '../../workspace/config/config-file.js';
import type { Others } from './hand-over.js';
import type { Job, Work } from '../../workspace/config/jobs.js';
import type { Output } from '../../workspace/config/outputs.js';
import { placeInline } from '../../workspace/config/place-inline.js';
import { readSources } from '../../workspace/sources/read-sources.js';
import { showDiagnostics } from '../terminal.js';

export interface BuildOptions {
  readonly cache?: Request['cache'];
  readonly isWatching?: boolean;
}

export interface Texts {
  readonly built: readonly { readonly job: Job; readonly text: string }[];
  readonly handed: Others['outputs'];
  /** Set if one of our outputs could not be built. */
  readonly error: string | undefined;
}

/** Builds the text of each output that we can, and shows the faults. It writes nothing. */
export async function buildAll(
  file: ConfigFile,
  { outputs, jobs }: Work,
  { cache, isWatching }: BuildOptions,
): Promise<Texts> {
  const diagnostics: Diagnostic[] = [];
  const built: Texts['built'][number][] = [];
  const handed: Others['outputs'][number][] = [];
  let error: string | undefined;
  for (const entry of outputs) {
    const { output } = entry;
    const job = jobs.find((candidate) => candidate.output === output);
    // Only the stock CLI knows which files another plugin reads, so only it can watch them.
    if (!job || job.preset || (job.needsStock && isWatching)) {
      handed.push({ output, reason: presetOf(entry) ?? job?.needsStock ?? pluginOf(entry) });
      continue;
    }
    const report = new Report();
    let found: readonly Diagnostic[] = [];
    let text: string | undefined;
    if (job.needsStock) {
      const { buildWithStock } = await import('./stock-cli.js');
      text = await buildWithStock(file, output, job.needsStock, report);
    } else {
      const { sources, beyondUs } = await readSources(job.pointers, report, { config: file.value });
      if (beyondUs) {
        handed.push({ output, reason: beyondUs });
        continue;
      }
      // Without all of its files, a schema would show faults that are not there.
      if (report.errorCount === 0) {
        const { config, outputPath, plugins } = job;
        const request = { sources, config, outputPath, cache, sharesOutput: isShared(plugins) };
        ({ text, diagnostics: found } = await buildOutput(request));
        text &&= withAdditions(text, plugins);
      }
    }
    found = locateInConfig(
      placeInline([...report.diagnostics, ...found], file.source),
      file,
      output,
    );
    for (const diagnostic of found) diagnostics.push(diagnostic);
    if (text !== undefined) built.push({ job, text });
    else error ??= found.find(isError)?.message ?? `${output} could not be built.`;
  }
  showDiagnostics(withoutRepeats(diagnostics));
  return { built, handed, error };
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

function presetOf({ preset }: Output): string | undefined {
  if (!preset) return undefined;
  return typeof preset === 'string' ? `the preset "${preset}"` : 'a preset';
}

function pluginOf({ plugins }: Output): string {
  return `the plugin "${(plugins.find((plugin) => !isAdd(plugin)) ?? plugins[0])?.name}"`;
}

/** Outputs that share a schema find the same faults in it. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const idOf = ({ message, span }: Diagnostic): string =>
    `${span?.source.name}:${span?.start}:${message}`;
  return [...new Map(diagnostics.map((diagnostic) => [idOf(diagnostic), diagnostic])).values()];
}
