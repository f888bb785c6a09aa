import { tryReadText } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import { GeneratedNames } from '../migration/generated-names.js';
import { changedNames } from './changed-names.js';
import { ImportRenamer } from './rename-imports.js';
import { LiteralRenamer } from './rename-literals.js';
import { renameResolverKeys } from './rename-resolvers.js';
import { renameTypeKeys } from './rename-type-keys.js';
import { pathOf, type Renaming } from './renaming.js';

/** The order matters: each pass leaves alone, or builds on, what those before it have edited. */
export function renameInCode(renaming: Renaming): void {
  const { project, written, server, workspace } = renaming.context;
  renameResolverKeys(renaming);

  const paths = new Set([
    ...project.files,
    ...written.resolvers.map(({ at }) => pathOf(at.source)),
  ]);
  const changed = changedNames(renaming);
  const words = [renaming.oldName, ...changed.keys()];
  const names = new GeneratedNames(server);
  const imports = new ImportRenamer(renaming, changed, (barrel) => paths.add(barrel));
  const literals = new LiteralRenamer(renaming, changed);
  for (const path of paths) {
    if (!isCodeFile(path) || renaming.isGenerated(path) || path === workspace.config.path) continue;
    const text = tryReadText(path) ?? '';
    if (!words.some((word) => text.includes(word))) continue;
    const file = renaming.uses.fileAt(path);
    if (!file) {
      renaming.doubt(`${displayPath(path)} does not parse, and may use ${renaming.oldName}.`);
      continue;
    }
    imports.renameIn(file);
    renameTypeKeys(renaming, file, names);
    literals.renameIn(file);
  }
  literals.doubtComputedTags();
}
