// Finds the names of types and fields in a config's text.
import type { TextEdit } from '../../diagnostics/edits.js';
import { keysToProject, type ConfigFile } from '../../workspace/config/config-file.js';
import { parseConfigTree, type ConfigNode } from '../../workspace/config/config-tree.js';
import type { Written } from '../../workspace/config/module-values.js';
import type { Renaming } from './renaming.js';

const words = (text: string): string[] => text.split(' ');

/** The keys of these options name types or fields. */
export const OPTIONS_KEYED_BY_NAME: readonly string[] = words(
  'mappers scalars scalarsOverrides enumValues properties propertyCase enumCase',
);
/** The items of these options name types or fields. */
export const OPTIONS_LISTING_NAMES: readonly string[] = words(
  'forceResolvers inherit loose requireResolvers fieldContextTypes excludeTypes',
);

/** Options lie no deeper than this below an output, and a variable can lead back to itself. */
const MAX_DEPTH = 6;

/** Edits the root's options, and those of the named entries of `generates`. */
export async function configEdits(
  renaming: Renaming,
  file: ConfigFile,
  outputs: readonly string[],
): Promise<TextEdit[]> {
  const { source } = file;
  const edits = new Map<number, TextEdit>();
  const replace = ({ start, end, text, spell }: Written, newText: string): void => {
    if (newText !== text && source.body.slice(start, end) === text)
      edits.set(start, { span: { source, start, end }, newText: spell?.(newText) ?? newText });
  };
  const respell = (name: Written | undefined): void => {
    if (name?.text) replace(name, renaming.respell(name.text));
  };

  function search(node: ConfigNode | undefined, depth: number): void {
    if (!node || depth > MAX_DEPTH) return;
    const option = node.key?.text ?? '';
    if (OPTIONS_LISTING_NAMES.includes(option))
      for (const { value } of [node, ...node.children()]) respell(value);
    else if (OPTIONS_KEYED_BY_NAME.includes(option)) {
      for (const { key, value } of node.children()) {
        respell(key);
        // A bare path means the export that has the enum's name, and that export stays.
        const isEnum =
          option === 'enumValues' && !renaming.isField && key?.text === renaming.oldName;
        if (isEnum && /^[^#]*\/[^#]*$/.test(value.text ?? ''))
          replace(value, `${value.text}#${renaming.oldName}`);
      }
    } else for (const child of node.children()) search(child, depth + 1);
  }

  const tree = await parseConfigTree(file.path, source);
  const project = nodeAt(
    tree,
    keysToProject(file, (keys) => !!nodeAt(tree, keys)),
  );
  const root = file.project ? nodeAt(project, ['extensions', 'codegen']) : project;
  search(nodeAt(root, ['config']), 0);
  for (const output of outputs) search(nodeAt(root, ['generates', output]), 0);
  return [...edits.values()];
}

function nodeAt(node: ConfigNode | undefined, path: readonly string[]): ConfigNode | undefined {
  return path.reduce(
    (parent, name) => parent?.children().findLast(({ key }) => key?.text === name),
    node,
  );
}
