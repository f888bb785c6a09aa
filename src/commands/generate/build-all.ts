import { isAdd } from '../../workspace/config/add.js';
import { PLUGIN, type Output } from '../../workspace/config/outputs.js';
import type { Workspace } from '../../workspace/workspace.js';
import { showDiagnostics } from '../terminal.js';
import type { DelegatedOutput } from './stock-cli.js';

export interface BuildResult {
  readonly built: readonly { readonly output: Output; readonly text: string }[];
  readonly delegated: readonly DelegatedOutput[];
  /** Set if one of our outputs could not be built. */
  readonly error: string | undefined;
}

/** The root keys that change how the stock CLI loads a schema or a plugin, in ways that we lack. */
const LOADING_KEYS = ['pluginLoader', 'loaders', 'sort', 'commentDescriptions'];

/** Builds the text of each output that we can, and shows the faults. It writes nothing. */
export async function buildAll(workspace: Workspace, isWatching: boolean): Promise<BuildResult> {
  const { config, report } = workspace;
  const built: BuildResult['built'][number][] = [];
  const delegated: DelegatedOutput[] = [];
  let failed: Output | undefined;
  for (const output of workspace.outputs) {
    const stockReason = whyStockIsNeeded(output, config.value);
    // Only the stock CLI knows which files another plugin reads, so only it can watch them.
    const canBuildWithStock = output.isOurs && !output.preset && !isWatching;
    const reason = stockReason ?? (await workspace.sourcesOf(output))?.unsupportedReason;
    if (reason && !(stockReason && canBuildWithStock)) {
      delegated.push({ output: output.output, reason });
      continue;
    }
    const text = reason
      ? await (await import('./stock-cli.js')).buildWithStock(config, output.output, reason, report)
      : (await workspace.build(output))?.text;
    if (text === undefined) failed ??= output;
    else built.push({ output, text });
  }
  const diagnostics = await workspace.diagnostics();
  showDiagnostics(diagnostics);
  const firstError = diagnostics.find(({ severity }) => severity === 'error');
  const error = failed && (firstError?.message ?? `${failed.output} could not be built.`);
  return { built, delegated, error };
}

/** What the output has that only the stock CLI's code can follow. */
export function whyStockIsNeeded(
  { preset, plugins, isOurs }: Output,
  config: Readonly<Record<string, unknown>>,
): string | undefined {
  if (preset) return typeof preset === 'string' ? `the preset "${preset}"` : 'a preset';
  const ours = plugins.find(({ name }) => name === PLUGIN);
  const other = plugins.find((plugin) => plugin !== ours && !isAdd(plugin));
  if (other ?? !isOurs) return `the plugin "${(other ?? plugins[0])?.name}"`;
  const loadingKey = LOADING_KEYS.find((key) => (config[key] ?? undefined) !== undefined);
  return loadingKey && `"${loadingKey}"`;
}
