// A config in YAML or JSON, for editing. What an alias leads to is shared.
import type { Alias, Node, Pair } from 'yaml';
import { ensure, isObject } from '../../../common/objects.js';
import { indentAt, lineBefore } from '../../../typescript/code-style.js';
import { printValue, Verbatim } from '../../../typescript/print-value.js';
import { insertAt } from '../../../typescript/splices.js';
import type { ParsedYaml } from '../parse-yaml.js';
import type { Collection, Editable, Lent, Member } from './editable.js';
import { MERGE } from './yaml-style.js';
import { YamlText, type YamlCollection, type YamlItem } from './yaml-text.js';

export function editableYaml(parsed: ParsedYaml): Editable {
  const { yaml, document, masked, textOf } = parsed;
  const text = new YamlText(parsed);
  const aliases = new Map<unknown, Alias[]>();
  yaml.visit(document, {
    Alias: (_, alias) => void ensure(aliases, alias.resolve(document), () => []).push(alias),
  });
  const resolved = (node: unknown): unknown => (yaml.isAlias(node) ? node.resolve(document) : node);
  const isCollection = (node: unknown): node is YamlCollection => yaml.isCollection(node);

  function ownItem(collection: YamlCollection, name: string): YamlItem | undefined {
    if (yaml.isSeq(collection)) return collection.items[Number(name)];
    return collection.items.findLast(({ key }) => yaml.isScalar(key) && textOf(key) === name);
  }

  /** Of the maps that `<<` merges, the first that has the key gives it. */
  function mergedItem(collection: YamlCollection, name: string): YamlItem | undefined {
    const merge = yaml.isMap(collection) && ownItem(collection, '<<');
    const merged = merge && resolved(text.valueOf(merge));
    const maps = yaml.isSeq(merged) ? merged.items : [merged];
    return maps.map((map) => anyItem(map, name)).find(Boolean);
  }

  function anyItem(given: unknown, name: string): YamlItem | undefined {
    const node = resolved(given);
    return isCollection(node) ? (ownItem(node, name) ?? mergedItem(node, name)) : undefined;
  }

  function collectionOf(node: YamlCollection, holder?: Member, isInBlock = false): Collection {
    return {
      end: text.rangeOf(node).end,
      member(key) {
        const item = ownItem(node, key);
        return item && memberOf(node, item, holder);
      },
      inherits: (key) => !!mergedItem(node, key),
      // `{}` is the only way to write an empty map, so it does not show a wish for flow style.
      insert: (key, value) =>
        holder && isInBlock && node.items.length === 0
          ? holder.replace({ [key]: value })
          : text.insert(node, key, value),
    };
  }

  function memberOf(parent: YamlCollection, item: YamlItem, holder: Member | undefined): Member {
    const node = text.valueOf(item);
    const member: Member = {
      start: text.rangeOf(item).start,
      open: () =>
        isCollection(node) && !aliases.has(node)
          ? collectionOf(node, member, !parent.flow)
          : undefined,
      lent: node ? lentOf(item, node) : undefined,
      replace: (value) => text.replace(parent, item, value),
      rename: (key) =>
        yaml.isPair(item) ? [{ ...text.rangeOf(item.key), text: text.style.key(key) }] : [],
      remove: () =>
        holder && !parent.flow && parent.items.length === 1
          ? holder.replace(yaml.isSeq(parent) ? [] : {})
          : text.remove(parent, item),
    };
    return member;
  }

  function lentOf(item: YamlItem, node: Node): Lent | undefined {
    const [alias] = aliases.get(node) ?? [];
    if (!alias) return undefined;
    return {
      wrap: yaml.isMap(node) ? () => text.wrapInMerge(item, node as YamlCollection) : undefined,
      // The anchor moves to its first alias.
      handOver(copy) {
        const place = text.rangeOf(alias);
        const column = lineBefore(masked, place.end).length;
        const printed = printValue(copy, text.style, indentAt(masked, place.start), column);
        const { start, end } = text.anchorOf(node);
        return [
          { start: start - Number(masked[start - 1] === ' '), end, text: '' },
          { ...place, text: `&${node.anchor} ${printed}` },
        ];
      },
    };
  }

  function freshAnchor(name: string): string {
    return masked.includes(`&${name}`) ? freshAnchor(`${name}_`) : name;
  }

  const root: unknown = document.contents;
  return {
    root: isCollection(root) && document.errors.length === 0 ? collectionOf(root) : undefined,
    refer(path, value, usedAt) {
      if (text.style.isJson || !isObject(value) || Array.isArray(value)) return undefined;
      let item: YamlItem | undefined;
      for (const key of path) item = anyItem(item ? text.valueOf(item) : root, key);
      const node = item && resolved(text.valueOf(item));
      // An alias must come after its anchor.
      if (!isCollection(node) || text.rangeOf(node).end > usedAt) return undefined;
      if (!node.anchor && !yaml.isPair(item)) return undefined;
      const anchor = node.anchor ?? freshAnchor((path.at(-1) ?? '').replace(/\W/g, '_'));
      const splices = node.anchor
        ? []
        : [insertAt(text.afterColon(item as Pair<Node, unknown>), ` &${anchor}`)];
      return { value: { [MERGE]: new Verbatim(`*${anchor}`) }, splices };
    },
  };
}
