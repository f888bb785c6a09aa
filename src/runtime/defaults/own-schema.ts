// Graphql 16 coerces default values as it builds a schema, before enums and scalars are wired.
// Graphql 17 keeps them as literals and sets no `defaultValue`, so only `showDefaultsToJit` applies to it.
import { addResolversToSchema } from '@graphql-tools/schema';
import {
  getArgumentValues,
  getNamedType,
  isInputObjectType,
  isScalarType,
  Kind,
  print,
  valueFromAST,
  versionInfo,
  type ConstValueNode,
  type GraphQLDirective,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLScalarType,
  type GraphQLSchema,
} from 'graphql';
import { forEachInput, type InputValue } from '../../common/input-values.js';
import { isObject } from '../../common/objects.js';
import { attempt } from './leaves.js';
import type { $ResolverMap } from '../types/resolver-map.js';

/** An argument or an input field that has a default. */
export interface Default {
  /** Such as `Query.sow(plan:)`, `Plan.season` or `@auth(role:)`. */
  readonly coordinate: string;
  readonly owner: GraphQLNamedType | GraphQLDirective;
  /** The field, if `input` is an argument of one. */
  readonly field: GraphQLField<unknown, unknown> | undefined;
  readonly input: InputValue;
  readonly literal: ConstValueNode;
  /** The value before any enum or scalar is wired, which is the literal as the SDL spells it. */
  readonly spelt: unknown;
}

export function defaultsOf(schema: GraphQLSchema): Default[] {
  const defaults: Default[] = [];
  forEachInput(schema, (input, owner, field) => {
    const literal = input.astNode?.defaultValue;
    if (!literal || input.defaultValue === undefined) return;
    const coordinate = isInputObjectType(owner)
      ? `${owner.name}.${input.name}`
      : `${field ? `${owner.name}.${field.name}` : `@${owner.name}`}(${input.name}:)`;
    defaults.push({ coordinate, owner, field, input, literal, spelt: input.defaultValue });
  });
  return defaults;
}

/** Graphql 17 reads a default's `literal` first. Graphql-jit reads only internal values. */
export function showDefaultsToJit(schema: GraphQLSchema): void {
  if (versionInfo.major < 17) return;
  forEachInput(schema, (input) => {
    const { default: declared } = input as { default?: { literal?: ConstValueNode } };
    if (!declared?.literal) return;
    const value = defaultValueOf(input);
    // `'value' in` must stay false, or graphql-tools would print the internal value as SDL.
    const get = (target: object, key: PropertyKey): unknown =>
      key === 'value' ? value : Reflect.get(target, key);
    Object.assign(input, { default: new Proxy(declared, { get }), defaultValue: value });
  });
}

/** The internal value on either version. One that is refused is left for graphql to report. */
export function defaultValueOf(input: InputValue): unknown {
  const field = { args: [input] } as unknown as GraphQLField<unknown, unknown>;
  const node = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: input.name } } as const;
  return attempt(() => getArgumentValues(field, node)[input.name]);
}

/**
 * Puts a map's resolvers into a schema of our own, and gives its defaults their internal values.
 * Returns the defaults that a scalar refuses, which stay as they are spelt.
 */
export function wireSchema(
  schema: GraphQLSchema,
  resolvers: $ResolverMap,
  defaults: readonly Default[],
): Default[] {
  // graphql-tools would convert defaults from their values, which rounds 64-bit integers.
  for (const { input } of defaults) input.defaultValue = undefined;
  addResolversToSchema({ schema, resolvers, updateResolversInPlace: true });
  return coerceDefaults(defaults);
}

export function describeRefusal({ input, literal }: Default): string {
  const declaration = `${input.name}: ${String(input.type)} = ${print(literal)}`;
  return `A scalar's implementation refuses the default in "${declaration}".`;
}

function coerceDefaults(defaults: readonly Default[]): Default[] {
  const pending = new Map(defaults.map((entry) => [entry.input, entry]));
  const refused: Default[] = [];
  const scalars = new Set<GraphQLScalarType>();

  // An object takes the defaults of the fields that it leaves out, so those come first.
  function prepare(input: InputValue, literal: ConstValueNode): void {
    const type = getNamedType(input.type);
    if (isScalarType(type) && type.astNode) scalars.add(type);
    if (!isInputObjectType(type)) return;
    if (literal.kind === Kind.LIST) for (const item of literal.values) prepare(input, item);
    if (literal.kind !== Kind.OBJECT) return;
    for (const field of Object.values(type.getFields())) {
      const given = literal.fields.find(({ name }) => name.value === field.name);
      if (given) prepare(field, given.value);
      else coerce(field);
    }
  }

  function coerce(input: InputValue): void {
    const entry = pending.get(input);
    if (!entry) return;
    pending.delete(input);
    prepare(input, entry.literal);
    input.defaultValue = valueFromAST(entry.literal, input.type);
    if (input.defaultValue !== undefined) return;
    input.defaultValue = entry.spelt;
    refused.push(entry);
  }

  for (const { input } of defaults) coerce(input);
  scalars.forEach(serializeToJson);
  return refused;
}

/** Introspection cannot print a default that serializes to a `Date`. Responses are the same. */
function serializeToJson(scalar: GraphQLScalarType): void {
  const { serialize } = scalar;
  scalar.serialize = (value) => {
    const result = serialize.call(scalar, value);
    return isObject(result) && typeof result.toJSON === 'function'
      ? (result.toJSON as () => unknown).call(result)
      : result;
  };
}
