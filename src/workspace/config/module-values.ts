// Where the values of a config in TypeScript or JavaScript are written.
import type * as Babel from '@babel/types';
import { isIdentifier } from '../../core/options/type-spec.js';
import type { NameSpan } from '../../diagnostics/suggest.js';
import { moduleTable } from '../../typescript/module-table.js';
import { stringValue } from '../../typescript/parse-module.js';

/** Where a key or a value is written, without its quotes. */
export interface Written {
  readonly start: number;
  readonly end: number;
  /** Set for a key or a string. */
  readonly text?: string | undefined;
  /** Set for a key of code that has no quotes. */
  readonly spell?: NameSpan['spell'];
}

export type Syntax = Babel.Node | null | undefined;

/** A type may have the same name as a value. */
const HOLDS_VALUE = /^(VariableDeclarator|FunctionDeclaration)$/;

export interface ModuleValues {
  /** The default export, or `module.exports`. */
  readonly exported: Syntax;
  readonly valueNamed: (name: string) => Syntax;
  /** The expressions that may make up a value. Where their keys overlap, the last one holds. */
  readonly follow: (node: Syntax) => Babel.Node[];
  readonly keyOf: (key: Babel.Node, isComputed: boolean, isShorthand?: boolean) => Written;
}

export function moduleValues(program: Babel.Program): ModuleValues {
  const { declarations, exports, commonJs } = moduleTable(program);
  const valueNamed = (name: string): Syntax =>
    declarations.get(name)?.findLast(({ type }) => HOLDS_VALUE.test(type));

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

  const byDefault = exports.findLast(({ name }) => name === 'default');
  const exported = byDefault?.local ? valueNamed(byDefault.local) : byDefault?.definitions[0];
  return { exported: exported ?? commonJs, valueNamed, follow, keyOf };
}

export function membersOf(node: Babel.Node): Babel.Node[] {
  if (node.type === 'ObjectExpression') return node.properties;
  return node.type === 'ArrayExpression' ? node.elements.filter((item) => !!item) : [];
}

export function written(node: Syntax): Written {
  const [start, end] = [node?.start ?? 0, node?.end ?? 0];
  const text = stringValue(node);
  return text === undefined ? { start, end } : { start: start + 1, end: end - 1, text };
}
