import type { GraphQLScalarType } from 'graphql';
import type { Outline } from '../../common/outline.js';

type ByName<Value> = Readonly<Record<string, Value>>;

/**
 * What generated code knows about a schema beyond its SDL.
 *
 * @example
 * const wiring: $Wiring = {
 *   typeDefs, enums: { Rig: { SLOOP: 'sloop' } }, models: { Ship: { name: 'hull_name' } },
 * };
 */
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
  /** The directives that users implement. */
  readonly directives?: ByName<{
    readonly givesContext?: boolean;
    /** Output that lacks this has typed the guard for fields alone, so it is not run for inputs. */
    readonly guardsInputs?: boolean;
    readonly unless?: string;
  }>;
  /** By object type, then by interface: the fields for which that interface's resolver serves. */
  readonly inherited?: ByName<ByName<readonly string[]>>;
  /** Output that lacks these two has them read from `typeDefs`. */
  readonly outline?: Outline;
  /** The enums and custom scalars that a default may hold. */
  readonly defaulted?: readonly string[];
}
