import { dirname } from 'node:path';
import { messageOf, type SourceText, type Span } from '../diagnostics/report.js';
import { ensure, isObject } from '../common/objects.js';
import { readBytes } from '../host/disk.js';
import { exportedNames } from './exported-names.js';
import { exportsOf, type Export } from './module-exports.js';
import { loadModuleParser, type ModuleParser } from './parse-module.js';
import { displayPath, isPath, resolveModule } from '../host/paths.js';
import { resolveInWorkspace } from './resolve-package.js';

/** One file's own statements. */
interface Module {
  readonly source: SourceText;
  readonly types: readonly Export[];
  /** Of types and values. Undefined if the source does not tell. */
  readonly names: readonly string[] | undefined;
  readonly stars: readonly { module: string; start: number; end: number }[];
}

/** What a module exports, with what its `export *` statements bring. */
export interface Exports {
  /** `type` is undefined for a value. `path` is the file with the statement. */
  readonly byName: ReadonlyMap<string, { path: string; type: Export | undefined }>;
  /** The `export *` statements that lead to no file, or to one that does not tell its exports. */
  readonly unfollowed: readonly { module: string; at: Span }[];
  readonly isComplete: boolean;
}

export interface ExportedType {
  /** Where it is declared, which is the same for each of its re-exports. */
  readonly origin: string;
  /** Whether it is surely no value. */
  readonly isTypeOnly: boolean;
}

export async function loadExportReader(): Promise<ExportReader> {
  return new ExportReader(await loadModuleParser());
}

/** Reads what modules export, without the compiler. Each file is read once. */
export class ExportReader {
  /** By path, the files that could not be read or parsed. */
  readonly faults: Map<string, { message: string; at: Span }> = new Map();
  readonly #parse: ModuleParser;
  readonly #modules = new Map<string, Module>();
  readonly #exports = new Map<string, Exports>();
  readonly #resolved = new Map<string, string | undefined>();
  readonly #inPackages = new Set<string>();

  constructor(parse: ModuleParser) {
    this.#parse = parse;
  }

  /** The file behind an import in the file `importer`. */
  resolve(module: string, importer: string): string | undefined {
    const key = `${importer}\0${module}`;
    if (!this.#resolved.has(key)) {
      const path = (isPath(module) ? resolveModule : resolveInWorkspace)(module, dirname(importer));
      if (path && (!isPath(module) || this.isInPackage(importer))) this.#inPackages.add(path);
      this.#resolved.set(key, path);
    }
    return this.#resolved.get(key);
  }

  isInPackage(path: string): boolean {
    return this.#inPackages.has(path);
  }

  exportsOf(entry: string): Exports {
    return ensure(this.#exports, entry, () => {
      const byName = new Map<string, { path: string; type: Export | undefined }>();
      const unfollowed: Exports['unfollowed'][number][] = [];
      let isComplete = true;
      const reached = new Set([entry]);
      for (const path of reached) {
        const { source, types, names, stars } = this.#read(path);
        const add = (name: string, type?: Export): void => {
          const isHidden = byName.has(name) || (name === 'default' && path !== entry);
          if (!isHidden) byName.set(name, { path, type });
        };
        for (const type of types) add(type.name, type);
        for (const name of names ?? []) add(name);
        isComplete &&= !!names;
        for (const { module, start, end } of stars) {
          const target = this.resolve(module, path);
          if (target) reached.add(target);
          if (!target || !this.#tells(target))
            unfollowed.push({ module, at: { source, start, end } });
        }
      }
      return { byName, unfollowed, isComplete: isComplete && unfollowed.length === 0 };
    });
  }

  /** The exports that are types. A name from a module that cannot be read is taken to be one. */
  typesOf(path: string): Map<string, ExportedType> {
    const types = new Map<string, ExportedType>();
    for (const name of this.exportsOf(path).byName.keys()) {
      const type = this.#follow(path, name, []);
      if (type) types.set(name, type);
    }
    return types;
  }

  /** `trail` holds the exports on the way here, because re-exports can form a cycle. */
  #follow(entry: string, name: string, trail: readonly string[]): ExportedType | undefined {
    const { byName, isComplete } = this.exportsOf(entry);
    const found = byName.get(name);
    const origin = `${found?.path ?? entry}#${name}`;
    if (!found) return isComplete ? undefined : { origin, isTypeOnly: false };
    if (!found.type || trail.includes(origin)) return undefined;
    const { from, isTypeOnly = false } = found.type;
    const target = from && this.resolve(from.module, found.path);
    if (!target) return { origin, isTypeOnly };
    const inner = this.#follow(target, from.name, [...trail, origin]);
    return inner && { origin: inner.origin, isTypeOnly: isTypeOnly || inner.isTypeOnly };
  }

  /** Whether the file's exports are known, or else its fault is. */
  #tells(path: string): boolean {
    return !!this.#read(path).names || this.faults.has(path);
  }

  #read(path: string): Module {
    return ensure(this.#modules, path, (): Module => {
      const source = { name: displayPath(path), body: '' };
      try {
        source.body = readBytes(path).toString();
        const program = this.#parse(path, source.body);
        const stars = program.body
          .filter((statement) => statement.type === 'ExportAllDeclaration')
          .map(({ source: { value, start, end } }) => ({
            module: value,
            start: start ?? 0,
            end: end ?? 0,
          }));
        return { source, types: exportsOf(program), names: exportedNames(path, program), stars };
      } catch (error) {
        const start = isObject(error) && typeof error.pos === 'number' ? error.pos : 0;
        const message = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
        this.faults.set(path, { message, at: { source, start, end: start } });
        return { source, types: [], names: undefined, stars: [] };
      }
    });
  }
}
