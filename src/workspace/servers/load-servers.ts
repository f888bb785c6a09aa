import { withAdditions } from '../config/add.js';
import type { ConfigFile } from '../config/config-file.js';
import { readOutputs } from '../config/outputs.js';
import { readSources } from '../sources/read-sources.js';
import { Report, type Diagnostic, type SourceText } from '../../diagnostics/report.js';
import { bindInput } from '../../core/generate.js';
import { completeInput } from '../output/build-output.js';
import { isAdd } from '../config/other-plugins.js';
import { ensure } from '../../common/objects.js';
import { joinServers } from './join-servers.js';
import { bindServerPreset, isServerPreset } from './server-preset.js';
import type { Server } from './server.js';
import { typedOutputOf, type TypedOutput } from './typed-outputs.js';

/** The options that say what a model is. A fault in any other is for generating to report. */
const MODEL_OPTIONS = ['mappers', 'defaultMapper', 'models', 'scalars', 'enumValues', 'properties'];

/** One server for each schema whose resolvers the config types. No hook and no `require` runs. */
export async function loadServers(file: ConfigFile, report: Report): Promise<Server[]> {
  const outputs = readOutputs(file, report).flatMap((entry) => typedOutputOf(entry) ?? []);
  if (outputs.length === 0 && report.errorCount === 0) {
    report.add('config-form', 'No output of the config generates resolver types.', {
      configPath: ['generates'],
      fix: 'Audit needs an output with genever/plugin, typescript-resolvers or its server preset. Name its config with --config.',
    });
  }

  const sourcesByPointers = new Map<unknown, Promise<readonly SourceText[]>>();
  const bySchema = new Map<string, Server>();
  // Ours come first, because only they can say which types are strict.
  for (const output of outputs.toSorted((a, b) => Number(b.isOurs) - Number(a.isOurs))) {
    const { pointers } = output.entry;
    const key = pointers.every((one) => typeof one === 'string') ? pointers.join('\0') : pointers;
    const sources = await ensure(sourcesByPointers, key, () => sourcesOf(pointers, file, report));
    // Without all of its files, a schema would show faults that are not there.
    const server = report.errorCount === 0 && (await serverOf(output, sources, report));
    if (!server) return [];
    const id = JSON.stringify(sources.map(({ name, body }) => [name, body]).sort());
    const earlier = bySchema.get(id);
    bySchema.set(id, earlier ? joinServers(earlier, server) : server);
  }
  return [...bySchema.values()];
}

export async function sourcesOf(
  pointers: readonly unknown[],
  { value: config }: ConfigFile,
  report: Report,
): Promise<readonly SourceText[]> {
  const { sources, beyondUs } = await readSources(pointers, report, { config, runsCode: false });
  if (beyondUs) {
    report.add('no-schema', `The config has ${beyondUs}, which this command cannot read.`, {
      configPath: ['schema'],
      fix: 'Name the SDL files under "schema" in a copy of the config, and pass that with --config. The schema-ast plugin can write such a file.',
    });
  }
  return sources;
}

export async function serverOf(
  { entry, config, outputPath, generatedPaths }: TypedOutput,
  sources: readonly SourceText[],
  report: Report,
): Promise<Server | undefined> {
  const faults = new Report();
  const input = completeInput({ sources, config, outputPath, sharesOutput: true }, report, faults);
  const bound = bindInput(input, faults);
  report.addAll(faults.diagnostics.filter(stopsAudit));
  if (!bound) return undefined;
  const { schema } = bound;
  const settings = isServerPreset(entry.preset)
    ? bindServerPreset(entry, bound.settings, schema, sources, report)
    : bound.settings;
  if (report.errorCount > 0) return undefined;
  const additions = withAdditions('', entry.plugins.filter(isAdd));
  return { schema, settings, outputPath, generatedPaths, additions, locate: faults.locate };
}

function stopsAudit({ severity, span, configPath: [option] = [] }: Diagnostic): boolean {
  return severity === 'error' && (!!span || option === undefined || MODEL_OPTIONS.includes(option));
}
