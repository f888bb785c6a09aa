import { misuse, rule } from '../../support/servers.js';

rule('__resolveType names only the members that the model can be', {
  schema: `type Query { tool: Tool! } union Tool = Saw | Drill
    type Saw { teeth: Int! } type Drill { watts: Int! }`,
  config: {
    mappers: { Tool: './models.js#Row', Saw: './models.js#Row', Drill: './models.js#DrillRow' },
  },
  models: `export interface Row { kind: 'Saw' | 'Drill'; size: number }
    export type DrillRow = Pick<Row, 'size'>;`,
  code: `export const resolvers: Resolvers = {
    Query: { tool: () => ({ kind: 'Drill', size: 500 }) },
    Tool: { __resolveType: async ({ kind }) => kind },
    Saw: { teeth: ({ size }) => size },
    Drill: { watts: () => 500 },
  };`,
  query: '{ tool { ... on Drill { watts } } }',
  data: { tool: { watts: 500 } },
  breaks: {
    'a member that needs a key which the model lacks': {
      models: ["Pick<Row, 'size'>", '{ motor: string }'],
      at: '__resolveType',
      says: '"Drill"',
    },
    'a member that needs another type under a key': {
      models: ["Pick<Row, 'size'>", '{ size: string }'],
      at: '__resolveType',
      says: '"Drill"',
    },
  },
});

const models = {
  Subclass: 'Base',
  OneTable: '{ id: number; volts?: number }',
  Alternatives: 'Base | { volts: number }',
  OnlyAKind: '{ kind: string }',
  Anything: 'any',
  Unknown: 'unknown',
  Unrelated: '{ id: number; maker: string }',
};

misuse('a model can be each member that is akin to it, or that its values must add up to', {
  schema: `type Query { ok: Boolean }
    type Plain { id: Int! } type Derived { id: Int! } type Wired { volts: Int! }
    type Bare { label: String! @resolver }
    union Subclass = Plain | Derived
    union OneTable = Plain | Wired
    union Alternatives = Plain | Wired
    union OnlyAKind = Plain | Wired | Bare
    union Anything = Plain | Wired
    union Unknown = Plain | Wired
    union Unrelated = Plain | Wired`,
  config: {
    mappers: {
      Derived: './models.js#Child',
      ...Object.fromEntries(Object.keys(models).map((name) => [name, `./models.js#${name}Row`])),
    },
  },
  models: `export class Base { id = 1 } export class Child extends Base { private secret = 1 }
    ${Object.entries(models)
      .map(([name, type]) => `export type ${name}Row = ${type};`)
      .join('\n')}`,
  code: `const some: Partial<Resolvers> = {
    Subclass: { __resolveType: () => 'Derived' },
    OneTable: { __resolveType: ({ volts }) => (volts ? 'Wired' : 'Plain') },
    Alternatives: { __resolveType: (value) => ('volts' in value ? 'Wired' : 'Plain') },
    OnlyAKind: { __resolveType: ({ kind }) => (kind ? 'Wired' : 'Bare') },
    Anything: { __resolveType: (value) => (value ? 'Wired' : 'Plain') },
    Unknown: { __resolveType: (value) => (value ? 'Wired' : 'Plain') },
    Unrelated: { __resolveType: () => 'Wired' }, // fails: "Wired"
  };`,
});
