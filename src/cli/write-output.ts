import {
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, type Report } from '../diagnostics/report.js';
import { displayPath, statOf } from '../project/paths.js';

/** Line endings do not count: Git may have changed them on checkout. */
export function isCurrent(path: string, bytes: Buffer): boolean {
  if (!statOf(path)) return false;
  const existing = readFileSync(path);
  if (existing.equals(bytes)) return true;
  const withoutReturns = (buffer: Buffer): string =>
    buffer.toString('latin1').replaceAll('\r\n', '\n');
  return (
    (existing.includes('\r') || bytes.includes('\r')) &&
    withoutReturns(existing) === withoutReturns(bytes)
  );
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, bytes: Buffer, report: Report): void {
  const existing = statOf(path);
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(temporary, bytes);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (statOf(temporary)) rmSync(temporary);
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
  }
}
