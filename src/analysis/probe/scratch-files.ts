import { basename, dirname, join } from 'node:path';
import { printExport, printUnchecked } from '../../../templates/probe/probe.js';
import { ensure } from '../../common/objects.js';
import type { Access } from '../resolver-index.js';
import { specifierOf } from '../../typescript/specifiers.js';
import { currentHost, readBytes, statOf } from '../../host/disk.js';
import { foldersUpFrom } from '../../host/paths.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The probe's files. They stand among the project's own while `tsc` runs, so that imports resolve alike. */
export class ScratchFiles {
  /** genever's own declarations, which the project need not have installed. */
  readonly runtime: string = join(__dirname, 'runtime/index.js').replaceAll('\\', '/');
  readonly probeTypes: string = join(__dirname, 'probe').replaceAll('\\', '/');
  readonly #folder: string;
  readonly #texts = new Map<string, string>();

  constructor(outputPath: string) {
    this.#folder = folderOrStandIn(dirname(outputPath));
  }

  add(name: string, text: string, folder: string = this.#folder): string {
    const path = pathIn(folder, name);
    this.#texts.set(path, text);
    return path;
  }

  /** How the probe imports a file. */
  specifierOf(path: string): string {
    return specifierOf(path, this.#folder);
  }

  /** A binding that its file keeps to itself is exported from a copy. */
  exportOf({ file, binding, isExported }: Access): { module: string; name: string } {
    if (isExported) return { module: this.specifierOf(file), name: binding };
    const copy = pathIn(dirname(file), `copy-${basename(file)}`);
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

  /** Writes the files, and removes them after `work`, however that ends. */
  async whileWritten<Result>(work: () => Promise<Result>): Promise<Result> {
    const host = currentHost();
    const made: string[] = [];
    const remove = (): void => {
      for (const path of made.splice(0)) host.remove(path);
    };
    const onSignal = (signal: NodeJS.Signals): void => {
      remove();
      process.kill(process.pid, signal);
    };
    for (const signal of SIGNALS) process.once(signal, onSignal);
    try {
      for (const [path, text] of this.#texts) {
        made.push(foldersUpFrom(dirname(path)).findLast((folder) => !statOf(folder)) ?? path);
        host.write(path, text);
      }
      return await work();
    } finally {
      remove();
      for (const signal of SIGNALS) process.off(signal, onSignal);
    }
  }
}

/**
 * A folder that the audit makes is removed with all that it holds, so nothing else may write there.
 * A missing one gets a stand-in at the same depth, from which relative imports reach the same files.
 */
function folderOrStandIn(folder: string): string {
  const parent = dirname(folder);
  if (statOf(folder) || parent === folder) return folder;
  return pathIn(folderOrStandIn(parent), basename(folder));
}

/** No tsconfig includes a name that starts with a dot, so a running watcher is left in peace. */
function pathIn(folder: string, name: string): string {
  return join(folder, `.genever-audit-${process.pid}-${name}`);
}
