// One audit of the saved files, in the background. It ends when its parent loses interest.
import { DiagnosticSeverity } from 'vscode-languageserver';
import { auditServers } from '../../analysis/audit-servers.js';
import type { ServerSource } from '../../analysis/find-server.js';
import { describeFields, type FileRange } from '../../analysis/navigation/field-facts.js';
import type { SdlSymbol } from '../../analysis/navigation/sdl-index.js';
import { ensure } from '../../common/objects.js';
import { Report, type SourceText, type Span } from '../../diagnostics/report.js';
import { tryReadWithoutBom } from '../../host/disk.js';
import { loadServers } from '../../workspace/servers/load-servers.js';
import type { Server } from '../../workspace/servers/server.js';
import { loadWorkspace } from '../../workspace/workspace.js';
import { tuneEngine } from '../tune-engine.js';
import type { Place, ProjectOptions, ResultMessage, SourceMessage, Texts } from './messages.js';
import { placeOf, problemOf } from './problems.js';

const options = JSON.parse(process.argv[3] ?? '') as ProjectOptions;
const sources = new Map<string, SourceText>();

function sourceAt(path: string): SourceText {
  return ensure(sources, path, () => ({
    name: path,
    path,
    body: tryReadWithoutBom(path) ?? '',
  }));
}

function textsOf(places: readonly (Place | undefined)[]): Texts {
  return [...new Set(places.flatMap((place) => place?.path ?? []))].map((path) => [
    path,
    sourceAt(path).body,
  ]);
}

function send(message: SourceMessage | ResultMessage): Promise<void> {
  return new Promise((done) => process.send?.(message, () => done()));
}

function describeSource(server: Server, { written, project }: ServerSource): SourceMessage {
  const locate = ({ path, start, end }: FileRange): Place | undefined =>
    placeOf({ source: sourceAt(path), start, end });
  const fields = describeFields(server, written, project).map(
    ({ resolvers, property, ...rest }) => ({
      ...rest,
      resolvers: resolvers.flatMap((one) => locate(one) ?? []),
      property: property && { ...property, place: property.place && locate(property.place) },
    }),
  );

  const symbols = new Map<Span, SdlSymbol>();
  for (const { typeName, key, at, typeSpans } of written.resolvers) {
    const owner: SdlSymbol = typeName.startsWith('@')
      ? { kind: 'directive', name: typeName.slice(1) }
      : { kind: 'type', name: typeName };
    for (const span of typeSpans) symbols.set(span, owner);
    if (key === undefined) symbols.set(typeSpans[0] ?? at, owner);
    else if (!key.startsWith('__')) symbols.set({ ...at }, { kind: 'field', typeName, name: key });
  }
  const keys = [...symbols].flatMap(([span, symbol]) => {
    const place = placeOf(span);
    return place ? { ...place, symbol } : [];
  });
  const texts = textsOf([
    ...keys,
    ...fields.flatMap(({ resolvers, property }) => [...resolvers, property?.place]),
  ]);
  const inputs = [project.tsconfigPath, ...project.files, ...texts.map(([path]) => path)];
  return { kind: 'source', fields, keys, texts, inputs };
}

async function audit(): Promise<ResultMessage> {
  const report = new Report();
  const workspace = await loadWorkspace(options.config, report, { runsCode: false });
  tuneEngine();
  const servers = workspace ? await loadServers(workspace) : [];
  const hasStoppedEarly = report.errorCount > 0;
  const findings =
    workspace && !hasStoppedEarly
      ? await auditServers(workspace, servers, {
          tsconfig: options.project,
          onSource: (server, source) => send(describeSource(server, source)),
        })
      : undefined;

  const { certain = [], doubtful = [], notes = [], fields: accounts = [] } = findings ?? {};
  // The generator gives the schema's warnings, and from the unsaved text.
  const failures = ((await workspace?.diagnostics()) ?? report.diagnostics).filter(
    ({ severity }) => severity === 'error',
  );
  const problems = [
    ...[...failures, ...certain, ...doubtful].map((one) => problemOf(one, options.config)),
    ...notes.map((one) => ({
      ...problemOf(one, options.config),
      severity: DiagnosticSeverity.Hint,
    })),
  ];
  const texts = textsOf(problems.flatMap((one) => [one, ...one.related, ...one.edits]));
  return { kind: 'result', problems, hasStoppedEarly, accounts, texts };
}

// Exiting removes the probe's files, and ends the compiler.
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit();
void audit()
  .then(send)
  .then(() => process.exit());
