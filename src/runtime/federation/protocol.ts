import {
  isInterfaceType,
  isObjectType,
  type GraphQLNamedType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { isThenable } from '../../common/objects.js';
import type { $ResolverMap, FieldMap } from '../types/resolver-map.js';
import { implementerOf, settled, type ReferenceResolver } from './references.js';
import { typeNameOf, withType, type Reference } from './stand-ins.js';
import { fieldsOf } from '../helpers/draft.js';

/** Resolves `_service` and `_entities`, through which a gateway talks to a subgraph. */
export function addSubgraphResolvers(schema: GraphQLSchema, map: $ResolverMap, sdl: string): void {
  const query = fieldsOf(map, schema.getQueryType()?.name ?? 'Query');
  query._service ??= () => ({ sdl });
  if (!schema.getType('_Entity')) return;

  const resolveEntity: ReferenceResolver = (reference, context, info) => {
    const name = String(reference.__typename);
    const type = info.schema.getType(name);
    const fields = map[name] as FieldMap | undefined;
    const resolve = fields?.__resolveReference as ReferenceResolver | undefined;
    if (resolve) return resolve(reference, context, info);
    if (!isInterfaceType(type)) return withType(reference, name, reference);
    return implementerOf(type, reference, context, info).then((__typename) =>
      resolveEntity({ ...reference, __typename }, context, info),
    );
  };

  query._entities ??= (_, args, context, info) => {
    const entities: unknown[] = [];
    for (const reference of (args as { representations: Reference[] }).representations) {
      restrictCaching(typeOf(reference, info), info);
      entities.push(settled(resolveEntity(reference, context, info), info));
    }
    // The entities' fields then start together, and so fall into one batch.
    return entities.some(isThenable) ? Promise.all(entities) : entities;
  };
  fieldsOf(map, '_Entity').__resolveType ??= (entity) =>
    typeNameOf(entity) ?? (entity as Reference).__typename;
}

function typeOf({ __typename }: Reference, info: GraphQLResolveInfo): GraphQLNamedType {
  const name = String(__typename);
  const type = info.schema.getType(name);
  if (isObjectType(type) || isInterfaceType(type)) return type;
  // Worded as `@apollo/subgraph` words it, for the clients and alerts that match on it.
  throw new Error(
    `The _entities resolver tried to load an entity for type "${name}", ` +
      'but no object or interface type of that name was found in the schema',
  );
}

/** What the cache-control plugin of Apollo Server adds to `info`. */
interface CacheControl {
  readonly cacheHint?: { restrict?(hint: unknown): void };
  cacheHintFromType?(type: GraphQLNamedType): unknown;
}

/** The plugin reads the hint of a field's declared type, which for `_entities` is a bare union. */
function restrictCaching(type: GraphQLNamedType, info: GraphQLResolveInfo): void {
  const { cacheControl } = info as { cacheControl?: CacheControl };
  const hint = cacheControl?.cacheHintFromType?.(type);
  if (hint) cacheControl?.cacheHint?.restrict?.(hint);
}
