// A subgraph's SDL uses federation's directives without declaring them. Tools that print a schema
// and build it again, as `mergeSchemas` does, refuse such a schema.
import {
  isTypeDefinitionNode,
  Kind,
  valueFromASTUntyped,
  type ConstDirectiveNode,
  type DefinitionNode,
} from 'graphql';
import { declarationOf, linkFrom, type Link } from '../../common/links.js';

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
    if (defined.has(`@${name}`)) continue;
    const declaration = declarationOf(name, federation, (local, type) => {
      define(
        local,
        type === 'Purpose' ? `enum ${local} { SECURITY EXECUTION }` : `scalar ${local}`,
      );
      return local;
    });
    if (declaration) define(`@${name}`, declaration);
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
