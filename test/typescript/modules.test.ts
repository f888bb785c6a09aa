import { describe, expect, test } from 'vitest';
import { moduleRequests } from '../../src/typescript/module-requests.js';
import { moduleTable } from '../../src/typescript/module-table.js';
import { parseModule } from '../../src/typescript/parse-module.js';
import { specifierOf } from '../../src/typescript/specifiers.js';

const exportsOf = (text: string, path = 'a.ts') =>
  moduleTable(parseModule(path, text)).exports.map(
    ({ name, isTypeOnly }) => (isTypeOnly ? 'type ' : '') + name,
  );

describe('the parser takes what TypeScript takes', () => {
  test.each([
    ['a.ts', 'export @noted class A { @noted [Symbol.iterator]() {} @noted accessor b = 1 }'],
    ['a.ts', '@noted() export class A { constructor(@inject(B) private b: B) {} }'],
    ['a.ts', 'export @noted class A { b(@inject(B) b: B) {} }'],
    ['a.ts', '@noted().twice() export class A { @(a[0]) b = 1; @c!.d e = 1; @f<G>() h = 1 }'],
    ['a.ts', 'using a = b(); await using c = d(); export const A = <number>e;'],
    ['a.ts', "import a from 'a' with { type: 'json' }; export { a as A };"],
    ['a.ts', "import a from 'a' assert { type: 'json' }; export { a as A };"],
    ['a.ts', "import defer * as a from 'a'; export const A = import.defer('b');"],
    ['a.ts', 'export function A<const T, in out U>(a: T) { return a satisfies T; }'],
    ['a.d.mts', 'export const A: number;'],
    ['v1.d.old/a.ts', 'export const A = () => { return 1; };'],
    ['a.js', 'export const A = <b>c</b>;'],
    ['a.tsx', 'export const A = <T,>(a: T) => <b>{a}</b>;'],
    ['a.cjs', '#!/usr/bin/env node\nif (a) return;\nvar package = 010;\nexports.A = 1;'],
  ])('%s: %s', (path, text) => {
    expect(exportsOf(text, path)).toEqual(['A']);
  });
});

test('the table tells types from values', () => {
  const text = `export { A, type B, C, D }; type A = 1; class B {} import type { C } from 'c';
    type D = 1; const D = 1; export const { e, f: [g = 1, ...h] } = i; export * as j from 'j';`;
  expect(exportsOf(text)).toEqual(['type A', 'type B', 'type C', 'D', 'e', 'g', 'h', 'j']);
});

test('every form of import is found, and nothing in a comment or a string', () => {
  const text = `import 'a'; export * from"b"; import c = require('c'); // import 'no'
    type D = import('d').D; const text = "from 'no'";
    function load() {
      return [require(\`e\`), import(
        'f')];
    }`;
  const found = moduleRequests('a.ts', text).map(({ specifier }) => specifier);
  expect(found).toEqual([...'abcdef']);
});

test.each([
  ['/a/b.d.mts', undefined, './b.mjs'],
  ['/a/.b/c.tsx', undefined, './.b/c.js'],
  ['/b.ts', { module: 'esnext' }, '../b'],
  ['/b.ts', { module: 'NodeNext' }, '../b.js'],
  ['/b.ts', { module: 'node20', rewriteRelativeImportExtensions: true }, '../b.ts'],
])('%s is imported under %j as %s', (path, compilerOptions, expected) => {
  const style = compilerOptions && { compilerOptions, importExtension: '' };
  expect(specifierOf(path, '/a', style)).toBe(expected);
});
