import { literal, namesType } from '../src/plan/literals.js';
import type { BrandPlan, InputHelperPlan } from '../src/plan/plan.js';
import { printInlineObject, printNames, printObject, PURE, withoutEmpty } from './values.js';

/** Local for the same reason as `MAPPING_MAKER`. */
export const INPUT_MAKER = `function $helper(name: string, layout?: $InputLayout): never {
  return $input(name, layout);
}`;

export function printInputHelper({
  name,
  schemaName,
  changesName,
  keys,
  nested,
}: InputHelperPlan): string {
  if (changesName === name) {
    return `export const ${name}: $InputHelper<${name}> = ${PURE} $helper(${literal(schemaName)});`;
  }
  const layout = printObject(
    withoutEmpty([
      ['keys', keys, printNames(keys)],
      ['nested', nested, `() => (${printInlineObject(nested)})`],
    ]),
    '  ',
  );
  return (
    `export const ${name}: $InputHelper<${name}, ${changesName}, ${namesType(keys)}> =\n` +
    `  ${PURE} $helper(${literal(schemaName)}, ${layout});`
  );
}

export function printBrand({ name, base, accepts }: BrandPlan): string {
  return `export const ${name}: (value: ${accepts}) => ${name} = ${PURE} $brand(${literal(base)});`;
}
