import { dirname } from 'node:path';
import { MARK } from '../../../templates/output.js';
import { tryReadText } from '../../host/disk.js';
import { requireFrom } from '../../host/packages.js';
import { specifierIn } from '../../typescript/module-table.js';
import {
  isCodeFile,
  stringValue,
  tryParseModule,
  visitNodes,
} from '../../typescript/parse-module.js';
import { isInstalled, resolvePath } from '../../typescript/resolve-module.js';
import { isPath } from '../../typescript/specifiers.js';

/** A relative path is a file that the code may read, unless it is a glob or names an export. */
const FILE_PATH = /^\.\.?\/(?!.*(\*|#[^/]*$)).*$/;

/** Looks at a module that is about to run and at the project's files that it may load. */
export function lookAtImports(entry: string): void {
  const files = new Set(isInstalled(entry) ? [] : [entry]);
  for (const path of files) {
    const text = tryReadText(path);
    // Our own output is large, and is no input.
    const program = text && isCodeFile(path) && !text.includes(MARK) && tryParseModule(path, text);
    if (!program) continue;
    visitNodes(program, (node) => {
      const specifier = specifierIn(node) ?? FILE_PATH.exec(stringValue(node) ?? '')?.[0];
      const found = specifier && fileBehind(specifier, dirname(path));
      if (found && !isInstalled(found)) files.add(found);
    });
  }
}

function fileBehind(specifier: string, folder: string): string | undefined {
  if (isPath(specifier))
    return resolvePath(specifier, folder) ?? resolvePath(`${specifier}.json`, folder);
  try {
    // What runs is a package's built code, so Node is asked, and its source is of no interest.
    const path = requireFrom(folder).resolve(specifier);
    return isPath(path) ? path : undefined;
  } catch {
    return undefined;
  }
}
