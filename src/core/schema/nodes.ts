import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type ASTNode,
  type ConstDirectiveNode,
  type ConstValueNode,
  type DocumentNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
  type TypeSystemDefinitionNode,
  type TypeSystemExtensionNode,
} from 'graphql';
import { usesOn } from '../../common/directive-uses.js';

export type Definition = TypeSystemDefinitionNode | TypeSystemExtensionNode;

export type TypeNode = TypeDefinitionNode | TypeExtensionNode;

export function documentOf(definitions: readonly Definition[]): DocumentNode {
  return { kind: Kind.DOCUMENT, definitions };
}

export function isTypeNode(node: ASTNode): node is TypeNode {
  return isTypeDefinitionNode(node) || isTypeExtensionNode(node);
}

export function isObjectNode(
  node: ASTNode,
): node is ObjectTypeDefinitionNode | ObjectTypeExtensionNode {
  return node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION;
}

/** The keyword that defines a type, whether or not `extend` stands before it. */
export function keywordOf(node: TypeNode): string {
  return KEYWORDS[definitionKindOf(node)];
}

export function definitionKindOf(node: TypeNode): TypeDefinitionNode['kind'] {
  return node.kind.replace('Extension', 'Definition') as TypeDefinitionNode['kind'];
}

const KEYWORDS = {
  [Kind.OBJECT_TYPE_DEFINITION]: 'type',
  [Kind.INTERFACE_TYPE_DEFINITION]: 'interface',
  [Kind.UNION_TYPE_DEFINITION]: 'union',
  [Kind.ENUM_TYPE_DEFINITION]: 'enum',
  [Kind.INPUT_OBJECT_TYPE_DEFINITION]: 'input',
  [Kind.SCALAR_TYPE_DEFINITION]: 'scalar',
};

/** A changed copy of a node. The node itself is kept for the next run. */
export function rewritten<Node extends object>(node: Node, changes: object): Node {
  return { ...node, ...changes };
}

interface WithDirectives {
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
}

/** A type, a field or an enum value of a built schema. */
export interface SchemaElement {
  readonly astNode?: WithDirectives | null | undefined;
  readonly extensionASTNodes?: readonly WithDirectives[];
}

/** The uses of a directive on an element, in its definition and in its extensions. */
export function directivesOn(element: SchemaElement, name: string): ConstDirectiveNode[] {
  // This runs for every field, and most have no directive.
  if (!element.astNode?.directives?.length && !element.extensionASTNodes?.length) return [];
  return usesOn(element).filter((use) => use.name.value === name);
}

const texts = new WeakMap<ASTNode, string | undefined>();

export function keepText(node: ASTNode, text: string | undefined): void {
  texts.set(node, text);
}

/** A definition as its source spells it. Undefined if that is untidy, or if the node is a copy. */
export function textOf(node: Definition): string | undefined {
  return texts.get(node);
}

export function argumentOf(
  directive: ConstDirectiveNode,
  name: string,
): ConstValueNode | undefined {
  return directive.arguments?.find((argument) => argument.name.value === name)?.value;
}

export const USUAL_ROOTS: Readonly<Record<string, string>> = {
  query: 'Query',
  mutation: 'Mutation',
  subscription: 'Subscription',
};

/** The types of queries, mutations and subscriptions, in that order. */
export function rootTypes(schema: GraphQLSchema): (GraphQLNamedType | null | undefined)[] {
  return [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
}

/** The name of each operation's root type, whether or not that type exists. */
export function rootNames(definitions: readonly Definition[]): Record<string, string> {
  const isExplicit = definitions.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const roots: Record<string, string> = isExplicit ? {} : { ...USUAL_ROOTS };
  for (const node of definitions) {
    if (node.kind !== Kind.SCHEMA_DEFINITION && node.kind !== Kind.SCHEMA_EXTENSION) continue;
    for (const { operation, type } of node.operationTypes ?? []) roots[operation] = type.name.value;
  }
  return roots;
}
