import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readOptions } from '../core/options/read-options.js';
import { Report } from '../diagnostics/report.js';
import { listOf } from '../diagnostics/suggest.js';
import { leniencyOf } from '../core/generate.js';
import { loadSchema, type LoadedSchema } from '../core/schema/load-schema.js';
import { printIntrospection, printPublicSdl } from '../core/schema/print-public.js';
import { loadConfig, locateInConfig, type ConfigFile } from '../workspace/config/config-file.js';
import { readJobs } from '../workspace/config/jobs.js';
import { placeInline } from '../workspace/config/place-inline.js';
import { readSources } from '../workspace/sources/read-sources.js';
import { EXIT, reserveStdout, showDiagnostics } from './terminal.js';

export async function exportSchema(
  configName: string | undefined,
  output: string | undefined,
  format: 'sdl' | 'json',
): Promise<number> {
  const print = reserveStdout();
  const report = new Report();
  const file = await loadConfig(configName, report);
  const schema = file && (await schemaOf(file, output, report));
  showDiagnostics(
    file ? locateInConfig(placeInline(report.diagnostics, file.source), file) : report.diagnostics,
  );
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
  file: ConfigFile,
  output: string | undefined,
  report: Report,
): Promise<LoadedSchema | undefined> {
  const { jobs } = readJobs(file, report);
  if (report.errorCount > 0) return undefined;
  const chosen = jobs.filter(
    ({ outputPath }) => output === undefined || outputPath === resolve(output),
  );
  const [job] = chosen;
  if (!job || chosen.some(({ pointers }) => !isDeepStrictEqual(pointers, job.pointers))) {
    report.add(
      'no-schema',
      job ? 'The outputs have different schemas.' : 'No such output uses genever/plugin.',
      {
        configPath: ['generates'],
        fix:
          jobs.length > 0
            ? `After "export", name one of ${listOf(jobs.map((other) => other.output))}. To write a file, add \`> FILE\`.`
            : undefined,
      },
    );
    return undefined;
  }

  const { sources, beyondUs } = await readSources(job.pointers, report, { config: file.value });
  if (beyondUs) {
    report.add('no-schema', `The config has ${beyondUs}, which export cannot read.`, {
      configPath: ['schema'],
      fix: 'Generate, and take the SDL from the `typeDefs` export.',
    });
  }
  if (report.errorCount > 0) return undefined;
  // Faults in the options are for generating to report.
  const options = readOptions(job, new Report());
  return loadSchema(sources, options.federation, report, { leniency: leniencyOf(options) });
}
