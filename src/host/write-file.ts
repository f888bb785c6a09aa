import { messageOf, type Report } from '../diagnostics/report.js';
import { currentHost, readBytes } from './disk.js';
import { displayPath } from './paths.js';

/** Line endings do not count: Git may have changed them on checkout. */
export function isCurrent(path: string, text: string): boolean {
  let saved: Buffer;
  try {
    saved = readBytes(path);
  } catch {
    // It is not there yet, or writing it will report what is wrong.
    return false;
  }
  if (saved.includes('\r') || text.includes('\r'))
    return saved.toString().replaceAll('\r\n', '\n') === text.replaceAll('\r\n', '\n');
  // The output can be megabytes, and a change nearly always shows in its size.
  return saved.length === Buffer.byteLength(text) && saved.equals(Buffer.from(text));
}

export function writeAtomically(path: string, text: string, report: Report): void {
  try {
    currentHost().write(path, text);
  } catch (error) {
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
  }
}
