import { readdirSync, watch, type FSWatcher } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../diagnostics/report.js';
import { statOf } from '../project/disk.js';
import { displayPath } from '../project/paths.js';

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

  /** Watches these folders and no others. Tells whether any is new. */
  follow(folders: readonly string[]): boolean {
    const wanted = new Map(
      folders.map(nearestExisting).map((folder) => [identityOf(folder), folder]),
    );
    for (const [identity, watcher] of this.#watchers) {
      if (wanted.delete(identity)) continue;
      watcher?.close();
      this.#watchers.delete(identity);
    }
    for (const [identity, folder] of wanted) this.#watchers.set(identity, this.#start(folder));
    return wanted.size > 0;
  }

  #start(folder: string): FSWatcher | undefined {
    try {
      return watch(folder, this.#onEvent).on('error', this.#onEvent);
    } catch (error) {
      if (statOf(folder)) console.error(`Cannot watch ${displayPath(folder)}: ${messageOf(error)}`);
      return undefined;
    }
  }
}

/** A folder and those below it, without the hidden ones and `node_modules`. */
export function foldersFrom(folder: string): string[] {
  try {
    const below = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .flatMap(({ name }) => foldersFrom(join(folder, name)));
    return [folder, ...below];
  } catch {
    return [folder];
  }
}

/** A folder that is not there yet shows up as an event in the one above it. */
function nearestExisting(folder: string): string {
  const parent = dirname(folder);
  return statOf(folder)?.isDirectory() || parent === folder ? folder : nearestExisting(parent);
}

/** A folder that was deleted and made again needs a new watcher. */
function identityOf(folder: string): string {
  const stats = statOf(folder);
  return `${folder}:${stats?.ino}:${stats?.birthtimeMs}`;
}
