import { expect, test } from 'vitest';
import { printDiagnostics } from '../../src/diagnostics/print.js';
import { generate } from '../../src/core/generate.js';

function diagnose(lines: string[], config = {}) {
  const body = ['type Query { a: Int }', ...lines].join('\n');
  return generate({ sources: [{ name: 's', body }], config }).diagnostics;
}

const times = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i));
const headings = (text: string) => text.match(/(?:error|warning) [a-z-]+(?=:)/g);

test('a repeated fault is printed once, with its first places', () => {
  const text = printDiagnostics(diagnose(times(10, () => 'scalar A')));
  expect(headings(text)).toEqual(['warning repeated-definition']);
  expect(text.split('\n').at(-2)).toBe(
    '  note: The same 8 more times: s:4:8, s:5:8, s:6:8, s:7:8, s:8:8, ...',
  );
});

test('a flood hides neither an error nor another code, and can be printed in full', () => {
  const flood = times(200, (i) => `scalar A${i} scalar A${i}`);
  const found = diagnose([...flood, 'scalar B @odd', 'type C { a: Gone }']);
  const text = printDiagnostics(found);
  expect(headings(text)).toEqual([
    ...times(48, () => 'warning repeated-definition'),
    'warning undeclared-directive',
    'error unknown-type',
  ]);
  expect(text.split('\n').at(-1)).toBe('152 more not shown: 152 repeated-definition warnings.');
  expect(headings(printDiagnostics(found, false, { inFull: true }))).toHaveLength(202);
});

test('each of many faults has its own place', () => {
  const found = diagnose(times(100, (i) => `type A${i} {\n  a: Gone${i}\n}`));
  const marked = found.map(({ span }) => span.source.body.slice(span.start, span.end));
  expect(marked).toEqual(times(100, (i) => `Gone${i}`));
});
