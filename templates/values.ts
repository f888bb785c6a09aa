import { key, literal, type Table } from './literals.js';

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
