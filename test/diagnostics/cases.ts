import type { Files } from '../support/folders.js';

export interface Case {
  /** `code file:line:column` for each diagnostic, in order. */
  expected: string[];
  sdl?: string;
  options?: object;
  root?: object;
  files?: Files;
  /** Whether the project must be where no package resolves. */
  isolated?: boolean;
}

const Q = 'type Query { a: Int }\n';
const face = (field: string) =>
  `${Q}interface Named { name(upper: Boolean): String! }\ntype Pet implements Named {\n  ${field}\n}`;
const at = (code: string, ...places: string[]) =>
  places.map((place) => `${code} schema.graphql:${place}`);
const inConfig = (code: string, ...places: string[]) =>
  places.map((place) => `${code} codegen.json:${place}`);

export const CASES: Record<string, Case> = {
  'no config': { files: { 'codegen.json': undefined }, expected: ['config-not-found'] },
  'a config that does not parse': {
    files: { 'codegen.json': undefined, 'codegen.ts': 'export default {\n  schema: ,\n};' },
    expected: ['config-unreadable codegen.ts:2:10'],
  },
  'a config that throws': {
    files: { 'codegen.json': undefined, 'codegen.yml': 'schema: a\nschema: b' },
    expected: ['config-unreadable codegen.yml:2:1'],
  },
  'values of the wrong form': {
    options: {
      enumCase: 'snakecase',
      contextType: 'string; export const x = 1',
      mappers: [],
      scalars: { ID: { brnd: 'ID' } },
    },
    expected: inConfig('config-form', '9:6', '10:6', '11:6', '14:8'),
  },
  'names that are not in the schema': {
    sdl: `${Q}enum Role { ADMIN } type User { name: String }`,
    options: {
      mappers: { Usr: 'object', Role: 'string' },
      forceResolvers: ['User.nme'],
      enumValues: { Role: { ADMN: 1 } },
    },
    expected: inConfig('config-unknown-name', '10:7', '11:7', '14:7', '18:8'),
  },
  'a misspelt option': {
    options: { mapers: {} },
    expected: inConfig('config-unknown-option', '9:6'),
  },
  'an option of typescript-resolvers': {
    options: { avoidOptionals: true },
    expected: inConfig('config-unsupported-option', '9:6'),
  },
  'a misspelt key outside the options': {
    root: { confg: { loose: true }, $schema: '' },
    expected: inConfig('config-form', '11:3'),
  },
  'a path from the working folder': {
    files: {
      'src/context.ts': '',
      'codegen.json': `{ "schema": "schema.graphql", "generates": { "src/out.ts": {
  "plugins": ["genever/plugin"], "config": { "contextType": "./src/context.js#Context" } } } }`,
      'out.ts': undefined,
    },
    expected: inConfig('import-path', '2:47'),
  },
  'models that bind nothing': {
    options: { models: './rows.js' },
    files: { 'rows.ts': 'export interface QueryRow {}' },
    expected: inConfig('models-unused', '9:16'),
  },
  "another language's type": {
    sdl: 'type Query { a: Number }',
    expected: at('unknown-type', '1:17'),
  },
  'a hook that fails': {
    root: { hooks: { afterStart: ['exit 3'] } },
    expected: inConfig('hook-failed', '12:4'),
  },
  'a preset with no stock CLI': {
    root: { generates: { 'client/': { preset: 'client' } } },
    isolated: true,
    expected: ['stock-cli-missing'],
  },
  'a pattern that matches nothing': {
    root: { schema: 'sdl/*.graphql' },
    expected: inConfig('no-schema', '2:13'),
  },
  'a file in Latin-1': {
    files: { 'schema.graphql': Buffer.from(`${Q}"café" scalar A`, 'latin1') },
    expected: at('file-encoding', '2:5'),
  },
  'too much SDL': {
    files: { 'schema.graphql': Buffer.alloc(64 * 1024 * 1024 + 1, ' ') },
    expected: at('input-too-large', '1:1'),
  },
  'deep lists': {
    sdl: `type Query { a:\n${'['.repeat(101)}Int${']'.repeat(101)} }`,
    expected: at('nesting-too-deep', '2:101'),
  },
  'lists too deep to parse': {
    sdl: `type Query { a:\n${'['.repeat(200_000)}`,
    expected: at('nesting-too-deep', '2:101'),
  },
  'an interpolation among fields': {
    root: { schema: 'sdl.ts' },
    files: { 'sdl.ts': 'gql`type Query {\n  a: Int ${more}\n}`;' },
    expected: ['interpolation-ignored sdl.ts:2:10'],
  },
  'JSON of another kind': {
    root: { schema: 'schema.json' },
    files: { 'schema.json': '{ "errors": [] }' },
    expected: ['invalid-introspection schema.json:1:1'],
  },
  'models that do not parse': {
    options: { models: ['./models.js', './gone.js'] },
    files: { 'models.ts': 'export interface UserModel {\n  id: ;\n}' },
    expected: [...inConfig('models-unreadable', '11:7'), 'models-unreadable models.ts:2:7'],
  },
  'models that cannot be followed': {
    options: { models: ['./models.js', './*.mappers.ts'] },
    files: {
      'models.ts': "export * from './orm.js';\nexport * from 'graphql';\nexport * from './out';",
    },
    expected: [
      ...inConfig('models-unreadable', '11:7'),
      'models-unreadable models.ts:1:15',
      'models-unreadable models.ts:2:15',
    ],
  },
  "wrong values in a directive's arguments": {
    sdl: `enum Rank { COOK } input By { rank: Rank }
directive @only(ranks: [Rank!], by: By) on FIELD_DEFINITION | ARGUMENT_DEFINITION
type Query {
  a(n: Int @only(ranks: [COOK, COK])): Int @only(by: { rnk: COOK })
  b: Int @only(ranks: COOK, by: { rank: null })
}`,
    expected: at('misused-directive', '4:32', '4:56'),
  },
  'a naming function that throws': {
    files: {
      'codegen.json': undefined,
      'codegen.ts': `const namingConvention = () => { throw new Error('no name'); };
export default { schema: 'schema.graphql', generates: { 'out.ts': { plugins: ['genever/plugin'], config: { namingConvention } } } };`,
    },
    expected: ['config-form codegen.ts:2:108'],
  },
  'a default on an argument that takes no input': {
    sdl: 'type Query { a(of: Query = { a: 1 }): Int }',
    expected: at('misplaced-type', '1:20'),
  },
  'two models for one type': {
    sdl: `${Q}type User { id: ID }`,
    options: { models: './models.js' },
    files: { 'models.ts': 'export type UserModel = {}; export type UserMapper = {};' },
    expected: inConfig('models-ambiguous', '9:6'),
  },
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
  'a declaration output whose imports are not there': {
    files: { 'out.ts': undefined, 'rows.ts': 'export interface PetRow {}' },
    sdl: `${Q}type Pet { a: Int }`,
    root: {
      generates: {
        'out.d.ts': {
          plugins: ['genever/plugin'],
          config: { contextType: './context#Context', mappers: { Pet: './rows#PetRaw' } },
        },
      },
    },
    expected: inConfig('import-missing', '9:6', '11:7'),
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
  'no Prettier': {
    options: { prettier: true },
    isolated: true,
    expected: inConfig('prettier-failed', '9:6'),
  },
  'a hand-written output': {
    files: { 'out.ts': 'export const mine = 1;' },
    expected: ['output-hand-written'],
  },
  'a folder as the output': {
    files: { 'out.ts': undefined, 'out.ts/index.ts': '' },
    expected: ['output-unwritable'],
  },
  'faults of every kind at once': {
    sdl: 'type Query implements Named { __a: Usr }\ninterface Named { name: String }',
    options: { loose: 1 },
    expected: [
      ...inConfig('config-form', '9:6'),
      ...at('interface-field-missing', '1:6'),
      ...at('reserved-name', '1:31'),
      ...at('unknown-type', '1:36'),
    ],
  },
};
