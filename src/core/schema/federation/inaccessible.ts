import {
  isExecutableDefinitionNode,
  Kind,
  visit,
  type ASTNode,
  type DocumentNode,
  type TypeNode,
} from 'graphql';
import { isTypeNode, type Definition } from '../nodes.js';
import { readLinks } from './directive-names.js';

/** A subgraph as clients see it: without what is marked `@inaccessible`, or refers to such a type. */
export function withoutInaccessible(document: DocumentNode): DocumentNode {
  const definitions = document.definitions.filter(
    (node): node is Definition => !isExecutableDefinitionNode(node),
  );
  const spellings = readLinks(definitions).spellingsOf('inaccessible');
  const isMarked = (node: ASTNode): boolean =>
    'directives' in node && !!node.directives?.some(({ name }) => spellings.includes(name.value));
  const types = definitions.filter(isTypeNode);
  const hidden = new Set(types.filter(isMarked).map(({ name }) => name.value));
  const isHidden = (type: TypeNode): boolean =>
    type.kind === Kind.NAMED_TYPE ? hidden.has(type.name.value) : isHidden(type.type);

  // A union cannot be empty.
  const entities = types.flatMap(
    (node) => (node.name.value === '_Entity' && 'types' in node && node.types) || [],
  );
  if (entities.length > 0 && entities.every(isHidden)) hidden.add('_Entity').add('_Any');

  const hiddenParts = new Set<ASTNode>(types.filter(({ name }) => hidden.has(name.value)));
  return visit(document, {
    enter(node) {
      const type = node.kind === Kind.NAMED_TYPE ? node : 'type' in node && node.type;
      return hiddenParts.has(node) || isMarked(node) || (type && isHidden(type)) ? null : undefined;
    },
  });
}
