// The plan is plain data that holds every decision. Types in it are TypeScript text.

export interface Doc {
  readonly description?: string | null | undefined;
  readonly deprecationReason?: string | null | undefined;
}

export interface Property {
  readonly name: string;
  readonly type: string;
  readonly optional?: boolean;
  readonly isReadonly?: boolean;
  readonly doc?: Doc | undefined;
}

export type Shape = readonly Property[];

/** An exported type: the union of its alternatives, of which there is mostly one. */
export interface Alias {
  readonly name: string;
  readonly parameters?: string | undefined;
  readonly alternatives: readonly (string | Shape)[];
  /** A type that its only alternative is intersected with. */
  readonly intersectedWith?: string;
  /** Whether its only alternative, a shape, is declared as an interface. */
  readonly isInterface?: boolean;
  readonly doc?: Doc;
}

export type Table<Value> = readonly (readonly [key: string, value: Value])[];

/** What one type of the schema turns into. */
export interface TypePlan {
  readonly aliases: readonly Alias[];
  readonly brand?: BrandPlan | undefined;
  readonly enum?: EnumPlan | undefined;
  readonly input?: InputHelperPlan | undefined;
  readonly namespace?: Namespace | undefined;
  readonly nativeEnum?: NativeEnum | undefined;
}

export interface BrandPlan {
  readonly name: string;
  readonly base: string;
  readonly accepts: string;
}

export interface EnumPlan {
  readonly name: string;
  readonly schemaName: string;
  readonly doc: Doc;
  /** The constant that is keyed by GraphQL names. It is `name`, unless that has other keys. */
  readonly valuesName: string;
  readonly members: readonly { name: string; value: string; doc: Doc }[];
  readonly form:
    | { kind: 'literals' }
    /** Each value is a member of an import, which must have it. */
    | { kind: 'imported' }
    /** Literals, with other names for each. Both tables give GraphQL names; `hidden` is not listed. */
    | { kind: 'respelled'; names: Table<string>; hidden: Table<string> }
    /** Each value is a member of a TypeScript `enum` of the same name. */
    | { kind: 'native' }
    /** The import itself, whatever its keys. */
    | { kind: 'adopted'; source: string };
  readonly mappingName: string;
  readonly machine: MachinePlan | undefined;
}

export interface NativeEnum {
  readonly name: string;
  readonly keyword: 'enum' | 'const enum';
  readonly doc: Doc;
  readonly members: EnumPlan['members'];
}

export interface MachinePlan {
  readonly name: string;
  readonly tableName: string;
  readonly initial: string;
  readonly transitions: Table<Table<string>>;
}

export interface InputHelperPlan {
  readonly name: string;
  readonly schemaName: string;
  /** The result of `changes`. */
  readonly changesName: string;
  readonly fields: readonly string[];
  /** Keys by field, where they differ. */
  readonly keys: Table<string>;
  /** Helpers by field, where the field holds an input. */
  readonly nested: Table<string>;
}

/** Types that a name holds as well as a value, as in `Role.Admin`. */
export interface Namespace {
  readonly name: string;
  readonly members: Table<string>;
}

export interface ImportPlan {
  readonly module: string;
  readonly names: readonly { exported: string; local: string; isValue: boolean }[];
}

/** What `createSchema` needs beside the SDL. Values are expressions, or tables of names. */
export interface WiringPlan {
  readonly typeDefs: string;
  readonly enums: Table<string>;
  readonly scalars: Table<string>;
  readonly models: Table<Table<string>>;
  /** The loose object types, or true if all are. */
  readonly loose: true | readonly string[];
  readonly subgraphDefs: string | undefined;
  readonly requires: Table<Table<readonly string[]>>;
  readonly directives: Table<DirectiveWiring>;
  /** By type, then by interface: the fields that it inherits. */
  readonly inherited: Table<Table<readonly string[]>>;
  readonly outline: OutlinePlan;
}

/** The runtime's `Outline`. Its values are plain text. */
export interface OutlinePlan {
  readonly types: string;
  readonly scalars: Table<Table<string>>;
  readonly roots: Table<string>;
  /** The enums and custom scalars that a default may hold. */
  readonly defaulted: readonly string[];
}

export interface Plan {
  /** The name of `ResolversFor`, if the output has that type. */
  readonly perFileType: string | undefined;
  readonly imports: readonly ImportPlan[];
  /** The aliases that signatures are made of. */
  readonly prelude: TypePlan;
  readonly types: readonly TypePlan[];
  /** `Resolvers`, and what else spans the schema. */
  readonly whole: TypePlan;
  /** Second names for exports. */
  readonly synonyms: readonly { name: string; synonym: string; isValue: boolean }[];
  /** Undefined for an output that holds types only. */
  readonly wiring: WiringPlan | undefined;
}

/** What the runtime must know of a directive that users implement. */
export interface DirectiveWiring {
  /** Whether its guard adds to the context. */
  readonly givesContext: boolean;
  readonly guardsInputs: boolean;
  readonly unless: string | undefined;
}
