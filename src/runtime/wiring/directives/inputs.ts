import {
  getNamedType,
  isInputObjectType,
  type ConstDirectiveNode,
  type GraphQLInputType,
  type GraphQLSchema,
} from 'graphql';
import { usesOn } from '../../../common/directive-uses.js';
import { andThen, isObject, isPlainObject, isThenable, own } from '../../../common/objects.js';
import type { FieldFunction } from '../../types/resolver-map.js';
import { inputsLeadingTo } from '../../helpers/inputs-leading-to.js';
import { mapAll } from './map-all.js';
import type { Call, Use, UseReader } from './uses.js';

/** An argument or an input field that has hooks, or holds something that has. */
export interface Place {
  readonly name: string;
  readonly uses: readonly Use[];
  /** The places of its input type. */
  readonly inside: readonly Place[] | undefined;
}

type Holder = Record<string, unknown>;

/** Gives an input's place, or none if no hook is on it or in it. */
export type PlaceFinder = (input: { name: string; type: GraphQLInputType }, uses: Use[]) => Place[];

export function findPlaces(schema: GraphQLSchema, readUses: UseReader): PlaceFinder {
  const fields = Object.values(schema.getTypeMap())
    .filter(isInputObjectType)
    .flatMap((type) =>
      Object.values(type.getFields()).map((field) => {
        const uses = readUses(
          usesOn<ConstDirectiveNode>(field),
          'input',
          `${type.name}.${field.name}`,
        );
        return { owner: type.name, field, uses };
      }),
    );
  const marked = fields.filter(({ uses }) => uses.length > 0).map(({ owner }) => owner);
  // The lists exist before they are filled, because inputs can be recursive.
  const byType = new Map([...inputsLeadingTo(schema, marked)].map((name) => [name, [] as Place[]]));
  const placeOf: PlaceFinder = ({ name, type }, uses) => {
    const inside = byType.get(getNamedType(type).name);
    return (inside ?? uses.length > 0) ? [{ name, uses, inside }] : [];
  };
  for (const { owner, field, uses } of fields) byType.get(owner)?.push(...placeOf(field, uses));
  return placeOf;
}

export function withInputHooks(resolve: FieldFunction, places: readonly Place[]): FieldFunction {
  if (places.length === 0) return resolve;
  return (parent, args, context, info) => {
    // Defaults and variables are shared, and a hook may change the value that it is given.
    const copy = copyAlong(args, places);
    const hooked = runInside(copy, places, { parent, args, context, info });
    return andThen(hooked, () => resolve(parent, copy, context, info));
  };
}

/** Copies what hooks are given and what holds it. The rest stays the very value that was parsed. */
function copyAlong(value: unknown, places: readonly Place[]): unknown {
  if (Array.isArray(value)) return value.map((item) => copyAlong(item, places));
  if (!isObject(value)) return value;
  const copy = withPrototypeOf(value, { ...value });
  for (const { name, uses, inside = [] } of places) {
    if (!Object.hasOwn(copy, name)) continue;
    copy[name] = uses.length > 0 ? copyOf(copy[name]) : copyAlong(copy[name], inside);
  }
  return copy;
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isObject(value)) return value;
  if (value instanceof Date && value.constructor === Date) return new Date(value);
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, copyOf(inner)] as const);
  return withPrototypeOf(value, Object.fromEntries(entries));
}

function withPrototypeOf(original: object, copy: Holder): Holder {
  return Object.setPrototypeOf(copy, Reflect.getPrototypeOf(original)) as Holder;
}

// These change the copy in place, and give a promise only while a hook is at work.

function runInside(value: unknown, places: readonly Place[], call: Call): unknown {
  if (Array.isArray(value)) return mapAll(value, (item) => runInside(item, places, call));
  if (value === null || value === undefined) return undefined;
  const holder = value as Holder;
  return mapAll(places, ({ name, uses, inside }) =>
    uses.reduce(
      (before, use) => andThen(before, () => runHook(holder, name, use, call)),
      inside && runInside(own(holder, name), inside, call),
    ),
  );
}

function runHook(holder: Holder, name: string, use: Use, call: Call): unknown {
  const value = own(holder, name);
  if (value === null || value === undefined) return undefined;
  const given = use.input?.(value, use.args, call);
  const keep = (settled: unknown): void => {
    if (settled instanceof Error) throw settled;
    // Where the value is `any`, a hook that only checks compiles, and must not erase it.
    if (settled !== undefined) holder[name] = settled;
  };
  // An upload is a promise, and stays one.
  return given !== value && isThenable(given) ? Promise.resolve(given).then(keep) : keep(given);
}
