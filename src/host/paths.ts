import { dirname, relative, sep } from 'node:path';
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
