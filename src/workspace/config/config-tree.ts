// A config's syntax tree, in one form for all of its languages.
import type * as Babel from '@babel/types';
import type { SourceText } from '../../diagnostics/report.js';
import { isCodeFile, tryParseModule } from '../../typescript/parse-module.js';
import { membersOf, moduleValues, written, type Syntax, type Written } from './module-values.js';
import { parseYaml } from './parse-yaml.js';

export interface ConfigNode {
  /** An item of a list has none. */
  readonly key?: Written | undefined;
  readonly value: Written;
  /** A function, because a variable or an alias can lead back to itself. */
  children(): ConfigNode[];
}

/** Undefined for a config that cannot be parsed here, such as one in TOML. */
export async function parseConfigTree(
  path: string,
  { body }: SourceText,
): Promise<ConfigNode | undefined> {
  if (!isCodeFile(path)) return path.endsWith('.toml') ? undefined : yamlTree(body);
  const program = tryParseModule(path, body);
  return program && moduleTree(program);
}

/** JSON is YAML too. */
async function yamlTree(body: string): Promise<ConfigNode> {
  const { yaml, document, textOf } = await parseYaml(body);
  const { isAlias, isMap, isNode, isScalar, isSeq } = yaml;

  function written(node: unknown): Written {
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    if (!isScalar(node)) return { start, end };
    const quote = Number(!!node.type?.startsWith('QUOTE'));
    return { start: start + quote, end: end - quote, text: textOf(node) };
  }

  function nodeOf(given: unknown, key?: Written): ConfigNode {
    const node = isAlias(given) ? given.resolve(document) : given;
    const children = (): ConfigNode[] => {
      if (isSeq(node)) return node.items.map((item) => nodeOf(item));
      const pairs = isMap(node)
        ? node.items.map((pair) => nodeOf(pair.value, written(pair.key)))
        : [];
      // `<<` merges a map or a list of maps, and a map's own keys win over theirs.
      const merged = pairs
        .filter((pair) => pair.key?.text === '<<')
        .flatMap((pair) => pair.children());
      return [...merged.reverse().flatMap((one) => (one.key ? one : one.children())), ...pairs];
    };
    return { key, value: written(node), children };
  }
  return nodeOf(document.contents);
}

function moduleTree(program: Babel.Program): ConfigNode {
  const { exported, follow, keyOf } = moduleValues(program);

  function nodeOf(given: Syntax, key?: Written, spreading: readonly Syntax[] = []): ConfigNode {
    const parts = follow(given);
    const childrenOf = (member: Babel.Node): ConfigNode[] => {
      if (member.type === 'SpreadElement') {
        if (spreading.includes(member)) return [];
        return nodeOf(member.argument, undefined, [...spreading, member]).children();
      }
      if (member.type !== 'ObjectProperty' && member.type !== 'ObjectMethod')
        return [nodeOf(member)];
      const key = keyOf(member.key, member.computed, 'shorthand' in member && member.shorthand);
      return [nodeOf('value' in member ? member.value : member, key)];
    };
    const children = (): ConfigNode[] => parts.flatMap(membersOf).flatMap(childrenOf);
    return { key, value: written(parts.length === 1 ? parts[0] : given), children };
  }

  return nodeOf(exported);
}
