import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { messageOf, type Report } from '../diagnostics/report.js';
import { statOf } from '../project/disk.js';
import { displayPath } from '../project/paths.js';

/** Line endings do not count: Git may have changed them on checkout. */
export function isCurrent(path: string, text: string): boolean {
  if (!statOf(path)) return false;
  const expected = text.replaceAll('\r\n', '\n');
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
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(temporary, text);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (statOf(temporary)) rmSync(temporary);
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
  }
}
