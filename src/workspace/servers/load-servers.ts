import type { Workspace } from '../workspace.js';
import { joinServers } from './join-servers.js';
import type { Server } from './server.js';
import { resolverTypesOf } from './typed-outputs.js';

/** One server for each schema whose resolvers the config types. Empty after an error. */
export async function loadServers(workspace: Workspace): Promise<Server[]> {
  const { report } = workspace;
  if (report.errorCount > 0) return [];
  const outputs = workspace.outputs.filter(resolverTypesOf);
  if (outputs.length === 0) {
    report.add('config-form', 'No output of the config generates resolver types.', {
      configPath: ['generates'],
      fix: 'Audit needs an output with genever/plugin, typescript-resolvers or its server preset. Name its config with --config.',
    });
  }

  const bySchema = new Map<string, Server>();
  // Ours come first, because only they can say which types are strict.
  for (const output of outputs.sort((a, b) => Number(b.isOurs) - Number(a.isOurs))) {
    const server = await workspace.serverOf(output);
    const read = await workspace.sourcesOf(output);
    if (!server || !read) return [];
    const id = JSON.stringify(read.sources.map(({ path, body }) => [path, body]).sort());
    const earlier = bySchema.get(id);
    bySchema.set(id, earlier ? joinServers(earlier, server) : server);
  }
  return [...bySchema.values()];
}
