import type { GraphQLResolveInfo, GraphQLScalarType } from 'graphql';

type ByName<Value> = Readonly<Record<string, Value>>;

/** What generated code knows about a schema beyond its SDL. */
export interface $Wiring {
  readonly typeDefs: string;
  /** Internal values by enum, then by GraphQL name. */
  readonly enums?: ByName<ByName<string | number>>;
  readonly scalars?: ByName<GraphQLScalarType>;
  /** The types that have a model, each with the properties that differ from their field's name. */
  readonly models?: ByName<ByName<string>>;
  /** The loose object types, or true if all are. They get no resolver that was not configured. */
  readonly loose?: true | readonly string[];
  /** The definitions that make a subgraph's `typeDefs` a whole schema. */
  readonly subgraphDefs?: string;
  /** By type, then by field: the keys of the entity's reference that `@requires` asks for. */
  readonly requires?: ByName<ByName<readonly string[]>>;
}

export type FieldFunction<Result = unknown> = (
  parent: unknown,
  args: unknown,
  context: unknown,
  info: GraphQLResolveInfo,
) => Result;

export interface FieldObject {
  resolve?: FieldFunction;
  subscribe?: FieldFunction<AsyncIterableIterator<unknown>>;
}

export type FieldMap = Record<string, FieldFunction | FieldObject>;

/** Resolvers in the form that servers take beside `typeDefs`. */
export type $ResolverMap = Record<
  string,
  FieldMap | GraphQLScalarType | Record<string, string | number>
>;

/** Replaces the `resolve` of a field, in whichever of its two forms the field is written. */
export function wrapResolve(
  fields: FieldMap,
  name: string,
  wrap: (resolve: FieldFunction) => FieldFunction,
): void {
  const field = fields[name];
  if (typeof field === 'function') fields[name] = wrap(field);
  else if (field) fields[name] = { ...field, resolve: wrap(field.resolve ?? readProperty(name)) };
}

/** Graphql's default resolver, for a property that need not have the field's name. */
export function readProperty(property: string): FieldFunction {
  const inherited = (Object.prototype as Record<string, unknown>)[property];
  return (parent, args, context, info) => {
    if (typeof parent !== 'function' && (typeof parent !== 'object' || !parent)) return undefined;
    const value = (parent as Record<string, unknown>)[property];
    if (typeof value !== 'function') return value;
    return value === inherited ? undefined : (value.call(parent, args, context, info) as unknown);
  };
}
