import type { GraphQLEnumType, GraphQLEnumValue } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { Rules } from '../model/rules.js';
import type { Respell } from '../options/cases.js';
import { exportOf } from '../options/settings.js';
import type { TypeSpec } from '../options/type-spec.js';
import { asIdentifier } from './names.js';

type Keys = readonly (readonly [key: string, graphqlName: string])[];

export interface EnumPlan {
  readonly type: GraphQLEnumType;
  /** The import that gives its values, or only its type if it is not `isMapped`. */
  readonly source: TypeSpec | undefined;
  readonly members: readonly { name: string; value: string | number; doc: GraphQLEnumValue }[];
  /** Whether its internal values may differ from its names. */
  readonly isMapped: boolean;
  /** Set if it is declared as a TypeScript `enum`. */
  readonly nativeKind?: 'enum' | 'const enum' | undefined;
  /** The keys of its constant, one for each member and in their order. */
  readonly keys: Keys;
  /** Further keys, which are not enumerable. */
  readonly hiddenKeys: Keys;
  /** Whether the constant of its name may have keys other than the GraphQL names. */
  readonly hasOtherKeys: boolean;
}

export function planEnum(type: GraphQLEnumType, rules: Rules): EnumPlan {
  const { enumValues, enumModule, enumCase, spellings, looseOptions } = rules.settings;
  const isLoose = rules.isLoose(type);
  const setting = enumValues.get(type.name);
  const source = enumModule ? exportOf(enumModule, type.name) : setting?.source;
  const derive = enumCase.byType.get(type.name) ?? enumCase.all;
  const members = type.getValues().map((doc) => {
    const { name } = doc;
    return { name, value: setting?.values?.get(name) ?? derive?.(name) ?? name, doc };
  });
  if (source) {
    const isMapped = !(isLoose && rules.isTypeOnly(source));
    const hasOtherKeys = isLoose && isMapped;
    return { type, source, members, isMapped, keys: [], hiddenKeys: [], hasOtherKeys };
  }

  const { enumMember } = isLoose ? spellings.conventional : spellings.own;
  const usual = keysOf(type, (name) => asIdentifier(enumMember(name)));
  const keys = isLoose ? keysOf(type, spellings.stock.enumMember) : usual;
  const listed = new Set(keys.map(([key]) => key));
  const hiddenKeys = usual.filter(([key]) => !listed.has(key) && !type.getValue(key));
  const { enumKind, typesNamespace } = looseOptions;
  const nativeKind = isLoose && enumKind !== 'union' && !typesNamespace ? enumKind : undefined;
  const isMapped = members.some(({ name, value }) => value !== name);
  const hasOtherKeys =
    !!nativeKind || hiddenKeys.length > 0 || keys.some(([key, name]) => key !== name);
  return { type, source, members, isMapped, nativeKind, keys, hiddenKeys, hasOtherKeys };
}

export function checkEnumValues(plan: EnumPlan, report: Report): void {
  if (plan.source && plan.isMapped) return;
  const byValue = new Map<string | number, GraphQLEnumValue>();
  for (const { value, doc: member } of plan.members) {
    const other = byValue.get(value);
    byValue.set(value, member);
    if (!other) continue;
    const { name } = plan.type;
    const shown = typeof value === 'string' ? `'${value}'` : value;
    report.add(
      'duplicate-enum-value',
      `${name}.${other.name} and ${name}.${member.name} are both ${shown}.`,
      { at: member.astNode, related: [{ message: 'The other name.', at: other.astNode }] },
    );
  }
}

/** A member keeps its spelling where another has the new one. */
function keysOf(type: GraphQLEnumType, respell: Respell): Keys {
  const keys = type.getValues().map(({ name }) => [respell(name), name] as const);
  const uses = new Map<string, number>();
  for (const pair of keys) for (const name of pair) uses.set(name, (uses.get(name) ?? 0) + 1);
  return keys.map(([wanted, name]) => [uses.get(wanted) === 1 ? wanted : name, name]);
}
