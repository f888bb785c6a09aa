import { watch, type FSWatcher } from 'node:fs';
import { dirname } from 'node:path';
import { stat } from './node-host.js';

/**
 * Watches folders, because an editor that saves by rename replaces the file that was watched.
 * Node's recursive mode is no help: on Linux it watches each file, `node_modules` included.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher | undefined>();
  readonly #onEvent: () => void;

  constructor(onEvent: () => void) {
    this.#onEvent = onEvent;
  }

  /** Watches these folders and no others. */
  follow(folders: readonly string[]): void {
    const wanted = new Map(
      folders.map(nearestExisting).map((folder) => [identityOf(folder), folder]),
    );
    for (const [identity, watcher] of this.#watchers) {
      if (wanted.delete(identity)) continue;
      watcher?.close();
      this.#watchers.delete(identity);
    }
    for (const [identity, folder] of wanted) this.#watchers.set(identity, this.#start(folder));
  }

  #start(folder: string): FSWatcher | undefined {
    try {
      return watch(folder, this.#onEvent).on('error', this.#onEvent);
    } catch {
      // A change there is still found, only later.
      return undefined;
    }
  }
}

/** A folder that is not there yet shows up as an event in the one above it. */
function nearestExisting(folder: string): string {
  const parent = dirname(folder);
  return stat(folder)?.isDirectory() || parent === folder ? folder : nearestExisting(parent);
}

/** A folder that was deleted and made again needs a new watcher. */
function identityOf(folder: string): string {
  const stats = stat(folder);
  return `${folder}:${stats?.ino}:${stats?.birthtimeMs}`;
}
