// Writes import specifiers.
import { isAbsolute, relative, sep } from 'node:path';
import { isDeclarationFile } from '../host/paths.js';

/** Whether the specifier names a file or a folder, as opposed to a package or an alias. */
export function isPath(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
}

/** The path as a module in `folder` writes it, with its ending unchanged. */
export function relativeSpecifier(path: string, folder: string): string {
  const specifier = relative(folder, path).replaceAll(sep, '/') || '.';
  return isPath(specifier) ? specifier : `./${specifier}`;
}

export interface ImportStyle {
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** The config's option of that name. */
  readonly importExtension: string;
}

/** How a module in `folder` imports a file. With no style it writes `.js`, which every tsconfig takes. */
export function specifierOf(path: string, folder: string, style?: ImportStyle): string {
  const specifier = relativeSpecifier(path, folder);
  const [, stem, kind = ''] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/s.exec(specifier) ?? [];
  if (stem === undefined) return specifier;
  const { compilerOptions: options = {}, importExtension = '.js' } = style ?? {};
  const isNode = [options.module, options.moduleResolution].some(
    (value) => typeof value === 'string' && /^node(next|1[6-9]|[2-9]\d)$/i.test(value),
  );
  if (!isNode && kind === '' && importExtension === '') return stem;
  const keepsTs =
    importExtension === '.ts' ||
    !!(options.allowImportingTsExtensions ?? options.rewriteRelativeImportExtensions);
  return keepsTs && !isDeclarationFile(path) ? specifier : `${stem}.${kind}js`;
}
