// A resolver sees variables only after graphql has filled in the defaults of input fields, so the
// query cannot tell which parts were sent. If no client input could parse to a value, it came
// from a default.
import { isScalarType, type GraphQLScalarType } from 'graphql';
import { ensure, isObject } from '../../common/objects.js';
import { attempt, type Leaf } from './leaves.js';
import type { $ResolverMap } from '../types/resolver-map.js';

/** By enum or scalar: what defaults spell and no client has sent, with the internal values. */
export type Spellings = Map<string, Map<unknown, unknown>>;

/** Whether the leaf's spelling is also an internal value, as 1 is for a scalar that subtracts 1. */
export function canBeSent({ type, spelt }: Leaf): boolean {
  return attempt(() => type.parseValue(type.serialize(spelt))) === spelt;
}

export function collectSpellings(leaves: readonly Leaf[], map: $ResolverMap): Spellings {
  const spellings: Spellings = new Map();
  for (const leaf of leaves) {
    if (isObject(leaf.spelt) || canBeSent(leaf)) continue;
    const values = ensure(spellings, leaf.type.name, () => {
      const created = new Map<unknown, unknown>();
      if (isScalarType(leaf.type))
        forgetOnceSent(map[leaf.type.name] as GraphQLScalarType, created);
      return created;
    });
    values.set(leaf.spelt, leaf.internal);
  }
  return spellings;
}

/** `canBeSent` trusts `serialize` to undo parsing. This keeps sent values safe where it does not. */
function forgetOnceSent(scalar: GraphQLScalarType, values: Map<unknown, unknown>): void {
  const { parseValue, parseLiteral } = scalar;
  const sent = (value: unknown): unknown => {
    values.delete(value);
    return value;
  };
  scalar.parseValue = (value) => sent(parseValue.call(scalar, value));
  scalar.parseLiteral = (node, variables) => sent(parseLiteral.call(scalar, node, variables));
}
