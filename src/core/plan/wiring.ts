import {
  getNamedType,
  isInputObjectType,
  isObjectType,
  isSpecifiedScalarType,
  Kind,
  type ConstValueNode,
  type GraphQLType,
  type GraphQLSchema,
} from 'graphql';
import { inputsWithDefaults } from '../schema/defaults.js';
import type { Rules } from '../model/rules.js';

type Table<Value> = (readonly [key: string, value: Value])[];

/** What the runtime is told about the types. Each table is keyed by a type's name. */
export interface WiringPlan {
  /** A model's properties by field, where the two differ. */
  readonly models: Table<Table<string>>;
  /** The loose object types, or true if all are. */
  readonly loose: true | readonly string[];
  /** The fields that each `@requires` asks for. */
  readonly requires: Table<Table<readonly string[]>>;
  /** The fields that the type inherits from each interface. */
  readonly inherited: Table<Table<readonly string[]>>;
  /** The enums and custom scalars that a default may hold. */
  readonly defaulted: readonly string[];
}

export function planWiring(rules: Rules): WiringPlan {
  const { schema, settings } = rules;
  const objects = schema.types.filter(isObjectType);
  const models = objects
    .filter((type) => rules.hasModel(type))
    .flatMap((type) => {
      const renames = rules.renamesOf(type.name, rules.fieldsOf(type));
      return renames.length > 0 || !rules.isLoose(type) ? [[type.name, renames] as const] : [];
    });
  const requires = schema.types.flatMap((type) => {
    const byField = rules.federated(type)?.requires;
    if (!byField?.size || !(isObjectType(type) || rules.isLoose(type))) return [];
    const rows = [...byField].map(([name, fields]) => [name, [...fields.keys()]] as const);
    return [[type.name, rows] as const];
  });
  const inherited = objects.flatMap((type) => {
    const offers = rules.inheritance
      .offersTo(type)
      .map(({ from, fields }) => [from.name, fields.map(({ name }) => name)] as const);
    return offers.length > 0 ? [[type.name, offers] as const] : [];
  });
  const loose =
    settings.loose.isAll || objects.filter((type) => rules.isLoose(type)).map(({ name }) => name);
  return { models, loose, requires, inherited, defaulted: leavesInDefaults(schema.graphql) };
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
