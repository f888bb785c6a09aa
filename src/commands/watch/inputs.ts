import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { observing, type DiskObserver } from '../../host/disk.js';
import { lookAtImports } from './code-imports.js';

/** File times move in steps of up to this, so a file so new could change again unnoticed. */
export const CLOCK_STEP_MS = 10;

/** Other entries of a folder, such as logs and editors' swap files, cannot be inputs. */
const SOURCE_FILE = /\.(graphqls?|gqls?|json|[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/i;

/** What a run looked at on the disk, and what it found there. */
export class Inputs implements DiskObserver {
  readonly #paths = new Map<string, string | undefined>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #written = new Set<string>();

  readonly #ofCode: Inputs;

  /** Modules that run are noted in `ofCode`, which outlives the run, as they stay loaded. */
  constructor(ofCode?: Inputs) {
    this.#ofCode = ofCode ?? this;
  }

  onRunning(path: string): void {
    observing(this.#ofCode, () => lookAtImports(path));
  }

  onPath(path: string): void {
    if (this.#paths.has(path)) return;
    const stats = statsOf(path);
    const isTooNew = stats?.isFile() && Math.abs(Date.now() - stats.ctimeMs) < CLOCK_STEP_MS;
    this.#paths.set(path, isTooNew ? undefined : stateOf(stats));
  }

  onListing(folder: string): void {
    if (!this.#listings.has(folder)) this.#listings.set(folder, entriesOf(folder));
  }

  /** The run's own writing is no change. */
  onWritten(path: string): void {
    this.#paths.set(path, stateOf(statsOf(path)));
    this.#written.add(path);
  }

  /** A path or a folder that is no longer as the run found it. */
  findChange(): string | undefined {
    const others = (entries: readonly string[]): string =>
      entries.filter((entry) => !this.#written.has(entry)).join('\0');
    const [path] =
      [...this.#paths].find(([path, state]) => state !== stateOf(statsOf(path))) ??
      [...this.#listings].find(
        ([folder, entries]) => others(entries) !== others(entriesOf(folder)),
      ) ??
      [];
    return path;
  }

  /** Where a change would show. */
  get folders(): string[] {
    const holders = [...this.#paths.keys()]
      .flatMap((path) => [path, targetOf(path)])
      .map((path) => dirname(path));
    return [...new Set([...holders, ...this.#listings.keys()])];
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
      .map(({ name }) => join(folder, name));
  } catch (error) {
    return [String(error)];
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function targetOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
