// What the generator refuses once `directives` is set, and which file owes a directive.
import { describe, expect, test } from 'vitest';
import { generate } from '../../../src/core/generate.js';
import { compile } from '../../support/compile.js';
import { configOf, generated, project } from '../../support/projects.js';

/** The lines of the SDL that have an error. */
function errorsOf(lines: string[], config: object) {
  const body = lines.join('\n');
  const { diagnostics } = generate({ sources: [{ name: 'schema.graphql', body }], config });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return [
    ...new Set(errors.map(({ span }) => lines[body.slice(0, span?.start).split('\n').length - 1])),
  ];
}

describe.each([false, true])('with loose: %s', (loose) => {
  test('each misuse of a listed directive is an error', () => {
    const misuses = [
      'type A { a: Int @auth(level: "high") }',
      'type B { a: Int @auth(level: 1, rol: ADMIN) }',
      'type C { a: Int @auth }',
      'type D @auth(level: 1) { a: Int }',
      'type E { a(b: Int @auth(level: 1)): Int }',
      'type F { a: Int @auth(level: 1, role: ADMN) }',
      'type G { a: Int @auth(level: 9, level: 1) }',
      'type H { a: Int @auth(level: null) }',
      'type I { a: Int @auht(level: 1) }',
    ];
    const lines = [
      'directive @auth(level: Int!, role: Role = USER) on FIELD_DEFINITION',
      'enum Role { USER ADMIN }',
      'type Query { a: Int @auth(level: 1) @deprecated }',
      ...misuses,
    ];
    expect(errorsOf(lines, { loose, directives: { auth: true } })).toEqual(misuses);
  });
});

test("a subgraph's own directive is not exempt for having a name that federation has", () => {
  const lines = [
    'extend schema @link(url: "https://specs.apollo.dev/federation/v2.5", import: ["@key", "@requiresScopes"])',
    'directive @authenticated on FIELD_DEFINITION',
    'type Query { a: Int @requiresScopes(scopes: [["a"]]) }',
    'type A @key(fields: "id") { id: ID! }',
    'type B { b: Int @authenticated }',
  ];
  expect(errorsOf(lines, { federation: true, directives: {} })).toEqual(lines.slice(-1));
});

test('a mark must be declared, and stand on a field', () => {
  const lines = [
    'directive @auth on OBJECT',
    'directive @open on OBJECT | FIELD_DEFINITION',
    'type Query @auth { a: Int @open }',
    'type A @open { a: Int }',
  ];
  expect(errorsOf(lines, { directives: { auth: { unless: 'open' } } })).toEqual(lines.slice(-1));
  const config = { directives: { auth: { unless: 'opne' }, open: false } };
  const { diagnostics } = generate({ sources: [{ name: 'a', body: lines.join('\n') }], config });
  expect(diagnostics).toMatchObject([
    { configPath: ['directives', 'auth', 'unless'], fix: 'Did you mean "open"?' },
  ]);
});

test('the file that defines a directive owes it, even if it has no types', async () => {
  const folder = project(
    {
      'package.json': '{ "type": "module" }',
      'schema.graphql': 'type Query { a: String @upper }',
      'more.graphql': 'type More { b: Int }',
      'upper.graphql': 'directive @upper on FIELD_DEFINITION',
      'server.ts': `import { createSchema, type ResolversFor } from './out.js';
        const upper: ResolversFor<'upper.graphql'> = { '@upper': { result: (text) => text.toUpperCase() } };
        const query: ResolversFor<'schema.graphql'> = { Query: { a: () => 'a' } };
        createSchema([upper, query]);
        const empty: ResolversFor<'upper.graphql'> = {};
        createSchema([query]);`,
    },
    configOf('*.graphql', { directives: { upper: true } }),
  );
  await generated(folder);
  const message = expect.stringContaining('@upper');
  expect(await compile(folder)).toMatchObject([
    { line: 5, message },
    { line: 6, message },
  ]);
});
