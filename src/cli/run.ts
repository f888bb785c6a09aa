import { Report, type Diagnostic } from '../diagnostics/report.js';
import { buildOutput } from '../project/build-output.js';
import { loadConfig, locateInConfig, type ConfigFile } from './config-file.js';
import { readJobs, type Job } from './jobs.js';
import { readSources } from './read-sources.js';
import { EXIT, showDiagnostics } from './terminal.js';
import { isCurrent, writeAtomically } from './write-output.js';

export interface Outcome {
  readonly code: number;
  /** Why nothing was done, and the stock CLI must run. */
  readonly beyondUs?: string;
  readonly modelFiles?: readonly string[];
}

export async function run(configName: string | undefined, check: boolean): Promise<number> {
  const report = new Report();
  const file = await loadConfig(configName, report);
  showDiagnostics(report.diagnostics);
  if (!file) return EXIT.failed;
  const { code, beyondUs } = await generateAll(file, check);
  if (!beyondUs) return code;
  return (await import('./hand-over.js')).handOver(beyondUs, file.path, check ? ['--check'] : []);
}

/** Writes every output, or none if any has an error. */
export async function generateAll(file: ConfigFile, check: boolean): Promise<Outcome> {
  const report = new Report();
  const work = readJobs(file, report);
  if (report.errorCount > 0) {
    showDiagnostics(locateInConfig(report.diagnostics, file));
    return { code: EXIT.failed };
  }
  if (work.beyondUs) return { code: EXIT.failed, beyondUs: work.beyondUs };

  const diagnostics: Diagnostic[] = [];
  const modelFiles: string[] = [];
  const outputs: { job: Job; text: string }[] = [];
  for (const job of work.jobs) {
    const reading = new Report();
    const { sources, beyondUs } = await readSources(job.pointers, reading);
    if (beyondUs) return { code: EXIT.failed, beyondUs };
    // Without all of its files, a schema would show faults that are not there.
    const built = reading.errorCount === 0 ? await buildOutput({ ...job, sources }) : undefined;
    diagnostics.push(
      ...locateInConfig([...reading.diagnostics, ...(built?.diagnostics ?? [])], file, job.output),
    );
    modelFiles.push(...(built?.modelFiles ?? []));
    if (built?.text !== undefined) outputs.push({ job, text: built.text });
  }
  showDiagnostics(withoutRepeats(diagnostics));
  if (outputs.length < work.jobs.length) {
    console.error('Nothing was written.');
    return { code: EXIT.failed, modelFiles };
  }
  const succeeded = outputs.map(({ job, text }) => deliver(job, text, check));
  return { code: succeeded.every(Boolean) ? EXIT.done : EXIT.failed, modelFiles };
}

function deliver({ output, outputPath }: Job, text: string, check: boolean): boolean {
  if (isCurrent(outputPath, text)) {
    console.log(`${output} is up to date.`);
    return true;
  }
  if (check) {
    console.error(`${output} is stale. Run genever to update it.`);
    return false;
  }
  const report = new Report();
  writeAtomically(outputPath, text, report);
  showDiagnostics(report.diagnostics);
  if (report.errorCount === 0) console.log(`Wrote ${output}.`);
  return report.errorCount === 0;
}

/** Outputs that share a schema find the same faults in it. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const idOf = ({ message, span }: Diagnostic): string =>
    `${span?.source.name}:${span?.start}:${message}`;
  return [...new Map(diagnostics.map((diagnostic) => [idOf(diagnostic), diagnostic])).values()];
}
