// Under graphql 17's `experimentalFragmentArguments`, a fragment has variables of its own, which each
// spread of it sets. The executor keeps them out of `info`, so they are worked out again here.
import {
  getArgumentValues,
  typeFromAST,
  versionInfo,
  type ArgumentNode,
  type DirectiveNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLResolveInfo,
  type VariableDefinitionNode,
} from 'graphql';
import { dictionary } from '../../common/objects.js';

type Spread = FragmentSpreadNode & { readonly arguments?: readonly ArgumentNode[] };

/** What one spread gives a fragment. Graphql 17 reads `sources` and `coerced`. */
export interface FragmentVariables {
  readonly spread: Spread;
  readonly sources: Readonly<Record<string, unknown>>;
  readonly coerced: Readonly<Record<string, unknown>>;
}

/** `getArgumentValues` as graphql 17 declares it. Version 16 ignores the last parameter. */
export const argumentValues = getArgumentValues as unknown as (
  definition: { readonly args: readonly object[] },
  node: FieldNode | DirectiveNode | FragmentSpreadNode,
  variables: GraphQLResolveInfo['variableValues'],
  fragmentVariables: FragmentVariables | undefined,
) => Record<string, unknown>;

export function hasFragmentArguments({ fragments }: GraphQLResolveInfo): boolean {
  return Object.values(fragments).some((fragment) => variablesDefinedBy(fragment).length > 0);
}

/** What `spread` gives the fragment's variables, if it has any. `outer` hold where the spread stands. */
export function bindFragment(
  fragment: FragmentDefinitionNode,
  spread: Spread,
  outer: FragmentVariables | undefined,
  { schema, variableValues }: GraphQLResolveInfo,
): FragmentVariables | undefined {
  const signatures = variablesDefinedBy(fragment).map(({ variable, type, defaultValue }) => ({
    name: variable.name.value,
    type: typeFromAST(schema, type),
    default: defaultValue && { literal: defaultValue },
  }));
  if (signatures.length === 0) return undefined;
  const sources = dictionary();
  for (const signature of signatures) {
    const value = spread.arguments?.find(({ name }) => name.value === signature.name)?.value;
    sources[signature.name] = { signature, value, fragmentVariableValues: outer };
  }
  const coerced = argumentValues({ args: signatures }, spread, variableValues, outer);
  return { spread, sources, coerced };
}

/** Graphql 16 can parse a fragment's variables, but runs the query as if they were not there. */
function variablesDefinedBy(fragment: {
  readonly variableDefinitions?: readonly VariableDefinitionNode[];
}): readonly VariableDefinitionNode[] {
  return (versionInfo.major >= 17 && fragment.variableDefinitions) || [];
}
