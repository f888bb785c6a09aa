// A loose enum has more than a strict one, so that code written for a TypeScript `enum` compiles.
import type { GraphQLEnumType, GraphQLScalarType } from 'graphql';
import { isIdentifier } from '../../src/core/options/type-spec.js';
import type { EnumPlan } from '../../src/core/plan/enums.js';
import { asIdentifier, isKeyword } from '../../src/core/plan/names.js';
import { printDoc } from '../doc.js';
import { key, literal, printList, printObject, PURE, union } from '../literals.js';
import {
  memberLiterals,
  printMembers,
  valuesName,
  writeEnumConstant,
  writeEnumHelpers,
} from '../strict/enum.js';
import type { ResolversEntry } from '../strict/resolver-map.js';
import { writeBrand, writeScalarTypes } from '../strict/scalar.js';
import { writeLeafValue } from './values.js';
import { FUTURE_VALUE, type LooseWriter } from './writer.js';

export function writeLooseScalar(type: GraphQLScalarType, out: LooseWriter): ResolversEntry {
  const { rules, names, types, runtime } = out;
  const { name } = type;
  writeScalarTypes(type, out);
  writeLeafValue(type, out);
  const config = runtime.type('$ScalarConfig', literal(name), types.value(type), 'any');
  out.alias(names.of(`${name}/ScalarConfig`), config);
  writeBrand(type, out);
  const optional = !rules.required.requirementOf(type);
  return { name, type: runtime.type('$Scalar', 'unknown'), optional, isWhole: true };
}

export function writeLooseEnum(type: GraphQLEnumType, out: LooseWriter): ResolversEntry {
  const plan = out.plan.enumOf(type);
  const writeConstants = writeEnumType(plan, out);
  writeLeafValue(type, out);
  const resolvers = out.names.of(`${type.name}/Resolvers`);
  const members = plan.members.map(({ name }) => ({ name, type: 'any', optional: true }));
  out.alias(resolvers, members);
  if (!out.rules.typesOnly) {
    writeConstants(plan, out);
    writeEnumHelpers(plan, out);
  }
  if (!plan.source && !plan.nativeKind) writeMemberTypes(plan, out);
  return { name: type.name, type: resolvers, optional: true };
}

/** Returns the template for the constants that go with the form that the type takes. */
function writeEnumType(plan: EnumPlan, out: LooseWriter): typeof writeNativeValues {
  const { type, source, nativeKind, keys } = plan;
  const { futureEnumValue, typesNamespace, hasNumericEnums } = out.options;
  const name = out.names.of(type.name);
  if (source && plan.isMapped) {
    const imported = out.configured.value(source);
    out.alias(name, `(typeof ${imported})[keyof typeof ${imported}]`, { doc: type });
    return () => writeAdoptedValues(plan, imported, out);
  }
  if (nativeKind) {
    const members = printMembers(plan, ({ name, value }, index) => {
      const given = hasNumericEnums && value === name ? index : value;
      return `${key(keys[index]?.[0] ?? name)} = ${literal(given)},`;
    });
    out.declare(`${printDoc(type)}export ${nativeKind} ${name} ${members}`);
    return writeNativeValues;
  }
  if (source) out.alias(name, out.configured.type(source), { doc: type });
  else if (typesNamespace) {
    const member = asIdentifier(out.rules.settings.spellings.stock.enumName(type.name));
    out.alias(name, `${typesNamespace}.${member}`, { doc: type });
  } else {
    const future = futureEnumValue === 'in the enum' ? [FUTURE_VALUE] : [];
    out.union(name, [...memberLiterals(plan), ...future], { doc: type });
  }
  return writeEnumConstant;
}

/** The members of a TypeScript `enum`, by their GraphQL names. */
function writeNativeValues(plan: EnumPlan, out: LooseWriter): void {
  const name = out.names.of(plan.type.name);
  const values = plan.keys.map(([key, member]) => [member, `${name}[${literal(key)}]`] as const);
  const type = printMembers(plan, (one, at) => `readonly ${one.name}: typeof ${values[at]?.[1]};`);
  out.declare(`export const ${valuesName(plan, out)}: ${type} = ${printObject(values)};`);
}

/** The enum's constant is the import itself, whatever its keys. */
function writeAdoptedValues(plan: EnumPlan, imported: string, out: LooseWriter): void {
  const { runtime } = out;
  const name = out.names.of(plan.type.name);
  const members = plan.members.map((member) => member.name);
  const type = runtime.type('$AdoptedValues', `typeof ${name}`, union(members.map(literal)));
  out.declare(
    `${printDoc(plan.type)}export const ${name}: typeof ${imported} = ${imported};`,
    `export const ${valuesName(plan, out)}: ${type} =
  ${PURE} ${runtime.call('$adoptedValues', name, printList(members))};`,
  );
}

/** The members of a TypeScript `enum` are types too, as in `Role.Admin`. */
function writeMemberTypes({ type, members, keys, hiddenKeys }: EnumPlan, out: LooseWriter): void {
  const values = new Map(members.map(({ name, value }) => [name, literal(value)]));
  for (const [key, name] of [...keys, ...hiddenKeys]) values.set(key, values.get(name) ?? 'never');
  const lines = [...values]
    .filter(([key]) => isIdentifier(key) && !isKeyword(key))
    .map(([key, value]) => `  type ${key} = ${value};\n`);
  out.declare(`export declare namespace ${out.names.of(type.name)} {\n${lines.join('')}}`);
}
