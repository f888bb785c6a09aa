import { isIdentifier } from '../src/core/options/type-spec.js';
import type { Doc } from './doc.js';

export type Table<Value> = readonly (readonly [key: string, value: Value])[];

export interface Property {
  readonly name: string;
  readonly type: string;
  readonly optional?: boolean;
  readonly isReadonly?: boolean;
  readonly doc?: Doc | undefined;
}

/** A string or a number as TypeScript writes it. No text can break out of the quotes. */
export function literal(value: string | number): string {
  if (typeof value === 'number') return String(value);
  if (/^\w*$/.test(value)) return `'${value}'`;
  const escaped = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => ESCAPES[found] ?? found);
  return `'${escaped}'`;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\\"': '"',
  "'": "\\'",
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** The key of a property. Written plainly, `__proto__` would set an object's prototype. */
export function key(name: string): string {
  if (name === '__proto__') return `[${literal(name)}]`;
  // Nearly every key is a GraphQL name, which is quicker to test for than any identifier.
  return /^[A-Za-z_]\w*$/.test(name) || isIdentifier(name) ? name : literal(name);
}

export function union(members: readonly string[]): string {
  return members.join(' | ') || 'never';
}

/** An object type on one line. */
export function inlineShape(shape: readonly Property[]): string {
  const members = shape.map(
    ({ name, type, optional }) => `${key(name)}${optional ? '?' : ''}: ${type}`,
  );
  return members.length > 0 ? `{ ${members.join('; ')} }` : '$NoArgs';
}

/** A table of names as a type. */
export function namesType(table: Table<string>): string {
  return inlineShape(table.map(([name, value]) => ({ name, type: literal(value) })));
}

/** Lets a bundler drop the call, and with it a helper that nobody uses. */
export const PURE = '/* @__PURE__ */';

function printEntry([name, value]: Table<string>[number]): string {
  return name === value ? name : `${key(name)}: ${value}`;
}

export function printInlineObject(entries: Table<string>): string {
  const members = entries.map(printEntry);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

export function printObject(entries: Table<string>, indent = ''): string {
  const lines = entries.map((entry) => `${indent}  ${printEntry(entry)},\n`);
  return `{\n${lines.join('')}${indent}}`;
}

export function printNames(table: Table<string>): string {
  return printInlineObject(mapValues(table, literal));
}

export function printList(names: readonly string[]): string {
  return `[${names.map(literal).join(', ')}]`;
}

export function mapValues<Value>(
  table: Table<Value>,
  print: (value: Value) => string,
): Table<string> {
  return table.map(([name, value]) => [name, print(value)]);
}

/** Escapes what would end a template literal, or run code in it. */
export function asTemplateText(text: string): string {
  return text.replace(/[\\`]|\$(?=\{)/g, '\\$&');
}
