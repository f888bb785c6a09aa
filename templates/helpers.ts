import { literal, namesType } from '../src/core/plan/literals.js';
import type { BrandPlan, InputHelperPlan } from '../src/core/plan/plan.js';
import { printInlineObject, printNames, printObject, PURE, withoutEmpty } from './values.js';

/** Local for the same reason as `MAPPING_MAKER`. */
export const INPUT_MAKER = `function $helper(name: string, fields: string, layout?: $InputLayout): never {
  return $input(name, { ...layout, fields });
}`;

export function printInputHelper({
  name,
  schemaName,
  changesName,
  fields,
  keys,
  nested,
}: InputHelperPlan): string {
  const types = changesName === name ? name : `${name}, ${changesName}, ${namesType(keys)}`;
  const nestedName = `${schemaName}$Nested`;
  const layout = withoutEmpty([
    ['keys', keys, printNames(keys)],
    ['nested', nested, nestedName],
  ]);
  const args = [literal(schemaName), literal(fields.join(' '))];
  if (layout.length > 0) args.push(printObject(layout, '  '));
  const helper = `export const ${name}: $InputHelper<${types}> =\n  ${PURE} $helper(${args.join(', ')});`;
  if (nested.length === 0) return helper;
  // From an arrow function, the compiler would trace each constant back through the whole file.
  return `${helper}\n\nfunction ${nestedName}(): object {\n  return ${printInlineObject(nested)};\n}`;
}

export function printBrand({ name, base, accepts }: BrandPlan): string {
  return `export const ${name}: (value: ${accepts}) => ${name} = ${PURE} $brand(${literal(base)});`;
}
