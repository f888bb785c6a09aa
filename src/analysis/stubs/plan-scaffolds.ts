import { dirname } from 'node:path';
import type { Report, SourceText } from '../../diagnostics/report.js';
import { readBytes, statOf } from '../../host/disk.js';
import { displayPath, foldersUpFrom, isDeclarationFile } from '../../host/paths.js';
import type { Server } from '../../workspace/servers/server.js';
import { isShared } from '../../workspace/config/add.js';
import type { Output } from '../../workspace/config/outputs.js';
import { resolverTypesOf } from '../../workspace/servers/server.js';
import type { Workspace } from '../../workspace/workspace.js';
import { ensure } from '../../common/objects.js';
import { extensionFor, placeModules } from './place-modules.js';
import { filesOf, planModules, type PlannedStubs, type ScaffoldRequest } from './plan-modules.js';

export interface Scaffold extends PlannedStubs {
  readonly server: Server;
}

/** Empty if the report has gained an error, so that nothing is written. */
export async function planScaffolds(
  workspace: Workspace,
  { folder, tsconfig, adds }: Pick<ScaffoldRequest, 'folder' | 'tsconfig' | 'adds'>,
  report: Report,
): Promise<Scaffold[]> {
  const targets = await loadTargets(workspace, folder);
  const nearest = targets.filter(({ isNearest }) => isNearest);
  const reserved = targets.flatMap(({ server, sources }) => [
    ...server.generatedPaths,
    ...sources.flatMap(({ path }) => path ?? []),
  ]);
  // An SDL file that several outputs read gets one module, for the first of them.
  const owners = new Map<string, Server>();
  for (const { server } of nearest)
    for (const path of filesOf(server)) ensure(owners, path, () => server);
  const extensionOf = (path: string): string => extensionFor(owners.get(path)?.outputPath);
  const allPlaces = placeModules([...owners.keys()], folder, extensionOf, reserved);

  const scaffolds: Scaffold[] = [];
  for (const { server, perFileType } of nearest) {
    const places = new Map([...allPlaces].filter(([path]) => owners.get(path) === server));
    if (places.size === 0) continue;
    const others = targets
      .map((target) => target.server)
      .filter(({ schema }) => schema.typeDefs !== server.schema.typeDefs);
    const planned = await planModules(
      { server, perFileType, others, places, folder, tsconfig, adds },
      report,
    );
    if (!planned) return [];
    scaffolds.push({ server, ...planned });
  }
  return scaffolds;
}

/** An output of genever's, which modules can take their types from. */
interface Target {
  readonly server: Server;
  readonly sources: readonly SourceText[];
  /** Whether no other output lies nearer to the folder, so that the modules there are its own. */
  readonly isNearest: boolean;
  /** `ResolversFor` as the output spells it. It is known only for the nearest. */
  readonly perFileType: string | undefined;
}

/** Those that export `createSchema` come first. Empty if the report has gained an error. */
async function loadTargets(workspace: Workspace, folder: string): Promise<Target[]> {
  const { report } = workspace;
  const outputs = workspace.outputs
    .filter(({ isOurs }) => isOurs)
    .sort((a, b) => +isDeclarationFile(typesPathOf(a)) - +isDeclarationFile(typesPathOf(b)));
  if (outputs.length === 0) {
    report.add('config-form', 'No output of the config lists genever/plugin.', {
      configPath: ['generates'],
      fix: 'The modules import its types. Add such an output, or name its config with --config.',
    });
  }

  const stepsUpTo = (output: Output): number => {
    const above = foldersUpFrom(dirname(typesPathOf(output)));
    return foldersUpFrom(folder).filter((one) => !above.includes(one)).length;
  };
  const fewestSteps = Math.min(...outputs.map(stepsUpTo));
  const targets: Target[] = [];
  for (const output of outputs) {
    const isNearest = stepsUpTo(output) === fewestSteps;
    // A module is written once, so whatever would stop generating stops it too.
    const built = isNearest ? await workspace.build(output) : undefined;
    if (built?.text !== undefined) warnIfStale(output, built.text, report);
    const server = report.errorCount === 0 && (await workspace.serverOf(output));
    const read = await workspace.sourcesOf(output);
    if (!server || !read) return [];
    targets.push({ server, sources: read.sources, isNearest, perFileType: built?.perFileType });
  }
  return targets;
}

function typesPathOf(output: Output): string {
  return (resolverTypesOf(output) ?? output).outputPath;
}

function warnIfStale(output: Output, text: string, report: Report): void {
  const outputPath = typesPathOf(output);
  const warn = (state: string): void =>
    report.add('output-stale', `${displayPath(outputPath)} ${state}.`);
  // Another plugin or a preset may change what we write.
  const isComparable = !output.preset && !isShared(output.plugins);
  if (!statOf(outputPath)?.isFile()) warn('is not generated yet');
  else if (isComparable && !wordsOf(readBytes(outputPath).toString()).includes(wordsOf(text)))
    warn('is stale');
}

/** What a formatter hook leaves as it is. */
function wordsOf(code: string): string {
  return code.replace(/[^\w!?]+/g, '');
}
