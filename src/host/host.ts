import type { Dirent, Stats } from 'node:fs';

export type FileStats = Pick<Stats, 'isFile' | 'isDirectory' | 'size'>;

export type FolderEntry = Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** By absolute path, the text that a file is to have. Undefined removes it. */
export type FileChanges = ReadonlyMap<string, string | undefined>;

/** All access to files. Each path is absolute, and a failure throws an error as Node's would. */
export interface Host {
  /** The folder that a user's paths start from, and that paths are shown from. */
  readonly root: string;
  /** Follows links. Undefined for whatever cannot be reached. */
  stat(path: string): FileStats | undefined;
  read(path: string): Buffer;
  list(folder: string): FolderEntry[];
  realPath(path: string): string;
  /** Creates or replaces a file. A reader sees the old text or the new, never a part. */
  write(path: string, text: string): void;
  /** Creates a file, and throws if anything is there, even a link to nothing. */
  create(path: string, text: string): void;
  makeFolder(folder: string): void;
  /** Removes a file, or a folder with all that it holds. It need not exist. */
  remove(path: string): void;
  /** Is told that Node is about to run a module, which it reads past the host. */
  noteRunning?(path: string): void;
  /** Is told that a hook may have written a file. */
  noteWritten?(path: string): void;
}
