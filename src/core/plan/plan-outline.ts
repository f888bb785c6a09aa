import {
  getNamedType,
  isInputObjectType,
  isSpecifiedScalarType,
  Kind,
  type ConstValueNode,
  type GraphQLType,
  type GraphQLSchema,
} from 'graphql';
import { outlineOf } from '../../common/outline.js';
import { inputsWithDefaults } from '../schema/input-values.js';
import type { OutlinePlan, Table } from './plan.js';

export function planOutline(schema: GraphQLSchema): OutlinePlan {
  const { types, scalars, mutation, subscription } = outlineOf(schema);
  // A built-in scalar's documentation differs with the version of graphql.
  const custom = Object.entries(scalars).filter(([name]) => schema.getType(name)?.astNode);
  return {
    types,
    scalars: custom.map(([name, docs]) => [name, textsIn(docs)]),
    roots: textsIn({ mutation, subscription }),
    defaulted: leavesInDefaults(schema),
  };
}

function textsIn(record: object): Table<string> {
  return Object.entries(record).filter((entry): entry is [string, string] => !!entry[1]);
}

function leavesInDefaults(schema: GraphQLSchema): string[] {
  const names = new Set<string>();
  function add(value: ConstValueNode | undefined, declared: GraphQLType | undefined): void {
    const type = getNamedType(declared);
    if (!value || !type || value.kind === Kind.NULL || isSpecifiedScalarType(type)) return;
    if (!isInputObjectType(type)) names.add(type.name);
    else if (value.kind === Kind.LIST) for (const item of value.values) add(item, type);
    else if (value.kind === Kind.OBJECT)
      for (const field of value.fields) add(field.value, type.getFields()[field.name.value]?.type);
  }
  for (const { astNode, type } of inputsWithDefaults(schema)) add(astNode?.defaultValue, type);
  return [...names].sort();
}
