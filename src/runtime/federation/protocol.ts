import {
  defaultTypeResolver,
  GraphQLError,
  isInterfaceType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { dictionary, ensure } from '../../common/objects.js';
import type { Reference, ReferenceResolver } from './references.js';
import type { $ResolverMap, FieldFunction, FieldMap } from '../types/resolver-map.js';

/** Resolves `_service` and `_entities`, through which a gateway talks to a subgraph. */
export function addSubgraphResolvers(schema: GraphQLSchema, map: $ResolverMap, sdl: string): void {
  const queryName = schema.getQueryType()?.name ?? 'Query';
  const query = (map[queryName] ??= dictionary<FieldFunction>()) as FieldMap;
  query._service = () => ({ sdl });
  if (!schema.getType('_Entity')) return;

  // An entity is left as its resolver gave it: it may be frozen, or serve as two types.
  const typeNamesByPath = new WeakMap<object, Map<unknown, string[]>>();

  async function resolveEntity(
    reference: Reference,
    context: unknown,
    info: GraphQLResolveInfo,
  ): Promise<[entity: unknown, typeName: string | undefined]> {
    const name = String(reference.__typename);
    const type = info.schema.getType(name);
    if (!type) throw new GraphQLError(`${name} is not a type of this subgraph.`);
    const resolve = (map[name] as FieldMap | undefined)?.__resolveReference;
    const entity = await (resolve
      ? (resolve as ReferenceResolver)(reference, context, info)
      : reference);
    if (!isInterfaceType(type) || entity === null || entity === undefined) return [entity, name];
    return [entity, await (type.resolveType ?? defaultTypeResolver)(entity, context, info, type)];
  }

  query._entities = async (_, args, context, info) => {
    const { representations } = args as { representations: Reference[] };
    const typeNames = ensure(typeNamesByPath, info.path, () => new Map<unknown, string[]>());
    const results = await Promise.allSettled(
      representations.map((reference) => resolveEntity(reference, context, info)),
    );
    return results.map((result) => {
      if (result.status === 'rejected') return Promise.reject(result.reason as Error);
      const [entity, typeName = ''] = result.value;
      ensure(typeNames, entity, () => []).push(typeName);
      return entity;
    });
  };

  const resolveType = (entity: unknown, _: unknown, info: GraphQLResolveInfo): string | undefined =>
    typeNamesByPath.get(info.path)?.get(entity)?.shift();
  map._Entity = Object.assign(dictionary<FieldFunction>(), {
    __resolveType: resolveType as FieldFunction,
  });
}
