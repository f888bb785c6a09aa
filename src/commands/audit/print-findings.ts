import {
  countByStatus,
  UNREACHED,
  UNUSED,
  type Effect,
  type FieldStatus,
  type Finding,
  type Findings,
} from '../../analysis/findings.js';
import { groupBy } from '../../common/objects.js';
import { ownerNameOf } from '../../core/model/resolver-slots.js';
import { printable, positionOf } from '../../diagnostics/code-frame.js';
import { printDiagnostics } from '../../diagnostics/print.js';
import type { Diagnostic, Span } from '../../diagnostics/report.js';
import { counted } from '../phrases.js';
import type { Comparison } from './baseline.js';

/** For one finding, and for several. */
const EFFECTS: Readonly<Record<Effect, readonly [string, string]>> = {
  fails: ['fails a query', 'fail a query'],
  null: ['only gives null', 'only give null'],
  wrong: ['is wrong in another way', 'are wrong in another way'],
};

/** How many entries of a list that does not fail the run are printed. A big schema has hundreds. */
const SHOWN = 10;
/** How many more are named. */
const NAMED = 50;

export function printText(
  findings: Findings,
  comparison: Comparison | undefined,
  colour: boolean,
): string {
  const fresh = findings.certain.filter((finding) => !comparison?.known.has(finding));
  const print = (list: readonly Diagnostic[]): string[] =>
    list.length > 0 ? [printDiagnostics(list, colour, { inFull: true })] : [];
  const sample = (list: readonly (Diagnostic | Finding)[]): string[] => [
    ...print(list.slice(0, SHOWN)),
    ...(list.length > SHOWN ? [aboutRest(list.slice(SHOWN))] : []),
  ];
  const section = (heading: string, parts: readonly string[]): string[] =>
    parts.length > 0 ? [heading, ...parts] : [];
  const notesByCode = [...groupBy(findings.notes, ({ code }) => code).values()];
  return [
    ...print(fresh),
    ...section('These are in doubt, and do not fail the run:', sample(findings.doubtful)),
    ...section('These were not checked:', [
      ...notesByCode.flatMap(sample),
      ...aboutUnreached(findings),
    ]),
    ...(comparison ? aboutBaseline(comparison) : []),
    `${aboutFields(findings)}\n${verdict(findings, fresh, comparison)}`,
  ].join('\n\n');
}

function aboutRest(rest: readonly (Diagnostic | Finding)[]): string {
  const names = rest.slice(0, NAMED).flatMap((one) => ('coordinate' in one ? one.coordinate : []));
  const named =
    names.length > 0 ? `: ${names.join(', ')}${rest.length > NAMED ? ', and so on' : ''}` : '';
  return printable(`And ${rest.length} more${named}. \`--format json\` has them all.`);
}

function aboutUnreached({ fields }: Findings): string[] {
  const about = (wanted: string, heading: string): string[] => {
    const unreached = fields.filter(({ reason }) => reason === wanted);
    const types = [...new Set(unreached.map(({ coordinate }) => ownerNameOf(coordinate)))];
    const names = types.slice(0, NAMED).join(', ') + (types.length > NAMED ? ', and so on' : '');
    return types.length > 0 ? [`${heading}: ${names}.`] : [];
  };
  return [
    ...about(UNREACHED, 'Types that no resolver or property gives a value of'),
    ...about(UNUSED, 'Types that no field of the schema has, and that no query can reach'),
  ];
}

function aboutBaseline({ file, isNew, mended }: Comparison): string[] {
  if (isNew) return [`Wrote ${file}. From now on, only a finding that it lacks fails the run.`];
  if (mended.length === 0) return [];
  const lines = mended.map(({ code, coordinate }) => printable(`  ${coordinate} (${code})`));
  const heading = `These are no longer found. Take them out of ${file}, so that they cannot come back:`;
  return [[heading, ...lines].join('\n')];
}

function aboutFields(findings: Findings): string {
  const { counts, checkedFields } = countsOf(findings);
  return [
    `${checkedFields} of ${counted(findings.fields.length, 'field')} checked:`,
    `${counts.resolver} with a resolver, ${counts.supplied} supplied by a value, ${counts.finding} with a finding.`,
    ...(counts.doubtful > 0 ? [`${counted(counts.doubtful, 'field')} in doubt.`] : []),
    `${counted(counts['not-checked'], 'field')} not checked.`,
  ].join(' ');
}

function verdict(
  findings: Findings,
  fresh: readonly Finding[],
  comparison: Comparison | undefined,
): string {
  const byEffect = Object.entries(EFFECTS).flatMap(([effect, [one, several]]) => {
    const count = fresh.filter((finding) => finding.effect === effect).length;
    return count > 0 ? `${count} ${count === 1 ? one : several}` : [];
  });
  const { doubtful } = findings;
  const { uncheckedFields } = countsOf(findings);
  const found = counted(fresh.length, comparison ? 'new finding' : 'finding');
  return [
    fresh.length > 0 ? `${found}: ${byEffect.join(', ')}.` : `${found}.`,
    ...(comparison ? [`${comparison.known.size} in the baseline.`] : []),
    ...(doubtful.length > 0 ? [`${doubtful.length} in doubt.`] : []),
    ...(fresh.length === 0 && uncheckedFields > 0
      ? [`This is no all-clear: ${counted(uncheckedFields, 'field')} may still lack a resolver.`]
      : []),
  ].join(' ');
}

interface Counts {
  readonly counts: Readonly<Record<FieldStatus, number>>;
  readonly checkedFields: number;
  /** Those in doubt are among them, since nothing was proved of them. */
  readonly uncheckedFields: number;
}

function countsOf({ fields }: Findings): Counts {
  const counts = countByStatus(fields);
  const uncheckedFields = counts.doubtful + counts['not-checked'];
  return { counts, checkedFields: fields.length - uncheckedFields, uncheckedFields };
}

/** Programs read this, so a key is kept for good. */
export function printJson(findings: Findings, comparison: Comparison | undefined): string {
  const { certain, doubtful, notes, fields } = findings;
  const value = {
    findings: certain.map((one) => ({ ...ofFinding(one), known: comparison?.known.has(one) })),
    doubtful: doubtful.map(ofFinding),
    notes: notes.map((note) => ({ code: note.code, ...detailsOf(note) })),
    fields,
    ...countsOf(findings),
    mended: comparison?.mended,
  };
  return JSON.stringify(value, null, 2);
}

function ofFinding(finding: Finding): object {
  const { code, coordinate, effect } = finding;
  return { code, coordinate, effect, ...detailsOf(finding) };
}

function detailsOf({ message, span, fix, related }: Diagnostic): object {
  const notes = related.map((note) => ({ message: note.message, ...placeOf(note.span) }));
  return { message, ...placeOf(span), fix, related: notes };
}

function placeOf(span: Span | undefined): object {
  if (!span) return { file: null, line: null, column: null };
  return { file: span.source.name, ...positionOf(span) };
}
