// Lists the resolvers in a live value. It may come from any copy of graphql, so none is imported.
import type { GraphQLEnumType, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { entriesOf, groupBy, isObject, isPlainObject } from '../../common/objects.js';
import { isDefaultResolver } from './default-resolvers.js';
import type { LoadedResolver, LoadedServer } from './messages.js';

interface Found extends LoadedResolver {
  readonly value?: unknown;
}

const SCALAR_METHODS = ['serialize', 'parseValue', 'coerceOutputValue', 'coerceInputValue'];
/** genever's `placeContexts` puts a function of this name around every resolver. */
const WIRED_NAME = 'resolveInPlacedContext';

/** Undefined if it is neither a schema, a resolver map nor an array of maps. */
export function readExport(value: unknown): LoadedServer | undefined {
  if (classOf(value) === 'GraphQLSchema') {
    const types = Object.entries((value as GraphQLSchema).getTypeMap());
    return summary('schema', types, types.flatMap(readType));
  }
  const maps: unknown[] = [value].flat(Infinity).filter(Boolean);
  if (maps.length === 0 || !maps.every(isResolverMap)) return undefined;
  const entries = maps.flatMap((map) => Object.entries(map));
  return summary('maps', entries, entries.flatMap(readEntry));
}

function summary(
  form: LoadedServer['form'],
  entries: readonly [string, unknown][],
  found: readonly Found[],
): LoadedServer {
  const byValue = groupBy(found, ({ value }) => value);
  const sharersOf = (value: unknown, key: string | undefined): string[] =>
    (byValue.get(value) ?? []).filter((one) => one.key === key).map(({ typeName }) => typeName);
  return {
    form,
    typeNames: entries.map(([name]) => name),
    isWired: found.some(
      ({ value }) => typeof value === 'function' && value.name.endsWith(WIRED_NAME),
    ),
    resolvers: found
      .filter(({ value }) => !isDefaultResolver(value))
      .map(({ value, ...one }) => ({
        ...one,
        sharedWith: value && form === 'maps' ? sharersOf(value, one.key) : [],
      })),
  };
}

function readType([typeName, type]: [string, object]): Found[] {
  if (typeName.startsWith('__')) return [];
  const members = type as Readonly<Record<string, unknown>>;
  const kind = classOf(type);
  if (kind === 'GraphQLScalarType') {
    const methods = SCALAR_METHODS.map((name) => members[name]);
    const isImplemented = methods.some(
      (method) => typeof method === 'function' && method.name !== 'identityFunc',
    );
    return isImplemented ? [{ typeName, key: undefined }] : [];
  }
  if (kind === 'GraphQLEnumType') {
    const values = (type as GraphQLEnumType).getValues();
    return values.some(({ name, value }) => value !== name)
      ? values.map(({ name, value }) => ({ typeName, key: name, literal: literalOf(value) }))
      : [];
  }
  const { subgraph } = entriesOf(entriesOf(members.extensions).apollo);
  // graphql never calls the resolver of an interface's field.
  const fields = kind === 'GraphQLObjectType' ? (type as GraphQLObjectType).getFields() : {};
  const functions: [string, unknown][] = [
    ['__resolveType', members.resolveType],
    ['__isTypeOf', members.isTypeOf],
    ['__resolveReference', members.resolveReference ?? entriesOf(subgraph).resolveReference],
  ];
  return [
    ...functions.flatMap(([key, value]) => (value ? { typeName, key, value } : [])),
    ...Object.values(fields).flatMap((field) => readField(typeName, field.name, field) ?? []),
  ];
}

function readEntry([typeName, entry]: [string, unknown]): Found[] {
  if (!isObject(entry)) return [];
  if (typeName.startsWith('@') || /^GraphQL(Scalar|Enum)Type$/.test(String(classOf(entry))))
    return [{ typeName, key: undefined }];
  const members = entry as Readonly<Record<string, unknown>>;
  const isOfClass = !isPlainObject(entry);
  return keysOf(entry).flatMap((key): Found | [] => {
    const member = members[key];
    const field = readField(typeName, key, member);
    if (field) return { ...field, isOfClass };
    // Only an enum has a use for this, which the audit knows from the schema.
    return member === undefined ? [] : { typeName, key, literal: literalOf(member), isInert: true };
  });
}

function readField(typeName: string, key: string, field: unknown): Found | undefined {
  const { subscribe, resolve = field } = entriesOf(field);
  const value = [subscribe, resolve].find((one) => typeof one === 'function');
  return value ? { typeName, key, value, subscribes: value === subscribe } : undefined;
}

/** With the methods of its classes, which builders find too. */
function keysOf(entry: object | null): string[] {
  if (!entry || entry === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(entry).filter(
    (key) => key !== 'constructor' && key !== '__esModule',
  );
  return [...new Set([...own, ...keysOf(Object.getPrototypeOf(entry) as object | null)])];
}

function isResolverMap(value: unknown): value is object {
  if (!isPlainObject(value) && classOf(value) !== 'Module') return false;
  return Object.values(value as object).every((entry) => !entry || isObject(entry));
}

function literalOf(value: unknown): string | number | undefined {
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

function classOf(value: unknown): unknown {
  return isObject(value) ? Reflect.get(value, Symbol.toStringTag) : undefined;
}
