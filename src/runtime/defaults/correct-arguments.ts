import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  Kind,
  type ArgumentNode,
  type GraphQLInputType,
  type GraphQLResolveInfo,
  type ObjectFieldNode,
  type ValueNode,
} from 'graphql';
import { isObject, own } from '../../common/objects.js';
import { isSameData } from './leaves.js';
import type { InputValue } from '../../common/input-values.js';
import type { Spellings } from './spellings.js';

export interface Corrections {
  /** The internal values of the defaults that a builder may get wrong, by coordinate. */
  readonly defaults: ReadonlyMap<string, unknown>;
  /** The input types that hold such a default, at any depth. */
  readonly leadingInputs: ReadonlySet<string>;
  readonly spellings: Spellings;
}

/** Stands for the query's text where a value is part of a variable, and so has none. */
const IN_VARIABLE = Symbol();

type Written<Node> = Node | typeof IN_VARIABLE;

/** A field's arguments, with an internal value wherever a default applied. Changes no object. */
export function correctArguments(
  args: unknown,
  info: GraphQLResolveInfo,
  { defaults, leadingInputs, spellings }: Corrections,
): unknown {
  function correctMembers(
    object: unknown,
    inputs: readonly InputValue[],
    written: Written<readonly (ArgumentNode | ObjectFieldNode)[]>,
    coordinateOf: (name: string) => string,
  ): unknown {
    if (!isObject(object)) return object;
    const copy = Object.create(Object.getPrototypeOf(object) as object | null) as typeof object;
    Object.assign(copy, object);
    for (const { name, type, defaultValue } of inputs) {
      const value = own(object, name);
      if (value === undefined) continue;
      const node =
        written === IN_VARIABLE ? written : written.find((item) => item.name.value === name)?.value;
      const internal = defaults.get(coordinateOf(name));
      if (internal !== undefined && isDefault(value, defaultValue, node)) copy[name] = internal;
      else if (node) copy[name] = correct(value, type, node);
    }
    return copy;
  }

  function isDefault(value: unknown, given: unknown, node?: Written<ValueNode>): boolean {
    if (node === IN_VARIABLE) return isObject(value) && value === given;
    const isLeftOut =
      !node ||
      (node.kind === Kind.VARIABLE && own(info.variableValues, node.name.value) === undefined);
    // A middleware may have put a value of its own in the default's place.
    return isLeftOut && isSameData(value, given);
  }

  function correct(value: unknown, declared: GraphQLInputType, from: Written<ValueNode>): unknown {
    const node = from !== IN_VARIABLE && from.kind === Kind.VARIABLE ? IN_VARIABLE : from;
    const { name } = getNamedType(declared);
    const spelt = node === IN_VARIABLE ? spellings.get(name) : undefined;
    if (!spelt && !leadingInputs.has(name)) return value;
    const type = getNullableType(declared);
    if (isListType(type)) {
      if (!Array.isArray(value)) return value;
      const items = node !== IN_VARIABLE && node.kind === Kind.LIST ? node.values : undefined;
      return value.map((item, index) => correct(item, type.ofType, items?.[index] ?? node));
    }
    if (!isInputObjectType(type)) return spelt?.has(value) ? spelt.get(value) : value;
    if (node !== IN_VARIABLE && node.kind !== Kind.OBJECT) return value;
    const fields = Object.values(type.getFields());
    const written = node === IN_VARIABLE ? node : node.fields;
    return correctMembers(value, fields, written, (field) => `${name}.${field}`);
  }

  const { parentType, fieldName, fieldNodes } = info;
  return correctMembers(
    args,
    parentType.getFields()[fieldName]?.args ?? [],
    fieldNodes[0]?.arguments ?? [],
    (argument) => `${parentType.name}.${fieldName}(${argument}:)`,
  );
}
