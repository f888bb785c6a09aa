import { displayPath, isDeclarationFile, isPath } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';

/** A module is of the same kind as the output: `.mts`, `.cts` or `.ts`. */
export function extensionFor(server: Server | undefined): string {
  return /\.[cm]ts$/.exec(server?.outputPath ?? '')?.[0] ?? '.ts';
}

/** How a file in `folder` imports a TypeScript file, under the project's module settings. */
export function specifierOf(
  path: string,
  folder: string,
  { settings }: Server,
  project: Project,
): string {
  const options = project.compilerOptions;
  const [, stem = '', kind = ''] =
    /^(.*?)(?:\.d)?\.([cm]?)tsx?$/s.exec(displayPath(path, folder)) ?? [];
  const keepsTs =
    settings.importExtension === '.ts' ||
    !!(options.allowImportingTsExtensions ?? options.rewriteRelativeImportExtensions);
  const isNode = [options.module, options.moduleResolution].some(
    (value) => typeof value === 'string' && /^node(next|1[6-9]|[2-9]\d)$/i.test(value),
  );
  const needsExtension = isNode || kind !== '' || settings.importExtension !== '';
  const language = keepsTs && !isDeclarationFile(path) ? 'ts' : 'js';
  const relative = isPath(stem) ? stem : `./${stem}`;
  return needsExtension ? `${relative}.${kind}${language}` : relative;
}
