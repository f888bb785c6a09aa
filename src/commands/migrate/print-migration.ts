// Says how far a migration got, and lists what is left for a person.
import { isInterfaceType, isObjectType } from 'graphql';
import type { Draft } from '../../analysis/migration/draft.js';
import type { Fault } from '../../analysis/migration/faults.js';
import type { OutputMigration, Step } from '../../analysis/migration/migrate-output.js';
import type { Subject } from '../../analysis/migration/subject.js';
import { splitCoordinate } from '../../core/model/resolver-slots.js';
import { positionOf, printable } from '../../diagnostics/code-frame.js';
import { compareText, type Span } from '../../diagnostics/report.js';
import { tryReadText } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { abridgeNames, counted } from '../phrases.js';

const MOST_PLACES = 3;
const MOST_OBSTACLES = 20;
const MOST_FILES = 6;
const MESSAGE_WIDTH = 160;

export function printMigration(migration: OutputMigration, goal: Step): string {
  const { subject, reached, obstacles } = migration;
  if (!reached) return '';
  const { step, draft } = reached;
  const blocked =
    obstacles.length > 0 &&
    `Resolvers are not required yet, because that would add these errors:\n\n${printFaults(obstacles, draft)}`;
  const sections = [
    blocked,
    ...printExcused(draft, subject),
    step === 'strict' && printLoose(migration, draft),
    goal === 'strict' &&
      step === 'required' &&
      'Types stay loose, because the preset builds on their loose shapes.',
    step !== 'loose' && printLimits(subject),
    printSummary(step, draft, subject),
  ];
  return sections.filter(Boolean).join('\n\n');
}

function printSummary(step: Step, { choices, check }: Draft, { server }: Subject): string {
  const total = server.schema.types.length;
  const strictCount = total - choices.loose.size;
  const name = displayPath(server.outputPath);
  if (step === 'loose') return `${name} is on genever's plugin.`;
  const exceptions = choices.excused.size > 0 ? ', but for those listed above' : '';
  const where = check?.isNew
    ? `\n${displayPath(check.path)} checks that the modules add up. List each new module there.`
    : '';
  return `${name}: ${strictCount} of ${counted(total, 'type')} ${total === 1 ? 'is' : 'are'} strict. A missing resolver is a compile error${exceptions}.${where}`;
}

/** The resolvers that nobody has written, and then those that the compiler cannot be shown. */
function printExcused({ choices }: Draft, { server, coverage, rules }: Subject): string[] {
  const [missing, unseen]: [string[], string[]] = [[], []];
  for (const coordinate of [...choices.excused].sort(compareText)) {
    const [typeName, key = ''] = splitCoordinate(coordinate);
    const type = server.schema.graphql.getType(typeName);
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    const field = type.getFields()[key];
    const elsewhere = coverage.resolversOf(type, key)[0]?.at ?? coverage.doubtAbout(type, key)?.at;
    const declared = field?.astNode ? server.locate(field.astNode.name) : undefined;
    const why = rules.isRoot(type)
      ? 'It is a root field.'
      : isObjectType(type) && rules.hasModel(type)
        ? 'The model lacks it, or has it with another type.'
        : 'It takes arguments.';
    if (elsewhere && 'source' in elsewhere) unseen.push(`  ${coordinate}  ${placeOf(elsewhere)}`);
    else missing.push(`  ${coordinate}  ${declared ? `${placeOf(declared)}  ` : ''}${why}`);
  }
  const section = (lines: string[], heading: string): string[] =>
    lines.length > 0 ? [[heading, ...lines].join('\n')] : [];
  return [
    ...section(
      missing,
      `Missing resolvers (${missing.length}). Write each, or mend its model. genever audit says what a query gets today.`,
    ),
    ...section(
      unseen,
      `Resolvers that the compiler cannot see (${unseen.length}). Put each in a top-level map that ends with \`satisfies ResolverModule\`.`,
    ),
  ];
}

function printLoose({ pinned, reasons, occasions }: OutputMigration, draft: Draft): string {
  const names = [...draft.choices.loose].sort(compareText);
  const entries = names.map((name) => {
    const faults = reasons.get(name) ?? [];
    const occasion = occasions.get(name);
    if (pinned.has(name)) return `  ${name}: ${pinned.get(name)}`;
    if (faults.length === 0)
      return `  ${name}: It was loosened with others${occasion ? `, for this:\n    ${printFault(occasion, draft)}` : '.'}`;
    const more = faults.length > MOST_PLACES ? [`    and ${faults.length - MOST_PLACES} more`] : [];
    return [
      `  ${name}:`,
      ...faults.slice(0, MOST_PLACES).map((fault) => `    ${printFault(fault, draft)}`),
      ...more,
    ].join('\n');
  });
  const heading = `Types that are still loose (${names.length}), with the errors that each would have if it were strict. Mend those, and run genever migrate again.`;
  return names.length > 0 ? [heading, ...entries].join('\n') : '';
}

/** What would make the summary promise too much. */
function printLimits({ project }: Subject): string {
  const { strict, strictNullChecks = strict } = project.compilerOptions;
  const isStrictByDefault = parseInt(project.compilers[0]?.version ?? '0') >= 6;
  return (strictNullChecks ?? isStrictByDefault)
    ? ''
    : `${displayPath(project.tsconfigPath)} does not set "strict". Until it does, the compiler misses nulls, and resolvers that no module has.`;
}

/** With a draft, the places are those that the files have after it. */
export function printFaults(faults: readonly Fault[], draft?: Draft): string {
  const more = faults.length > MOST_OBSTACLES ? [`and ${faults.length - MOST_OBSTACLES} more`] : [];
  const lines = [
    ...faults.slice(0, MOST_OBSTACLES).map((fault) => printFault(fault, draft)),
    ...more,
  ];
  return lines.map((line) => `  ${line}`).join('\n');
}

function printFault({ path, offset, lines }: Fault, draft: Draft | undefined): string {
  // The last line of a long message is the one that says what does not fit.
  const message = printable(lines.at(-1) ?? '').replace(
    /'([^']{40})[^']{12,}'(?=$|[\s.,:])/g,
    "'$1...'",
  );
  const text = message.length > MESSAGE_WIDTH ? `${message.slice(0, MESSAGE_WIDTH)}...` : message;
  if (!path) return text;
  if (offset === undefined) return `${displayPath(path)}  ${text}`;
  const edited = draft?.edited.get(path);
  const source = { name: displayPath(path), body: edited?.text ?? tryReadText(path) ?? '' };
  const start = edited?.offsetAfter(offset) ?? offset;
  return `${placeOf({ source, start, end: start })}  ${text}`;
}

function placeOf(span: Span): string {
  const { line, column } = positionOf(span);
  return printable(`${span.source.name}:${line}:${column}`);
}

export function printChanged(
  paths: readonly string[],
  isDryRun: boolean,
  hasHooks: boolean,
): string {
  if (paths.length === 0) return 'There is nothing to change.';
  const names = abridgeNames(
    paths.map((path) => displayPath(path)),
    MOST_FILES,
  );
  if (isDryRun) return `This was a dry run. It would change ${names}.`;
  return `Changed ${names}.${hasHooks ? " The config's hooks have not run: generate once to run them." : ''}`;
}
