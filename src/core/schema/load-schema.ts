import {
  isEnumType,
  parse,
  print,
  specifiedScalarTypes,
  type ConstDirectiveNode,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import type { Report, SourceText } from '../../diagnostics/report.js';
import { checkAppliedDirectives, checkDirectiveValues } from './check-applied-directives.js';
import { moveBlockDirectives } from './federation/block-directives.js';
import { completeSubgraph, PROTOCOL_NAMES } from './federation/complete-subgraph.js';
import { GUARDS, readLinks } from './federation/directive-names.js';
import { readFederatedTypes, type FederatedType } from './federation/read-entities.js';
import { addImpliedRoots, promoteOrphanExtensions } from './implied-definitions.js';
import { NO_LENIENCY, type Leniency } from './leniency.js';
import { unaffectedBy } from './lost-definitions.js';
import { OF_GRAPHQL } from './members.js';
import { mergeDefinitions } from './merge-definitions.js';
import { directivesOn, isTypeNode, textOf, type Definition, type SchemaElement } from './nodes.js';
import { defines, ownDirectives, stripDirectives } from './own-directives.js';
import { parseSources } from './parse-sources.js';
import type { PieceCache } from './pieces.js';
import { readTransitions, type Transitions } from './read-transitions.js';
import { SourceFiles } from './source-files.js';
import { buildValidatedSchema } from './validate.js';

export interface LoadedSchema {
  readonly graphql: GraphQLSchema;
  /** The types that the SDL defines, in its order. */
  readonly types: readonly GraphQLNamedType[];
  readonly files: SourceFiles;
  /** The SDL without genever's directives. */
  readonly typeDefs: string;
  /** By enum. */
  readonly machines: ReadonlyMap<string, Transitions>;
  readonly subgraph: Subgraph | undefined;
  /** The directives that the SDL puts on scalars such as `ID`. `graphql` has dropped them. */
  readonly usesOnBuiltIns: readonly ConstDirectiveNode[];
  /** Whether the directive is one of genever's. */
  isOwnDirective(name: string): boolean;
  /** Whether it is GraphQL's, genever's or federation's, and so is not the user's to enforce. */
  isStandardDirective(name: string): boolean;
  /** Whether genever's `@resolver` is on the type or field. */
  hasResolverDirective(element: SchemaElement): boolean;
}

export interface Subgraph {
  /** The SDL that makes `typeDefs` a whole schema. */
  readonly completion: string;
  readonly types: ReadonlyMap<string, FederatedType>;
  /** For each guard of federation, by its standard name, the names that it may have here. */
  readonly guards: ReadonlyMap<string, readonly string[]>;
}

interface LoadOptions {
  readonly leniency?: Leniency;
  /** Directives that the sources may use without declaring them. */
  readonly knownDirectives?: readonly string[];
  /** Whether the config lists a directive. A wrong argument to one that it lists is an error. */
  readonly isListed?: (name: string) => boolean;
  /** Whether the resolvers implement a directive. A guard of federation is then declared. */
  readonly isImplemented?: (name: string) => boolean;
  /** Whether a server may be built from `typeDefs`. */
  readonly isServed?: boolean;
  readonly cache?: PieceCache | undefined;
}

/** Turns sources into one schema. If the report gains errors, that schema is not valid. */
export function loadSchema(
  sources: readonly SourceText[],
  isSubgraph: boolean,
  report: Report,
  {
    leniency = NO_LENIENCY,
    knownDirectives = [],
    isListed,
    isImplemented = () => false,
    isServed = false,
    cache,
  }: LoadOptions = {},
): LoadedSchema | undefined {
  const { pathByNode, lost = [] } = parseSources(sources, report, cache) ?? {};
  if (lost.length > 0) report.admits = unaffectedBy(lost);
  if (pathByNode?.size === 0) report.add('no-schema', 'The schema holds no definitions.');
  if (!pathByNode?.size) return undefined;
  const parsed = [...pathByNode.keys()];

  const own = ownDirectives(parsed);
  const ownNames = own.map(({ name }) => name.value);
  const written = parsed.filter((node) => !defines(node, ownNames));
  const blocks = isSubgraph ? moveBlockDirectives(written) : written;
  const merged = mergeDefinitions(blocks, leniency, report);
  // In a subgraph, `extend` without a base tells the gateway that the type lives elsewhere.
  const definitions = isSubgraph
    ? merged
    : addImpliedRoots(promoteOrphanExtensions(merged, leniency, report), leniency, report);
  const links = isSubgraph ? readLinks(definitions) : undefined;
  const completion = links && completeSubgraph(definitions, links);
  const guards = new Map(GUARDS.map((name) => [name, links?.spellingsOf(name) ?? []]));
  // These stay out of `typeDefs`, which composition reads.
  const declarations = [...guards.values()]
    .flat()
    .filter(isImplemented)
    .map((name) => links?.declareGuard(name));
  const implied = [completion, ...declarations].flatMap((sdl) =>
    sdl ? (parse(sdl, { noLocation: true }).definitions as Definition[]) : [],
  );

  const graphql = buildValidatedSchema(
    [...definitions, ...implied, ...own],
    (name) => knownDirectives.includes(name) || !!links?.isImplied(name),
    leniency,
    report,
  );
  if (!graphql) return undefined;
  // genever's own directives have checks of their own.
  checkDirectiveValues(
    graphql,
    definitions,
    (name) => (ownNames.includes(name) ? undefined : isListed?.(name) ? 'error' : 'warning'),
    report,
  );
  if (isServed) checkAppliedDirectives(written, ownNames, isSubgraph, report);

  const types = typesInOrder(graphql, definitions).filter(
    ({ name }) => !isSubgraph || !PROTOCOL_NAMES.includes(name),
  );
  const machines = new Map<string, Transitions>();
  for (const type of ownNames.includes('transition') ? types.filter(isEnumType) : []) {
    const transitions = readTransitions(type, report);
    if (transitions) machines.set(type.name, transitions);
  }
  let typeDefs: string | undefined;
  return {
    graphql,
    types,
    files: new SourceFiles(pathByNode, links?.spellingsOf('key') ?? []),
    get typeDefs() {
      return (typeDefs ??= printTypeDefs(stripDirectives(definitions, ownNames)));
    },
    machines,
    subgraph: links && {
      completion: completion ?? '',
      types: readFederatedTypes(graphql, links, report),
      guards,
    },
    usesOnBuiltIns: usesOnBuiltIns(written),
    isOwnDirective: (name) => ownNames.includes(name),
    isStandardDirective: (name) =>
      [...OF_GRAPHQL, ...ownNames].includes(name) || !!links?.isStandard(name),
    hasResolverDirective: (element) =>
      ownNames.includes('resolver') && directivesOn(element, 'resolver').length > 0,
  };
}

/** The SDL that servers load. Graphql's printer is slow, so unchanged text is copied. */
function printTypeDefs(definitions: readonly Definition[]): string {
  return definitions.map((node) => textOf(node) ?? print(node)).join('\n\n');
}

function usesOnBuiltIns(definitions: readonly Definition[]): ConstDirectiveNode[] {
  const names = new Set(specifiedScalarTypes.map(({ name }) => name));
  return definitions
    .filter(isTypeNode)
    .flatMap(({ name, directives = [] }) => (names.has(name.value) ? directives : []));
}

function typesInOrder(
  schema: GraphQLSchema,
  definitions: readonly Definition[],
): GraphQLNamedType[] {
  const names = new Set(definitions.filter(isTypeNode).map(({ name }) => name.value));
  // Graphql keeps its own types in place of any of the same name, and those have no node.
  return [...names].flatMap((name) => schema.getType(name) ?? []).filter(({ astNode }) => astNode);
}
