import { readdirSync, realpathSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Host } from './host.js';
import { stat } from './node-host.js';

/** File times move in steps of up to this, so a file so new could change again unnoticed. */
export const CLOCK_STEP_MS = 10;

/** Other entries of a folder, such as logs and editors' swap files, cannot be inputs. */
const SOURCE_FILE = /\.(graphqls?|gqls?|json|[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/i;

/** An audit's temporary files come and go beside the inputs. */
const SCRATCH_FILE = /^\.+genever-/;

/** Remembers what a run looked at on the disk, and what it found there. */
export class Recorder {
  readonly #paths = new Map<string, string | undefined>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #written = new Set<string>();

  /** A host that records each look before it passes it on to `base`. */
  over(base: Host, noteRunning: (path: string) => void): Host {
    const noteWritten = (path: string): void => {
      // The run's own writing is no change.
      this.#paths.set(path, stateOf(stat(path)));
      this.#written.add(path);
    };
    return {
      ...base,
      get root() {
        return base.root;
      },
      stat: (path) => base.stat(this.#record(path)),
      read: (path) => base.read(this.#record(path)),
      list: (folder) => {
        if (!this.#listings.has(folder)) this.#listings.set(folder, entriesOf(folder));
        return base.list(folder);
      },
      write(path, text) {
        base.write(path, text);
        noteWritten(path);
      },
      noteRunning,
      noteWritten,
    };
  }

  #record(path: string): string {
    if (this.#paths.has(path)) return path;
    const stats = stat(path);
    const isTooNew = stats?.isFile() && Math.abs(Date.now() - stats.ctimeMs) < CLOCK_STEP_MS;
    this.#paths.set(path, isTooNew ? undefined : stateOf(stats));
    return path;
  }

  /** A path or a folder that is no longer as the run found it. */
  findChange(): string | undefined {
    const others = (entries: readonly string[]): string =>
      entries.filter((entry) => !this.#written.has(entry)).join('\0');
    const [path] =
      [...this.#paths].find(([path, state]) => state !== stateOf(stat(path))) ??
      [...this.#listings].find(
        ([folder, entries]) => others(entries) !== others(entriesOf(folder)),
      ) ??
      [];
    return path;
  }

  /** Where a change would show. */
  get folders(): string[] {
    const parents = [...this.#paths]
      .flatMap(([path, state]) => (state === 'absent' ? path : [path, targetOf(path)]))
      .map((path) => dirname(path));
    return [...new Set([...parents, ...this.#listings.keys()])];
  }
}

function stateOf(stats: Stats | undefined): string {
  if (!stats) return 'absent';
  return stats.isDirectory()
    ? `folder ${stats.mode}`
    : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.isFile() || SOURCE_FILE.test(entry.name))
      .filter(({ name }) => !SCRATCH_FILE.test(name))
      .map(({ name }) => join(folder, name));
  } catch (error) {
    return [String(error)];
  }
}

function targetOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
