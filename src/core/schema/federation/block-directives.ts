import { isObjectNode, rewritten, type Definition } from '../nodes.js';
import { readLinks } from './directive-names.js';

/**
 * `@external` and `@shareable` on a definition or an extension cover the fields written inside it.
 * Where a type has several such blocks, this moves them to those fields. On the block they would
 * come to cover the whole type: when blocks are merged, and when Apollo reads `@external`.
 */
export function moveBlockDirectives(definitions: readonly Definition[]): Definition[] {
  const links = readLinks(definitions);
  const names = ['external', 'shareable']
    .flatMap((name) => links.spellingsOf(name))
    .filter((name) => links.isStandard(name));
  const counts = new Map<string, number>();
  for (const { name } of definitions.filter(isObjectNode)) {
    counts.set(name.value, (counts.get(name.value) ?? 0) + 1);
  }

  return definitions.map((node) => {
    if (!isObjectNode(node) || counts.get(node.name.value) === 1) return node;
    const { directives = [], fields = [] } = node;
    const moved = directives.filter(({ name }) => names.includes(name.value));
    if (moved.length === 0 || fields.length === 0) return node;
    return rewritten(node, {
      directives: directives.filter((directive) => !moved.includes(directive)),
      fields: fields.map((field) => {
        const written = field.directives ?? [];
        const added = moved.filter(({ name }) =>
          written.every((other) => other.name.value !== name.value),
        );
        return rewritten(field, { directives: [...written, ...added] });
      }),
    });
  });
}
