import type { GraphQLEnumType } from 'graphql';
import { exportOf } from '../config/settings.js';
import { literal, union } from './literals.js';
import { looseLeafValue } from './loose/plan-values.js';
import { asIdentifier, isKeyword } from './names.js';
import type { Alias, EnumPlan, MachinePlan, Namespace, Table } from './plan.js';
import type { Planned } from './planned.js';
import type { Scope } from './scope.js';

export function planEnum(type: GraphQLEnumType, scope: Scope): Planned {
  const { rules, names, imports } = scope;
  const { enumValues, enumModule } = rules.settings;
  const name = names.of(type.name);
  const isLoose = rules.isLoose(type);
  const sourceSpec = enumModule
    ? exportOf(enumModule, type.name)
    : enumValues.get(type.name)?.source;
  const source = sourceSpec && imports.resolve(sourceSpec, { isValue: true });
  const members = source
    ? type
        .getValues()
        .map((value) => ({ name: value.name, value: `${source}.${value.name}`, doc: value }))
    : literalMembers(type, scope);

  const respelled = source ? undefined : respell(type, scope);
  let form: EnumPlan['form'] = respelled
    ? { kind: 'respelled', names: respelled }
    : { kind: 'literals' };
  if (source) form = isLoose ? { kind: 'adopted', source } : { kind: 'imported' };
  const valuesName =
    form.kind === 'literals' || form.kind === 'imported' ? name : `${type.name}$Values`;
  const alternatives =
    form.kind === 'adopted'
      ? [`(typeof ${source})[keyof typeof ${source}]`]
      : members.map(({ value }) => (source ? `$Literal<typeof ${value}>` : value));

  const aliases: Alias[] = [{ name, alternatives, doc: type }];
  const resolversName = isLoose ? names.of(`${type.name}/Resolvers`) : undefined;
  if (resolversName) {
    const map = members.map((member) => ({ name: member.name, type: 'any', optional: true }));
    aliases.push(...looseLeafValue(type, scope), { name: resolversName, alternatives: [map] });
  }
  const isMapped = members.some((member) => member.value !== literal(member.name));
  return {
    aliases,
    entry: resolversName ? { name: type.name, type: resolversName, optional: true } : undefined,
    ...(!rules.typesOnly && {
      enum: {
        name,
        schemaName: type.name,
        doc: type,
        valuesName,
        members,
        form,
        mappingName: names.of(`${type.name}/Mapping`),
        machine: planMachine(type, scope),
      },
    }),
    namespace: isLoose && !source ? memberTypes(name, members, respelled) : undefined,
    wiring: { enum: isMapped ? valuesName : undefined },
  };
}

function literalMembers(type: GraphQLEnumType, { rules, report }: Scope): EnumPlan['members'] {
  const { enumValues, enumCase } = rules.settings;
  const given = enumValues.get(type.name)?.values;
  const derive = enumCase.byType.get(type.name) ?? enumCase.all;
  const namesByValue = new Map<string, string>();
  return type.getValues().map((member) => {
    const value = literal(given?.get(member.name) ?? derive?.(member.name) ?? member.name);
    const other = type.getValue(namesByValue.get(value) ?? '');
    if (other) {
      report.add(
        'duplicate-enum-value',
        `${type.name}.${other.name} and ${type.name}.${member.name} are both ${value}.`,
        {
          at: member.astNode,
          related: [{ message: 'The other name.', at: other.astNode }],
        },
      );
    }
    namesByValue.set(value, member.name);
    return { name: member.name, value, doc: member };
  });
}

/** GraphQL names by respelled name. A member keeps its spelling where another has the new one. */
function respell(type: GraphQLEnumType, { rules }: Scope): Table<string> | undefined {
  const { spelling, stockSpelling } = rules.settings;
  const { enumMember } = rules.isLoose(type) ? stockSpelling : spelling;
  const table = type.getValues().map(({ name }) => [asIdentifier(enumMember(name)), name] as const);
  if (table.every(([wanted, name]) => wanted === name)) return undefined;
  const uses = new Map<string, number>();
  for (const name of table.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return table.map(([wanted, name]) => [uses.get(wanted) === 1 ? wanted : name, name]);
}

/** typescript-resolvers' enums are TypeScript's, whose members are types too. */
function memberTypes(
  name: string,
  members: EnumPlan['members'],
  respelled: Table<string> = [],
): Namespace {
  const values = new Map(members.map((member) => [member.name, member.value]));
  for (const [second, first] of respelled) values.set(second, values.get(first) ?? union([]));
  return { name, members: [...values].filter(([member]) => !isKeyword(member)) };
}

function planMachine(type: GraphQLEnumType, { rules, names }: Scope): MachinePlan | undefined {
  const table = rules.schema.machines.get(type.name);
  if (!table) return undefined;
  const [initial = ''] = table.keys();
  return {
    name: names.of(`${type.name}/Machine`),
    tableName: `${type.name}$Transitions`,
    initial,
    transitions: [...table].map(([state, row]) => [state, [...row]]),
  };
}
