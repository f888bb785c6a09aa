// Reads a value as a resolver map of the schema.
import {
  isEnumType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  type GraphQLSchema,
} from 'graphql';
import type { Span } from '../../diagnostics/report.js';
import type { NameSpan } from '../../diagnostics/suggest.js';
import type { ResolverIndex, Unfollowed, WrittenResolver } from '../resolver-index.js';
import { fieldGapMayHold, mapGapMayHold, passesOn, type MapContext } from './doubt.js';
import { entriesOf, marked, mergeShapes, shapeOf, shapeWith, valueOf } from './shapes.js';
import { countNodes, isCall, isMember, plainKey } from './syntax.js';
import { alternativesOf, type Shape, type ShapeEntry } from './values.js';
import { groupBy } from '../../common/objects.js';

export interface MapContents {
  readonly resolvers: WrittenResolver[];
  readonly lost: ResolverIndex['lost'][number][];
  readonly repeated: WrittenResolver[][];
  /** The resolvers that a later key for the same field replaces. */
  readonly overridden: WrittenResolver[];
  readonly unfollowed: Unfollowed[];
  /** Whether a join that was not followed could pass on any map of the project. */
  isOpen: boolean;
  /** The types for which such a join could pass on fields. */
  readonly openTypes: Set<string>;
}

const NAME_OF_A_MAP = /^[A-Z][a-z]*$|[qQ]uer(y|ies)$|[mM]utations?$|[rR]esolvers?$|^base/;

export const MOCK = 'It is a mock, which the server has only in some modes.';
const REMOVED = 'It is taken out of the map.';

export function spanId({ source, start }: Span): string {
  return `${source.name}:${start}`;
}

export function isDirectiveKey(schema: GraphQLSchema, key: string): boolean {
  return key.startsWith('@') && Boolean(schema.getDirective(key.slice(1)));
}

/** Whether a resolver map of the schema can have the key. */
export function isMapKey(schema: GraphQLSchema, key: string): boolean {
  return Boolean(schema.getType(key)) || isDirectiveKey(schema, key);
}

export function isInSchema(schema: GraphQLSchema, typeName: string, key?: string): boolean {
  if (isDirectiveKey(schema, typeName)) return true;
  const type = schema.getType(typeName);
  if (!type || key === undefined) return isScalarType(type);
  if (isEnumType(type)) return Boolean(type.getValue(key));
  if (/^__(resolve(Type|Reference|Object)|isTypeOf)$/.test(key)) return true;
  return (isObjectType(type) || isInterfaceType(type)) && key in type.getFields();
}

/** Keys for types that the schema lacks are listed only if the value `isSure` to be a map. */
export function readMap(map: Shape, context: MapContext, isSure: boolean): MapContents {
  const { schema } = context;
  const reading = emptyReading(map.gaps.some((gap) => passesOn(gap)));
  for (const gap of map.gaps) {
    const mayHold = (name: string, key?: string): boolean => mapGapMayHold(gap, name, key, context);
    reading.unfollowed.push({
      at: gap.at,
      reason: gap.reason,
      keysAreKnown: !!gap.within,
      mayHold,
    });
  }
  const isListed = ({ key, isIncidental }: ShapeEntry): boolean =>
    !key.startsWith('__') && (isMapKey(schema, key) || (isSure && !isIncidental));
  for (const entries of map.entries.values()) readType(entries.filter(isListed), context, reading);

  for (const entry of map.replaced) {
    if (!isListed(entry)) continue;
    const earlier = emptyReading(false);
    readType([entry], context, earlier);
    const reason = entry.isRemoved
      ? REMOVED
      : `A later \`${entry.key}\` replaces the one that holds it: a spread does not merge them.`;
    reading.lost.push(...earlier.resolvers.map((resolver) => ({ resolver, reason })));
  }
  return reading;
}

export function emptyReading(isOpen: boolean): MapContents {
  return {
    resolvers: [],
    lost: [],
    repeated: [],
    overridden: [],
    unfollowed: [],
    isOpen,
    openTypes: new Set(),
  };
}

function readType(entries: readonly ShapeEntry[], context: MapContext, reading: MapContents): void {
  const { schema } = context;
  const typeName = entries[0]?.key;
  if (typeName === undefined) return;
  const type = schema.getType(typeName);
  const typeSpans = entries.flatMap(nameSpans);
  const isWhole = isScalarType(type) || typeName.startsWith('@');
  const shape = isWhole ? undefined : mergeShapes(entries.map(fieldsOf));
  if (!shape || (!type && shape.gaps.length > 0)) {
    const written = entries
      .filter(isGiven)
      .map((entry) => resolverOf(typeName, undefined, entry, typeSpans));
    reading.resolvers.push(...written);
    return;
  }
  for (const gap of shape.gaps) {
    const mayHold = (name: string, key?: string): boolean =>
      name === typeName && fieldGapMayHold(gap, name, key ?? '', context);
    reading.unfollowed.push({ at: gap.at, reason: gap.reason, mayHold });
    if (!passesOn(gap)) continue;
    reading.openTypes.add(typeName);
    reading.isOpen ||= gap.path?.at(-1) === typeName;
  }

  const isEnum = isEnumType(type);
  const isListed = (entry: ShapeEntry): boolean =>
    (isEnum || (isGiven(entry) && !isEmptyFieldConfig(entry))) &&
    (!entry.isIncidental || isInSchema(schema, typeName, entry.key));
  const toResolver = (entry: ShapeEntry): WrittenResolver => {
    const resolver = resolverOf(typeName, entry.key, entry, typeSpans);
    const value = entry.value();
    return isEnum && value.kind === 'literal' ? { ...resolver, literal: value.value } : resolver;
  };
  const replaced = shape.replaced.filter(isListed);
  const given = entriesOf(shape).filter(isListed);
  for (const entry of given) {
    const resolver = toResolver(entry);
    if (entry.isConditional && context.isMock(resolver))
      reading.lost.push({ resolver, reason: MOCK });
    else reading.resolvers.push(resolver);
  }
  for (const entry of replaced) {
    if (entry.isRemoved) reading.lost.push({ resolver: toResolver(entry), reason: REMOVED });
    else reading.overridden.push(toResolver(entry));
  }
  if (isEnum) return;
  for (const rivals of rivalsAmong([...replaced, ...given])) {
    reading.repeated.push(rivals.map(toResolver));
  }
}

function fieldsOf(type: ShapeEntry): Shape {
  const fields = shapeOf(valueOf(type));
  return type.isDeliberate ? marked(fields, { isDeliberate: true }) : fields;
}

function isGiven(entry: ShapeEntry): boolean {
  // A property that was not found is more likely one that was missed than one that is absent.
  if (entry.node && (isMember(entry.node) || isCall(entry.node))) return true;
  return alternativesOf(entry.value()).some(({ kind }) => kind !== 'nothing');
}

/** A field may be written as an object, which resolves nothing without `resolve` or `subscribe`. */
function isEmptyFieldConfig(entry: ShapeEntry): boolean {
  const value = entry.value();
  if (value.kind !== 'object' || entry.node?.type !== 'ObjectExpression') return false;
  const { entries, gaps } = value.shape();
  return gaps.length === 0 && !entries.has('resolve') && !entries.has('subscribe');
}

function resolverOf(
  typeName: string,
  key: string | undefined,
  entry: ShapeEntry,
  typeSpans: readonly NameSpan[],
): WrittenResolver {
  const { at, access } = entry;
  const isTyped = Boolean(entry.isTyped ?? entry.value().isTyped);
  return { typeName, key, at, isTyped, access, keySpans: nameSpans(entry), typeSpans };
}

function nameSpans({ key, at, node, access }: ShapeEntry): NameSpan[] {
  const written = at.source.body.slice(at.start, at.end);
  // Renaming an export would mean renaming its uses too.
  const isExport = access?.keys.length === 0;
  if (isExport || (written !== key && written.slice(1, -1) !== key)) return [];
  const isShorthand = node?.type === 'Identifier' && node.start === at.start;
  return [isShorthand ? { ...at, spell: (name) => `${name}: ${key}` } : at];
}

/** For each key, the different resolvers that surely compete for it. */
function rivalsAmong(entries: readonly ShapeEntry[]): ShapeEntry[][] {
  const sure = entries.filter((one) => !one.isConditional && !one.isDeliberate && !one.isRemoved);
  return [...groupBy(sure, ({ key }) => key).values()]
    .filter((list) => list.length > 1 && !list.some(wrapsNamesake))
    .map((list) => list.filter((entry, at) => list.findIndex((one) => isSame(one, entry)) === at))
    .filter((list) => list.length > 1);
}

function isSame(one: ShapeEntry, other: ShapeEntry): boolean {
  const [a, b] = [one.value(), other.value()];
  if (a === b || spanId(one.at) === spanId(other.at)) return true;
  return a.kind === 'function' && b.kind === 'function' && a.node === b.node;
}

/** As in `me: auth(base.Query.me)`, or `me: auth(me)`. */
function wrapsNamesake({ key, node }: ShapeEntry): boolean {
  if (!node) return false;
  const isWrapped = node.type === 'CallExpression';
  const mentions = countNodes(node, (part) => {
    if (part.type === 'Identifier')
      return isWrapped && node.arguments.includes(part) && part.name === key;
    if (!isMember(part) || plainKey(part.property, part.computed) !== key) return false;
    const owner = isMember(part.object) ? part.object.property : part.object;
    const isArgument = isWrapped && node.arguments.includes(part);
    return isArgument || NAME_OF_A_MAP.test(plainKey(owner) ?? '');
  });
  return mentions > 0;
}

/** The map that has only this type. */
export function mapOfType(typeName: string, fields: Shape, at: Span): Shape {
  return shapeWith([{ key: typeName, at, value: () => ({ kind: 'object', shape: () => fields }) }]);
}

export function coordinateOf({ typeName, key }: Pick<WrittenResolver, 'typeName' | 'key'>): string {
  return `${typeName}.${key ?? ''}`;
}

export function resolverId(resolver: WrittenResolver): string {
  return `${coordinateOf(resolver)} ${spanId(resolver.at)}`;
}
