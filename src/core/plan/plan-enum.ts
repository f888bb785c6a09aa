import type { GraphQLEnumType } from 'graphql';
import type { Respell } from '../options/cases.js';
import { exportOf } from '../options/settings.js';
import { literal } from './literals.js';
import { FUTURE_VALUE } from './loose/loose-texts.js';
import { memberTypes, nativeEnum } from './loose/plan-enum-forms.js';
import { looseLeafValue } from './loose/plan-values.js';
import { asIdentifier } from './names.js';
import type { Alias, EnumPlan, MachinePlan, Table, TypePlan } from './plan.js';
import type { Contribution } from './contribution.js';
import type { Scope } from './scope.js';

/** How an enum's type and constant are declared. */
interface Declaration extends TypePlan, Pick<EnumPlan, 'form' | 'members'> {
  /** Whether the config gives it internal values. */
  readonly isMapped: boolean;
}

export function planEnum(type: GraphQLEnumType, scope: Scope): Contribution {
  const { rules, names } = scope;
  const name = names.of(type.name);
  const { form, members, isMapped, ...declared } =
    declareImported(type, scope) ?? declareOwn(type, scope);
  const valuesName =
    form.kind === 'literals' || form.kind === 'imported' ? name : `${type.name}$Values`;

  const aliases: Alias[] = [...declared.aliases];
  const resolversName = rules.isLoose(type) ? names.of(`${type.name}/Resolvers`) : undefined;
  if (resolversName) {
    const map = members.map((member) => ({ name: member.name, type: 'any', optional: true }));
    aliases.push(...looseLeafValue(type, scope), { name: resolversName, alternatives: [map] });
  }
  return {
    ...declared,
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
    wiring: { enum: isMapped ? valuesName : undefined },
  };
}

function declareImported(type: GraphQLEnumType, scope: Scope): Declaration | undefined {
  const { rules, names, imports } = scope;
  const { enumValues, enumModule } = rules.settings;
  const spec = enumModule ? exportOf(enumModule, type.name) : enumValues.get(type.name)?.source;
  if (!spec) return undefined;
  const alias = (alternatives: string[]): Alias[] => [
    { name: names.of(type.name), alternatives, doc: type },
  ];
  if (rules.isLoose(type) && rules.isTypeOnly(spec)) {
    const members = literalMembers(type, scope);
    return {
      aliases: alias([imports.resolve(spec)]),
      form: { kind: 'literals' },
      members,
      isMapped: false,
    };
  }

  const source = imports.resolve(spec, { isValue: true });
  const members = type
    .getValues()
    .map((value) => ({ name: value.name, value: `${source}.${value.name}`, doc: value }));
  if (!rules.isLoose(type)) {
    const aliases = alias(members.map(({ value }) => `$Literal<typeof ${value}>`));
    return { aliases, form: { kind: 'imported' }, members, isMapped: true };
  }
  const aliases = alias([`(typeof ${source})[keyof typeof ${source}]`]);
  return { aliases, form: { kind: 'adopted', source }, members, isMapped: true };
}

function declareOwn(type: GraphQLEnumType, scope: Scope): Declaration {
  const { rules, names, loose } = scope;
  const { own, conventional, stock } = rules.settings.spellings;
  const name = names.of(type.name);
  const isLoose = rules.isLoose(type);
  const members = literalMembers(type, scope);
  const isMapped = members.some((member) => member.value !== literal(member.name));
  const usual = keysOf(type, (key) => asIdentifier((isLoose ? conventional : own).enumMember(key)));
  const keys = isLoose ? keysOf(type, stock.enumMember) : usual;
  const listed = new Set(keys.map(([key]) => key));
  const hidden = usual.filter(([key]) => !listed.has(key) && !type.getValue(key));
  const isRespelled = hidden.length > 0 || keys.some(([key, first]) => key !== first);
  const form: EnumPlan['form'] = isRespelled
    ? { kind: 'respelled', names: keys, hidden }
    : { kind: 'literals' };
  const values = members.map(({ value }) => value);
  if (!isLoose)
    return { aliases: [{ name, alternatives: values, doc: type }], form, members, isMapped };

  const native = nativeEnum(type, members, keys, scope);
  if (native) {
    const ofNative = members.map((member, index) => ({
      ...member,
      value: `${name}[${literal(native.members[index]?.name ?? '')}]`,
    }));
    return {
      aliases: [],
      nativeEnum: native,
      form: { kind: 'native' },
      members: ofNative,
      isMapped,
    };
  }
  const { futureEnumValue, typesNamespace } = loose.options;
  const alternatives = typesNamespace
    ? [`${typesNamespace}.${asIdentifier(stock.enumName(type.name))}`]
    : [...values, ...(futureEnumValue === 'in the enum' ? [FUTURE_VALUE] : [])];
  const namespace = memberTypes(name, members, [...keys, ...hidden]);
  return { aliases: [{ name, alternatives, doc: type }], namespace, form, members, isMapped };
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

/** GraphQL names by key, in order. A member keeps its spelling where another has the new one. */
function keysOf(type: GraphQLEnumType, respell: Respell): Table<string> {
  const table = type.getValues().map(({ name }) => [respell(name), name] as const);
  const uses = new Map<string, number>();
  for (const name of table.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return table.map(([wanted, name]) => [uses.get(wanted) === 1 ? wanted : name, name]);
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
