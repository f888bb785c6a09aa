// Values that are resolvers by their type or by their looks, wherever they end up.
import type * as t from '@babel/types';
import { isObjectType, type GraphQLSchema } from 'graphql';
import type { DeclaredType } from './declared-type.js';
import { isDirectiveKey, isInSchema, isMapKey, mapOfType } from './read-map.js';
import type { LexicalScope } from './scope.js';
import { entriesOf, shapeOf, shapeWith } from './shapes.js';
import { countNodes, isCall, isFunction } from './syntax.js';
import { alternativesOf, spanOf, type ShapeEntry, type Shape, type Value } from './values.js';

export interface Candidate {
  readonly node: t.Node;
  readonly scope: LexicalScope;
  /** The name of its variable, or `default`. */
  readonly name?: string;
  readonly declared: DeclaredType | undefined;
  readonly value: () => Value;
  /** Whether it is a map only if it joins others, as `[ships, ports]` does. */
  readonly isJoin: boolean;
}

export interface FoundMap {
  readonly map: Shape;
  /** What the candidate is of that map. */
  readonly part: 'map' | 'type' | 'field';
  /** False if only its keys are those of a map. */
  readonly isSure: boolean;
}

const HOOKS = ['guard', 'result', 'input'];

/** Gives the resolver map that a candidate amounts to, if it is one. */
export function createMapFinder(schema: GraphQLSchema): (one: Candidate) => FoundMap | undefined {
  const simplify = (name: string): string => name.replaceAll('_', '').toLowerCase();
  const types = new Map(Object.keys(schema.getTypeMap()).map((name) => [simplify(name), name]));

  // The stem may start with a prefix of the config's, so its longest ending that is a type counts.
  function typeIn(stem: string): string | undefined {
    for (const { index } of stem.matchAll(/^.|[A-Z]|(?<=_)./g)) {
      const ending = stem.slice(index);
      const name = schema.getType(ending)?.name ?? types.get(simplify(ending));
      if (name) return name;
    }
    return undefined;
  }

  return ({ node, scope, name, declared, value }) => {
    const at = spanOf(node, scope);
    if (!declared) {
      if (!isObjectLike(value())) return undefined;
      const shape = shapeOf(value());
      const type = isObjectType(schema.getType(name ?? '')) ? name : undefined;
      const map = type ? mapOfType(type, shape, at) : shape;
      if (![...map.entries.keys()].some((key) => isMapKey(schema, key))) return undefined;
      return { map, part: type ? 'type' : 'map', isSure: looksLikeMap(map, schema) };
    }
    const ownType = typeIn(declared.stem);
    const [typeName, key] = ownType ? [ownType, ...declared.keys] : declared.keys;
    if (typeName !== undefined && key !== undefined) {
      const map = mapOfType(typeName, shapeWith([{ key, at, value }]), at);
      return { map, part: 'field', isSure: true };
    }
    const shape = shapeOf(value());
    const keys = [...shape.entries.keys()];
    // A name like `UserResolvers` is also given to a module's whole map.
    const isMap = keys.some((one) => isMapKey(schema, one));
    const whole: FoundMap = { map: shape, part: 'map', isSure: true };
    if (typeName === undefined) return isMap || declared.stem === '' ? whole : undefined;
    const hasField = keys.some((one) => isInSchema(schema, typeName, one));
    if (isMap && !hasField) return whole;
    return { map: mapOfType(typeName, shape, at), part: 'type', isSure: true };
  };
}

function isObjectLike(value: Value): boolean {
  return alternativesOf(value).some(({ kind }) => /object|list|merged/.test(kind));
}

function looksLikeMap(map: Shape, schema: GraphQLSchema): boolean {
  return entriesOf(map).some((type) => {
    if (isDirectiveKey(schema, type.key))
      return HOOKS.some((hook) => shapeOf(type.value()).entries.has(hook));
    if (!schema.getType(type.key) || type.isIncidental) return false;
    const fields = shapeOf(type.value());
    // Keys that are computed for functions.
    if (fields.gaps.some(({ value }) => value?.().kind === 'function')) return true;
    return entriesOf(fields).some(
      (field) => isInSchema(schema, type.key, field.key) && looksLikeResolver(field),
    );
  });
}

function looksLikeResolver({ node, value }: ShapeEntry): boolean {
  return alternativesOf(value()).some((one) => {
    if (one.kind !== 'object') return one.kind === 'function';
    const { entries, gaps } = shapeOf(one);
    if (gaps.some(({ packageName }) => packageName === 'graphql-shield')) return false;
    if (entries.has('resolve') || entries.has('subscribe')) return true;
    return node !== undefined && isCall(node) && countNodes(node, isFunction) > 0;
  });
}
