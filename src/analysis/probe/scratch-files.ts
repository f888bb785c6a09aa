import { basename, dirname, join } from 'node:path';
import { printExport, printUnchecked } from '../../../templates/probe/probe.js';
import { ensure } from '../../common/objects.js';
import type { Access } from '../resolver-index.js';
import { specifierOf } from '../../typescript/specifiers.js';
import { withCleanUp } from '../../host/clean-up.js';
import { currentHost, readBytes, statOf } from '../../host/disk.js';
import { foldersUpFrom } from '../../host/paths.js';
import { newScratchPrefix } from './scratch-names.js';

/** The probe's files. They stand among the project's own while `tsc` runs, so that imports resolve alike. */
export class ScratchFiles {
  /** genever's own declarations, which the project need not have installed. */
  readonly runtime: string = join(__dirname, 'runtime/index.js').replaceAll('\\', '/');
  readonly probeTypes: string = join(__dirname, 'probe').replaceAll('\\', '/');
  readonly #prefix = newScratchPrefix();
  readonly #folder: string;
  readonly #texts = new Map<string, string>();
  readonly #written = new Map<string, string>();
  /** What has to be removed. */
  readonly #made = new Set<string>();

  constructor(outputPath: string) {
    this.#folder = this.#folderOrStandIn(dirname(outputPath));
  }

  add(name: string, text: string, folder: string = this.#folder): string {
    const path = this.#pathIn(folder, name);
    this.#texts.set(path, text);
    return path;
  }

  /** The path of a folder that the compiler may make, and that is removed with the rest. */
  reserve(name: string, folder: string): string {
    const path = this.#pathIn(folder, name);
    this.#made.add(path);
    return path;
  }

  get paths(): string[] {
    return [...this.#texts.keys()];
  }

  /** How the probe imports a file. */
  specifierOf(path: string): string {
    return specifierOf(path, this.#folder);
  }

  /** A binding that its file keeps to itself is exported from a copy. */
  exportOf({ file, binding, isExported }: Access): { module: string; name: string } {
    if (isExported) return { module: this.specifierOf(file), name: binding };
    const copy = this.#pathIn(dirname(file), `copy-${basename(file)}`);
    const name = `audited_${binding}`;
    const text = ensure(this.#texts, copy, () =>
      printUnchecked(
        readBytes(file)
          .toString()
          .replace(/^\uFEFF?(#!.*)?/, ''),
      ),
    );
    const line = `\n${printExport(binding, name)}`;
    if (!text.includes(line)) this.#texts.set(copy, text + line);
    return { module: this.specifierOf(copy), name };
  }

  /** Writes what was added since the last time. Only the work of `whileWritten` may call it. */
  flush(): void {
    for (const [path, text] of this.#texts) {
      if (this.#written.get(path) === text) continue;
      this.#made.add(foldersUpFrom(dirname(path)).findLast((folder) => !statOf(folder)) ?? path);
      currentHost().write(path, text);
      this.#written.set(path, text);
    }
  }

  /** Writes the files, and removes them after `work`, however that ends. `stop` then ends its processes. */
  whileWritten<Result>(work: (stop: AbortSignal) => Promise<Result>): Promise<Result> {
    const host = currentHost();
    const remove = (): void => {
      for (const path of this.#made) host.remove(path);
      this.#made.clear();
      this.#written.clear();
    };
    return withCleanUp(remove, (stop) => {
      this.flush();
      return work(stop);
    });
  }

  /**
   * A folder that the audit makes is removed with all that it holds, so nothing else may write there.
   * A missing one gets a stand-in at the same depth, from which relative imports reach the same files.
   */
  #folderOrStandIn(folder: string): string {
    const parent = dirname(folder);
    if (statOf(folder) || parent === folder) return folder;
    return this.#pathIn(this.#folderOrStandIn(parent), basename(folder));
  }

  #pathIn(folder: string, name: string): string {
    return join(folder, this.#prefix + name);
  }
}
