// A guard on an input runs if the client sent that key. The arguments have their defaults filled in,
// so a key counts as sent unless it holds its default and the query does not name it.
import {
  Kind,
  type ArgumentNode,
  type GraphQLResolveInfo,
  type ObjectFieldNode,
  type ValueNode,
} from 'graphql';
import { andThen, isObject, own } from '../../../common/objects.js';
import { isSameData } from '../../defaults/leaves.js';
import { defaultValueOf } from '../../defaults/own-schema.js';
import { isVariableGiven } from '../../loading/variables.js';
import type { FieldFunction } from '../../types/resolver-map.js';
import { throwIfRefused } from './guards.js';
import type { InputPlace } from './input-places.js';
import { deeper, type InputCall, type Use } from './uses.js';

type Members = readonly (ArgumentNode | ObjectFieldNode)[];

export function withInputGuards(
  resolve: FieldFunction,
  places: readonly InputPlace[],
): FieldFunction {
  if (places.length === 0) return resolve;
  return (parent, args, context, info) => {
    const due: [Use, InputCall][] = [];
    const call = { parent, args, context, info, path: [] };
    // A unit test's `info` may lack anything.
    const written = (info as Partial<GraphQLResolveInfo> | undefined)?.fieldNodes?.[0]?.arguments;
    collectInside(args, written, places, call, due);
    const passed = due.reduce<unknown>(
      (before, [use, at]) =>
        andThen(before, () =>
          andThen(use.guard?.(use.args, at), (given) => throwIfRefused(use, given)),
        ),
      undefined,
    );
    return andThen(passed, () => resolve(parent, args, context, info));
  };
}

function collectInside(
  container: unknown,
  written: Members | undefined,
  places: readonly InputPlace[],
  outer: InputCall,
  due: [Use, InputCall][],
): void {
  if (!isObject(container)) return;
  for (const { input, uses, typeUses, inside } of places) {
    const value = own(container, input.name);
    if (value === undefined) continue;
    const node = written?.find(({ name }) => name.value === input.name)?.value;
    const isNamed = node?.kind === Kind.VARIABLE ? isVariableGiven(node, outer.info) : !!node;
    if (!isNamed && input.astNode?.defaultValue && isSameData(value, defaultValueOf(input)))
      continue;

    const call = deeper(outer, input.name);
    for (const use of [...typeUses, ...uses]) due.push([use, call]);
    if (inside.length > 0) collectInItems(value, node, inside, call, due);
  }
}

function collectInItems(
  value: unknown,
  node: ValueNode | undefined,
  places: readonly InputPlace[],
  call: InputCall,
  due: [Use, InputCall][],
): void {
  if (!Array.isArray(value)) {
    return collectInside(value, node?.kind === Kind.OBJECT ? node.fields : [], places, call, due);
  }
  value.forEach((item, index) => {
    // A query may write one item in place of a list.
    const itemNode = node?.kind === Kind.LIST ? node.values[index] : node;
    collectInItems(item, itemNode, places, deeper(call, index), due);
  });
}
