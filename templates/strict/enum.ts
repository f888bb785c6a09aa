import type { GraphQLEnumType } from 'graphql';
import type { EnumPlan } from '../../src/core/plan/enums.js';
import { printDoc } from '../doc.js';
import { inlineShape, literal, mapValues, printNames, printObject, PURE } from '../literals.js';
import type { Writer } from '../writer.js';

type Member = EnumPlan['members'][number];

export function writeEnum(type: GraphQLEnumType, out: Writer): undefined {
  const { rules, names, runtime } = out;
  const plan = out.plan.enumOf(type);
  const name = names.of(type.name);
  if (plan.source) {
    const source = out.configured.value(plan.source);
    const valueOf = (member: Member): string => `${source}.${member.name}`;
    const typeOf = (member: Member): string =>
      runtime.type('$Literal', `typeof ${valueOf(member)}`);
    out.union(name, plan.members.map(typeOf), { doc: type });
    if (rules.typesOnly) return;
    const shape = printMembers(plan, (member) => `readonly ${member.name}: ${typeOf(member)};`);
    const values = printObject(plan.members.map((member) => [member.name, valueOf(member)]));
    const made = runtime.call('$enumFrom', `() => (${values})`);
    out.declare(`${printDoc(type)}export const ${name}: ${shape} = ${PURE} ${made};`);
  } else {
    out.union(name, memberLiterals(plan), { doc: type });
    if (rules.typesOnly) return;
    writeEnumConstant(plan, out);
  }
  writeEnumHelpers(plan, out);
}

export function memberLiterals({ members }: EnumPlan): string[] {
  return members.map(({ value }) => literal(value));
}

/** The name of the constant that is keyed by GraphQL names. */
export function valuesName({ type, hasOtherKeys }: EnumPlan, { names }: Writer): string {
  return hasOtherKeys ? `${type.name}$Values` : names.of(type.name);
}

export function printMembers(
  { members }: EnumPlan,
  print: (member: Member, index: number) => string,
): string {
  const lines = members.map((one, index) => `${printDoc(one.doc, '  ')}  ${print(one, index)}\n`);
  return `{\n${lines.join('')}}`;
}

/** The constant of an enum whose values are literals. */
export function writeEnumConstant(plan: EnumPlan, out: Writer): void {
  const { type, keys, hiddenKeys } = plan;
  const head = `${printDoc(type)}export const ${out.names.of(type.name)}`;
  const literals = printMembers(plan, ({ name, value }) => `${name}: ${literal(value)},`);
  if (!plan.hasOtherKeys) return out.declare(`${head} = ${literals} as const;`);

  const values = valuesName(plan, out);
  const shape = inlineShape(
    [...keys, ...hiddenKeys].map(([name, member]) => ({
      name,
      type: `typeof ${values}.${member}`,
    })),
  );
  const tables = hiddenKeys.length > 0 ? [keys, hiddenKeys] : [keys];
  out.declare(
    `export const ${values} = ${literals} as const;`,
    `${head}: typeof ${values} & ${shape} =
  ${PURE} ${out.runtime.call('$respelled', values, ...tables.map(printNames))};`,
  );
}

/** `XMapping`, and `XMachine` for an enum that has transitions. */
export function writeEnumHelpers(plan: EnumPlan, out: Writer): void {
  const { rules, names, runtime } = out;
  const { name } = plan.type;
  const values = valuesName(plan, out);
  out.declare(`export const ${names.of(`${name}/Mapping`)}: ${runtime.type('$EnumMapping', `typeof ${values}`)} =
  ${PURE} $mapping(${literal(name)}, ${values});`);

  const transitions = rules.schema.machines.get(name);
  if (!transitions) return;
  const table = `${name}$Transitions`;
  const initial = literal([...transitions.keys()][0] ?? '');
  const rows = mapValues([...transitions], (row) => printNames([...row]));
  const machine = runtime.type('$StateMachine', `typeof ${values}`, `typeof ${table}`, initial);
  out.declare(
    `const ${table} = ${printObject(rows)} as const;`,
    `export const ${names.of(`${name}/Machine`)}: ${machine} =
  ${PURE} ${runtime.call('$stateMachine', literal(name), values, table, initial)};`,
  );
}

/**
 * The compiler traces each use of an import back through all the constants above it, which is
 * quadratic. It does not do so for a local function.
 */
export function writeMappingMaker(out: Writer): void {
  out.declare(`function $mapping(name: string, values: object): never {
  return ${out.runtime.call('$enumMapping', 'name', 'values')};
}`);
}
