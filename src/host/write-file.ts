import {
  chmodSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { messageOf, type Report } from '../diagnostics/report.js';
import { noteWritten, statOf } from './disk.js';
import { displayPath } from './paths.js';

/** Line endings do not count: Git may have changed them on checkout. */
export function isCurrent(path: string, text: string): boolean {
  try {
    return !!statOf(path) && hasText(path, text.replaceAll('\r\n', '\n'));
  } catch {
    // It was deleted meanwhile, or writing it will report what is wrong.
    return false;
  }
}

function hasText(path: string, expected: string): boolean {
  // Block by block, because the output can be megabytes and the first difference settles it.
  const block = Buffer.alloc(1 << 15);
  const decoder = new StringDecoder();
  const file = openSync(path, 'r');
  try {
    let offset = 0;
    for (let size; (size = readSync(file, block)) > 0;) {
      // A block can end between the two characters of a line break.
      const part = decoder.write(block.subarray(0, size)).replace(/\r(?=\n|$)/g, '');
      if (expected.slice(offset, (offset += part.length)) !== part) return false;
    }
    return offset === expected.length && decoder.end() === '';
  } finally {
    closeSync(file);
  }
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, text: string, report: Report): void {
  const existing = statOf(path);
  let temporary: string | undefined;
  try {
    const target = behindLinks(path);
    temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(temporary, text);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
    noteWritten(path);
  } catch (error) {
    if (temporary && statOf(temporary)) rmSync(temporary, { force: true });
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
  }
}

/** Where a path leads, whether or not anything is there yet. A loop of links throws. */
function behindLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
    const folder = behindLinks(dirname(path));
    const inFolder = join(folder, basename(path));
    const isLink = lstatSync(inFolder, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? behindLinks(resolve(folder, readlinkSync(inFolder))) : inFolder;
  }
}
