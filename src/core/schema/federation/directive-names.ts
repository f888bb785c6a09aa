import { Kind, valueFromASTUntyped, type ConstDirectiveNode } from 'graphql';
import { declarationOf, linkFrom, type Link } from '../../../common/links.js';
import { argumentOf, isTypeNode, type Definition } from '../nodes.js';

const STANDARD = new Set(
  `key external requires provides extends link shareable inaccessible override tag composeDirective
  interfaceObject authenticated requiresScopes policy context fromContext cost listSize cacheTag`.split(
    /\s+/,
  ),
);

const OF_VERSION_1 = ['key', 'external', 'requires', 'provides', 'extends', 'tag', 'inaccessible'];

/** The directives of federation that refuse a request, which a subgraph may enforce itself. */
export const GUARDS: readonly string[] = ['authenticated', 'requiresScopes', 'policy'];

/** How one subgraph spells the directives of federation, which `@link` can rename. */
export interface FederationDirectives {
  /** The names under which the standard directive may appear. */
  spellingsOf(standardName: string): string[];
  /** Whether a subgraph may use the directive without declaring it. */
  isImplied(name: string): boolean;
  /** Whether federation itself acts on it. One that is linked from another spec is the user's. */
  isStandard(name: string): boolean;
  /** The SDL that declares one of `GUARDS` under this name, unless the subgraph declares it. */
  declareGuard(name: string): string | undefined;
}

export function readLinks(definitions: readonly Definition[]): FederationDirectives {
  const links = definitions
    .flatMap((node) =>
      node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION
        ? (node.directives ?? [])
        : [],
    )
    .filter(({ name }) => name.value === 'link')
    .map(readLink);
  const federation = links.find(({ spec }) => spec === 'federation');
  const imported = new Set(links.flatMap(({ imports }) => [...imports.values()]));
  const isDeclared = (name: string): boolean =>
    definitions.some((node) => node.kind === Kind.DIRECTIVE_DEFINITION && node.name.value === name);

  function spellingsOf(standardName: string): string[] {
    const local = federation?.imports.get(standardName);
    // Federation 2 leaves a name that it does not import to the schema's own use.
    const bare = local ?? (federation && isDeclared(standardName) ? [] : standardName);
    return [bare, `${federation?.prefix ?? 'federation'}__${standardName}`].flat();
  }

  // The runtime passes a scope or a policy on as it is written, unless the subgraph has the scalar.
  const typeFor = (local: string): string =>
    definitions.some((node) => isTypeNode(node) && node.name.value === local) ? local : 'String';

  let standard: ReadonlySet<string> | undefined;
  const isInForce = (name: string): boolean =>
    !!federation || OF_VERSION_1.includes(name) || !isDeclared(name);
  return {
    spellingsOf,
    declareGuard: (name) =>
      isDeclared(name) ? undefined : declarationOf(name, federation, typeFor),
    isStandard: (name) =>
      (standard ??= new Set(['link', ...[...STANDARD].filter(isInForce).flatMap(spellingsOf)])).has(
        name,
      ),
    isImplied: (name) =>
      STANDARD.has(name) ||
      imported.has(name) ||
      links.some(({ prefix }) => name === prefix || name.startsWith(`${prefix}__`)),
  };
}

function readLink(link: ConstDirectiveNode): Link {
  return linkFrom((name) => {
    const value = argumentOf(link, name);
    return value && valueFromASTUntyped(value);
  });
}
