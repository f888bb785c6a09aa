import {
  getNamedType,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  isObjectType,
  Kind,
  type FieldNode,
  type GraphQLDirective,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type GraphQLType,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { ensure } from '../../common/objects.js';
import { Fingerprints } from './fingerprints.js';
import {
  argumentValues,
  bindFragment,
  hasFragmentArguments,
  type FragmentVariables,
} from './fragment-arguments.js';

/** A node of the query, with the variables of the fragment that holds it. */
interface Placed<Node> {
  readonly node: Node;
  readonly variables?: FragmentVariables | undefined;
}

/** For each object type that a value may turn out to have, the selections that would apply. */
export type Scope = Map<GraphQLObjectType, Placed<SelectionSetNode>[]>;

export interface Selected extends Placed<FieldNode> {
  readonly field: GraphQLField<unknown, unknown>;
}

/** The scope below the field that is being resolved. */
export function scopeOf(info: GraphQLResolveInfo): Scope {
  const found = hasFragmentArguments(info) ? selectedAt(info.path, info) : [];
  const places = found.length > 0 ? found : info.fieldNodes.map((node) => ({ node }));
  const field = { type: info.returnType };
  return scopeBelow(
    info.schema,
    places.map((place) => ({ ...place, field })),
  );
}

/** The scope below some selected fields. */
export function scopeBelow(
  schema: GraphQLSchema,
  selected: readonly (Placed<FieldNode> & { field: { type: GraphQLType } })[],
): Scope {
  const scope: Scope = new Map();
  for (const { field, node, variables } of selected) {
    if (!node.selectionSet) continue;
    const type = getNamedType(field.type);
    const possible = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
    for (const member of possible.filter(isObjectType)) {
      ensure(scope, member, () => []).push({ node: node.selectionSet, variables });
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
  let fingerprints: Fingerprints | undefined;
  for (const [type, selectionSets] of scope) {
    // Fragments may spread each other many times over, so each is read once for the same variables.
    const visited = new Map<SelectionSetNode, Set<string | undefined>>();
    const visit = ({ node: selectionSet, variables }: Placed<SelectionSetNode>): void => {
      const values =
        variables &&
        (fingerprints ??= new Fingerprints()).ofArguments(variables.coerced, variables.spread);
      const seen = ensure(visited, selectionSet, () => new Set());
      if (seen.has(values)) return;
      seen.add(values);
      for (const node of selectionSet.selections) {
        if (!isIncluded({ node, variables }, info)) continue;
        if (node.kind === Kind.FIELD) {
          const field = type.getFields()[node.name.value];
          if (field) ensure(byName, field.name, () => []).push({ field, node, variables });
        } else if (node.kind === Kind.INLINE_FRAGMENT) {
          const condition = node.typeCondition?.name.value ?? type.name;
          if (applies(info.schema, condition, type)) visit({ node: node.selectionSet, variables });
        } else {
          const fragment = info.fragments[node.name.value];
          if (!fragment || !applies(info.schema, fragment.typeCondition.name.value, type)) continue;
          const bound = bindFragment(fragment, node, variables, info);
          visit({ node: fragment.selectionSet, variables: bound });
        }
      }
    };
    selectionSets.forEach(visit);
  }
  return byName;
}

/** The field at `path`, found from the top of the operation: only that shows the spreads above it. */
function selectedAt(path: GraphQLResolveInfo['path'], info: GraphQLResolveInfo): Selected[] {
  const { prev, key, typename = '' } = path;
  if (typeof key === 'number') return prev ? selectedAt(prev, info) : [];
  const type = info.schema.getType(typename);
  if (!isObjectType(type)) return [];
  const selectionSets = prev
    ? scopeBelow(info.schema, selectedAt(prev, info)).get(type)
    : [{ node: info.operation.selectionSet }];
  return [...collectFields(info, new Map([[type, selectionSets ?? []]])).values()]
    .flat()
    .filter(({ node }) => (node.alias ?? node.name).value === key);
}

function isIncluded({ node, variables }: Placed<SelectionNode>, info: GraphQLResolveInfo): boolean {
  const conditionOf = (directive: GraphQLDirective): unknown => {
    const use = node.directives?.find(({ name }) => name.value === directive.name);
    return use && argumentValues(directive, use, info.variableValues, variables).if;
  };
  return (
    conditionOf(GraphQLSkipDirective) !== true && conditionOf(GraphQLIncludeDirective) !== false
  );
}
