import { at, Q, type Case } from './case.js';

const face = (field: string) =>
  `${Q}interface Named { name(upper: Boolean): String! }\ntype Pet implements Named {\n  ${field}\n}`;

/** Faults in the SDL. */
export const SCHEMA_CASES: Record<string, Case> = {
  'syntax errors in two files': {
    root: { schema: '*.graphql' },
    sdl: 'type Query {\n  a Int\n}',
    files: { 'a.graphql': '"open' },
    expected: ['syntax a.graphql:1:6', ...at('syntax', '2:5')],
  },
  'an operation': { sdl: `${Q}query Mine { a }`, expected: at('operation-ignored', '2:7') },
  'unknown types': {
    sdl: 'type Query { a: Usr b: Usr c: Money }\ntype User implements Nod { id: ID }',
    expected: at('unknown-type', '1:17', '1:31', '2:22'),
  },
  'a repeat that agrees': {
    sdl: `${Q}${Q}type A { x: ID }\ntype A { x: ID }`,
    expected: at('repeated-definition', '4:6'),
  },
  'repeats that differ': {
    sdl: `${Q}type A { x: ID }\nextend type A { x: ID! }\nenum A { X }`,
    expected: at('conflicting-definitions', '3:17', '4:6'),
  },
  'an extension of nothing': {
    sdl: `${Q}type User { id: ID }\nextend type Usr { x: ID }`,
    expected: at('extension-without-base', '3:13'),
  },
  'an undeclared directive': {
    sdl: 'type Query { a: Int @resolvr b: Int @resolvr }',
    expected: at('undeclared-directive', '1:22'),
  },
  'misused directives': {
    sdl: `type Query @resolver { a: Int }\nenum S { A @transition(on: "go") B @transition(on: "go", to: A) }`,
    expected: at('misused-directive', '1:13', '2:13', '2:62'),
  },
  'a missing field': { sdl: face('id: ID'), expected: at('interface-field-missing', '3:6') },
  'a wider field': {
    sdl: face('name(upper: Boolean): String'),
    expected: at('interface-field-type', '4:25'),
  },
  'a missing and an extra argument': {
    sdl: face('name(size: Int!): String!'),
    expected: at('interface-argument', '4:3', '4:8'),
  },
  'a reserved name': { sdl: 'type Query { __a: Int }', expected: at('reserved-name', '1:14') },
  'types in the wrong place': {
    sdl: 'type Query { a(b: Query): In }\ninput In { c: Int }\nunion U = In',
    expected: at('misplaced-type', '1:19', '1:27', '3:11'),
  },
  'a bad default': {
    sdl: 'type Query { a(b: Boolean = False): Int }',
    expected: at('invalid-default', '1:29'),
  },
  'a default that holds itself': {
    sdl: `${Q}input In { next: In = {} }`,
    expected: at('invalid-default', '2:23'),
  },
  'a type with no fields': { sdl: `${Q}type Empty`, expected: at('invalid-schema', '2:6') },
  'a key that is no field': {
    sdl: 'type User @key(fields: "idd") { id: ID! }',
    options: { federation: true },
    expected: at('invalid-field-set', '1:24'),
  },
  'a transition to nowhere': {
    sdl: `${Q}enum S { OPEN @transition(on: "go", to: "SHUTT") SHUT }`,
    expected: at('unknown-state', '2:41'),
  },
  'one event twice': {
    sdl: `${Q}enum S { A @transition(on: "go", to: "A") @transition(on: "go", to: "B") B }`,
    expected: at('duplicate-transition', '2:59'),
  },
  'a state out of reach': {
    sdl: `${Q}enum S { A B @transition(on: "go", to: "A") }`,
    expected: at('unreachable-state', '2:12'),
  },
  'one value for two names': {
    sdl: `${Q}enum S { A_B aB }`,
    options: { enumCase: 'snake_case' },
    expected: at('duplicate-enum-value', '2:14'),
  },
  'one key for two fields': {
    sdl: `${Q}input In { a_b: ID aB: ID }`,
    options: { propertyCase: 'snake_case' },
    expected: at('duplicate-property', '2:20'),
  },
  'a scalar with no type': {
    sdl: `${Q}scalar Day`,
    options: { strictScalars: true },
    expected: at('scalar-without-type', '2:8'),
  },
  'a loose root that the schema omits': {
    sdl: `${Q}type Mutation { a: Int }\nschema { query: Query }`,
    options: { loose: true },
    expected: at('implied-root', '2:6'),
  },
  'loose fields that differ': {
    sdl: `${Q}type Query { a(b: ID): Int! }`,
    options: { loose: true },
    expected: at('conflicting-definitions', '2:14'),
  },
  'a printed schema': {
    sdl: `directive @auth on FIELD_DEFINITION\n${Q}`,
    expected: at('directives-not-applied', '1:12'),
  },
  'a directive that is not listed': {
    sdl: 'directive @auth on FIELD_DEFINITION\ntype Query { a: Int @auth }',
    options: { directives: {} },
    expected: at('directive-unlisted', '2:22'),
  },
  'a directive where no hook runs': {
    sdl: `directive @auth on OBJECT | ENUM_VALUE\n${Q}enum Role { ADMIN @auth }`,
    options: { directives: { auth: true } },
    expected: at('directive-unserved', '3:20'),
  },
  'a directive that clients may write': {
    sdl: 'directive @upper on FIELD_DEFINITION | FIELD\ntype Query { a: String @upper }',
    options: { directives: { upper: true } },
    expected: at('directive-in-operations', '1:12'),
  },
  'a field with a guard and its mark': {
    sdl: 'directive @auth on FIELD_DEFINITION\ndirective @open on FIELD_DEFINITION\ntype Query { a: Int @auth @open }',
    options: { directives: { auth: { unless: 'open' } } },
    expected: at('mark-contradicted', '3:28'),
  },
  'an entity beside a guarded query type': {
    sdl: 'directive @auth on OBJECT\ntype Query @auth { a: Int }\ntype Pet @key(fields: "id") { id: ID! }',
    options: { federation: true, directives: { auth: true } },
    expected: at('entities-unguarded', '2:13'),
  },
  'two inherited models': {
    sdl: `${Q}interface A { a: Int } interface B { a: Int }\ntype Pet implements A & B { a: Int }`,
    options: { inherit: ['A', 'B'], mappers: { A: 'object', B: 'unknown' } },
    expected: at('inherited-twice', '3:6'),
  },
};
