// Every look at the disk goes through here, so that watch mode knows what a run depended on.
import { readdirSync, readFileSync, statSync, type Dirent, type Stats } from 'node:fs';
import { AsyncLocalStorage } from 'node:async_hooks';
import { resolve } from 'node:path';

/** Is told of each absolute path before it is looked at. */
export interface DiskObserver {
  /** It matters what the path is, and what it holds if it is a file. */
  onPath(path: string): void;
  /** It matters which entries the folder has. */
  onListing(folder: string): void;
  /** The module is about to run, and with it whatever it imports. */
  onRunning(path: string): void;
  /** The file was just written by the run itself. */
  onWritten(path: string): void;
}

const observers = new AsyncLocalStorage<DiskObserver>();

export function observing<Result>(observer: DiskObserver, work: () => Result): Result {
  return observers.run(observer, work);
}

/** Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  observers.getStore()?.onPath(resolve(path));
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function readBytes(path: string): Buffer {
  observers.getStore()?.onPath(resolve(path));
  return readFileSync(path);
}

export function listFolder(folder: string): Dirent[] {
  observers.getStore()?.onListing(resolve(folder));
  return readdirSync(folder, { withFileTypes: true });
}

export function noteRunning(path: string): void {
  observers.getStore()?.onRunning(resolve(path));
}

export function noteWritten(path: string): void {
  observers.getStore()?.onWritten(resolve(path));
}
