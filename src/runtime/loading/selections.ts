import {
  getDirectiveValues,
  getNamedType,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  isObjectType,
  Kind,
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type GraphQLType,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { ensure } from '../../common/objects.js';

/** For each object type that a value may turn out to have, the selections that would apply. */
export type Scope = Map<GraphQLObjectType, Set<SelectionSetNode>>;

export interface Selected {
  readonly field: GraphQLField<unknown, unknown>;
  readonly node: FieldNode;
}

/** The scope below some selected fields. */
export function scopeBelow(
  schema: GraphQLSchema,
  selected: readonly { field: { type: GraphQLType }; node: FieldNode }[],
): Scope {
  const scope: Scope = new Map();
  for (const { field, node } of selected) {
    const type = getNamedType(field.type);
    const possible = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
    for (const member of possible.filter(isObjectType)) {
      if (node.selectionSet) ensure(scope, member, () => new Set()).add(node.selectionSet);
    }
  }
  return scope;
}

/** Whether a fragment on the type named `condition` applies to `type`. */
export function applies(
  schema: GraphQLSchema,
  condition: string,
  type: GraphQLObjectType,
): boolean {
  const named = schema.getType(condition);
  return named === type || (isAbstractType(named) && schema.isSubType(named, type));
}

/** The fields selected in a scope, by name. Graphql's own collector is private, and by alias. */
export function collectFields(info: GraphQLResolveInfo, scope: Scope): Map<string, Selected[]> {
  const byName = new Map<string, Selected[]>();
  for (const [type, selectionSets] of scope) {
    const visited = new Set<SelectionSetNode>();
    const visit = (selectionSet: SelectionSetNode): void => {
      if (visited.has(selectionSet)) return;
      visited.add(selectionSet);
      for (const node of selectionSet.selections) {
        if (!isIncluded(node, info)) continue;
        if (node.kind === Kind.FIELD) {
          const field = type.getFields()[node.name.value];
          if (field) ensure(byName, field.name, () => []).push({ field, node });
          continue;
        }
        const fragment =
          node.kind === Kind.FRAGMENT_SPREAD ? info.fragments[node.name.value] : node;
        const condition = fragment?.typeCondition?.name.value ?? type.name;
        if (fragment && applies(info.schema, condition, type)) visit(fragment.selectionSet);
      }
    };
    selectionSets.forEach(visit);
  }
  return byName;
}

function isIncluded(node: SelectionNode, { variableValues }: GraphQLResolveInfo): boolean {
  return (
    getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if !== true &&
    getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if !== false
  );
}
