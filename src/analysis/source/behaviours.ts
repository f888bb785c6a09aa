// What the functions that servers join their resolvers with do to keys.
import type * as t from '@babel/types';
import { callValue } from './calls.js';
import { booleanOf, isTruthy, typeOf } from './conditions.js';
import { textsOf } from './evaluate.js';
import { callListMethod } from './lists.js';
import { keysIn, listMembers, shapeAt, updateAt } from './members.js';
import type { LexicalScope } from './scope.js';
import {
  itemsOf,
  marked,
  memberOf,
  mergeShapes,
  shapeOf,
  shapeWith,
  spreadShapes,
  withoutKeys,
} from './shapes.js';
import {
  either,
  lazyObject,
  listOf,
  literal,
  merged,
  NOTHING,
  objectWith,
  once,
  passedOn,
  spanOf,
  type Shape,
  type Value,
} from './values.js';

export interface CallSite {
  readonly node: t.Node;
  readonly scope: LexicalScope;
  readonly args: readonly (() => Value)[];
}

/** Undefined where the arguments do not show what the call does. */
export type Behaviour = (args: Value[], site: CallSite) => Value | undefined;

const object = ({ node, scope }: CallSite, compute: () => Shape): Value =>
  lazyObject(node, scope, compute);
export const first: Behaviour = ([value]) => value;
export const deep: Behaviour = (args, site) =>
  args.length === 1 ? args[0] : object(site, () => mergeShapes(args.map(shapeOf)));
export const shallow: Behaviour = (args, site) =>
  object(site, () => spreadShapes(args.map(shapeOf)));
export const reversed =
  (behaviour: Behaviour): Behaviour =>
  (args, site) =>
    behaviour([...args].reverse(), site);
export const ofList =
  (behaviour: Behaviour): Behaviour =>
  ([list = NOTHING], site) =>
    behaviour(itemsOf(list), site);
/** It ignores further arguments. With fewer it is curried, which is not followed. */
export const binary =
  (behaviour: Behaviour): Behaviour =>
  (args, site) =>
    args.length < 2 ? undefined : behaviour(args.slice(0, 2), site);
/** Its point is that some maps give way to others, so a field that two have is no mistake. */
export const defaults =
  (behaviour: Behaviour): Behaviour =>
  (args, site) =>
    object(site, () => marked(shapeOf(behaviour(args, site) ?? NOTHING), { isDeliberate: true }));
export const method =
  (name: string): Behaviour =>
  ([list = NOTHING, ...rest], site) => {
    const items = list.kind === 'object' ? values([list], site) : list;
    return callListMethod(name, items ?? list, { ...site, args: rest.map((one) => () => one) });
  };

export const keys: Behaviour = ([value = NOTHING]) => listOf(keysIn(value));
export const values: Behaviour = ([value = NOTHING]) =>
  value.kind === 'list' ? value : listOf(listMembers(value, (_, member) => member()));
export const entries: Behaviour = ([value = NOTHING]) =>
  listOf(listMembers(value, (key, member) => listOf([key, member()])));
export const fromEntries: Behaviour = ([pairs = NOTHING], site) =>
  object(site, () => {
    const at = spanOf(site.node, site.scope);
    const shapeOfPair = (pair: Value): Shape =>
      shapeAt({ key: memberOf(pair, '0'), at }, () => ({ value: once(() => memberOf(pair, '1')) }));
    return spreadShapes(itemsOf(pairs).map(shapeOfPair));
  });
export const mapValues: Behaviour = ([map = NOTHING, mapper = NOTHING], site) => {
  const pairOf = (key: Value, member: () => Value): Value =>
    listOf([key, callValue(mapper, [member, () => key], site.node, site.scope)]);
  return fromEntries([listOf(listMembers(map, pairOf))], site);
};
export const isA =
  (test: (value: Value) => boolean): Behaviour =>
  ([value = NOTHING]) =>
    booleanOf(typeOf(value) === undefined || value.kind === 'either' ? undefined : test(value));
export const isMap = isA((value) => value.kind !== 'list' && typeOf(value) === 'object');
export const isArray = isA(({ kind }) => kind === 'list');
export const loadsFiles: Behaviour = (_, { node, scope }) =>
  passedOn(node, scope, 'Which files this loads is known only when the server runs.');
/** The resolvers that it is given are read where it is called. */
export const buildsSchema: Behaviour = () => objectWith(shapeWith([]));

export function without(map: Value, paths: readonly string[], site: CallSite): Value {
  const at = spanOf(site.node, site.scope);
  return paths.reduce((rest, path) => {
    const names = path.split('.');
    const last = names.pop() ?? '';
    const steps = names.map((name) => ({ key: literal(name), at }));
    const remove = (old: Value): Value => {
      const shape = shapeOf(old);
      const kept = withoutKeys(shape, [last]);
      const removed = (shape.entries.get(last) ?? []).map((one) => ({ ...one, isRemoved: true }));
      return objectWith({ ...kept, replaced: [...kept.replaced, ...removed] });
    };
    const isThere = names.length === 0 || isTruthy(memberOf(rest, names[0] ?? '')) !== false;
    return isThere ? updateAt(rest, steps, remove, true) : rest;
  }, map);
}

export function only(map: Value, paths: readonly string[], site: CallSite): Value {
  const shape = shapeOf(map);
  const parts = paths.map((path) => {
    const [key = '', ...rest] = path.split('.');
    const picked = (shape.entries.get(key) ?? []).map((entry) => {
      if (rest.length === 0) return shapeWith([entry]);
      return shapeWith([
        { ...entry, value: once(() => only(entry.value(), [rest.join('.')], site)) },
      ]);
    });
    return mergeShapes(picked);
  });
  return objectWith({ ...mergeShapes(parts), gaps: shape.gaps });
}

/** Where the keys are unknown, any member may be gone. */
export function mayLose(map: Value, { node, scope }: CallSite): Value {
  const gap = { at: spanOf(node, scope), reason: 'Which keys this leaves out was not followed.' };
  return objectWith(shapeWith([], [{ ...gap, within: map }]));
}

export const byPaths =
  (select: typeof only): Behaviour =>
  ([map = NOTHING, ...lists], site) => {
    const items = lists.flatMap(itemsOf);
    const paths = items.length === 0 ? [] : textsOf(either(items));
    return paths ? select(map, paths, site) : mayLose(map, site);
  };

/** The function decides for a key that both have. With `isDeep`, it leaves the rest to a deep merge. */
export function mergeWith(maps: Value[], decide: Value, isDeep: boolean, site: CallSite): Value {
  const at = spanOf(site.node, site.scope);
  return maps.reduce((sum, map) => {
    const parts = listMembers(map, (key, member) => listOf([key, member()])).map((pair) => {
      const [key, value] = [memberOf(pair, '0'), memberOf(pair, '1')];
      const join = (name: string | undefined): Value => {
        const old = name === undefined ? NOTHING : memberOf(sum, name);
        if (old.kind === 'nothing') return value;
        const result = callValue(
          decide,
          [() => old, () => value, () => key],
          site.node,
          site.scope,
        );
        if (!isDeep || isTruthy(result)) return result;
        return merged(result.kind === 'nothing' ? [old, value] : [old, value, result]);
      };
      return shapeAt({ key, at }, (name) => ({ value: once(() => join(name)) }));
    });
    return objectWith(spreadShapes([shapeOf(sum), ...parts], parts));
  });
}

export const lodashMergeWith =
  (isDeep: boolean): Behaviour =>
  (args, site) =>
    args.length < 2
      ? undefined
      : mergeWith(args.slice(0, -1), args.at(-1) ?? NOTHING, isDeep, site);

export const mergeResolvers: Behaviour = ([maps = NOTHING, options = NOTHING], site) => {
  const joined = object(site, () => shapeOf(maps));
  // It returns a lone map before it looks at its options.
  const isLone =
    maps.kind === 'list' && maps.items.length === 1 && maps.items[0]?.kind === 'object';
  const exclusions = itemsOf(memberOf(options, 'exclusions'));
  if (exclusions.length === 0 || isLone || maps.kind === 'object') return joined;
  const paths = textsOf(either(exclusions))?.map((path) => path.replace(/\.\*$/, ''));
  return paths ? without(joined, paths, site) : mayLose(joined, site);
};

/** These options of deepmerge can stop it from merging a type's fields. */
export const withOptions =
  (count: number, behaviour: Behaviour): Behaviour =>
  (args, site) => {
    const joined = behaviour(args.slice(0, count), site);
    const { entries } = shapeOf(args[count] ?? NOTHING);
    return joined && entries.has('customMerge') ? mayLose(joined, site) : joined;
  };

export const set: Behaviour = ([map = NOTHING, path = NOTHING, value = NOTHING], site) => {
  const at = spanOf(site.node, site.scope);
  const names =
    path.kind === 'literal' ? String(path.value).split('.').map(literal) : itemsOf(path);
  const steps = names.map((key) => ({ key, at }));
  return path.kind === 'opaque' ? undefined : updateAt(map, steps, () => value, true);
};
