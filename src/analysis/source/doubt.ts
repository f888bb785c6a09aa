// Which resolvers the code that was not followed could supply.
import { isScalarType, type GraphQLSchema } from 'graphql';
import type { WrittenResolver } from '../resolver-index.js';
import { shapeOf } from './shapes.js';
import { alternativesOf, type Shape, type UnknownKeys, type Value } from './values.js';

/** What a map is read against. */
export interface MapContext {
  readonly schema: GraphQLSchema;
  /** Whether the project has a function, or a module, of this name. */
  isWritten(name: string): boolean;
  /** Whether it is in a file or a variable that is named as mocks are. */
  isMock(resolver: WrittenResolver): boolean;
}

const SCALAR_PACKAGES = /scalar|^graphql-(type-|upload|iso-date)/;
const MAX_NESTING = 8;

function admits({ except, pattern }: UnknownKeys, key: string): boolean {
  return !except?.has(key) && pattern?.test(key) !== false;
}

/** Whether it passes on values of the project, which must then be looked for where they are written. */
export function passesOn(gap: UnknownKeys, depth = 0): boolean {
  const inner = gap.within ?? gap.value?.();
  if (gap.isJoin || !inner || depth > MAX_NESTING) return gap.isJoin === true;
  return shapeOf(inner).gaps.some((one) => passesOn(one, depth + 1));
}

/** For a gap among the types of a map. */
export function mapGapMayHold(
  gap: UnknownKeys,
  typeName: string,
  key: string | undefined,
  context: MapContext,
): boolean {
  if (!admits(gap, typeName)) return false;
  if (SCALAR_PACKAGES.test(gap.packageName ?? '')) {
    return isScalarType(context.schema.getType(typeName));
  }
  const holds = (fields: Shape): boolean =>
    key === undefined || shapeMayHold(fields, typeName, key, context, 0);
  if (gap.within) {
    const { entries, gaps } = shapeOf(gap.within);
    return (
      (entries.get(typeName) ?? []).some((entry) => holds(shapeOf(entry.value()))) ||
      gaps.some((one) => mapGapMayHold(one, typeName, key, context))
    );
  }
  if (!gap.value) return !gap.isJoin;
  const fields = shapeOf(gap.value());
  if (!gap.isJoin) return holds(fields);
  // It copies each type of some map of the project, so only what it adds to them is in doubt.
  return key !== undefined && holds({ ...fields, gaps: fields.gaps.filter((one) => !one.isJoin) });
}

/** For a gap among the fields of a type. */
export function fieldGapMayHold(
  gap: UnknownKeys,
  typeName: string,
  key: string,
  context: MapContext,
  depth = 0,
): boolean {
  if (!admits(gap, key)) return false;
  if (gap.within) return shapeMayHold(shapeOf(gap.within), typeName, key, context, depth + 1);
  // The fields that some map has under this type's name are found with that map.
  if (gap.isJoin) return gap.path?.at(-1) !== typeName && context.isWritten(key);
  if (!gap.value) return true;
  const held = alternativesOf(gap.value()).filter(({ kind }) => kind !== 'nothing');
  // A module that is loaded from a folder is put under a name that it has there.
  const isLoaded = (one: Value): boolean =>
    one.kind === 'opaque' && one.gap.isJoin === true && !one.gap.isParameter;
  return held.length > 0 && (!held.every(isLoaded) || context.isWritten(key));
}

function shapeMayHold(
  { entries, gaps }: Shape,
  typeName: string,
  key: string,
  context: MapContext,
  depth: number,
): boolean {
  if (entries.has(key) || depth > MAX_NESTING) return true;
  return gaps.some((gap) => fieldGapMayHold(gap, typeName, key, context, depth));
}
