// A server that builds its own schema on graphql 16 leaves some defaults as the SDL spells them:
// `DRAFT` where resolvers expect 'draft'. The fields at risk mend that schema on first use.
import {
  getNamedType,
  isInputObjectType,
  isObjectType,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { coerceDefaults, type InputValue } from './coerce-defaults.js';
import { dictionary, ensure, isObject } from '../../common/objects.js';
import { readProperty, wrapResolve } from '../helpers/field-functions.js';
import type { $ResolverMap, FieldFunction, FieldMap } from '../types/resolver-map.js';

type StaleDefaults = Map<InputValue, unknown>;

const mended = /* @__PURE__ */ new WeakMap<GraphQLSchema, StaleDefaults>();

export function guardDefaults(schema: GraphQLSchema, map: $ResolverMap): void {
  const types = Object.values(schema.getTypeMap());
  const holdingWired = inputsWhere(types, (input, found) => isWired(input, found));
  const atRisk = inputsWhere(types, (input, found) => isAtRisk(input, found));

  function isWired({ type }: InputValue, inputs: ReadonlySet<string>): boolean {
    const { name } = getNamedType(type);
    return name in map || inputs.has(name);
  }

  function isAtRisk(input: InputValue, inputs: ReadonlySet<string>): boolean {
    if (inputs.has(getNamedType(input.type).name)) return true;
    return input.defaultValue !== undefined && isWired(input, holdingWired);
  }

  for (const type of types.filter(isObjectType)) {
    for (const { name, args } of Object.values(type.getFields())) {
      if (!args.some((argument) => isAtRisk(argument, atRisk))) continue;
      const fields = (map[type.name] ??= dictionary<FieldFunction>()) as FieldMap;
      const field = (fields[name] ??= readProperty(name));
      if (typeof field === 'object' && field.subscribe) {
        fields[name] = { ...field, subscribe: guard(field.subscribe) };
      }
      wrapResolve(fields, name, guard);
    }
  }
}

/** The input types with a field that passes `test`, which may depend on the types found so far. */
function inputsWhere(
  types: readonly GraphQLNamedType[],
  test: (input: InputValue, found: ReadonlySet<string>) => boolean,
): Set<string> {
  const found = new Set<string>();
  const inputs = types.filter(isInputObjectType);
  for (let size = -1; size !== found.size;) {
    size = found.size;
    for (const type of inputs) {
      if (Object.values(type.getFields()).some((field) => test(field, found))) found.add(type.name);
    }
  }
  return found;
}

function guard<Result>(resolve: FieldFunction<Result>): FieldFunction<Result> {
  return (parent, args, context, info) => {
    const stale = ensure(mended, info.schema, () =>
      coerceDefaults(info.schema, (_, input) => input.defaultValue !== undefined),
    );
    const inputs = info.parentType.getFields()[info.fieldName]?.args ?? [];
    return resolve(parent, replaceStale(args, inputs, stale), context, info);
  };
}

/** Arguments that were coerced before the schema was mended still hold its old defaults. */
function replaceStale(
  value: unknown,
  inputs: readonly InputValue[],
  stale: StaleDefaults,
): unknown {
  if (Array.isArray(value)) return value.map((item) => replaceStale(item, inputs, stale));
  if (!isObject(value)) return value;
  const copy = Object.assign(dictionary(), value);
  for (const input of inputs) {
    const given = copy[input.name];
    const type = getNamedType(input.type);
    if (given === undefined) continue;
    if (given === stale.get(input)) copy[input.name] = input.defaultValue;
    else if (isInputObjectType(type)) {
      copy[input.name] = replaceStale(given, Object.values(type.getFields()), stale);
    }
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object | null);
}
