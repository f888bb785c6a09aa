import { resolve } from 'node:path';
import { closestServer, exactIndex } from '../../analysis/loaded/exact-index.js';
import { loadServerModule } from '../../analysis/loaded/load-server.js';
import type { ResolverIndex } from '../../analysis/resolver-index.js';
import type { Report } from '../../diagnostics/report.js';
import { statOf } from '../../host/disk.js';
import { readText } from '../../host/read-text.js';
import { loadProject } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import type { Workspace } from '../../workspace/workspace.js';

/** The server that the module belongs to. The config's others are still read from the source. */
export interface ExactServer {
  readonly server: Server;
  correct(written: ResolverIndex): ResolverIndex;
}

/** `given` is `FILE` or `FILE#EXPORT`. Undefined if the report has gained an error. */
export async function loadServerFlag(
  given: string,
  tsconfig: string | undefined,
  servers: readonly Server[],
  { config }: Workspace,
  report: Report,
): Promise<ExactServer | undefined> {
  const [, name = given, exportName] = /^(.+)#([^#/\\.]+)$/.exec(given) ?? [];
  const refuse = (reason: string): undefined =>
    void report.add('server-unloadable', `${name} ${reason}`);
  const file = resolve(name);
  if (!statOf(file)?.isFile()) return refuse('is not a file.');
  const module = readText(file, report);
  const project = loadProject(tsconfig, file, report);
  if (!module || !project) return undefined;

  const required = [config.value.require].flat().filter((one) => typeof one === 'string');
  const { tsconfigPath } = project;
  const answer = await loadServerModule({
    file,
    exportName,
    tsconfigPath,
    required,
    configFolder: config.folder,
  });
  if ('failure' in answer) return refuse(answer.failure);
  const loaded = answer.server;
  const owner = closestServer(loaded, servers);
  if (!owner) return refuse("exports something that names no type of the config's schema.");
  return { server: owner, correct: (written) => exactIndex(written, loaded, owner, module) };
}
