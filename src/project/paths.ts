import { statSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

/** A path as messages show it. */
export function displayPath(path: string): string {
  return relative(process.cwd(), path).split(sep).join('/') || '.';
}

/** Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isPath(module: string): boolean {
  return /^\.\.?(\/|$)/.test(module) || isAbsolute(module);
}

/** Finds the source behind an import, as TypeScript does. */
export function resolveModule(module: string, importer: string): string | undefined {
  if (!isPath(module)) return undefined;
  const path = resolve(dirname(importer), module);
  const [, stem = path, kind = ''] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  const candidates = [stem, resolve(path, 'index')].flatMap((base) =>
    [`.${kind}ts`, '.tsx', `.d.${kind}ts`, `.${kind}js`].map((extension) => base + extension),
  );
  return [...candidates, path].find((candidate) => statOf(candidate)?.isFile());
}
