import {
  doTypesOverlap,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isTypeSubTypeOf,
  isUnionType,
  Kind,
  TypeNameMetaFieldDef,
  type GraphQLCompositeType,
  type GraphQLOutputType,
  type GraphQLSchema,
  type SelectionNode,
} from 'graphql';
import { ensure, own } from '../../../common/objects.js';

export interface SelectedField {
  readonly type: GraphQLOutputType;
  /** The values that `__typename` can have, where they are known. */
  readonly typeNames?: readonly string[] | undefined;
  /** Whether it may be absent, as in a fragment that does not apply. */
  readonly conditional: boolean;
  /** What the gateway sends of the field's value: one of these, by the value's type. */
  readonly below?: readonly FieldSet[] | undefined;
}

export type FieldSet = ReadonlyMap<string, SelectedField>;

interface Collected {
  readonly type: GraphQLOutputType;
  conditional: boolean;
  readonly below: SelectionNode[];
}

export interface SelectOptions {
  /** Whether a nested value that does not select `__typename` has it as a conditional field. */
  readonly offersTypeName: boolean;
}

/** What a gateway sends for a selection on `owner`. It need not send an unselected `__typename`. */
export function selectFields(
  schema: GraphQLSchema,
  owner: GraphQLCompositeType,
  selections: readonly SelectionNode[],
  { offersTypeName }: SelectOptions,
): FieldSet {
  const ids = new Map<SelectionNode, number>();

  function collect(
    type: GraphQLCompositeType,
    nodes: readonly SelectionNode[],
  ): Map<string, Collected> {
    const found = new Map<string, Collected>();
    const visit = (node: SelectionNode, on: GraphQLCompositeType, conditional: boolean): void => {
      if (node.kind === Kind.INLINE_FRAGMENT) {
        const narrowed = schema.getType(node.typeCondition?.name.value ?? on.name);
        if (!isCompositeType(narrowed) || !doTypesOverlap(schema, on, narrowed)) return;
        const applies = isTypeSubTypeOf(schema, on, narrowed);
        for (const inner of node.selectionSet.selections)
          visit(inner, applies ? on : narrowed, conditional || !applies);
      } else if (node.kind === Kind.FIELD) {
        const name = node.name.value;
        const fields = isUnionType(on) ? undefined : on.getFields();
        const field = name === '__typename' ? TypeNameMetaFieldDef : own(fields, name);
        if (!field) return;
        const entry = ensure(found, name, () => ({ type: field.type, conditional, below: [] }));
        entry.conditional &&= conditional;
        entry.below.push(...(node.selectionSet?.selections ?? []));
      }
    };
    for (const node of nodes) visit(node, type, false);
    return found;
  }

  /** Types that select alike share a field set, so that a wide interface gives a short type. */
  function select(
    types: readonly GraphQLCompositeType[],
    nodes: readonly SelectionNode[],
    addsTypeName = false,
  ): FieldSet[] {
    const groups = new Map<string, { found: Map<string, Collected>; typeNames: string[] }>();
    for (const type of types) {
      const found = collect(type, nodes);
      if (addsTypeName && !found.has('__typename'))
        found.set('__typename', { type: TypeNameMetaFieldDef.type, conditional: true, below: [] });
      const signature = [...found].map(([name, entry]) => [
        name,
        entry.conditional,
        String(entry.type),
        entry.below.map((node) => ensure(ids, node, () => ids.size)),
      ]);
      const group = ensure(groups, JSON.stringify(signature), () => ({ found, typeNames: [] }));
      if (!isAbstractType(type)) group.typeNames.push(type.name);
    }
    return [...groups.values()].map(
      ({ found, typeNames }) =>
        new Map(
          [...found].map(([name, { type, conditional, below }]) => [
            name,
            name === '__typename' && typeNames.length > 0
              ? { type, conditional, typeNames }
              : { type, conditional, below: selectBelow(type, below) },
          ]),
        ),
    );
  }

  function selectBelow(
    type: GraphQLOutputType,
    nodes: readonly SelectionNode[],
  ): FieldSet[] | undefined {
    const named = getNamedType(type);
    if (!isCompositeType(named)) return undefined;
    // Every implementer of an interface may live in other subgraphs.
    const members = isAbstractType(named) ? schema.getPossibleTypes(named) : [];
    return select(members.length > 0 ? members : [named], nodes, offersTypeName);
  }

  return select([owner], selections)[0] ?? new Map();
}
