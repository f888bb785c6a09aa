import {
  getNamedType,
  getNullableType,
  isListType,
  isSpecifiedScalarType,
  isInputObjectType,
  Kind,
  valueFromAST,
  valueFromASTUntyped,
  type ConstValueNode,
  type GraphQLInputType,
  type GraphQLLeafType,
} from 'graphql';
import { isObject, isPlainObject } from '../../common/objects.js';

/** An enum value or a scalar in a default. */
export interface Literal {
  readonly type: GraphQLLeafType;
  readonly node: ConstValueNode;
}

export interface Leaf extends Literal {
  readonly spelt: unknown;
  readonly internal: unknown;
}

/** The leaves of a literal at any depth, with those of the defaults that it takes. */
export function leavesOf(literal: ConstValueNode, declared: GraphQLInputType): Literal[] {
  const nullable = getNullableType(declared);
  if (literal.kind === Kind.NULL) return [];
  if (isListType(nullable)) {
    const items = literal.kind === Kind.LIST ? literal.values : [literal];
    return items.flatMap((item) => leavesOf(item, nullable.ofType));
  }
  const type = getNamedType(declared);
  if (isInputObjectType(type)) {
    const given = literal.kind === Kind.OBJECT ? literal.fields : [];
    return Object.values(type.getFields()).flatMap((field) => {
      const value =
        given.find(({ name }) => name.value === field.name)?.value ?? field.astNode?.defaultValue;
      return value ? leavesOf(value, field.type) : [];
    });
  }
  return isSpecifiedScalarType(type) ? [] : [{ type, node: literal }];
}

/** The leaves whose internal value is not what they spell. */
export function changedLeaves(literal: ConstValueNode, declared: GraphQLInputType): Leaf[] {
  return leavesOf(literal, declared)
    .map(({ type, node }) => ({
      type,
      node,
      spelt: valueFromASTUntyped(node),
      internal: valueFromAST(node, type),
    }))
    .filter(({ spelt, internal }) => internal !== undefined && !isSameData(spelt, internal));
}

/** Equality that survives graphql-jit, which copies defaults into the code that it writes. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameData(a[key], b[key]));
}

function isData(value: unknown): value is Record<string, unknown> {
  return isObject(value) && (Array.isArray(value) || isPlainObject(value));
}

/** The result of a scalar's or an enum's method, or `undefined` if it refuses. */
export function attempt(convert: () => unknown): unknown {
  try {
    return convert();
  } catch {
    return undefined;
  }
}
