// What @graphql-tools/merge makes of two definitions that differ. It is not called, because it
// changes the nodes that it is given, and watch mode keeps those.
import { Kind, print, type ASTNode, type NameNode, type TypeNode } from 'graphql';
import { rewritten } from './nodes.js';

/** Undefined if the two cannot be one. */
export function reconcile<Node extends ASTNode>(earlier: Node, later: Node): Node | undefined {
  const [a, b]: [ASTNode, ASTNode] = [earlier, later];
  if (a.kind === Kind.OPERATION_TYPE_DEFINITION) return later;
  if (a.kind === Kind.DIRECTIVE_DEFINITION && b.kind === a.kind) {
    const locations = [...a.locations, ...b.locations].map((name) => [name.value, name] as const);
    return rewritten(earlier, {
      arguments: lastByName(a.arguments, b.arguments, a.arguments),
      locations: [...new Map(locations).values()],
      repeatable: b.repeatable,
    });
  }
  if (a.kind === Kind.FIELD_DEFINITION && b.kind === a.kind) {
    const type = reconcileTypes(a.type, b.type);
    return type && rewritten(earlier, { type, arguments: lastByName(a.arguments, b.arguments) });
  }
  if (a.kind === Kind.INPUT_VALUE_DEFINITION && b.kind === a.kind) {
    const type = reconcileTypes(a.type, b.type);
    return type && rewritten(earlier, { type });
  }
  return undefined;
}

/** Only `!` may differ. The outermost one decides which type is kept, with all that is inside it. */
function reconcileTypes(earlier: TypeNode, later: TypeNode): TypeNode | undefined {
  const outline = (type: TypeNode): string => print(type).replaceAll('!', '');
  if (outline(earlier) !== outline(later)) return undefined;
  return later.kind === Kind.NON_NULL_TYPE && earlier.kind !== later.kind ? later : earlier;
}

function lastByName<Node extends { readonly name: NameNode }>(
  ...lists: (readonly Node[] | undefined)[]
): Node[] {
  const nodes = lists.flatMap((list) => list ?? []);
  return [...new Map(nodes.map((node) => [node.name.value, node])).values()];
}
