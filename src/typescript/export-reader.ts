import { ensure } from '../common/objects.js';
import type { SourceText, Span } from '../diagnostics/report.js';
import { readBytes } from '../host/disk.js';
import { displayPath, isDeclarationFile } from '../host/paths.js';
import { moduleTable, type Export, type ModuleTable } from './module-table.js';
import { isTypeScriptFile, parseModule, syntaxFault, type SyntaxFault } from './parse-module.js';
import { ModuleResolver } from './resolve-module.js';

interface ParsedFile {
  readonly source: SourceText;
  /** Undefined if the file cannot be read or parsed. */
  readonly table?: ModuleTable;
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

/** Reads what modules export, without the compiler. Each file is read once. */
export class ExportReader {
  /** By path, the files that could not be read or parsed. */
  readonly faults: Map<string, SyntaxFault> = new Map();
  readonly resolver: ModuleResolver = new ModuleResolver();
  readonly #files = new Map<string, ParsedFile>();
  readonly #exports = new Map<string, Exports>();

  exportsOf(entry: string): Exports {
    return ensure(this.#exports, entry, () => {
      const byName = new Map<string, { path: string; type: Export | undefined }>();
      const unfollowed: Exports['unfollowed'][number][] = [];
      let isComplete = true;
      const reached = new Set([entry]);
      for (const path of reached) {
        const { source, table } = this.#read(path);
        isComplete &&= this.#listsAllExports(path);
        if (!table) continue;
        const add = (name: string, type?: Export): void => {
          const isHidden = byName.has(name) || (name === 'default' && path !== entry);
          if (!isHidden) byName.set(name, { path, type });
        };
        const values = new Set(table.exports.flatMap((one) => (one.isTypeOnly ? [] : one.name)));
        for (const one of table.exports.filter(mayBeType))
          add(one.name, { ...one, isTypeOnly: !values.has(one.name) });
        for (const { name } of table.exports) add(name);
        // A declaration file may export what it does not mark.
        if (isDeclarationFile(path)) for (const name of table.declarations.keys()) add(name);
        for (const { value: module, start, end } of table.exportsAll.map((all) => all.source)) {
          const target = this.resolver.resolve(module, path);
          if (target) reached.add(target);
          if (!target || !(this.#listsAllExports(target) || this.faults.has(target)))
            unfollowed.push({ module, at: { source, start: start ?? 0, end: end ?? 0 } });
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
    const { imported, isTypeOnly } = found.type;
    const target = imported && this.resolver.resolve(imported.from, found.path);
    if (!target) return { origin, isTypeOnly };
    const inner = this.#follow(target, imported.name, [...trail, origin]);
    return inner && { origin: inner.origin, isTypeOnly: isTypeOnly || inner.isTypeOnly };
  }

  /** JavaScript can also export through JSDoc, and `export =` passes on the members of a value. */
  #listsAllExports(path: string): boolean {
    const { table } = this.#read(path);
    return !!table && isTypeScriptFile(path) && !table.commonJs;
  }

  #read(path: string): ParsedFile {
    return ensure(this.#files, path, () => {
      const source = { name: displayPath(path), body: '' };
      try {
        source.body = readBytes(path).toString();
        return { source, table: moduleTable(parseModule(path, source.body)) };
      } catch (error) {
        this.faults.set(path, syntaxFault(error, source));
        return { source };
      }
    });
  }
}

const DECLARES_TYPE = /^(Class|TSEnum|TSInterface|TSTypeAlias)Declaration$/;

/** A constant named `UserModel`, as Mongoose has it, is not a type and does not bind. */
function mayBeType({ name, imported, definitions }: Export): boolean {
  if (imported) return imported.name !== '*' && imported.name !== 'require';
  return name === 'default' || definitions.some(({ type }) => DECLARES_TYPE.test(type));
}
