import type { Specifier } from '../src/core/plan/names.js';
import { printDoc, type Doc } from './doc.js';
import { key, type Property } from './literals.js';

const LINE_WIDTH = 100;

/** A type, or the properties of an object type that is written over several lines. */
export type TypeBody = string | readonly Property[];

export interface AliasOptions {
  readonly parameters?: string | undefined;
  readonly doc?: Doc;
  /** Whether every doc comment is left out. */
  readonly isBare?: boolean | undefined;
  /** Whether an object type is declared as an interface. */
  readonly isInterface?: boolean | undefined;
  /** Whether an object type takes any other key too. */
  readonly isOpen?: boolean | undefined;
}

export const ANY_KEY = '{ [key: string]: any }';

export function printAlias(name: string, body: TypeBody, options: AliasOptions): string {
  const { doc, isBare, isInterface, isOpen } = options;
  if (isInterface && isBlock(body))
    return `${isBare ? '' : printDoc(doc)}export interface ${name} ${printBody(body, '', isBare)}`;
  return `${printHead(name, options)} ${printBody(body, '', isBare)}${isOpen ? ` & ${ANY_KEY}` : ''};`;
}

export function printUnion(
  name: string,
  bodies: readonly TypeBody[],
  options: AliasOptions,
): string {
  if (bodies.length <= 1) return printAlias(name, bodies[0] ?? 'never', options);
  const members = bodies.map((body) => printBody(body, '    ', options.isBare));
  const line = members.join(' | ');
  const fits = name.length + line.length < LINE_WIDTH - 16 && !bodies.some(isBlock);
  return `${printHead(name, options)}${fits ? ` ${line}` : `\n  | ${members.join('\n  | ')}`};`;
}

function printHead(name: string, { doc, isBare, parameters }: AliasOptions): string {
  return `${isBare ? '' : printDoc(doc)}export type ${name}${parameters ? `<${parameters}>` : ''} =`;
}

function isBlock(body: TypeBody): boolean {
  return typeof body !== 'string' && body.length > 0;
}

function printBody(body: TypeBody, indent: string, isBare = false): string {
  if (typeof body === 'string') return body;
  if (body.length === 0) return '$NoArgs';
  const inner = `${indent}  `;
  let text = '{\n';
  for (const { name, type, optional, isReadonly, doc } of body) {
    const label = isReadonly ? `readonly ${key(name)}` : key(name);
    text += `${isBare ? '' : printDoc(doc, inner)}${inner}${label}${optional ? '?' : ''}: ${type};\n`;
  }
  return `${text}${indent}}`;
}

/** Up to two `import` or `export` statements: one for the values, and one for the types. */
export function printSpecifiers(
  keyword: 'import' | 'export',
  specifiers: readonly Specifier[],
  tail = '',
): string[] {
  return [true, false].flatMap((ofValues) => {
    const list = specifiers
      .filter(({ isValue }) => isValue === ofValues)
      .map(({ name, as }) => (name === as ? name : `${name} as ${as}`));
    if (list.length === 0) return [];
    const head = ofValues ? keyword : `${keyword} type`;
    const line = `${head} { ${list.join(', ')} }${tail};`;
    return line.length <= LINE_WIDTH
      ? line
      : `${head} {\n${list.map((item) => `  ${item},\n`).join('')}}${tail};`;
  });
}
