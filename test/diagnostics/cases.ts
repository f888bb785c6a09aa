import { at, inConfig, Q, type Case } from './case.js';
import { SCHEMA_CASES } from './schema-cases.js';

/** Those, and faults in the config and the files around it. */
export const CASES: Record<string, Case> = {
  ...SCHEMA_CASES,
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
  'models that are cut from their own generated types': {
    sdl: `${Q}type Ship { crew: Int } type Port { a: Int } type Pier { a: Int } type Buoy { a: Int }`,
    options: { models: './models.js', loose: ['Buoy'] },
    files: {
      'models.ts': `import type { Buoy, Pier, Ship } from './out.js';
import type * as Types from './out';
export type ShipModel = Omit<Ship, 'crew'>;
type Base = Partial<Types.Port>;
export interface PortModel extends Base {}
export type PierModel = Pick<Buoy, 'a'> & { next: Pier };
export type BuoyModel = Omit<Buoy, 'a'>;`,
    },
    expected: ['model-circular models.ts:3:30', 'model-circular models.ts:4:21'],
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
