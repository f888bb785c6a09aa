// The part of Standard Schema, version 1, that `validated` reads. Validators match it by shape.

export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>;
    /** Exists in types only. */
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

export type Verdict =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Declared<Schema, Side extends string> = Schema extends {
  readonly '~standard': { readonly types?: infer Types };
}
  ? NonNullable<Types> extends Readonly<Record<Side, infer Type>>
    ? Type
    : unknown
  : unknown;

/** What a schema says that it takes. */
export type InputOf<Schema> = Declared<Schema, 'input'>;

/** What a schema gives for a valid value. */
export type OutputOf<Schema> = Declared<Schema, 'output'>;
