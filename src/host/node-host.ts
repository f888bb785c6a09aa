import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Host } from './host.js';

/** How Windows refuses a rename while a compiler, an editor or a virus scanner has the file open. */
const HELD_OPEN = /^(EPERM|EBUSY|EACCES)$/;
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** The real disk. Without a root it follows the working folder, which a config may change. */
export function nodeHost(root?: string): Host {
  return {
    get root() {
      // eslint-disable-next-line no-restricted-properties -- Everything else asks the host for its root.
      return root ?? process.cwd();
    },
    stat,
    read: (path) => fs.readFileSync(path),
    list: (folder) => fs.readdirSync(folder, { withFileTypes: true }),
    realPath: (path) => fs.realpathSync(path),
    write,
    create(path, text) {
      makeFolder(dirname(path));
      fs.writeFileSync(path, text, { flag: 'wx' });
    },
    makeFolder,
    remove: (path) => fs.rmSync(path, { recursive: true, force: true }),
  };
}

export function stat(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function makeFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
}

function write(path: string, text: string): void {
  const existing = stat(path);
  const target = behindLinks(path);
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    makeFolder(dirname(target));
    fs.writeFileSync(temporary, text);
    if (existing) fs.chmodSync(temporary, existing.mode);
    renameWithRetries(temporary, target);
  } finally {
    if (stat(temporary)) fs.rmSync(temporary, { force: true });
  }
}

function renameWithRetries(from: string, to: string): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!HELD_OPEN.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      // This is the only way to sleep without returning to the event loop.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  fs.renameSync(from, to);
}

/** Where a path leads, whether or not anything is there yet. A loop of links throws. */
function behindLinks(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
    const folder = behindLinks(dirname(path));
    const inFolder = join(folder, basename(path));
    const isLink = fs.lstatSync(inFolder, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? behindLinks(resolve(folder, fs.readlinkSync(inFolder))) : inFolder;
  }
}
