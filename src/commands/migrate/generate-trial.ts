import { resolve } from 'node:path';
import type { Generate, Generated } from '../../analysis/migration/draft.js';
import { PieceCache } from '../../core/schema/pieces.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { Workspace } from '../../workspace/workspace.js';
import { whyStockIsNeeded } from '../generate/build-all.js';
import { executeStock } from '../generate/stock-cli.js';

/** Builds outputs as `genever` would, with the stock CLI's code where they need it. */
export function createTrialGenerator(): Generate {
  const cache = new PieceCache();
  return async (config, key): Promise<Generated> => {
    const report = new Report();
    const workspace = new Workspace(config, report, { runsCode: true, cache });
    const output = workspace.outputs.find((one) => one.output === key);
    // The stock CLI would give the faults as text, and without their places.
    const built = output && (await workspace.build(output));
    let files: Generated['files'];
    if (output && built?.text !== undefined) {
      files = whyStockIsNeeded(output, config.value)
        ? await filesFromStock(config, key, report)
        : new Map([[output.outputPath, built.text]]);
    }
    return { files, diagnostics: await workspace.diagnostics(), completeType: built?.completeType };
  };
}

async function filesFromStock(
  config: ConfigFile,
  key: string,
  report: Report,
): Promise<Generated['files']> {
  // Under the stock CLI the plugin prints its warnings, and most trials are thrown away.
  const { warn } = console;
  console.warn = () => undefined;
  try {
    const files = await executeStock(config, key);
    return new Map(
      files.map(({ filename, content }) => [resolve(config.folder, filename), content]),
    );
  } catch (error) {
    report.add(
      'migration-blocked',
      `@graphql-codegen/cli failed. ${messageOf(error).split('\n')[0]}`,
    );
    return undefined;
  } finally {
    console.warn = warn;
  }
}
