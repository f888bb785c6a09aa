import { spawnSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import type { Report } from '../../diagnostics/report.js';
import { realPathOf } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { abridgeNames } from '../phrases.js';

const MOST_NAMES = 3;

/** Undefined if git is missing, or if it fails. */
function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

/** The top folder of the repository that has the file, or would have it once it is added. */
export function repositoryOf(path: string): string | undefined {
  const top = git(dirname(path), 'rev-parse', '--show-toplevel');
  const isIgnored =
    git(dirname(path), 'check-ignore', '--quiet', '--', basename(path)) !== undefined;
  return top === undefined || isIgnored ? undefined : realPathOf(top.replace(/\r?\n$/, ''));
}

/** Reports a tree in which git could not show or undo the edits by themselves. */
export function checkCommitted(configPath: string, report: Report): void {
  const top = repositoryOf(configPath);
  const status =
    top && git(top, '--no-optional-locks', 'status', '--porcelain', '--no-renames', '-z');
  if (status === undefined)
    return report.add(
      'uncommitted-changes',
      `${displayPath(configPath)} is not in a git repository.`,
    );
  const names = status.split('\0').flatMap((entry) => entry.slice('XY '.length) || []);
  if (names.length > 0)
    report.add(
      'uncommitted-changes',
      `Some changes are not committed: ${abridgeNames(names, MOST_NAMES)}.`,
    );
}
