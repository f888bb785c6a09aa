import { basename, dirname, join, sep } from 'node:path';
import type { FileChanges, FolderEntry, Host } from './host.js';

/** Lays unsaved changes over `base`. A text's file and folder need not exist there. */
export function overlayHost(base: Host, unsaved: FileChanges): Host {
  /** An editor and a config may reach one file through different links. */
  function realPath(path: string): string {
    if (base.stat(path) || dirname(path) === path) return base.realPath(path);
    return join(realPath(dirname(path)), basename(path));
  }
  const files = new Map<string, Buffer>();
  const removed = new Set<string>();
  for (const [path, text] of unsaved) {
    if (text === undefined) removed.add(realPath(path));
    else files.set(realPath(path), Buffer.from(text));
  }
  const isRemoved = (path: string): boolean => removed.size > 0 && removed.has(realPath(path));

  /** The entries that lead from `folder` to unsaved files. */
  function entriesIn(folder: string): Map<string, FolderEntry> {
    const prefix = join(realPath(folder), sep);
    const entries = new Map<string, FolderEntry>();
    for (const path of [...files.keys()].filter((file) => file.startsWith(prefix))) {
      const [name = '', ...below] = path.slice(prefix.length).split(sep);
      entries.set(name, { name, ...kindOf(below.length === 0), isSymbolicLink: () => false });
    }
    return entries;
  }

  return {
    ...base,
    realPath,
    stat(path) {
      if (isRemoved(path)) return undefined;
      const bytes = files.get(realPath(path));
      if (bytes) return { ...kindOf(true), size: bytes.length };
      return (
        base.stat(path) ?? (entriesIn(path).size > 0 ? { ...kindOf(false), size: 0 } : undefined)
      );
    },
    read(path) {
      if (isRemoved(path))
        throw Object.assign(new Error(`${path} is removed.`), { code: 'ENOENT' });
      return files.get(realPath(path)) ?? base.read(path);
    },
    list(folder) {
      const entries = entriesIn(folder);
      if (entries.size === 0 || base.stat(folder))
        for (const entry of base.list(folder)) entries.set(entry.name, entry);
      return [...entries.values()].filter(({ name }) => !isRemoved(join(folder, name)));
    },
  };
}

function kindOf(isFile: boolean): Pick<FolderEntry, 'isFile' | 'isDirectory'> {
  return { isFile: () => isFile, isDirectory: () => !isFile };
}
