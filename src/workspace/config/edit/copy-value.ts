import { isObject, isPlainObject } from '../../../common/objects.js';
import { isCodeFile } from '../../../typescript/parse-module.js';
import { Verbatim } from '../../../typescript/print-value.js';
import { parseConfigTree, type ConfigNode } from '../config-tree.js';
import { valueAt, type Keys } from './steps.js';

/** The config as it is before a step. Paths start from the top of the file. */
export interface Draft {
  readonly path: string;
  readonly text: string;
  readonly value: unknown;
}

/**
 * The value at a path, for printing elsewhere. What the config computes is copied as it is written,
 * so that the value of an environment variable never ends up in the file.
 */
export async function copyOf({ path, text, value }: Draft, keys: Keys): Promise<unknown> {
  function childOf(
    node: ConfigNode | undefined,
    parent: unknown,
    key: string,
  ): ConfigNode | undefined {
    const children = node?.children() ?? [];
    if (!Array.isArray(parent)) return children.findLast((child) => child.key?.text === key);
    return children.length === parent.length ? children[Number(key)] : undefined;
  }

  function copy(node: ConfigNode | undefined, data: unknown): unknown {
    if (isObject(data) && (Array.isArray(data) || isPlainObject(data))) {
      const entries = Object.entries(data).map(
        ([key, one]) => [key, copy(childOf(node, data, key), one)] as const,
      );
      return Array.isArray(data) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
    }
    if (!node) return data;
    const { start, end, text: string } = node.value;
    const written = text.slice(start, end);
    if (isCodeFile(path)) return string === undefined ? new Verbatim(written) : data;
    const quote = /['"]/.exec(text.charAt(start - 1))?.[0] ?? '';
    return written.includes('${') ? new Verbatim(quote + written + quote) : data;
  }

  let node = await parseConfigTree(path, { name: path, body: text });
  for (const [depth, key] of keys.entries())
    node = childOf(node, valueAt(value, keys.slice(0, depth)), key);
  return copy(node, valueAt(value, keys));
}
