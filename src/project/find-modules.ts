import type { Stats } from 'node:fs';
import { resolve } from 'node:path';
import type { FileSystemAdapter } from 'tinyglobby';
import { compareText, messageOf } from '../diagnostics/report.js';
import { listFolder, statOf } from './disk.js';
import { displayPath } from './paths.js';
import { realPathOf } from './resolve-package.js';

const EXTENSION = /(?:\.d)?\.([cm]?)[jt]sx?$/;

export function isGlob(text: string): boolean {
  return /[*?[{(]/.test(text);
}

/**
 * The modules that a glob matches, as imports in `folder` write them. Like an import, the glob may
 * write `.js` for `.ts`, or no extension.
 */
export async function findModules(
  glob: string,
  excluded: readonly string[],
  folder: string,
): Promise<{ modules: string[]; faults: string[] }> {
  const { globSync } = await import('tinyglobby');
  const faults: string[] = [];
  const fs = {
    readdirSync(path: string) {
      try {
        return listFolder(path);
      } catch (error) {
        if (statOf(path)?.isDirectory()) faults.push(messageOf(error));
        return [];
      }
    },
    // A link that leads nowhere stays a match, and is reported when it is not found.
    realpathSync: (path: string) => realPathOf(path) ?? path,
    statSync: (path: string) => statOf(path) ?? ({ isDirectory: () => false } as Stats),
  };
  const paths = globSync(spellingsOf(glob), {
    cwd: folder,
    ignore: ['**/node_modules/**', ...excluded.flatMap(spellingsOf)],
    expandDirectories: false,
    fs: fs as unknown as FileSystemAdapter,
  });
  const modules = paths
    .filter((path) => EXTENSION.test(path))
    .map((path) => importOf(resolve(folder, path), folder));
  return { modules: [...new Set(modules)].sort(compareText), faults };
}

/** How a module in `folder` imports a file. */
export function importOf(path: string, folder: string): string {
  return displayPath(path, folder)
    .replace(EXTENSION, '.$1js')
    .replace(/^(?!\.\.\/)/, './');
}

function spellingsOf(glob: string): string[] {
  if (!EXTENSION.test(glob)) return [glob, `${glob}.{ts,tsx,d.ts}`];
  return [glob, glob.replace(/\.([cm]?)jsx?$/, '.{$1ts,tsx,d.$1ts}')];
}
