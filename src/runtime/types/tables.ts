import type { GraphQLScalarType } from 'graphql';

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
