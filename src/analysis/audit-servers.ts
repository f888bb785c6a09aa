// The audit, as the command and the editor both run it.
import { displayPath } from '../host/paths.js';
import type { Server } from '../workspace/servers/server.js';
import type { Workspace } from '../workspace/workspace.js';
import { checkHasResolvers, readServerSource, type ServerSource } from './find-server.js';
import type { Findings } from './findings.js';
import { createAuditContext, judge } from './judge/judge.js';
import type { ResolverIndex } from './resolver-index.js';
import { joinFindings } from './several-servers.js';

export interface AuditRequest {
  /** The value of `--project`. */
  readonly tsconfig: string | undefined;
  /** Gives the resolvers that a server really has, if they are known from running it. */
  readonly correct?: (server: Server, written: ResolverIndex) => ResolverIndex | undefined;
  readonly onStep?: (step: string) => void;
  /** Is told of each server's source before the compiler runs, which takes much longer. */
  readonly onSource?: (server: Server, source: ServerSource) => Promise<void>;
}

/** Undefined if the workspace's report has gained an error. */
export async function auditServers(
  workspace: Workspace,
  servers: readonly Server[],
  { tsconfig, correct, onStep, onSource }: AuditRequest,
): Promise<Findings | undefined> {
  const { report } = workspace;
  const all: Findings[] = [];
  for (const server of servers) {
    const name = servers.length > 1 ? displayPath(server.outputPath) : undefined;
    const which = name ? ` for ${name}` : '';
    onStep?.(`Reading the resolvers${which}`);
    const source = readServerSource(tsconfig, server, servers, report);
    if (!source) return undefined;
    await onSource?.(server, source);
    const corrected = correct?.(server, source.written);
    if (!corrected && !checkHasResolvers(source, server, report)) return undefined;
    const { project } = source;
    onStep?.(`Asking tsc about the models${which}`);
    const context = createAuditContext(server, corrected ?? source.written, project);
    const findings = await judge(context, project, report);
    if (!findings) return undefined;
    all.push({ ...findings, fields: findings.fields.map((one) => ({ ...one, server: name })) });
  }
  const { certain, doubtful, notes, fields } = joinFindings(all);
  return {
    certain: await workspace.locate(certain),
    doubtful: await workspace.locate(doubtful),
    notes: await workspace.locate(notes),
    fields,
  };
}
