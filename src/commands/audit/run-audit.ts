import { auditServers } from '../../analysis/audit-servers.js';
import type { Findings } from '../../analysis/findings.js';
import { Report } from '../../diagnostics/report.js';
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

  return auditServers(workspace, servers, {
    tsconfig,
    correct: (server, written) => (exact?.server === server ? exact.correct(written) : undefined),
    onStep: (step) => progress.show(step),
  });
}
