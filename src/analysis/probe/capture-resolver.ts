// A resolver that no top-level name leads to can still be shown to the compiler: its map is
// written once more, inside stand-ins for the functions that it stands in.
import type * as t from '@babel/types';
import { rangeOf } from '../../typescript/code-style.js';
import { isFunction, keyOf, walk } from './syntax-tree.js';

export interface Capture {
  /** An expression for the top level of the file. The map is in the `captured` of what it settles to. */
  readonly expression: string;
  /** The way from the map to the resolver. */
  readonly keys: readonly string[];
}

const CASTS = /^TS(As|Satisfies|NonNull)Expression$/;

/** `position` is that of the resolver's key, and `print` gives a node's text. */
export function captureResolver(
  program: t.Program,
  position: number,
  print: (node: t.Node) => string,
): Capture | undefined {
  const path: t.Node[] = [];
  walk(program, (node) => {
    const { start, end } = rangeOf(node);
    const holds = start <= position && position < end && !isKeyAt(path.at(-1), position);
    if (holds) path.push(node);
    return holds;
  });
  if (!isKeyAt(path.at(-1), position)) return undefined;

  const keys: string[] = [];
  let map: t.Node | undefined;
  for (let node = path.at(-1); node; node = path.at(-1)) {
    const isProperty = node.type === 'ObjectProperty' || (node.type === 'ObjectMethod' && !map);
    if (isProperty && 'computed' in node && 'key' in node && !node.computed)
      keys.unshift(keyOf(node.key));
    else if (node.type === 'ObjectExpression' || CASTS.test(node.type)) map = node;
    else break;
    path.pop();
  }
  const captured = map ? inContext(map, path.at(-1), print) : classHolding(path, keys);
  if (!captured) return undefined;

  let expression = `{ captured: ${captured} }`;
  for (const node of path.reverse()) {
    if (node.type === 'BlockStatement') {
      const declarations = node.body.filter(({ type }) => type.endsWith('Declaration'));
      expression = `(async () => { ${declarations.map(print).join(';\n')};\nreturn ${expression}; })()`;
    } else if (isFunction(node)) {
      const parameters = node.params.map(print).join(', ');
      expression = `(async (${parameters}) => (${expression}))(...(0 as any as any[]))`;
    }
  }
  return { expression, keys };
}

/** A stand-in for the class or the instance whose member ends the path. Takes that member off it. */
function classHolding(path: t.Node[], keys: string[]): string | undefined {
  const [owner, , member] = path.splice(-3);
  const isMember = member?.type === 'ClassProperty' || member?.type === 'ClassMethod';
  if (!isMember || member.computed || owner?.type !== 'ClassDeclaration' || !owner.id)
    return undefined;
  keys.unshift(keyOf(member.key));
  return member.static ? owner.id.name : `0 as any as ${owner.id.name}`;
}

function isKeyAt(node: t.Node | undefined, position: number): boolean {
  const isProperty = !!node && /^(Object|Class)(Property|Method)$/.test(node.type);
  return isProperty && 'key' in node && node.key.start === position;
}

/** The resolvers' parameters get their types from the place where the map stands. */
function inContext(
  map: t.Node,
  parent: t.Node | undefined,
  print: (node: t.Node) => string,
): string {
  const isCall = parent?.type === 'CallExpression' && parent.callee.type === 'Identifier';
  if (!isCall) return print(map);
  const index = parent.arguments.findIndex((one) => one === map);
  return `(${print(map)}) satisfies Parameters<typeof ${print(parent.callee)}>[${index}]`;
}
