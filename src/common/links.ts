// What `@link` brings into a subgraph. The generator types a directive's arguments by the same
// declaration that the runtime reads them by.

/** What one `@link` of a subgraph says. No name in it has an `@`. */
export interface Link {
  /** The name in its URL, such as `federation`. */
  readonly spec: string;
  /** What is not imported goes by `prefix__name`. */
  readonly prefix: string;
  /** The subgraph's names for what it imports, by the spec's names. */
  readonly imports: ReadonlyMap<string, string>;
}

/** `read` gives the plain value of one of the directive's arguments. */
export function linkFrom(read: (argument: string) => unknown): Link {
  const bare = (name: unknown): string => String(name).replace('@', '');
  const spec = /([^/]+)\/v\d+\.\d+\/?$/.exec(String(read('url')))?.[1] ?? '';
  const entries = [read('import') ?? []].flat().map((entry): [string, string] => {
    const { name = entry, as } = Object(entry) as { name?: unknown; as?: unknown };
    return [bare(name), bare(as ?? name)];
  });
  return { spec, prefix: bare(read('as') ?? spec), imports: new Map(entries) };
}

const ON_DATA = 'on FIELD_DEFINITION | OBJECT | INTERFACE | SCALAR | ENUM';
const ON_ANY = `${ON_DATA} | UNION | ARGUMENT_DEFINITION | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION`;

/** What follows each directive's name. `$Name` is a type of the same spec. */
const SIGNATURES: Readonly<Record<string, string>> = {
  link: '(url: String, as: String, for: $Purpose, import: [$Import]) repeatable on SCHEMA',
  key: '(fields: $FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE',
  requires: '(fields: $FieldSet!) on FIELD_DEFINITION',
  provides: '(fields: $FieldSet!) on FIELD_DEFINITION',
  external: '(reason: String) on OBJECT | FIELD_DEFINITION',
  extends: 'on OBJECT | INTERFACE',
  shareable: 'repeatable on OBJECT | FIELD_DEFINITION',
  inaccessible: ON_ANY,
  tag: `(name: String!) repeatable ${ON_ANY} | SCHEMA`,
  override: '(from: String!, label: String) on FIELD_DEFINITION',
  composeDirective: '(name: String) repeatable on SCHEMA',
  interfaceObject: 'on OBJECT',
  authenticated: ON_DATA,
  requiresScopes: `(scopes: [[$Scope!]!]!) ${ON_DATA}`,
  policy: `(policies: [[$Policy!]!]!) ${ON_DATA}`,
  context: '(name: String!) repeatable on INTERFACE | OBJECT | UNION',
  fromContext: '(field: $ContextFieldValue) on ARGUMENT_DEFINITION',
  cost: '(weight: Int!) on ARGUMENT_DEFINITION | ENUM | FIELD_DEFINITION | INPUT_FIELD_DEFINITION | OBJECT | SCALAR',
  listSize:
    '(assumedSize: Int, slicingArguments: [String!], sizedFields: [String!], requireOneSlicingArgument: Boolean = true) on FIELD_DEFINITION',
  cacheTag: '(format: String!) repeatable on FIELD_DEFINITION | OBJECT',
};

/**
 * The SDL that declares a directive under the subgraph's name for it, if it is federation's.
 * `typeFor` gives the type to write in place of each of the spec's own.
 */
export function declarationOf(
  name: string,
  federation: Link | undefined,
  typeFor: (localName: string, standardName: string) => string,
): string | undefined {
  const standard = standardNameOf(name, federation);
  if (!Object.hasOwn(SIGNATURES, standard)) return undefined;
  const signature = SIGNATURES[standard]?.replace(/\$(\w+)/g, (_, type: string) =>
    typeFor(name === 'link' ? `link__${type}` : localNameOf(type, federation), type),
  );
  return signature && `directive @${name} ${signature}`;
}

function standardNameOf(directive: string, federation: Link | undefined): string {
  for (const [standard, local] of federation?.imports ?? []) {
    if (local === directive) return standard;
  }
  const prefix = `${federation?.prefix ?? 'federation'}__`;
  return directive.startsWith(prefix) ? directive.slice(prefix.length) : directive;
}

/** Federation 1 has no link, and calls its one type `_FieldSet`. */
function localNameOf(type: string, federation: Link | undefined): string {
  if (!federation) return `_${type}`;
  return federation.imports.get(type) ?? `${federation.prefix}__${type}`;
}
