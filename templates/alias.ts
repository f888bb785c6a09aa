import { key } from '../src/plan/literals.js';
import type { Alias, Namespace, Shape } from '../src/plan/plan.js';
import { printDoc } from './doc.js';

const LINE_WIDTH = 100;

export function printAlias({ name, parameters, alternatives, doc }: Alias): string {
  const head = `${printDoc(doc)}export type ${name}${parameters ? `<${parameters}>` : ''} =`;
  const [only = 'never'] = alternatives;
  if (alternatives.length <= 1) return `${head} ${printAlternative(only, '')};`;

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
  for (const { name, type, optional, isIndex, doc } of alternative) {
    const label = isIndex ? `[${name}: string]` : key(name);
    text += `${printDoc(doc, inner)}${inner}${label}${optional ? '?' : ''}: ${type};\n`;
  }
  return `${text}${indent}}`;
}

export function printNamespace({ name, members }: Namespace): string {
  const lines = members.map(([member, type]) => `  type ${member} = ${type};\n`);
  return `export declare namespace ${name} {\n${lines.join('')}}`;
}
