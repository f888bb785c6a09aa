// What the audit and the process that loads a server's module tell each other.

/** The file descriptor of the answer. A module may well use stdout and `process.send` itself. */
export const ANSWER_FD = 3;

export interface LoadRequest {
  /** Absolute. */
  readonly file: string;
  readonly exportName: string | undefined;
  readonly tsconfigPath: string;
  /** The modules under the config's `require`. */
  readonly required: readonly string[];
  readonly configFolder: string;
}

export interface LoadedResolver {
  readonly typeName: string;
  /** A field, an enum value, `__resolveType` and the like. Undefined for a scalar's implementation. */
  readonly key: string | undefined;
  /** For an enum's value, the internal value if it is a string or a number. */
  readonly literal?: string | number | undefined;
  /** The types that have the same function under this key. */
  readonly sharedWith?: readonly string[] | undefined;
  /** Whether it is a member of a class, which may have helpers beside its resolvers. */
  readonly isOfClass?: boolean;
  /** Whether it has `subscribe`, without which it serves no subscription. */
  readonly subscribes?: boolean;
  /** Whether it is no function, and so resolves no field. */
  readonly isInert?: boolean | undefined;
}

export interface LoadedServer {
  readonly form: 'schema' | 'maps';
  /** Those of the schema, or the keys of the maps. */
  readonly typeNames: readonly string[];
  readonly resolvers: readonly LoadedResolver[];
  /** Whether it came from `createSchema` or `createResolvers`. */
  readonly isWired: boolean;
}

/** A failure is the rest of a sentence that starts with the module's name. */
export type LoadAnswer = { readonly server: LoadedServer } | { readonly failure: string };
