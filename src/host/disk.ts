// The files as the current host shows them. A path that is not absolute starts from its root.
import { AsyncLocalStorage } from 'node:async_hooks';
import { resolve } from 'node:path';
import type { FileStats, FolderEntry, Host } from './host.js';
import { nodeHost } from './node-host.js';

const hosts = new AsyncLocalStorage<Host>();
const disk = nodeHost();

/** Sends all file access of `work` to `host`, also after an `await`. */
export function withHost<Result>(host: Host, work: () => Result): Result {
  return hosts.run(host, work);
}

/** Outside `withHost`, this is the real disk, seen from the working folder. */
export function currentHost(): Host {
  return hosts.getStore() ?? disk;
}

export function absolutePath(...parts: string[]): string {
  return resolve(currentHost().root, ...parts);
}

/** Undefined for whatever cannot be reached. */
export function statOf(path: string): FileStats | undefined {
  return currentHost().stat(absolutePath(path));
}

export function readBytes(path: string): Buffer {
  return currentHost().read(absolutePath(path));
}

/** Undefined for whatever cannot be read. */
export function tryReadText(path: string): string | undefined {
  try {
    return readBytes(path).toString();
  } catch {
    return undefined;
  }
}

/** The text as an editor and the compiler count its offsets: without a byte-order mark. */
export function tryReadWithoutBom(path: string): string | undefined {
  return tryReadText(path)?.replace(/^\uFEFF/, '');
}

export function listFolder(folder: string): FolderEntry[] {
  return currentHost().list(absolutePath(folder));
}

/** The path with its links followed, or as it is if it leads nowhere. */
export function realPathOf(path: string): string {
  try {
    return currentHost().realPath(absolutePath(path));
  } catch {
    return absolutePath(path);
  }
}

export function noteRunning(path: string): void {
  currentHost().noteRunning?.(absolutePath(path));
}
