import { key } from '../src/core/plan/literals.js';
import type { Alias, Namespace, Shape } from '../src/core/plan/plan.js';
import { printDoc } from './doc.js';

const LINE_WIDTH = 100;

export function printAlias(alias: Alias): string {
  const { name, parameters, alternatives, intersectedWith, isInterface, doc } = alias;
  const head = `${printDoc(doc)}export type ${name}${parameters ? `<${parameters}>` : ''} =`;
  if (alternatives.length <= 1) {
    const only = printAlternative(alternatives[0] ?? 'never', '');
    if (isInterface && only.startsWith('{'))
      return `${printDoc(doc)}export interface ${name} ${only}`;
    return `${head} ${only}${intersectedWith ? ` & ${intersectedWith}` : ''};`;
  }

  const members = alternatives.map((alternative) => printAlternative(alternative, '    '));
  const line = members.join(' | ');
  const fits = name.length + line.length < LINE_WIDTH - 16 && !line.includes('\n');
  return fits
    ? `${head} ${line};`
    : `${head}${members.map((member) => `\n  | ${member}`).join('')};`;
}

function printAlternative(alternative: string | Shape, indent: string): string {
  if (typeof alternative === 'string') return alternative;
  if (alternative.length === 0) return '$NoArgs';
  const inner = `${indent}  `;
  let text = '{\n';
  for (const { name, type, optional, isReadonly, doc } of alternative) {
    const label = isReadonly ? `readonly ${key(name)}` : key(name);
    text += `${printDoc(doc, inner)}${inner}${label}${optional ? '?' : ''}: ${type};\n`;
  }
  return `${text}${indent}}`;
}

export function printNamespace({ name, members }: Namespace): string {
  const lines = members.map(([member, type]) => `  type ${member} = ${type};\n`);
  return `export declare namespace ${name} {\n${lines.join('')}}`;
}
