import type * as t from '@babel/types';

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export function isFunction(node: t.Node): node is t.Function {
  return FUNCTIONS.has(node.type);
}

export type CallNode = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

export function isCall(node: t.Node): node is CallNode {
  const { type } = node;
  return type === 'CallExpression' || type === 'OptionalCallExpression' || type === 'NewExpression';
}

export function contains(outer: t.Node, inner: t.Node): boolean {
  return (outer.start ?? 0) <= (inner.start ?? 0) && (inner.end ?? 0) <= (outer.end ?? 0);
}

/** Whether nothing that follows the statement in its block can run after it. */
export function leavesBlock(node: t.Node | undefined): boolean {
  if (node?.type === 'BlockStatement') return leavesBlock(node.body.at(-1));
  return /^(Return|Continue|Break|Throw)Statement$/.test(node?.type ?? '');
}

export type MemberNode = t.MemberExpression | t.OptionalMemberExpression;

export function isMember(node: t.Node): node is MemberNode {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

/** Without what only the compiler sees. */
export function unwrap(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** A key or a property that is written out. */
export function plainKey(key: t.Node, isComputed?: boolean | null): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

export function annotationOf(
  annotation: t.TypeAnnotation | t.TSTypeAnnotation | t.Noop | null | undefined,
): t.TSType | undefined {
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

const NO_CODE = new Set([
  'loc',
  'extra',
  'leadingComments',
  'trailingComments',
  'innerComments',
  'typeAnnotation',
  'typeParameters',
  'returnType',
]);

export function forEachChild(node: t.Node, visit: (child: t.Node) => void): void {
  for (const key in node) {
    const child = (node as unknown as Record<string, unknown>)[key];
    if (typeof child !== 'object' || child === null || NO_CODE.has(key)) continue;
    if (!Array.isArray(child)) visit(child as t.Node);
    else for (const item of child) if (item) visit(item as t.Node);
  }
}

export function countNodes(node: t.Node, test: (node: t.Node) => boolean): number {
  let count = test(node) ? 1 : 0;
  forEachChild(node, (child) => (count += countNodes(child, test)));
  return count;
}
