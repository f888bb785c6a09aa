// A subgraph's SDL uses federation's directives without declaring them. Tools that print a schema
// and build it again, as `mergeSchemas` does, refuse such a schema.
import {
  isTypeDefinitionNode,
  Kind,
  valueFromASTUntyped,
  type ConstDirectiveNode,
  type DefinitionNode,
} from 'graphql';
import { linkFrom, type Link } from '../../common/links.js';
import { own } from '../../common/objects.js';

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

/** SDL for the directives of federation that `definitions` use and lack, and for their types. */
export function missingDeclarations(definitions: readonly DefinitionNode[]): string {
  const uses = usesIn(definitions as readonly Annotated[]);
  const links = uses.filter(({ name }) => name.value === 'link').map(readLink);
  const federation = links.find(({ spec }) => spec === 'federation');
  const defined = new Set(definitions.map(definedName));
  const lines: string[] = [];
  const define = (name: string, sdl: string): void => {
    if (!defined.has(name)) lines.push(sdl);
    defined.add(name);
  };

  for (const name of new Set(uses.map((use) => use.name.value))) {
    const signature = own(SIGNATURES, standardNameOf(name, federation));
    if (!signature || defined.has(`@${name}`)) continue;
    const spelt = signature.replace(/\$(\w+)/g, (_, type: string) => {
      const local = name === 'link' ? `link__${type}` : localNameOf(type, federation);
      define(
        local,
        type === 'Purpose' ? `enum ${local} { SECURITY EXECUTION }` : `scalar ${local}`,
      );
      return local;
    });
    define(`@${name}`, `directive @${name} ${spelt}`);
  }
  return lines.join('\n');
}

interface Annotated {
  readonly directives?: readonly ConstDirectiveNode[];
  readonly fields?: readonly Annotated[];
  readonly arguments?: readonly Annotated[];
  readonly values?: readonly Annotated[];
}

/** Graphql's `visit` would slow the start. */
function usesIn(
  nodes: readonly Annotated[],
  uses: ConstDirectiveNode[] = [],
): ConstDirectiveNode[] {
  for (const node of nodes) {
    if (node.directives) uses.push(...node.directives);
    usesIn(node.fields ?? node.arguments ?? node.values ?? [], uses);
  }
  return uses;
}

function readLink(link: ConstDirectiveNode): Link {
  return linkFrom((argument) => {
    const value = link.arguments?.find(({ name }) => name.value === argument)?.value;
    return value && valueFromASTUntyped(value);
  });
}

function definedName(node: DefinitionNode): string | undefined {
  if (node.kind === Kind.DIRECTIVE_DEFINITION) return `@${node.name.value}`;
  return isTypeDefinitionNode(node) ? node.name.value : undefined;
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
