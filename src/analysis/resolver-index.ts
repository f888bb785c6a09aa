// What a server's source says about its resolvers. Nothing here was learnt by running it.
import type { Span } from '../diagnostics/report.js';
import type { NameSpan } from '../diagnostics/suggest.js';

/** How the compiler can be told of a value: `typeof binding[keys[0]][keys[1]]...`. */
export interface Access {
  /** Absolute. */
  readonly file: string;
  /** The name that the file exports it under, which may be `default`, or else its top-level name. */
  readonly binding: string;
  readonly isExported: boolean;
  readonly keys: readonly string[];
}

/** One key of one type's resolver map, at the place where it is written. */
export interface WrittenResolver {
  readonly typeName: string;
  /** A field, an enum value, `__resolveType` and the like. Undefined for a scalar's implementation. */
  readonly key: string | undefined;
  readonly at: Span;
  /** Where the key and the type's name can be respelt. That is nowhere if they are computed or exported. */
  readonly keySpans: readonly NameSpan[];
  readonly typeSpans: readonly NameSpan[];
  /** Whether a generated resolver type is declared over it, so that the project's compiler checks it. */
  readonly isTyped: boolean;
  /** Undefined where no top-level binding leads to it, as inside a function. */
  readonly access: Access | undefined;
  /** For an enum's value, the internal value if it is a literal. */
  readonly literal?: string | number | undefined;
}

/** Code that could not be followed, and that may therefore hold resolvers. */
export interface Unfollowed {
  readonly at: Span;
  /** A plain sentence: "The key is computed." */
  readonly reason: string;
  /** Whether the keys were read, and only their way to the server is in doubt. */
  readonly keysAreKnown?: boolean;
  /** Whether it could hold this resolver. */
  mayHold(typeName: string, key: string | undefined): boolean;
}

export interface ResolverIndex {
  /** Those that the server gets, each place once, whether or not the schema has their type or key. */
  readonly resolvers: readonly WrittenResolver[];
  /** Those that are written and surely never reach the server, with a sentence that says why. */
  readonly lost: readonly { readonly resolver: WrittenResolver; readonly reason: string }[];
  /** For each key that two places surely resolve at once: those places, in source order. */
  readonly repeated: readonly (readonly WrittenResolver[])[];
  readonly unfollowed: readonly Unfollowed[];
  /** Whether the schema is built with `inheritResolversFromInterfaces`. */
  readonly inheritsFromInterfaces: boolean;
  /** The literal values that the source gives to a `__typename`. */
  readonly tags: ReadonlySet<string>;
  /** A place where `__typename` gets a value that is no literal, or a `typeResolver` is set. */
  readonly computedTag: Span | undefined;
}
