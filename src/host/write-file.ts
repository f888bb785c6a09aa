import { messageOf, type Report } from '../diagnostics/report.js';
import { currentHost, tryReadText } from './disk.js';
import { displayPath } from './paths.js';

/** Line endings do not count: Git may have changed them on checkout. */
export function isCurrent(path: string, text: string): boolean {
  return tryReadText(path)?.replaceAll('\r\n', '\n') === text.replaceAll('\r\n', '\n');
}

export function writeAtomically(path: string, text: string, report: Report): void {
  try {
    currentHost().write(path, text);
  } catch (error) {
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
  }
}
