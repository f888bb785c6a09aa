import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';
import { messageOf, type Report } from '../diagnostics/report.js';
import { currentHost } from './disk.js';
import type { FileChanges } from './host.js';
import { stat } from './node-host.js';
import { displayPath } from './paths.js';

/** Reports each file that must not be replaced. `since` is when the reading for the changes began. */
export function checkReplaceable(paths: Iterable<string>, since: number, report: Report): void {
  for (const path of paths) {
    const stats = stat(path);
    const name = displayPath(path);
    if (!stats) continue;
    // A file is replaced by renaming, which its own permissions would not stop.
    if (!(stats.mode & 0o200)) report.add('output-unwritable', `${name} is read-only.`);
    else if (stats.mtimeMs > since && stats.mtimeMs <= Date.now())
      report.add('output-unwritable', `${name} was changed meanwhile.`, {
        fix: 'Run the command again.',
      });
    else if (!isUtf8(fs.readFileSync(path)))
      report.add('file-encoding', `${name} is not in UTF-8, so it cannot be edited.`);
  }
}

/** Makes all the changes or none. It never yields, so a signal's handler cannot run halfway. */
export function writeTogether(changes: FileChanges, report: Report): void {
  const host = currentHost();
  const put = (path: string, text: string | undefined): void =>
    text === undefined ? host.remove(path) : host.write(path, text);
  const undo = new Map<string, string | undefined>();
  for (const [path, text] of changes) {
    try {
      const before = host.stat(path) && host.read(path).toString();
      put(path, text);
      undo.set(path, before);
    } catch (error) {
      for (const [written, before] of undo) put(written, before);
      return report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
    }
  }
}
