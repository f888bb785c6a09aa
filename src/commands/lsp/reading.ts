// The project at one moment: the disk, with the unsaved texts laid over it.
import { readServerSource, type ServerSource } from '../../analysis/find-server.js';
import { SdlIndex } from '../../analysis/navigation/sdl-index.js';
import { ensure } from '../../common/objects.js';
import { PieceCache } from '../../core/schema/pieces.js';
import { Report, type SourceText } from '../../diagnostics/report.js';
import { currentHost, realPathOf, withHost } from '../../host/disk.js';
import type { Host } from '../../host/host.js';
import { overlayHost } from '../../host/overlay.js';
import { Recorder } from '../../host/recorder.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { loadServers } from '../../workspace/servers/load-servers.js';
import { resolverTypesOf, type Server } from '../../workspace/servers/server.js';
import { Workspace } from '../../workspace/workspace.js';
import type { Problem } from './messages.js';
import { problemOf } from './problems.js';

/** What one reading keeps for the next. It changes how fast an answer is, and never what it says. */
export class Caches {
  readonly pieces: PieceCache = new PieceCache();
  readonly indexes: Map<string, SdlIndex> = new Map();
}

/** One schema of the config. */
export interface SchemaText {
  readonly index: SdlIndex;
  /** By path, with links followed. */
  readonly sources: ReadonlyMap<string, SourceText>;
}

export interface ServerContext extends ServerSource {
  readonly workspace: Workspace;
  readonly server: Server;
}

/** Each part is worked out when it is first asked for. After any change, make a new one. */
export class Reading {
  readonly inputs: Recorder = new Recorder();
  readonly #config: ConfigFile;
  readonly #caches: Caches;
  readonly #disk: Host;
  readonly #host: Host;
  readonly #read = new Set<string>();
  readonly #workspace: Workspace;
  #problems: Promise<Problem[]> | undefined;
  #schemas: Promise<SchemaText[]> | undefined;

  constructor(
    config: ConfigFile,
    unsaved: ReadonlyMap<string, string>,
    caches: Caches,
    noteRunning: (path: string) => void,
  ) {
    this.#config = config;
    this.#caches = caches;
    this.#disk = this.inputs.over(currentHost(), noteRunning);
    this.#host = this.#hostWith(unsaved);
    this.#workspace = this.run(
      () => new Workspace(config, new Report(), { runsCode: true, cache: caches.pieces }),
    );
  }

  run<Result>(work: () => Result): Result {
    return withHost(this.#host, work);
  }

  /** Takes the new text of a file that nothing here depends on yet. False if it is too late for that. */
  takeEdit(path: string, unsaved: ReadonlyMap<string, string>): boolean {
    if (this.#read.has(path)) return false;
    // The host is changed in place, since work that is under way holds it.
    Object.assign(this.#host, this.#hostWith(unsaved));
    return true;
  }

  #hostWith(unsaved: ReadonlyMap<string, string>): Host {
    const overlay = overlayHost(this.#disk, unsaved);
    const read = (path: string): Buffer => {
      this.#read.add(overlay.realPath(path));
      return overlay.read(path);
    };
    return { ...overlay, read };
  }

  /** Every diagnostic of the generator. */
  problems(): Promise<Problem[]> {
    return (this.#problems ??= this.run(async () => {
      const workspace = this.#workspace;
      for (const output of workspace.report.errorCount === 0
        ? workspace.outputs.filter(resolverTypesOf)
        : [])
        await workspace.check(output);
      return (await workspace.diagnostics()).map((one) => problemOf(one, this.#config.path));
    }));
  }

  schemas(): Promise<SchemaText[]> {
    return (this.#schemas ??= this.run(async () => {
      const schemas = new Map<readonly SourceText[], SchemaText>();
      for (const output of this.#workspace.outputs.filter(resolverTypesOf)) {
        const { sources } = (await this.#workspace.sourcesOf(output)) ?? {};
        if (!sources || schemas.has(sources)) continue;
        const index = ensure(this.#caches.indexes, output.output, () => new SdlIndex());
        index.update(sources);
        const inFiles = sources.flatMap((one) =>
          one.path && !one.isDerived ? [[realPathOf(one.path), one] as const] : [],
        );
        schemas.set(sources, { index, sources: new Map(inFiles.reverse()) });
      }
      return [...schemas.values()];
    }));
  }

  /** The server that `isWanted`, with its resolvers as they are typed now. It throws if there is none. */
  findServer(
    tsconfig: string | undefined,
    isWanted: (server: Server) => boolean,
  ): Promise<ServerContext> {
    return this.run(async () => {
      const report = new Report();
      const workspace = new Workspace(this.#config, report, { runsCode: true });
      const servers = await loadServers(workspace);
      const server = servers.find(isWanted) ?? servers[0];
      const source = server && readServerSource(tsconfig, server, servers, report);
      if (source) return { ...source, workspace, server };
      const fault = report.diagnostics.find(({ severity }) => severity === 'error');
      throw new Error(`This needs a project with no error. ${fault?.message ?? ''}`);
    });
  }
}
