import { resolve } from 'node:path';
import type { GraphQLSchema } from 'graphql';
import type { GeneverConfig } from './core/options/genever-config.js';
import { printDiagnostics } from './diagnostics/print.js';
import { Report } from './diagnostics/report.js';
import { buildOutput } from './workspace/output/build-output.js';
import { SCALARS_OF_MODULES_PRESET } from './workspace/output/neighbours.js';
import { isShared } from './workspace/config/add.js';
import { originalSources } from './workspace/sources/stock-sources.js';

export type { GeneverConfig };

/** The entry point that `@graphql-codegen/cli` calls. */
export async function plugin(
  schema: GraphQLSchema,
  _documents: unknown,
  config: GeneverConfig,
  info: { outputFile?: string; allPlugins?: readonly unknown[] } = {},
): Promise<string> {
  const report = new Report();
  const plugins = info.allPlugins?.flatMap((entry) => Object.keys(entry ?? {})) ?? [];
  const built = await buildOutput({
    sources: await originalSources(schema, report),
    config,
    outputPath: resolve(info.outputFile ?? 'generated.ts'),
    plugins,
    // The CLI has added to the schema what other plugins export as `addToSchema`.
    knownDirectives: schema.getDirectives().map(({ name }) => name),
    presetDeclaresScalars: plugins.includes(SCALARS_OF_MODULES_PRESET),
    sharesOutput: isShared(plugins.map((name) => ({ name }))),
  });
  const messages = printDiagnostics([...report.diagnostics, ...built.diagnostics]);
  if (built.text === undefined || report.errorCount > 0) {
    // The CLI shows the message alone, or the stack if asked. Neither should point into genever.
    throw Object.assign(new Error(messages), { stack: messages });
  }
  if (messages) console.warn(`${messages}\n`);
  return built.text;
}
