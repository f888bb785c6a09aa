// Which behaviour each function of a known package has.
import {
  binary,
  buildsSchema,
  byPaths,
  deep,
  defaults,
  entries,
  first,
  fromEntries,
  isA,
  isArray,
  isMap,
  keys,
  loadsFiles,
  lodashMergeWith,
  mapValues,
  mayLose,
  mergeResolvers,
  mergeWith,
  method,
  ofList,
  only,
  reversed,
  set,
  shallow,
  values,
  withOptions,
  without,
  type Behaviour,
  type CallSite,
} from './behaviours.js';
import { own } from '../../common/objects.js';
import { booleanOf, hasKey, isTruthy, typeOf } from './conditions.js';
import { itemsOf, memberOf, shapeOf } from './shapes.js';
import { GLOBAL, listOf, NOTHING, passedOn, type UnknownKeys, type Value } from './values.js';

type Library = Readonly<Record<string, Behaviour>>;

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
