// `_entities` hands the executor bare values. Their type, and the reference that each answers, must
// be found from the value alone: executors and middleware rebuild `info` and copy contexts. Where
// the user's value cannot be told from its other uses, a stand-in of its own takes its place.
import { dictionary, isObject } from '../../common/objects.js';
import { liveOverlay } from '../helpers/overlay.js';

/** What a gateway sends to identify an entity. */
export type Reference = Record<string, unknown>;

interface Source {
  /** What `__resolveReference` gave. */
  readonly entity: unknown;
  readonly reference: Reference;
}

const typeNames = new WeakMap<object, string>();
const sources = new WeakMap<object, Source>();

/** A value that `typeNameOf` knows: the entity itself where that is safe, or else a stand-in. */
export function withType(entity: unknown, typeName: string, reference: Reference): unknown {
  // `@apollo/subgraph` writes `__typename` on the value, and spreads one that has another.
  const canBeMarked =
    isObject(entity) &&
    Object.isExtensible(entity) &&
    (!('__typename' in entity) || entity.__typename === typeName) &&
    (typeNames.get(entity) ?? typeName) === typeName;
  if (!canBeMarked) return standIn(entity, typeName, reference);
  typeNames.set(entity, typeName);
  return entity;
}

/** A value that reads as the entity, and belongs to this one reference. */
export function standIn(value: unknown, typeName: string, reference: Reference): unknown {
  const entity = entityOf(value);
  if (entity === null || entity === undefined) return entity;
  // A model may be a bare id.
  const result = liveOverlay(isObject(entity) ? entity : dictionary(), { __typename: typeName });
  typeNames.set(result, typeName);
  sources.set(result, { entity, reference });
  return result;
}

export function typeNameOf(value: unknown): string | undefined {
  return typeNames.get(value as object);
}

export function sourceOf(value: unknown): Source | undefined {
  return sources.get(value as object);
}

/** The user's own value, whether or not a stand-in took its place. */
export function entityOf(value: unknown): unknown {
  return sourceOf(value)?.entity ?? value;
}
