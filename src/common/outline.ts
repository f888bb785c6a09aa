export type Kind = 'scalar' | 'enum' | 'object' | 'interface' | 'union' | 'input';

/** The names in a schema. With these, `createResolvers` need not build a schema that no one runs. */
export interface Outline {
  /**
   * A line for each type: its name, its kind, and its fields or values, with spaces between. It is
   * one string, because the compiler would check each key of an object.
   */
  readonly types: string;
  readonly scalars: Readonly<Record<string, ScalarDocs>>;
  readonly mutation?: string | undefined;
  readonly subscription?: string | undefined;
}

export interface ScalarDocs {
  readonly description?: string | null | undefined;
  readonly specifiedByURL?: string | null | undefined;
}

interface NamedType extends ScalarDocs {
  readonly name: string;
  readonly [Symbol.toStringTag]: string;
  getFields?(): object;
  getValues?(): readonly { name: string }[];
}

interface Schema {
  getTypeMap(): Readonly<Record<string, NamedType>>;
  getMutationType(): NamedType | null | undefined;
  getSubscriptionType(): NamedType | null | undefined;
}

const KINDS: Readonly<Record<string, Kind>> = {
  GraphQLScalarType: 'scalar',
  GraphQLEnumType: 'enum',
  GraphQLObjectType: 'object',
  GraphQLInterfaceType: 'interface',
  GraphQLUnionType: 'union',
};

export function outlineOf(schema: Schema): Outline {
  const lines: string[] = [];
  const scalars: Record<string, ScalarDocs> = {};
  for (const type of Object.values(schema.getTypeMap())) {
    const { name, description, specifiedByURL } = type;
    if (name.startsWith('__')) continue;
    const kind = KINDS[type[Symbol.toStringTag]] ?? 'input';
    const fields = kind === 'input' ? [] : Object.keys(type.getFields?.() ?? {});
    const values = type.getValues?.().map((value) => value.name) ?? [];
    lines.push([name, kind, ...fields, ...values].join(' '));
    if (kind === 'scalar') scalars[name] = { description, specifiedByURL };
  }
  const [mutation, subscription] = [schema.getMutationType(), schema.getSubscriptionType()];
  const types = lines.sort().join('\n');
  return { types, scalars, mutation: mutation?.name, subscription: subscription?.name };
}
