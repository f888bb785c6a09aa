import { Kind, parse, visit, type DirectiveDefinitionNode } from 'graphql';
import { directivesIn } from './members.js';
import { signatureOf } from './merge-definitions.js';
import type { Definition } from './nodes.js';

const DEFINITIONS = `
  directive @resolver on FIELD_DEFINITION | INTERFACE | UNION
  directive @transition(on: String!, to: String!) repeatable on ENUM_VALUE
`;

/** genever's directives, without any that the schema defines in a way of its own. */
export function ownDirectives(definitions: readonly Definition[]): DirectiveDefinitionNode[] {
  const ours = parse(DEFINITIONS, { noLocation: true }).definitions as DirectiveDefinitionNode[];
  return ours.filter((own) =>
    definitions.every(
      (node) => !defines(node, [own.name.value]) || signatureOf(node) === signatureOf(own),
    ),
  );
}

export function defines(node: Definition, directiveNames: readonly string[]): boolean {
  return node.kind === Kind.DIRECTIVE_DEFINITION && directiveNames.includes(node.name.value);
}

/** Removes every use of the named directives. */
export function stripDirectives(
  definitions: readonly Definition[],
  names: readonly string[],
): Definition[] {
  return definitions.flatMap((node) => {
    // Visiting is slow, and most definitions have nothing to remove.
    if (!directivesIn(node).some(({ use }) => names.includes(use.name.value))) return node;
    const stripped = visit(node, {
      Directive: ({ name }) => (names.includes(name.value) ? null : undefined),
    });
    return isEmptyExtension(stripped) ? [] : stripped;
  });
}

/** What is left of `extend union Pet @resolver`, which would not parse. */
function isEmptyExtension(node: Definition): boolean {
  const isEmpty = (value: unknown): boolean => !Array.isArray(value) || value.length === 0;
  return node.kind.endsWith('Extension') && Object.values(node).every(isEmpty);
}
