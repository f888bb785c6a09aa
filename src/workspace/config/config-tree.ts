// A config's syntax tree, in one form for all of its languages.
import type * as Babel from '@babel/types';
import { isIdentifier } from '../../core/options/type-spec.js';
import type { SourceText } from '../../diagnostics/report.js';
import type { NameSpan } from '../../diagnostics/suggest.js';
import { moduleTable } from '../../typescript/module-table.js';
import { isCodeFile, stringValue, tryParseModule } from '../../typescript/parse-module.js';

/** Where a key or a value is written, without its quotes. */
export interface Written {
  readonly start: number;
  readonly end: number;
  /** Set for a key or a string. */
  readonly text?: string | undefined;
  /** Set for a key of code that has no quotes. */
  readonly spell?: NameSpan['spell'];
}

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
  const { parseDocument, isAlias, isMap, isNode, isScalar, isSeq } = await import('yaml');
  const document = parseDocument(body, { uniqueKeys: false });

  function written(node: unknown): Written {
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    if (!isScalar(node)) return { start, end };
    const quote = Number(!!node.type?.startsWith('QUOTE'));
    return { start: start + quote, end: end - quote, text: String(node.value) };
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

type Syntax = Babel.Node | null | undefined;

/** A type may have the same name as a value. */
const HOLDS_VALUE = /^(VariableDeclarator|FunctionDeclaration)$/;

function moduleTree(program: Babel.Program): ConfigNode {
  const { declarations, exports, commonJs } = moduleTable(program);
  const valueNamed = (name: string): Syntax =>
    declarations.get(name)?.findLast(({ type }) => HOLDS_VALUE.test(type));

  /** The expressions that may make up a value. Where their keys overlap, the last one holds. */
  function follow(node: Syntax, seen: readonly Syntax[] = []): Babel.Node[] {
    if (!node || seen.includes(node)) return [];
    const next = (...nodes: Syntax[]): Babel.Node[] =>
      nodes.flatMap((one) => follow(one, [...seen, node]));
    if ('expression' in node && typeof node.expression === 'object') return next(node.expression);
    if ('params' in node && 'body' in node) return next(node.body);
    switch (node.type) {
      case 'Identifier':
        return next(valueNamed(node.name));
      case 'VariableDeclarator':
        return node.id.type === 'Identifier' ? next(node.init) : [];
      case 'AwaitExpression':
      case 'ReturnStatement':
        return next(node.argument);
      case 'BlockStatement':
        return next(node.body.find(({ type }) => type === 'ReturnStatement'));
      case 'CallExpression':
        return next(node.callee, ...node.arguments);
      case 'MemberExpression': {
        const name = keyOf(node.property, node.computed).text;
        const properties = next(node.object).flatMap(membersOf);
        return properties
          .filter((one) => one.type === 'ObjectProperty')
          .filter(({ key, computed }) => keyOf(key, computed).text === name)
          .flatMap(({ value }) => next(value));
      }
      default:
        return [node];
    }
  }

  function keyOf(key: Babel.Node, isComputed: boolean, isShorthand = false): Written {
    if (isComputed) return written(follow(key)[0] ?? key);
    if (key.type !== 'Identifier') return written(key);
    const value = isShorthand ? `: ${key.name}` : '';
    const spell = (name: string): string => (isIdentifier(name) ? name : `'${name}'`) + value;
    return { ...written(key), text: key.name, spell };
  }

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

  const byDefault = exports.findLast(({ name }) => name === 'default');
  const exported = byDefault?.local ? valueNamed(byDefault.local) : byDefault?.definitions[0];
  return nodeOf(exported ?? commonJs);
}

function membersOf(node: Babel.Node): Babel.Node[] {
  if (node.type === 'ObjectExpression') return node.properties;
  return node.type === 'ArrayExpression' ? node.elements.filter((item) => !!item) : [];
}

function written(node: Syntax): Written {
  const [start, end] = [node?.start ?? 0, node?.end ?? 0];
  const text = stringValue(node);
  return text === undefined ? { start, end } : { start: start + 1, end: end - 1, text };
}
