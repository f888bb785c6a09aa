import { inlineShape, key, literal, union } from '../src/core/plan/literals.js';
import type { EnumPlan, MachinePlan, NativeEnum } from '../src/core/plan/plan.js';
import { printDoc } from './doc.js';
import { mapValues, printList, printNames, printObject, PURE } from './values.js';

// The compiler traces each use of an import back through all the constants above it, which is
// quadratic. It does not do so for a local function.
export const MAPPING_MAKER = `function $mapping(name: string, values: object): never {
  return $enumMapping(name, values);
}`;

export function printEnum(plan: EnumPlan): string[] {
  const { mappingName, schemaName, valuesName, machine } = plan;
  return [
    ...printConstants(plan),
    `export const ${mappingName}: $EnumMapping<typeof ${valuesName}> =\n` +
      `  ${PURE} $mapping(${literal(schemaName)}, ${valuesName});`,
    ...(machine ? printMachine(plan, machine) : []),
  ];
}

export function printNativeEnum({ name, keyword, doc, members }: NativeEnum): string {
  const lines = members.map(
    (member) => `${printDoc(member.doc, '  ')}  ${key(member.name)} = ${member.value},\n`,
  );
  return `${printDoc(doc)}export ${keyword} ${name} {\n${lines.join('')}}`;
}

function printConstants({ name, valuesName, doc, members, form }: EnumPlan): string[] {
  const lines = (print: (member: EnumPlan['members'][number]) => string): string =>
    `{\n${members.map((member) => `${printDoc(member.doc, '  ')}  ${print(member)}\n`).join('')}}`;
  const literals = (): string =>
    `${lines((member) => `${member.name}: ${member.value},`)} as const`;
  const head = `${printDoc(doc)}export const ${name}`;

  switch (form.kind) {
    case 'literals':
      return [`${head} = ${literals()};`];
    case 'imported': {
      const type = lines((member) => `readonly ${member.name}: $Literal<typeof ${member.value}>;`);
      const values = printObject(members.map((member) => [member.name, member.value]));
      return [`${head}: ${type} = ${PURE} $enumFrom(() => (${values}));`];
    }
    case 'respelled': {
      const type = inlineShape(
        [...form.names, ...form.hidden].map(([second, first]) => ({
          name: second,
          type: `typeof ${valuesName}.${first}`,
        })),
      );
      const tables = form.hidden.length > 0 ? [form.names, form.hidden] : [form.names];
      return [
        `export const ${valuesName} = ${literals()};`,
        `${head}: typeof ${valuesName} & ${type} =\n  ${PURE} $respelled(${valuesName}, ${tables.map(printNames).join(', ')});`,
      ];
    }
    case 'native': {
      const type = lines((member) => `readonly ${member.name}: typeof ${member.value};`);
      const values = printObject(members.map((member) => [member.name, member.value]));
      return [`export const ${valuesName}: ${type} = ${values};`];
    }
    case 'adopted': {
      const names = members.map((member) => member.name);
      return [
        `${head}: typeof ${form.source} = ${form.source};`,
        `export const ${valuesName}: $AdoptedValues<typeof ${name}, ${union(names.map(literal))}> =\n` +
          `  ${PURE} $adoptedValues(${name}, ${printList(names)});`,
      ];
    }
  }
}

function printMachine({ schemaName, valuesName }: EnumPlan, machine: MachinePlan): string[] {
  const { name, tableName, transitions } = machine;
  const initial = literal(machine.initial);
  return [
    `const ${tableName} = ${printObject(mapValues(transitions, printNames))} as const;`,
    `export const ${name}: $StateMachine<typeof ${valuesName}, typeof ${tableName}, ${initial}> =\n` +
      `  ${PURE} $stateMachine(${literal(schemaName)}, ${valuesName}, ${tableName}, ${initial});`,
  ];
}
