import { andThen, isObject, isPlainObject, isThenable, own } from '../../../common/objects.js';
import { mapAll } from '../../helpers/map-all.js';
import type { FieldFunction } from '../../types/resolver-map.js';
import type { InputPlace } from './input-places.js';
import { deeper, type InputCall, type Use } from './uses.js';

type Container = Record<string | number, unknown>;

export function withInputHooks(
  resolve: FieldFunction,
  places: readonly InputPlace[],
): FieldFunction {
  if (places.length === 0) return resolve;
  return (parent, args, context, info) => {
    // Defaults and variables are shared, and a hook may change the value that it is given.
    const copy = copyAlong(args, places);
    const hooked = runInside(copy, places, { parent, args, context, info, path: [] });
    return andThen(hooked, () => resolve(parent, copy, context, info));
  };
}

/** Copies what hooks are given and what holds it. The rest stays the very value that was parsed. */
function copyAlong(value: unknown, places: readonly InputPlace[]): unknown {
  if (Array.isArray(value)) return value.map((item) => copyAlong(item, places));
  if (!isObject(value)) return value;
  const copy = withPrototypeOf(value, { ...value });
  for (const { input, uses, typeUses, inside } of places) {
    const { name } = input;
    if (!Object.hasOwn(copy, name)) continue;
    copy[name] =
      uses.length + typeUses.length > 0 ? copyOf(copy[name]) : copyAlong(copy[name], inside);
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

function withPrototypeOf(original: object, copy: Container): Container {
  return Object.setPrototypeOf(copy, Reflect.getPrototypeOf(original)) as Container;
}

// These change the copy in place, and give a promise only while a hook is at work.

function runInside(container: unknown, places: readonly InputPlace[], outer: InputCall): unknown {
  return mapAll(places, (place) => {
    const { name } = place.input;
    const call = deeper(outer, name);
    const inner = runOnItems(container as Container, name, place, call);
    return runInOrder(inner, place.uses, (use) =>
      runHook(container as Container, name, use, call, !place.isOneOfMember),
    );
  });
}

/** Runs the hooks in and on an input object, or in and on each one of a list. */
function runOnItems(
  container: Container,
  key: string | number,
  place: InputPlace,
  call: InputCall,
): unknown {
  const value = own(container, String(key));
  if (!isObject(value) || place.inside.length + place.typeUses.length === 0) return undefined;
  if (Array.isArray(value)) {
    return mapAll(value, (_, index) => runOnItems(value, index, place, deeper(call, index)));
  }
  const inner = runInside(value, place.inside, call);
  return runInOrder(inner, place.typeUses, (use) => runHook(container, key, use, call, false));
}

function runInOrder(first: unknown, uses: readonly Use[], run: (use: Use) => unknown): unknown {
  return uses.reduce((before, use) => andThen(before, () => run(use)), first);
}

function runHook(
  container: Container,
  key: string | number,
  use: Use,
  call: InputCall,
  mayBeNull: boolean,
): unknown {
  const value = own(container, String(key));
  if (value === null || value === undefined) return undefined;
  const given = use.input?.(value, use.args, call);
  const keep = (settled: unknown): void => {
    if (settled instanceof Error) throw settled;
    if (settled === null && !mayBeNull) {
      throw new Error(`@${use.name} gave null for ${call.path.join('.')}, which needs a value.`);
    }
    // Where the value is `any`, a hook that only checks compiles, and must not erase it.
    if (settled !== undefined) container[key] = settled;
  };
  // An upload is a promise, and stays one.
  return given !== value && isThenable(given) ? Promise.resolve(given).then(keep) : keep(given);
}
