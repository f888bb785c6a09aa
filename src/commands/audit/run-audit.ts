import { checkHasResolvers, findServerSource } from '../../analysis/find-server.js';
import type { Findings } from '../../analysis/findings.js';
import { judge, createAuditContext } from '../../analysis/judge/judge.js';
import type { ResolverIndex } from '../../analysis/resolver-index.js';
import { joinFindings, ownShare } from '../../analysis/several-servers.js';
import { indexResolvers } from '../../analysis/source/index-resolvers.js';
import { Report } from '../../diagnostics/report.js';
import { displayPath } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import { loadServers } from '../../workspace/servers/load-servers.js';
import { loadWorkspace, type Workspace } from '../../workspace/workspace.js';
import { Progress } from '../progress.js';
import { EXIT, reserveStdout, showDiagnostics, wantsColour } from '../terminal.js';
import { tuneEngine } from '../tune-engine.js';
import { compareWithBaseline, readBaseline, type Comparison } from './baseline.js';
import { printJson, printText } from './print-findings.js';
import { loadServerFlag, type ExactServer } from './server-flag.js';

export interface AuditOptions {
  readonly config: string | undefined;
  readonly project: string | undefined;
  readonly baseline: string | undefined;
  readonly server: string | undefined;
  readonly isJson: boolean;
}

export async function runAudit(options: AuditOptions): Promise<number> {
  const print = reserveStdout();
  const report = new Report();
  // A bad baseline is found before the long part.
  const baseline =
    options.baseline === undefined ? undefined : readBaseline(options.baseline, report);
  const workspace = await loadWorkspace(options.config, report, { runsCode: false });
  tuneEngine();

  const progress = new Progress(process.stderr);
  let findings: Findings | undefined;
  try {
    if (workspace && report.errorCount === 0)
      findings = await audit(workspace, options, progress, report);
  } finally {
    progress.end();
  }
  let comparison: Comparison | undefined;
  if (findings && baseline) comparison = compareWithBaseline(findings, baseline, report);
  showDiagnostics((await workspace?.diagnostics()) ?? report.diagnostics);
  if (!findings || report.errorCount > 0) return EXIT.failed;

  const text = options.isJson
    ? printJson(findings, comparison)
    : printText(findings, comparison, wantsColour(process.stdout));
  const error: NodeJS.ErrnoException | null | undefined = await print(`${text}\n`);
  // A reader such as `head` may leave early.
  if (error && error.code !== 'EPIPE') {
    const failure = new Report();
    failure.add('output-unwritable', `The findings could not be printed: ${error.message}`);
    showDiagnostics(failure.diagnostics);
    return EXIT.failed;
  }
  const hasNew = findings.certain.some((finding) => !comparison?.known.has(finding));
  return hasNew ? EXIT.failed : EXIT.done;
}

/** Undefined if the report has gained an error. */
async function audit(
  workspace: Workspace,
  { project: tsconfig, server: module }: AuditOptions,
  progress: Progress,
  report: Report,
): Promise<Findings | undefined> {
  progress.show('Reading the schema');
  const servers = await loadServers(workspace);
  if (report.errorCount > 0) return undefined;

  let exact: ExactServer | undefined;
  if (module !== undefined) {
    // The module may print to the same terminal.
    progress.end();
    exact = await loadServerFlag(module, tsconfig, servers, workspace, report);
    if (!exact) return undefined;
  }

  const all: Findings[] = [];
  for (const server of servers) {
    const which = servers.length > 1 ? ` for ${displayPath(server.outputPath)}` : '';
    progress.show(`Reading the resolvers${which}`);
    const others = servers.filter((other) => other !== server);
    const index = (project: Project): ResolverIndex =>
      ownShare(indexResolvers(project, server), project, server, others);
    const source = findServerSource(tsconfig, server, index, report);
    if (!source) return undefined;
    const corrected = exact?.server === server ? exact.correct(source.written) : undefined;
    if (!corrected && !checkHasResolvers(source, server, report)) return undefined;
    const { project } = source;
    const written = corrected ?? source.written;
    progress.show(`Asking tsc about the models${which}`);
    const findings = await judge(createAuditContext(server, written, project), project, report);
    if (!findings) return undefined;
    const name = others.length > 0 ? displayPath(server.outputPath) : undefined;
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
