import { basename, dirname } from 'node:path';
import { isObject, entriesOf, type Entries } from '../../common/objects.js';
import { Report, type SourceText } from '../../diagnostics/report.js';
import { listOf } from '../../diagnostics/suggest.js';
import { absolutePath, statOf } from '../../host/disk.js';
import { readText } from '../../host/read-text.js';
import { findCodegenConfig, findGraphQLConfig, mentionsCodegen } from './config-places.js';
import { evaluateConfig } from './evaluate-config.js';
import { readOutputs } from './outputs.js';

export interface ConfigFile {
  readonly path: string;
  readonly source: SourceText;
  /** In the form of a codegen.ts, whichever file it came from. */
  readonly value: Entries;
  /** The folder that its paths start from. */
  readonly folder: string;
  /** The project that was taken from a GraphQL Config file. */
  readonly project?: string;
}

/** The file that is likely to be the config, found without running any. */
export function findConfig(folder = '.'): string | undefined {
  const shared = findGraphQLConfig(folder);
  const isHere = shared && dirname(shared) === absolutePath(folder);
  return isHere && mentionsCodegen(shared) ? shared : findCodegenConfig(folder);
}

export async function loadConfig(
  given: string | undefined,
  report: Report,
): Promise<ConfigFile | undefined> {
  // A GraphQL Config file comes first, but many are only for editors.
  const shared = given === undefined ? findGraphQLConfig('.') : undefined;
  if (shared) {
    const errorsBefore = report.errorCount;
    const file = await readConfig(shared, mentionsCodegen(shared) ? report : new Report());
    if (file?.project !== undefined || report.errorCount > errorsBefore) return file;
  }
  const path = given === undefined ? findCodegenConfig('.') : absolutePath(given);
  if (path && statOf(path)?.isFile()) return readConfig(path, report);
  const message = given ? `${given} is not a file.` : 'This folder has no codegen.ts.';
  const isAbove = !given && findConfig('..');
  const fix = isAbove ? 'Run genever in the folder above, which has one.' : undefined;
  report.add('config-not-found', message, { fix });
  return undefined;
}

/** The keys that lead from the top of the file to the config, or to its GraphQL Config project. */
export function keysToProject(
  { path, project }: ConfigFile,
  has: (keys: string[]) => boolean,
): string[] {
  const top = basename(path) === 'package.json' ? [project ? 'graphql' : 'codegen'] : [];
  const named = project && [...top, 'projects', project];
  return named && has(named) ? named : top;
}

async function readConfig(path: string, report: Report): Promise<ConfigFile | undefined> {
  const source = readText(path, report);
  return source && configFrom(path, source, report);
}

/** The config that a file with this text would be. */
export async function configFrom(
  path: string,
  source: SourceText,
  report: Report,
): Promise<ConfigFile | undefined> {
  const errorsBefore = report.errorCount;
  const whole = await evaluateConfig(path, source, report);
  if (report.errorCount > errorsBefore) return undefined;
  const at = { source, start: 0, end: 0 };
  if (!isObject(whole) || Array.isArray(whole)) {
    report.add('config-unreadable', 'The config is not an object.', { at });
    return undefined;
  }

  const isManifest = basename(path) === 'package.json';
  const projects = projectsOf(entriesOf(isManifest ? whole.graphql : whole));
  if (projects.length === 0) {
    const value = isManifest ? entriesOf(whole.codegen) : whole;
    const folder = absolutePath(typeof value.cwd === 'string' ? value.cwd : '');
    return { path, source, value, folder };
  }
  const ours = projects.filter(({ value }) =>
    readOutputs({ value, folder: dirname(path) }, new Report()).some(({ isOurs }) => isOurs),
  );
  const candidates = ours.length > 0 ? ours : projects;
  const chosen =
    projects.find(({ project }) => project === 'default') ??
    (candidates.length === 1 ? candidates[0] : undefined);
  if (chosen) return { path, source, folder: dirname(path), ...chosen };
  const names = listOf(candidates.map(({ project }) => project));
  report.add('config-form', `The config has no default project, and it could be ${names}.`, {
    at,
    fix: 'Name one of them "default", or run `graphql-codegen --project NAME` for each.',
  });
  return undefined;
}

/** The projects of a GraphQL Config that have the codegen extension. */
function projectsOf(config: Entries): { project: string; value: Entries }[] {
  const projects = isObject(config.projects) ? config.projects : { default: config };
  return Object.entries(projects).flatMap(([project, entries]) => {
    const { schema, schemaPath, documents, extensions } = entriesOf(entries);
    const { codegen } = entriesOf(extensions);
    if (!isObject(codegen)) return [];
    return [{ project, value: { ...codegen, schema: schema ?? schemaPath, documents } }];
  });
}
