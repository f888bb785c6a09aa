// Tells, from the syntax around it, whether a string or a key names a GraphQL type.
import type * as t from '@babel/types';
import type { CodeFile } from '../generated-uses.js';
import { isFunction, isMember, plainKey, unwrap } from '../source/syntax.js';

/** Nodes whose value is that of a part. */
const PASSES_ON =
  /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|ParenthesizedExpression|LogicalExpression|TS(Literal|Union|Parenthesized)Type|TSTypeAnnotation)$/;

/** The node that takes a literal's value, followed by those around it, and its part that has the value. */
function consumerOf(
  literal: t.Node,
  ancestors: readonly t.Node[],
): { value: t.Node; around: t.Node[] } {
  let value = literal;
  const around = [...ancestors];
  for (let [next] = around; next; [next] = around) {
    const isBranch = next.type === 'ConditionalExpression' && next.test !== value;
    if (!isBranch && !PASSES_ON.test(next.type)) break;
    value = next;
    around.shift();
  }
  return { value, around };
}

/** Whether the literal is given to `tagged` or to a `__typename`, or is compared with one. */
export function isTag(file: CodeFile, literal: t.Node, ancestors: readonly t.Node[]): boolean {
  const { value, around } = consumerOf(literal, ancestors);
  const [parent, grandparent] = around;
  switch (parent?.type) {
    case 'CallExpression':
      return parent.arguments[0] === value && callsRuntime(file, parent, 'tagged');
    case 'BinaryExpression':
      return /^[!=]==?$/.test(parent.operator) && [parent.left, parent.right].some(isTypename);
    case 'AssignmentExpression':
      return isTypename(parent.left);
    case 'SwitchCase':
      return grandparent?.type === 'SwitchStatement' && isTypename(grandparent.discriminant);
    default:
      return keyOf(parent) === '__typename';
  }
}

/** The key or the name of the `__resolveType` that returns the literal, if one does. */
export function typeResolverOf(literal: t.Node, ancestors: readonly t.Node[]): t.Node | undefined {
  const { value, around } = consumerOf(literal, ancestors);
  const at = around.findIndex(isFunction);
  const inner = around[at];
  if (!inner || !isFunction(inner)) return undefined;
  if (around[0]?.type !== 'ReturnStatement' && inner.body !== value) return undefined;
  const [holder] = consumerOf(inner, around.slice(at + 1)).around;
  return [inner, holder]
    .map((node) => node && ('key' in node ? node.key : 'id' in node ? node.id : undefined))
    .find((name): name is NonNullable<typeof name> => !!name && plainKey(name) === '__resolveType');
}

/** Whether the nodes around a key are those of a handler in `match(value, { ... })`. */
export function isMatchKey(file: CodeFile, [, object, call]: readonly t.Node[]): boolean {
  if (call?.type !== 'CallExpression' || object?.type !== 'ObjectExpression') return false;
  return call.arguments[1] === object && callsRuntime(file, call, 'match');
}

/** Whether the literal is one of the coordinates in `UncheckedFields<Module, ...>`. */
export function isUncheckedField(
  file: CodeFile,
  literal: t.Node,
  ancestors: readonly t.Node[],
): boolean {
  const [, reference] = consumerOf(literal, ancestors).around;
  return (
    reference?.type === 'TSTypeReference' &&
    runtimeNameOf(file, reference.typeName) === 'UncheckedFields'
  );
}

export function keyOf(node: t.Node | undefined): string | undefined {
  return node && 'key' in node
    ? plainKey(node.key, 'computed' in node && node.computed)
    : undefined;
}

function isTypename(given: t.Node): boolean {
  const node = unwrap(given);
  if (isMember(node)) return plainKey(node.property, node.computed) === '__typename';
  return node.type === 'Identifier' && node.name === '__typename';
}

function callsRuntime(file: CodeFile, call: t.CallExpression, name: string): boolean {
  return runtimeNameOf(file, call.callee) === name;
}

/** The export of genever that a name stands for. */
function runtimeNameOf(file: CodeFile, node: t.Node): string | undefined {
  if (isMember(node))
    return runtimeNameOf(file, node.object) === '*'
      ? plainKey(node.property, node.computed)
      : undefined;
  const imported = node.type === 'Identifier' ? file.table.imports.get(node.name) : undefined;
  return imported?.from === 'genever' ? imported.name : undefined;
}
