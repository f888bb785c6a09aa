import type { Settings } from '../../core/options/settings.js';
import type { Locator } from '../../diagnostics/report.js';
import type { LoadedSchema } from '../../core/schema/load-schema.js';

/** One schema of the config, with what every output that types its resolvers says of it. */
export interface Server {
  readonly schema: LoadedSchema;
  /** With models bound. Where the output is not genever's, every type is loose. */
  readonly settings: Settings;
  /** Absolute. The paths in `settings` start from this file, which need not exist. */
  readonly outputPath: string;
  /** Absolute: every file that holds generated types for it. No resolver is looked for there. */
  readonly generatedPaths: readonly string[];
  /** What the `add` plugin writes into that file, where types in `settings` may get their names. */
  readonly additions: string;
  /** Finds a node of the schema in its file. */
  readonly locate: Locator;
}
