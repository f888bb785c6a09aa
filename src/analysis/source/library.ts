// What the functions that servers join their resolvers with do to keys, by package.
import type * as t from '@babel/types';
import { own } from '../../common/objects.js';
import { callValue } from './calls.js';
import { booleanOf, hasKey, isTruthy, typeOf } from './conditions.js';
import { textsOf } from './evaluate.js';
import { callListMethod } from './lists.js';
import { keysIn, listMembers, shapeAt, updateAt } from './members.js';
import type { LexicalScope } from './scope.js';
import { itemsOf, marked, memberOf, mergeShapes, shapeOf, spreadShapes } from './shapes.js';
import { shapeWith, withoutKeys } from './shapes.js';
import { either, lazyObject, listOf, literal, merged, NOTHING, objectWith } from './values.js';
import {
  GLOBAL,
  once,
  passedOn,
  spanOf,
  type Shape,
  type UnknownKeys,
  type Value,
} from './values.js';

export interface CallSite {
  readonly node: t.Node;
  readonly scope: LexicalScope;
  readonly args: readonly (() => Value)[];
}

/** Undefined where the arguments do not show what the call does. */
type Behaviour = (args: Value[], site: CallSite) => Value | undefined;
type Library = Readonly<Record<string, Behaviour>>;

const object = ({ node, scope }: CallSite, compute: () => Shape): Value =>
  lazyObject(node, scope, compute);
const first: Behaviour = ([value]) => value;
const deep: Behaviour = (args, site) =>
  args.length === 1 ? args[0] : object(site, () => mergeShapes(args.map(shapeOf)));
const shallow: Behaviour = (args, site) => object(site, () => spreadShapes(args.map(shapeOf)));
const reversed =
  (behaviour: Behaviour): Behaviour =>
  (args, site) =>
    behaviour([...args].reverse(), site);
const ofList =
  (behaviour: Behaviour): Behaviour =>
  ([list = NOTHING], site) =>
    behaviour(itemsOf(list), site);
/** It ignores further arguments. With fewer it is curried, which is not followed. */
const binary =
  (behaviour: Behaviour): Behaviour =>
  (args, site) =>
    args.length < 2 ? undefined : behaviour(args.slice(0, 2), site);
/** Its point is that some maps give way to others, so a field that two have is no mistake. */
const defaults =
  (behaviour: Behaviour): Behaviour =>
  (args, site) =>
    object(site, () => marked(shapeOf(behaviour(args, site) ?? NOTHING), { isDeliberate: true }));
const method =
  (name: string): Behaviour =>
  ([list = NOTHING, ...rest], site) => {
    const items = list.kind === 'object' ? values([list], site) : list;
    return callListMethod(name, items ?? list, { ...site, args: rest.map((one) => () => one) });
  };

const keys: Behaviour = ([value = NOTHING]) => listOf(keysIn(value));
const values: Behaviour = ([value = NOTHING]) =>
  value.kind === 'list' ? value : listOf(listMembers(value, (_, member) => member()));
const entries: Behaviour = ([value = NOTHING]) =>
  listOf(listMembers(value, (key, member) => listOf([key, member()])));
const fromEntries: Behaviour = ([pairs = NOTHING], site) =>
  object(site, () => {
    const at = spanOf(site.node, site.scope);
    const shapeOfPair = (pair: Value): Shape =>
      shapeAt({ key: memberOf(pair, '0'), at }, () => ({ value: once(() => memberOf(pair, '1')) }));
    return spreadShapes(itemsOf(pairs).map(shapeOfPair));
  });
const mapValues: Behaviour = ([map = NOTHING, mapper = NOTHING], site) => {
  const pairOf = (key: Value, member: () => Value): Value =>
    listOf([key, callValue(mapper, [member, () => key], site.node, site.scope)]);
  return fromEntries([listOf(listMembers(map, pairOf))], site);
};
const isA =
  (test: (value: Value) => boolean): Behaviour =>
  ([value = NOTHING]) =>
    booleanOf(typeOf(value) === undefined || value.kind === 'either' ? undefined : test(value));
const isMap = isA((value) => value.kind !== 'list' && typeOf(value) === 'object');
const isArray = isA(({ kind }) => kind === 'list');
const loadsFiles: Behaviour = (_, { node, scope }) =>
  passedOn(node, scope, 'Which files this loads is known only when the server runs.');
/** The resolvers that it is given are read where it is called. */
const buildsSchema: Behaviour = () => objectWith(shapeWith([]));

function without(map: Value, paths: readonly string[], site: CallSite): Value {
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

function only(map: Value, paths: readonly string[], site: CallSite): Value {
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
function mayLose(map: Value, { node, scope }: CallSite): Value {
  const gap = { at: spanOf(node, scope), reason: 'Which keys this leaves out was not followed.' };
  return objectWith(shapeWith([], [{ ...gap, within: map }]));
}

const byPaths =
  (select: typeof only): Behaviour =>
  ([map = NOTHING, ...lists], site) => {
    const items = lists.flatMap(itemsOf);
    const paths = items.length === 0 ? [] : textsOf(either(items));
    return paths ? select(map, paths, site) : mayLose(map, site);
  };

/** The function decides for a key that both have. With `isDeep`, it leaves the rest to a deep merge. */
function mergeWith(maps: Value[], decide: Value, isDeep: boolean, site: CallSite): Value {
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

const lodashMergeWith =
  (isDeep: boolean): Behaviour =>
  (args, site) =>
    args.length < 2
      ? undefined
      : mergeWith(args.slice(0, -1), args.at(-1) ?? NOTHING, isDeep, site);

const mergeResolvers: Behaviour = ([maps = NOTHING, options = NOTHING], site) => {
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
const withOptions =
  (count: number, behaviour: Behaviour): Behaviour =>
  (args, site) => {
    const joined = behaviour(args.slice(0, count), site);
    const { entries } = shapeOf(args[count] ?? NOTHING);
    return joined && entries.has('customMerge') ? mayLose(joined, site) : joined;
  };

const set: Behaviour = ([map = NOTHING, path = NOTHING, value = NOTHING], site) => {
  const at = spanOf(site.node, site.scope);
  const names =
    path.kind === 'literal' ? String(path.value).split('.').map(literal) : itemsOf(path);
  const steps = names.map((key) => ({ key, at }));
  return path.kind === 'opaque' ? undefined : updateAt(map, steps, () => value, true);
};

const GLOBALS: Library = {
  'Object.assign': shallow,
  'Object.create': shallow,
  'Object.freeze': first,
  'Object.seal': first,
  'Object.keys': keys,
  'Object.getOwnPropertyNames': keys,
  'Reflect.ownKeys': keys,
  'Object.values': values,
  'Object.entries': entries,
  'Object.fromEntries': fromEntries,
  'Object.hasOwn': ([map = NOTHING, key = NOTHING]) => booleanOf(hasKey(map, key)),
  'Object.prototype.hasOwnProperty.call': ([map = NOTHING, key = NOTHING]) =>
    booleanOf(hasKey(map, key)),
  'Object.defineProperty': ([map = NOTHING, key = NOTHING, descriptor = NOTHING], site) =>
    set(
      [
        map,
        listOf([key]),
        descriptor.kind === 'object' && shapeOf(descriptor).entries.has('value')
          ? memberOf(descriptor, 'value')
          : descriptor,
      ],
      site,
    ),
  'Reflect.set': ([map = NOTHING, key = NOTHING, value = NOTHING], site) =>
    set([map, listOf([key]), value], site),
  'Array.isArray': isArray,
  'Array.from': (args, site) => (args.length > 1 ? method('map')(args, site) : args[0]),
  Set: ([items = NOTHING]) => listOf(itemsOf(items)),
  Map: (_, { node, scope }) => passedOn(node, scope, 'What this `Map` holds was not followed.'),
  'Promise.all': first,
  'Promise.resolve': first,
  Boolean: ([value = NOTHING]) => booleanOf(isTruthy(value)),
  'import.meta.glob': loadsFiles,
  'import.meta.globEager': loadsFiles,
  'require.context': loadsFiles,
};

const LODASH: Library = {
  merge: deep,
  mergeWith: lodashMergeWith(true),
  defaultsDeep: defaults(deep),
  assign: shallow,
  assignIn: shallow,
  extend: shallow,
  assignWith: lodashMergeWith(false),
  defaults: defaults(reversed(shallow)),
  clone: first,
  cloneDeep: first,
  compact: first,
  uniq: first,
  pick: byPaths(only),
  omit: byPaths(without),
  pickBy: ([map = NOTHING], site) => mayLose(map, site),
  omitBy: ([map = NOTHING], site) => mayLose(map, site),
  set,
  mapValues,
  keys,
  values,
  entries,
  toPairs: entries,
  fromPairs: fromEntries,
  map: method('map'),
  flatMap: method('flatMap'),
  flatten: method('flat'),
  filter: method('filter'),
  reduce: method('reduce'),
  isPlainObject: isMap,
  isArray,
  isObject: isA((value) => /object|function/.test(typeOf(value) ?? '')),
  isFunction: isA((value) => typeOf(value) === 'function'),
};

/** Ramda and lodash/fp take the data last, and change nothing. */
const DATA_LAST: Library = {
  pick: binary(reversed(byPaths(only))),
  omit: binary(reversed(byPaths(without))),
  reduce: ([reducer = NOTHING, start = NOTHING, list], site) =>
    list && method('reduce')([list, reducer, start], site),
  values,
};

const LIBRARIES: readonly (readonly [packages: RegExp, Library])[] = [
  [new RegExp(`^${GLOBAL}$`), GLOBALS],
  [
    /^lodash\/fp\b/,
    {
      ...DATA_LAST,
      merge: binary(deep),
      mergeAll: ofList(deep),
      assign: binary(shallow),
      assignAll: ofList(shallow),
      defaults: binary(defaults(shallow)),
      defaultsDeep: binary(defaults(deep)),
      mapValues: binary(reversed(mapValues)),
    },
  ],
  [/^(lodash(-es)?|es-toolkit|underscore)\b/, LODASH],
  [
    /^ram[b]?da\b/,
    {
      ...DATA_LAST,
      mergeDeepRight: binary(deep),
      mergeDeepLeft: binary(deep),
      merge: binary(shallow),
      mergeRight: binary(shallow),
      mergeLeft: binary(reversed(shallow)),
      mergeAll: ofList(shallow),
      mergeWith: ([decide = NOTHING, ...maps], site) =>
        maps.length === 2 ? mergeWith(maps, decide, false, site) : undefined,
    },
  ],
  [/^deepmerge$/, { '': withOptions(2, deep), all: withOptions(1, ofList(deep)) }],
  [/^deepmerge-ts$/, { deepmerge: deep, deepmergeInto: deep }],
  [/^(ts-deepmerge|merge-deep|deep-extend|merge-anything)$/, { '': deep, merge: deep }],
  [/^defu$/, { '': defaults(deep), defu: defaults(deep) }],
  [/^(require-all|require-dir|require-directory|import-modules)$/, { '': loadsFiles }],
  [
    /^(@graphql-tools\/|graphql-tools$|merge-graphql-schemas$|graphql-yoga$|@apollo\/subgraph$)/,
    {
      mergeResolvers,
      mergeDeep: (args, site) => (args[0]?.kind === 'object' ? deep : ofList(deep))(args, site),
      composeResolvers: first,
      loadFiles: loadsFiles,
      loadFilesSync: loadsFiles,
      fileLoader: loadsFiles,
      makeExecutableSchema: buildsSchema,
      addResolversToSchema: buildsSchema,
      mergeSchemas: buildsSchema,
      createSchema: buildsSchema,
      buildSubgraphSchema: buildsSchema,
      mapSchema: first,
    },
  ],
  [/^(node:)?module$/, { createRequire: loadsFiles }],
  [/^graphql$/, { buildSchema: buildsSchema, buildASTSchema: buildsSchema }],
  [/^graphql-middleware$/, { applyMiddleware: first }],
  [/^graphql-modules$/, { createModule: ([config = NOTHING]) => memberOf(config, 'resolvers') }],
];

const CHANGES_FIRST_ARGUMENT =
  /^(Object\.(assign|defineProperty)|Reflect\.set|merge(With)?|assign(In|With)?|extend|defaults(Deep)?|set|deepmergeInto)$/;
const CHANGES_NOTHING = /^(lodash\/fp|ram[b]?da|ts-deepmerge|merge-anything)\b/;

export interface LibraryFunction {
  readonly changesFirstArgument: boolean;
  call(site: CallSite): Value | undefined;
}

/** Finds a function by the package and the export that it comes from, whatever it is called here. */
export function libraryFunction({
  packageName,
  path = [],
}: UnknownKeys): LibraryFunction | undefined {
  const library = LIBRARIES.find(([packages]) => packages.test(packageName ?? ''))?.[1];
  if (!library || packageName === undefined) return undefined;
  const exported = path.filter((key) => key !== 'default').join('.');
  // A package such as `lodash.mergewith` or `lodash/merge` is one function.
  const ending = /[./](\w+?)(?:\.js)?$/.exec(packageName)?.[1]?.toLowerCase();
  const name = exported || (Object.keys(library).find((key) => key.toLowerCase() === ending) ?? '');
  const behaviour = own(library, name);
  return (
    behaviour && {
      changesFirstArgument: CHANGES_FIRST_ARGUMENT.test(name) && !CHANGES_NOTHING.test(packageName),
      call: (site) =>
        behaviour(
          site.args.map((arg) => arg()),
          site,
        ),
    }
  );
}
