type Table = Readonly<Record<string, string | number>>;

/** Converts between an enum's GraphQL names and its internal values. */
export interface $EnumMapping<Values> {
  /** The internal values, in the schema's order. */
  readonly values: readonly Values[keyof Values][];
  /** Whether `value` is one of the internal values. */
  readonly is: (value: unknown) => value is Values[keyof Values];
  /** The GraphQL name of an internal value. */
  readonly toGraphQL: (value: Values[keyof Values]) => keyof Values;
  /** The internal value of a GraphQL name. */
  readonly fromGraphQL: <Name extends keyof Values>(name: Name) => Values[Name];
}

/** A source that is not `as const` would let any string through, so its members are refused. */
export type $Literal<Value> = string extends Value
  ? { 'declare the source of this enum': 'as const' }
  : `${number}` extends `${Value & number}`
    ? { 'declare the source of this enum': 'as const' }
    : Value;

/** The annotation on the generated constant states the type, which spares the compiler inferring it. */
export function $enumMapping(enumName: string, values: object): never {
  return mappingOf(enumName, values) as never;
}

export function mappingOf<Values>(enumName: string, values: Values): $EnumMapping<Values> {
  type Value = Values[keyof Values];
  const names = namesByValue(enumName, values as Table) as Map<unknown, keyof Values>;
  const refuse = (what: string, value: unknown): never => {
    throw new TypeError(`${String(value)} is not ${what} of the enum ${enumName}.`);
  };
  return {
    values: [...names.keys()] as Value[],
    is: (value): value is Value => names.has(value),
    toGraphQL: (value) => names.get(value) ?? refuse('an internal value', value),
    fromGraphQL: (name) =>
      Object.hasOwn(values as Table, name) ? values[name] : refuse('a name', name),
  };
}

/** Defers reading an imported enum's members, so that a bundler can drop the unused constant. */
export function $enumFrom<Values>(read: () => Values): Values {
  return read();
}

/** Refuses two names with one value: the generator cannot see inside an imported enum. */
export function namesByValue(enumName: string, values: Table): Map<string | number, string> {
  const names = new Map<string | number, string>();
  for (const [name, value] of Object.entries(values)) {
    const other = names.get(value);
    if (other !== undefined) {
      throw new Error(`${enumName}.${other} and ${enumName}.${name} have one value, ${value}.`);
    }
    names.set(value, name);
  }
  return names;
}
