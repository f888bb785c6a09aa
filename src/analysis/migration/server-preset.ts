// Takes a server off @eddeee888/gcg-typescript-resolver-files, which genever replaces as a whole.
import type { Project } from '../../typescript/project.js';
import type { OutputChange } from '../../workspace/config/edit/changes.js';
import type { Output } from '../../workspace/config/outputs.js';
import { serverPresetTypesPath } from '../../workspace/servers/server-preset.js';
import type { Server } from '../../workspace/servers/server.js';
import { entryAfterPreset } from './server-preset-entry.js';
import { filesAfterPreset } from './server-preset-files.js';

export interface Departure {
  readonly change: OutputChange;
  /** By absolute path: the new text of each file that must change, or undefined for one to delete. */
  readonly files: ReadonlyMap<string, string | undefined>;
  /** What a person must do first, in sentences. While there are any, the edits would break the server. */
  readonly obstacles: readonly string[];
}

export function leaveServerPreset(output: Output, server: Server, project: Project): Departure {
  const replacement = {
    output: serverPresetTypesPath({ ...output, outputPath: output.output }).replaceAll('\\', '/'),
    entry: entryAfterPreset(output, server, project),
  };
  return {
    change: { output: output.output, switchesPlugin: false, options: [], replacement },
    ...filesAfterPreset(output, server, project),
  };
}
