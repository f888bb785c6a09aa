// The baseline is a stored format. A change to it needs a new version, and version 1 stays readable.
import { resolve } from 'node:path';
import type { Finding, Findings } from '../../analysis/findings.js';
import { isObject, entriesOf } from '../../common/objects.js';
import { compareText, type Report } from '../../diagnostics/report.js';
import { statOf } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { readText } from '../../host/read-text.js';
import { writeAtomically } from '../../host/write-file.js';

const VERSION = 1;

export interface Entry {
  readonly code: string;
  readonly coordinate: string;
}

export interface Baseline {
  /** Absolute. */
  readonly path: string;
  /** Undefined if there is no file yet. */
  readonly entries: readonly Entry[] | undefined;
}

export interface Comparison {
  /** As messages show it. */
  readonly file: string;
  /** Whether this run wrote the file. */
  readonly isNew: boolean;
  readonly known: ReadonlySet<Finding>;
  /** The entries that match no finding now. */
  readonly mended: readonly Entry[];
}

export function readBaseline(given: string, report: Report): Baseline | undefined {
  const path = resolve(given);
  const stats = statOf(path);
  if (!stats) return { path, entries: undefined };
  const refuse = (reason: string, fix?: string): undefined =>
    void report.add('baseline-unreadable', `${displayPath(path)} ${reason}`, { fix });
  if (!stats.isFile()) return refuse('is not a file.', 'Name a file, such as audit-baseline.json.');
  const source = readText(path, report);
  if (!source) return undefined;

  let stored: unknown;
  try {
    stored = JSON.parse(source.body);
  } catch {
    return refuse('is not JSON.');
  }
  const { version, findings } = entriesOf(stored);
  if (typeof version === 'number' && version > VERSION && Array.isArray(findings))
    return refuse(`has version ${version}, which a later genever wrote.`, 'Update genever.');
  if (version !== VERSION || !Array.isArray(findings) || !findings.every(isEntry))
    return refuse('is not a baseline of the audit.');
  return { path, entries: findings };
}

/** Writes the file if there is none. One that exists is never changed, so no finding slips into it. */
export function compareWithBaseline(
  { certain, doubtful }: Findings,
  { path, entries }: Baseline,
  report: Report,
): Comparison {
  if (!entries) writeAtomically(path, printBaseline(certain), report);
  const stored = new Set((entries ?? certain).map(keyOf));
  const found = new Set([...certain, ...doubtful].map(keyOf));
  return {
    file: displayPath(path),
    isNew: !entries,
    known: new Set(certain.filter((finding) => stored.has(keyOf(finding)))),
    mended: distinct(entries ?? []).filter((entry) => !found.has(keyOf(entry))),
  };
}

/** An entry to a line, so that a diff or a merge shows one finding at a time. */
function printBaseline(findings: readonly Entry[]): string {
  const lines = distinct(findings).map(
    ({ code, coordinate }) =>
      `    { "code": ${JSON.stringify(code)}, "coordinate": ${JSON.stringify(coordinate)} }`,
  );
  const list = lines.length > 0 ? `[\n${lines.join(',\n')}\n  ]` : '[]';
  return `{\n  "version": ${VERSION},\n  "findings": ${list}\n}\n`;
}

function distinct(entries: readonly Entry[]): Entry[] {
  const byKey = new Map(entries.map((entry) => [keyOf(entry), entry]));
  return [...byKey]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, { code, coordinate }]) => ({ code, coordinate }));
}

function keyOf({ code, coordinate }: Entry): string {
  return `${coordinate} ${code}`;
}

function isEntry(value: unknown): value is Entry {
  return isObject(value) && typeof value.code === 'string' && typeof value.coordinate === 'string';
}
