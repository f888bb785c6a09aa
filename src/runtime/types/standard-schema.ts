// The part of Standard Schema, version 1, that `validated` reads. Validators match it by shape.

/**
 * @example
 * let schema: StandardSchema;
 * schema = z.string(); // Compiles.
 * schema = v.string(); // So does valibot's.
 */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => ValidationResult | Promise<ValidationResult>;
    /** Exists in types only. */
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

/**
 * @example
 * let result: ValidationResult;
 * result = { value: 'Tern' };
 * result = { issues: [{ message: 'Too short.' }] };
 */
export type ValidationResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/**
 * @example
 * let issue: SchemaIssue;
 * issue = { message: 'Too short.', path: [0, 'quay'] }; // As zod gives it.
 * issue = { message: 'Too short.', path: [{ key: 0 }, { key: 'quay' }] }; // As valibot does.
 */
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

/**
 * What a schema says that it takes.
 *
 * @example
 * const length = z.string().transform((text) => text.length);
 * InputOf<typeof length>;
 * // string
 */
export type InputOf<Schema> = Declared<Schema, 'input'>;

/**
 * What a schema gives for a valid value.
 *
 * @example
 * const length = z.string().transform((text) => text.length);
 * OutputOf<typeof length>;
 * // number
 */
export type OutputOf<Schema> = Declared<Schema, 'output'>;
