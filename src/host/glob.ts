// tinyglobby passes over what it cannot read, so it is given a view of the disk that tells.
import { extname, join } from 'node:path';
import type { GlobOptions } from 'tinyglobby';
import { messageOf, Report } from '../diagnostics/report.js';
import { absolutePath, listFolder, realPathOf, statOf } from './disk.js';
import type { FolderEntry } from './host.js';
import { library } from './packages.js';
import { displayPath } from './paths.js';

type Disk = NonNullable<GlobOptions['fs']>;

/** Searches the host. To be told of what cannot be read, pass a `diskFor` as `fs`. */
export function globFiles(patterns: string | readonly string[], options: GlobOptions): string[] {
  const fs = diskFor('', new Report());
  return library('tinyglobby').globSync(patterns, { cwd: absolutePath(), fs, ...options });
}

export function isGlob(text: string): boolean {
  return /[*?[{(]/.test(text);
}

export function isDangling(folder: string, entry: FolderEntry): boolean {
  return entry.isSymbolicLink() && !statOf(join(folder, entry.name));
}

/** The view for one pattern. A dangling link is listed as a file, so that reading it reports it. */
export function diskFor(pattern: string, report: Report, from?: string): Disk {
  const dangling = new Set<string>();

  function standIns(folder: string, entry: FolderEntry): FolderEntry[] {
    if (!isDangling(folder, entry)) return [entry];
    const { name } = entry;
    const as = (isFile: boolean): FolderEntry => ({
      name,
      isFile: () => isFile,
      isDirectory: () => !isFile,
      isSymbolicLink: () => false,
    });
    dangling.add(absolutePath(folder, name));
    return extname(name) ? [as(true)] : [as(true), as(false)];
  }

  function readdirSync(folder: string): FolderEntry[] {
    try {
      return listFolder(folder).flatMap((entry) => standIns(folder, entry));
    } catch (error) {
      const name = displayPath(folder);
      // The crawler also enters folders that a wildcard does not mean.
      const hidden = displayPath(folder, from)
        .split('/')
        .filter((part) => /^(\.|node_modules$)/.test(part));
      if (hidden.some((part) => !pattern.includes(part))) return [];
      if (dangling.has(absolutePath(folder))) {
        report.add('file-unreadable', `${name} is a link to nothing.`, { severity: 'warning' });
      } else if (!/^ENO(ENT|TDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) {
        report.add('file-unreadable', `${name}: ${messageOf(error)}`);
      }
      return [];
    }
  }

  return { readdirSync, realpathSync: realPathOf, statSync: statOf } as unknown as Disk;
}
