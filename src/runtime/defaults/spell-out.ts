// On graphql 16, a schema that a server built may hold a default as the SDL spells it, and not as
// its internal value. Written into the query, the default is parsed like any other literal.
import {
  getNamedType,
  isInputObjectType,
  Kind,
  versionInfo,
  type ArgumentNode,
  type FieldNode,
  type GraphQLArgument,
  type GraphQLInputType,
  type GraphQLResolveInfo,
  type ObjectFieldNode,
  type ValueNode,
} from 'graphql';
import { own } from '../../common/objects.js';
import type { InputValue } from '../../common/input-values.js';

/** The field as if the query had written each default that it takes, outside its variables. */
export function spellOutDefaults(
  node: FieldNode,
  args: readonly GraphQLArgument[],
  variables: GraphQLResolveInfo['variableValues'],
): FieldNode {
  if (versionInfo.major >= 17) return node;

  function members<Member extends ArgumentNode | ObjectFieldNode>(
    kind: Member['kind'],
    inputs: readonly InputValue[],
    written: readonly Member[],
  ): Member[] {
    return inputs.flatMap(({ name, type, defaultValue, astNode }) => {
      const given = written.find((member) => member.name.value === name)?.value;
      const isLeftOut =
        !given || (given.kind === Kind.VARIABLE && own(variables, given.name.value) === undefined);
      const value = isLeftOut && defaultValue !== undefined ? astNode?.defaultValue : given;
      if (!value) return [];
      return { kind, name: { kind: Kind.NAME, value: name }, value: fill(value, type) } as Member;
    });
  }

  function fill(value: ValueNode, type: GraphQLInputType): ValueNode {
    const named = getNamedType(type);
    if (!isInputObjectType(named)) return value;
    if (value.kind === Kind.LIST) {
      return { ...value, values: value.values.map((item) => fill(item, named)) };
    }
    if (value.kind !== Kind.OBJECT) return value;
    const inputs = Object.values(named.getFields());
    return { ...value, fields: members(Kind.OBJECT_FIELD, inputs, value.fields) };
  }

  return { ...node, arguments: members(Kind.ARGUMENT, args, node.arguments ?? []) };
}
