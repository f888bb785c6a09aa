import { dirname, isAbsolute, relative, sep } from 'node:path';
import { absolutePath, currentHost } from './disk.js';

/** A path as messages show it. */
export function displayPath(path: string, from: string = currentHost().root): string {
  return relative(absolutePath(from), absolutePath(path)).split(sep).join('/') || '.';
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

/** An absolute folder, and then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** A folder is inside itself. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
