import type { Property, Table, TypePlan, DirectiveWiring } from './plan.js';

/** Some of the resolvers of one type. */
export interface Part {
  readonly type: string;
  /** The type of the names that are required. Undefined if none can be. */
  readonly owed: string | undefined;
}

/** One type's plan, with what the type adds to the parts that span the schema. */
export interface Contribution extends TypePlan {
  /** Its key in `Resolvers`. */
  readonly entry?: Property | undefined;
  /** A type that is that key if the model supplies every field, and `never` if not. */
  readonly keyIfOptional?: string | undefined;
  /** All of its resolvers, with no regard to the model. It is quicker to check than the entry. */
  readonly unchecked?: string | undefined;
  /** Whether the entry's type requires no member, so that a module can use it as it is. */
  readonly requiresNothing?: boolean | undefined;
  /** Undefined for an entry that has no parts, such as a scalar's. */
  readonly partOf?: ((isOwn: (member: string) => boolean) => Part | undefined) | undefined;
  readonly wiring?: {
    readonly enum?: string | undefined;
    readonly scalar?: string | undefined;
    readonly model?: Table<string> | undefined;
    readonly directive?: DirectiveWiring | undefined;
    readonly requires?: Table<readonly string[]> | undefined;
  };
  /** For `lookAhead`: the union of an abstract type's members' names, and an interface's fields. */
  readonly members?: string | undefined;
  readonly interfaceFields?: string | undefined;
}
