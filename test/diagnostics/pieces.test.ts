// A file is parsed in pieces, which are kept between runs. None of that may show.
import { buildSchema, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { Report } from '../../src/diagnostics/report.js';
import { loadSchema } from '../../src/core/schema/load-schema.js';
import { PieceCache } from '../../src/core/schema/pieces.js';

const QUERY = 'type Query {\n  a: A\n}\n';

const cache = new PieceCache();

function load(body: string) {
  const report = new Report();
  const schema = loadSchema([{ name: 'schema.graphql', body }], false, report, { cache });
  const faults = report.diagnostics.map(({ code, span, related }) =>
    [code, span?.start, ...related.map((note) => note.span.start)].join(' '),
  );
  return { typeDefs: schema?.typeDefs ?? '', faults };
}

test('a description may hold what looks like the end of a definition', () => {
  const sdl = `${QUERY}"""\ntype Old {\n  a: Int\n}\n\ntype Older {\n  a: Int\n}\n"""\ntype A {\n  n: Int\n}\n`;
  const { typeDefs, faults } = load(sdl);
  expect(faults).toEqual([]);
  expect(printSchema(buildSchema(typeDefs))).toBe(printSchema(buildSchema(sdl)));
});

test.each([
  ['unknown-type', 'n: Missing', 'Missing'],
  ['invalid-default', 'n(limit: Int = "ten"): Int', '"ten"'],
  ['misplaced-type', 'n(of: [Query!]): Int', '[Query!]'],
  ['misused-directive', 'n(of: Int @skip(if: true)): Int', 'skip'],
  ['syntax', 'n: ?', '?'],
])('%s keeps its place as the text above it changes', (code, field, marked) => {
  for (const above of ['', 'type B {\n  n: Int\n}\n', '# Café\n', '']) {
    const sdl = `${above}${QUERY}\ntype A {\n  ${field}\n}\n`;
    expect(load(sdl).faults).toEqual([`${code} ${sdl.indexOf(marked)}`]);
  }
});

test('two pieces with the same text have places of their own', () => {
  const sdl = `${QUERY}${'type A {\n  n: Int\n}\n'.repeat(2)}`;
  const expected = [`repeated-definition ${sdl.lastIndexOf('A {')} ${sdl.indexOf('A {')}`];
  expect([load(sdl).faults, load(sdl).faults]).toEqual([expected, expected]);
});

test.each([
  ['n(x: Int, x: Int): Int', 'x: Int)', 'x: Int,'],
  ['n(x: [In] = [{ k: 1, k: 2 }]): Int', 'k: 2', 'k: 1'],
])('the repeat in %s is found', (field, second, first) => {
  const sdl = `${QUERY}input In {\n  k: Int\n}\ntype A {\n  ${field}\n}\n`;
  expect(load(sdl).faults).toEqual([
    `conflicting-definitions ${sdl.indexOf(second)} ${sdl.indexOf(first)}`,
  ]);
});

test('two sources with one name share no piece', () => {
  const sources = [QUERY, `${QUERY}scalar A`].map((body) => ({ name: 'schema', body }));
  const { typeDefs } = loadSchema(sources, false, new Report(), { cache });
  expect(typeDefs).toBe(`${QUERY}\nscalar A`);
});
