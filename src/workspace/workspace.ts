// The one way from a config to its outputs, their sources and their schemas.
import { ensure } from '../common/objects.js';
import { bindInput, leniencyOf } from '../core/generate.js';
import { readOptions } from '../core/options/read-options.js';
import { ConfigValue } from '../core/options/readers.js';
import { loadSchema, type LoadedSchema } from '../core/schema/load-schema.js';
import type { PieceCache } from '../core/schema/pieces.js';
import { messageOf, Report, type Diagnostic, type SourceText } from '../diagnostics/report.js';
import { requireFrom } from '../host/packages.js';
import { isAdd, isShared, withAdditions } from './config/add.js';
import { checkConfig } from './config/check-config.js';
import { loadConfig, type ConfigFile } from './config/config-file.js';
import { readHooks, type Hooks } from './config/hooks.js';
import { ConfigLocator } from './config/locate.js';
import { readOutputs, type Output } from './config/outputs.js';
import { buildOutput, completeInput, type Built } from './output/build-output.js';
import { bindServerPreset, isServerPreset } from './servers/server-preset.js';
import { resolverTypesOf, type Server } from './servers/server.js';
import { readSources, type Sources } from './sources/read-sources.js';

export interface WorkspaceOptions {
  /** If false, no module but the config is run, and keys that only generating reads go unchecked. */
  readonly runsCode: boolean;
  readonly cache?: PieceCache | undefined;
}

/** The options that say what a model is. A fault in any other is for generating to report. */
const MODEL_OPTIONS = ['mappers', 'defaultMapper', 'models', 'scalars', 'enumValues', 'properties'];

/** Finds and runs the config. Undefined if there is none that can be read. */
export async function loadWorkspace(
  configName: string | undefined,
  report: Report,
  options: WorkspaceOptions,
): Promise<Workspace | undefined> {
  const config = await loadConfig(configName, report);
  return config && new Workspace(config, report, options);
}

/**
 * A project as the current host shows it. Each part is loaded when it is asked for, and is undefined
 * if an error stopped it. The faults collect in `report`. After a file changes, make a new one.
 */
export class Workspace {
  readonly config: ConfigFile;
  readonly report: Report;
  /** Every entry of `generates`, ours or not. */
  readonly outputs: readonly Output[];
  readonly hooks: Hooks;
  readonly #options: WorkspaceOptions;
  readonly #locator: ConfigLocator;
  readonly #sources = new Map<unknown, Promise<Sources | undefined>>();
  #hasLoadedRequired: boolean | undefined;

  constructor(config: ConfigFile, report: Report, options: WorkspaceOptions) {
    this.config = config;
    this.report = report;
    this.#options = options;
    this.#locator = new ConfigLocator(config);
    this.outputs = readOutputs(config, report);
    const hookFaults = options.runsCode ? report : new Report();
    this.hooks = readHooks(new ConfigValue(config.value.hooks, ['hooks'], hookFaults));
    if (options.runsCode) checkConfig(config, this.outputs, report);
  }

  /** Runs the modules under `require` once, and tells whether all of them loaded. */
  loadRequired(): boolean {
    return (this.#hasLoadedRequired ??= requireAll(this.config, this.report));
  }

  /** Outputs that name the same schema share one reading of it. */
  sourcesOf(output: Output): Promise<Sources | undefined> {
    const { pointers } = output;
    const { runsCode } = this.#options;
    const { value: config, folder } = this.config;
    const key = pointers.every((one) => typeof one === 'string') ? pointers.join('\0') : pointers;
    return ensure(this.#sources, key, async () =>
      runsCode && !this.loadRequired()
        ? undefined
        : this.#step(output, (report) =>
            readSources(pointers, report, { config, folder, runsCode }),
          ),
    );
  }

  /** The schema alone. A fault in the options does not stop it. */
  schemaOf(output: Output): Promise<LoadedSchema | undefined> {
    return this.#fromSources(output, (sources, report) => {
      const options = readOptions(output, new Report());
      return loadSchema(sources, options.federation, report, { leniency: leniencyOf(options) });
    });
  }

  /** The schema with its models bound, for an output of any plugin or preset that types resolvers. */
  async serverOf(output: Output): Promise<Server | undefined> {
    const types = resolverTypesOf(output);
    if (!types) return undefined;
    const { config, outputPath, generatedPaths } = types;
    return this.#fromSources(output, (sources, report) => {
      const faults = new Report();
      const { cache } = this.#options;
      const request = { sources, config, outputPath, cache, sharesOutput: true };
      const bound = bindInput(completeInput(request, report, faults), faults);
      report.addAll(faults.diagnostics.filter(affectsModels));
      if (!bound) return undefined;
      const { schema } = bound;
      const settings = isServerPreset(output.preset)
        ? bindServerPreset(output, bound.settings, schema, sources, report)
        : bound.settings;
      const additions = withAdditions('', output.plugins.filter(isAdd));
      return { schema, settings, outputPath, generatedPaths, additions, locate: faults.locate };
    });
  }

  /** What our plugin and `add` write to an output of ours. */
  build(output: Output): Promise<Built | undefined> {
    return this.#build(output, false);
  }

  /** Reports what `build` would, or `serverOf` for an output that is not ours, and makes no text. */
  async check(output: Output): Promise<void> {
    await (output.isOurs ? this.#build(output, true) : this.serverOf(output));
  }

  /** Points faults that were found elsewhere at the config's text. */
  locate<Fault extends Diagnostic>(faults: readonly Fault[]): Promise<Fault[]> {
    return this.#locator.locate(faults);
  }

  /** All faults so far, each with its place and once only. Those in the config come first. */
  async diagnostics(): Promise<Diagnostic[]> {
    const idOf = ({ message, span }: Diagnostic): string =>
      `${span?.source.name}:${span?.start}:${message}`;
    const rankOf = ({ span }: Diagnostic): number =>
      span?.source === this.config.source ? span.start : Number.MAX_SAFE_INTEGER;
    const located = await this.locate(this.report.diagnostics);
    const distinct = new Map(located.map((diagnostic) => [idOf(diagnostic), diagnostic]));
    return [...distinct.values()].sort((a, b) => rankOf(a) - rankOf(b));
  }

  #build(output: Output, checksOnly: boolean): Promise<Built | undefined> {
    const { config, plugins } = output;
    const { outputPath } = resolverTypesOf(output) ?? output;
    const { cache } = this.#options;
    const sharesOutput = isShared(plugins);
    return this.#fromSources(output, async (sources, report) => {
      const built = await buildOutput({
        sources,
        config,
        outputPath,
        cache,
        sharesOutput,
        checksOnly,
      });
      report.addAll(built.diagnostics);
      if (built.text === undefined || sharesOutput) return built;
      return { ...built, text: withAdditions(built.text, plugins) };
    });
  }

  /** Without all of its files, a schema would show faults that are not there, so `work` is skipped. */
  async #fromSources<Result>(
    output: Output,
    work: (sources: readonly SourceText[], report: Report) => Promise<Result> | Result,
  ): Promise<Result | undefined> {
    const read = await this.sourcesOf(output);
    if (!read) return undefined;
    return this.#step(output, (report) => {
      if (!read.unsupportedReason) return work(read.sources, report);
      const message = `The config has ${read.unsupportedReason}, which this command cannot read.`;
      report.add('no-schema', message, {
        configPath: ['schema'],
        fix: 'Name the SDL files under "schema" in a copy of the config, and pass that with --config. The schema-ast plugin can write such a file.',
      });
      return undefined;
    });
  }

  /** Locates the faults of `work` while it is still known which output they belong to. */
  async #step<Result>(
    { output }: Output,
    work: (report: Report) => Promise<Result> | Result,
  ): Promise<Result | undefined> {
    const report = new Report();
    const result = await work(report);
    this.report.addAll(await this.#locator.locate(report.diagnostics, output));
    return report.errorCount === 0 ? result : undefined;
  }
}

function affectsModels({ severity, span, configPath: [option] = [] }: Diagnostic): boolean {
  return severity === 'error' && (!!span || option === undefined || MODEL_OPTIONS.includes(option));
}

function requireAll({ value, folder }: ConfigFile, report: Report): boolean {
  const errorsBefore = report.errorCount;
  const names = new ConfigValue([value.require || []].flat(), ['require'], report);
  for (const name of names.list((item) => item.string("a module's name"))) {
    try {
      requireFrom(folder)(name);
    } catch (error) {
      const [reason] = messageOf(error).split('\n');
      report.add('config-unreadable', `${name} failed to load: ${reason}`, {
        configPath: ['require'],
        fix: 'Install or correct the module, or remove it from "require".',
      });
    }
  }
  return report.errorCount === errorsBefore;
}
