import { makeExecutableSchema } from '@graphql-tools/schema';
import { buildSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { Report } from '../../../src/diagnostics/report.js';
import { generate } from '../../../src/core/generate.js';
import { loadSchema } from '../../../src/core/schema/load-schema.js';
import { compile } from '../../support/compile.js';
import { makeFolder } from '../../support/folders.js';
import { genever } from '../../support/processes.js';
import { configOf, project } from '../../support/projects.js';

const Q = 'type Query { a: Int }\n';
const sourcesOf = (body: string) => [{ name: 'schema.graphql', body }];
const run = (sdl: string, config: object) => generate({ sources: sourcesOf(sdl), config });
const severities = (sdl: string, config: object) => [
  ...new Set(run(sdl, config).diagnostics.map(({ severity }) => severity)),
];

/** The schema that `typeDefs` gives, and the one that the stock CLI loads. Undefined if refused. */
function bothWays(sdl: string, ignoreFieldConflicts = false) {
  const report = new Report();
  const leniency = { isLoose: () => true, ignoreFieldConflicts };
  const { typeDefs } = loadSchema(sourcesOf(sdl), false, report, { leniency });
  const options = { assumeValidSDL: true, convertExtensions: true, ignoreFieldConflicts };
  const printed = (schema) => printSchema(lexicographicSortSchema(schema));
  const ours = report.errorCount > 0 ? undefined : printed(buildSchema(typeDefs, options));
  try {
    return [ours, printed(makeExecutableSchema({ typeDefs: sdl, ...options }))];
  } catch {
    return [ours, undefined];
  }
}

test('each pair of types for one field is merged or refused as the stock CLI does it', () => {
  const types = 'ID ID! Int [ID] [ID!] [ID]! [ID!]! [[ID]] [[ID!]!] [[ID]!]!'.split(' ');
  const forms = [
    (a, b) => `type A { x: ${a} } type A { x: ${b} }`,
    (a, b) => `extend type A { x: ${a} } type A { x: ${b} }`,
    (a, b) => `input A { x: ${a} } extend input A { x: ${b} }`,
    (a, b) => `interface A { x: ${a}, x: ${b} }`,
  ];
  for (const sdl of forms.flatMap((form) => types.flatMap((a) => types.map((b) => form(a, b))))) {
    for (const ignoreFieldConflicts of [false, true]) {
      const [ours, stock] = bothWays(Q + sdl, ignoreFieldConflicts);
      expect(ours, sdl).toBe(stock);
    }
  }
});

const LET_PASS = {
  arguments: `${Q}type A { x(a: Int = 1, b: ID): ID } type A { x(a: String!, c: ID): ID }`,
  defaults: `${Q}input A { x: Int = 1, y: Int } input A { x: Int! = 2, y: Int = 3 }`,
  directives: `type Query @d { a: Int } directive @d(a: Int) on OBJECT
    directive @d(a: ID, b: ID) repeatable on ENUM | OBJECT`,
  roots: `${Q}type B { b: Int } schema { query: Query } schema { query: B }`,
  'a root that is left out': `${Q}type Mutation { b: Int } schema { mutation: Mutation }`,
  'no base': `${Q}extend type A { x: ID } extend enum E { X } extend input I { x: ID }`,
  'no Query': 'type A { x: ID }',
  'empty types': 'type Query type Mutation type A interface F input I enum E union U',
  'an interface that is not met': `${Q}interface F { x(a: ID): ID!, y: ID } type A implements F { x: Int }`,
  'an inherited interface that is left out': `${Q}interface F { x: ID }
    interface G implements F { x: ID } type A implements G { x: ID }`,
  'misplaced types': `type Query { a(x: A): I, u: U } type A { b: Int } input I { a: A } union U = I`,
  'a reserved name': `${Q}type A { __x: ID }`,
  'misused directives': `directive @d(a: Int!) on OBJECT type Query @d @d(b: 1) { a: Int @d }`,
  'a repeated argument': 'type Query { a(x: Int, x: ID): Int }',
  'a required argument that is deprecated': 'type Query { a(x: Int! @deprecated): Int }',
  'an input that needs itself': `${Q}input I { i: I! }`,
};

test.each(Object.entries(LET_PASS))('%s: loose warns, and strict refuses', (_, sdl) => {
  const [ours, stock] = bothWays(sdl);
  expect(ours).toBeDefined();
  expect(ours).toBe(stock);
  expect(severities(sdl, { loose: true })).toEqual(['warning']);
  expect(severities(sdl, {})).toContain('error');
});

test('all that loose lets pass compiles', async () => {
  const outputs = Object.entries(LET_PASS).map(([name, sdl]) => [
    `${name}.ts`,
    run(sdl, { loose: true }).text,
  ]);
  expect(outputs.filter(([, text]) => !text)).toEqual([]);
  const files = { ...Object.fromEntries(outputs), 'package.json': '{ "type": "module" }' };
  expect(await compile(makeFolder(files))).toEqual([]);
});

test.each([
  'type A { x: ID } type A { x: ID! }',
  'extend type A { x: ID }',
  'interface F { x: ID } type A implements F { y: ID }',
  'type A { x: ID @specifiedBy(url: "") }',
])('the type that holds a fault decides: %s', (sdl) => {
  expect(severities(Q + sdl, { loose: ['A'] })).toEqual(['warning']);
  expect(severities(Q + sdl, { loose: ['*', '!A'] })).toContain('error');
});

test('a Subscription that a field returns is no root', () => {
  const sdl = 'schema { query: Query } type Query { a: Subscription } type Subscription { a: ID }';
  expect(severities(sdl, { loose: true })).toEqual([]);
});

test('export merges too', async () => {
  const files = { 'schema.graphql': `${Q}type Query { a: Int! }` };
  const folder = project(files, configOf('schema.graphql', { loose: true }));
  expect((await genever(folder, 'export')).stdout).toBe('type Query {\n  a: Int!\n}\n');
});

test.each([
  'type A { a(text: String @trim): Int } type A { a(text: String, more: Int): Int }',
  'type A { a(text: String): Int } type A { a(text: String @trim, more: Int): Int }',
  'type A { a(text: String @trim): Int  a(text: String): Int }',
])('an argument keeps its directive when its field is merged: %s', (types) => {
  const sources = sourcesOf(`${Q}directive @trim on ARGUMENT_DEFINITION ${types}`);
  const leniency = { isLoose: () => true, ignoreFieldConflicts: false };
  const { typeDefs } = loadSchema(sources, false, new Report(), { leniency });
  const [text] = buildSchema(typeDefs).getType('A').getFields().a.args;
  expect(text.astNode.directives.map(({ name }) => name.value)).toEqual(['trim']);
});
