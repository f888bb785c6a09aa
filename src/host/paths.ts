import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { absolutePath, currentHost, statOf } from './disk.js';

/** A path as messages show it. */
export function displayPath(path: string, from: string = currentHost().root): string {
  return relative(absolutePath(from), absolutePath(path)).split(sep).join('/') || '.';
}

export function isPath(module: string): boolean {
  return /^\.\.?(\/|$)/.test(module) || isAbsolute(module);
}

/** Finds the source behind an import in `folder`, as TypeScript does. */
export function resolveModule(module: string, folder: string): string | undefined {
  if (!isPath(module)) return undefined;
  const path = resolve(folder, module);
  const [, stem = path, kind = ''] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  const candidates = [stem, resolve(path, 'index')].flatMap((base) =>
    [`.${kind}ts`, '.tsx', `.d.${kind}ts`, `.${kind}js`].map((extension) => base + extension),
  );
  return [...candidates, path].find((candidate) => statOf(candidate)?.isFile());
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

/** An absolute folder, and then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
