import type { Property, Table, TypePlan } from './plan.js';

/** Quicker forms of an entry whose optional keys the checker must work out from a model. */
export interface Modelled {
  /** All of its resolvers, with no regard to the model. */
  readonly fields: string;
  /** The entry for a union of members' names. The model is checked against those alone. */
  only(members: string): string;
}

/** One type's plan, with what the type adds to the parts that span the schema. */
export interface Contribution extends TypePlan {
  /** Its key in `Resolvers`. */
  readonly entry?: Property | undefined;
  /** A type that is that key if the model supplies every field, and `never` if not. */
  readonly keyIfOptional?: string | undefined;
  readonly modelled?: Modelled | undefined;
  readonly wiring?: {
    readonly enum?: string | undefined;
    readonly scalar?: string | undefined;
    readonly model?: Table<string> | undefined;
    readonly requires?: Table<readonly string[]> | undefined;
  };
  /** For `lookAhead`: the union of an abstract type's members' names, and an interface's fields. */
  readonly members?: string | undefined;
  readonly interfaceFields?: string | undefined;
}
