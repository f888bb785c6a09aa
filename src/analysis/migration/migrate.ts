// Works out a whole migration, one server after another. It changes no file of the project.
import { dirname } from 'node:path';
import { Report } from '../../diagnostics/report.js';
import { currentHost, statOf, tryReadText, withHost } from '../../host/disk.js';
import type { FileChanges } from '../../host/host.js';
import type { Mirror } from '../../host/mirror.js';
import { overlayHost } from '../../host/overlay.js';
import { findPackage } from '../../host/packages.js';
import { displayPath } from '../../host/paths.js';
import { openProject } from '../../typescript/project.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { withChanges, type OutputChange } from '../../workspace/config/edit/changes.js';
import type { Output } from '../../workspace/config/outputs.js';
import { loadServers } from '../../workspace/servers/load-servers.js';
import { isServerPreset } from '../../workspace/servers/server-preset.js';
import { resolverTypesOf, type Server } from '../../workspace/servers/server.js';
import { Workspace } from '../../workspace/workspace.js';
import { checkHasResolvers, readServerSource, type ServerSource } from '../find-server.js';
import { GeneratedUses } from '../generated-uses.js';
import { ownShare } from '../several-servers.js';
import { indexResolvers } from '../source/index-resolvers.js';
import { Drafter, type Generate } from './draft.js';
import { migrateOutput, type OutputMigration, type Step } from './migrate-output.js';
import { leaveServerPreset } from './server-preset.js';
import { readSubject } from './subject.js';
import { TrialCompiler } from './trial-compiler.js';
import { textsOf, Trials, type TrialSetting } from './trials.js';

export interface MigrationRequest {
  readonly goal: Step;
  /** The value of `--project`. */
  readonly tsconfig: string | undefined;
  /** Gives the mirror of a folder that holds these, and that folder. */
  mirrorOf(paths: readonly string[]): { mirror: Mirror; root: string };
  readonly generate: Generate;
  onStep(step: Step, outputPath: string): void;
  onCompile(): void;
}

export interface Migration {
  readonly outputs: readonly OutputMigration[];
  readonly configChanges: readonly OutputChange[];
  /** All but the config. */
  readonly files: FileChanges;
}

interface Target extends ServerSource {
  readonly output: Output;
  readonly server: Server;
  /** The config's servers that have another schema. */
  readonly others: readonly Server[];
}

/** Undefined if the report has gained an error. */
export async function planMigration(
  workspace: Workspace,
  request: MigrationRequest,
): Promise<Migration | undefined> {
  const { report } = workspace;
  const targets = await findTargets(workspace, request.tsconfig);
  if (report.errorCount > 0) return undefined;
  const { mirror, root } = request.mirrorOf(
    targets.flatMap(({ server, project }) => [
      ...server.generatedPaths,
      project.tsconfigPath,
      ...project.files,
    ]),
  );
  const disk = currentHost();
  const errorsBefore: TrialSetting['errorsBefore'] = (tsconfigPath, only) =>
    withHost(disk, async () => {
      const project = openProject(tsconfigPath, new Report());
      request.onCompile();
      return project
        ? new TrialCompiler(project, mirror).compile({ changes: new Map(), added: [], only })
        : [];
    });
  const [outputs, configChanges]: [OutputMigration[], OutputChange[]] = [[], []];
  const files = new Map<string, string | undefined>();

  for (const target of targets) {
    let key = target.output.output;
    if (isServerPreset(target.output.preset)) {
      const departure = withHost(overlayHost(disk, files), () =>
        leaveServerPreset(target.output, target.server, target.project),
      );
      for (const obstacle of departure.obstacles) report.add('migration-blocked', obstacle);
      for (const [path, text] of departure.files) files.set(path, text);
      configChanges.push(departure.change);
      key = departure.change.replacement?.output ?? key;
    }
    const config = withChanges(workspace.config, configChanges);
    const earlier = new Map(files);
    const migrate = async (): Promise<OutputMigration | undefined> => {
      const given = await reload(config, key, target, earlier.size > 0, report);
      if (!given) return undefined;
      const subject = readSubject(given, given.written, root);
      const setting = { mirror, earlier, errorsBefore, onCompile: () => request.onCompile() };
      const trials = new Trials(subject, new Drafter(subject, request.generate), setting);
      return migrateOutput(subject, trials, request.goal, (step) =>
        request.onStep(step, given.server.outputPath),
      );
    };
    const migrated =
      report.errorCount === 0 &&
      (await withHost(earlier.size > 0 ? overlayHost(disk, earlier) : disk, migrate));
    if (migrated) report.addAll(migrated.refusal ?? []);
    if (!migrated || report.errorCount > 0) return undefined;
    outputs.push(migrated);
    if (!migrated.reached) break;
    const { draft } = migrated.reached;
    configChanges.push(draft.change);
    for (const [path, text] of textsOf(draft))
      files.set(
        path,
        draft.edited.has(path) && tryReadText(path)?.startsWith('\uFEFF') ? `\uFEFF${text}` : text,
      );
  }
  return { outputs, configChanges, files };
}

/** For each schema, the output whose types its resolvers use. One that only clients use is left alone. */
async function findTargets(workspace: Workspace, tsconfig: string | undefined): Promise<Target[]> {
  const { report } = workspace;
  const servers = await loadServers(workspace);
  return servers.flatMap((joined) => {
    const source = readServerSource(tsconfig, joined, servers, report);
    if (!source || !checkHasResolvers(source, joined, report)) return [];

    const holders = [
      ...new Set(source.written.resolvers.flatMap(({ at }) => at.source.path ?? [])),
    ];
    const candidates = workspace.outputs.flatMap((output) => {
      const types = resolverTypesOf(output);
      if (!types || !joined.generatedPaths.includes(types.outputPath)) return [];
      const uses = new GeneratedUses(source.project, types.generatedPaths);
      const userCount = holders.filter((path) => uses.in(path).length > 0).length;
      return { output, path: types.outputPath, userCount };
    });
    const [best] = candidates.sort(
      (a, b) =>
        b.userCount - a.userCount ||
        +(b.path === joined.outputPath) - +(a.path === joined.outputPath),
    );
    if (!best) return [];
    checkReady(best.path, report);
    return {
      ...source,
      output: best.output,
      server: joined,
      others: servers.filter((one) => one !== joined),
    };
  });
}

function checkReady(outputPath: string, report: Report): void {
  const name = displayPath(outputPath);
  if (!statOf(outputPath)) {
    const fix =
      'Run your code generation first, so that there is a compiling project to compare with.';
    report.add('migration-blocked', `${name} has not been generated.`, { fix });
  } else if (!findPackage('genever', dirname(outputPath))) {
    const fix = "Install it as a dependency of the server's package, and commit that.";
    report.add('migration-blocked', `genever is not installed where ${name} could import it.`, {
      fix,
    });
  }
}

/** The target as the config and the files have it after the earlier steps. */
async function reload(
  config: ConfigFile,
  key: string,
  target: Target,
  hasNewFiles: boolean,
  report: Report,
) {
  const workspace = new Workspace(config, new Report(), { runsCode: true });
  const output = workspace.outputs.find((one) => one.output === key);
  const server = output && (await workspace.serverOf(output));
  const project = hasNewFiles ? openProject(target.project.tsconfigPath, report) : target.project;
  if (!server) report.addAll(await workspace.diagnostics());
  if (!output || !server || !project) return undefined;
  return {
    config,
    output,
    server,
    project,
    written: hasNewFiles
      ? ownShare(indexResolvers(project, server), project, server, target.others)
      : target.written,
  };
}
