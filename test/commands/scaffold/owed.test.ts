// Which resolvers get a stub. Every case is filled in, and one run of tsc compiles them all.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compile, type CompileError } from '../../support/compile.js';
import { makeFolder, writeFiles, type Files } from '../../support/folders.js';
import { answerOf, fillIn, projectOf, scaffolded, serverFrom, stubsIn } from './support.js';

interface Case {
  project: [files: Files, config?: object];
  stubs: Record<string, string[]>;
  bodies: Record<string, string>;
  query: string;
  /** An edit to the server that the command printed. */
  edit?: (server: string) => string;
  data?: unknown;
}

const root = makeFolder();
const preparations: (() => Promise<void>)[] = [];
let errors: CompileError[] = [];

beforeAll(async () => {
  await Promise.all(preparations.map((prepare) => prepare()));
  errors = await compile(root);
});

function owes(title: string, { project, stubs, bodies, query, edit = String, data }: Case) {
  const folder = projectOf(project[0], project[1], root);
  let found: unknown;
  preparations.push(async () => {
    const printed = await scaffolded(folder);
    found = stubsIn(folder);
    fillIn(folder, bodies);
    writeFiles(folder, { 'main.ts': edit(serverFrom(printed, query)) });
  });
  test(title, async () => {
    expect(found).toEqual(stubs);
    expect(errors.filter(({ file }) => join(root, file).startsWith(folder))).toEqual([]);
    if (data) expect(await answerOf(folder)).toEqual({ data });
  });
}

owes('an entity owes its reference, and a field what it requires', {
  project: [
    {
      'schema/ships.graphql': `
        extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", "@requires"])
        type Query { count: Int! }
        type Ship @key(fields: "id") { id: ID!  tons: Int! @external  fee: Int! @requires(fields: "tons") }`,
    },
    { federation: true },
  ],
  stubs: { 'ships.ts': ['Query.count', 'Ship.__resolveReference', 'Ship.fee'] },
  bodies: {
    'Query.count': '1',
    'Ship.__resolveReference': '{ id: _reference.id }',
    'Ship.fee': '_parent.tons * 2',
  },
  query: '{ count }',
});

owes('a resolver that is written gets no stub, even if no server has it yet', {
  project: [
    {
      'schema/ships.graphql': 'type Query { served: Int!  unused: Int!  held: Int!  owed: Int! }',
      'schema/ports.graphql': 'type ResolversFor { depth(at: Int): Int! }',
      'unused.ts': `import type { ResolverModule } from './generated.js';
      export const unused = { Query: { unused: () => 2 } } satisfies ResolverModule;
      export const held = { Query: { held: () => 3 } } satisfies ResolverModule;
      console.error(...Object.keys(held).slice(1));`,
      'main.ts': `import { createSchema } from './generated.js';
      createSchema([{ Query: { served: () => 1 } }]);`,
    },
  ],
  stubs: { 'ports.ts': ['ResolversFor.depth'], 'ships.ts': ['Query.owed'] },
  bodies: { 'Query.owed': '4', 'ResolversFor.depth': '0' },
  query: '{ served unused held owed }',
  edit: (server) => `import { held, unused } from './unused.js';
    ${server.replace(/\/\*.*\*\//, '{ Query: { served: () => 1 } }, unused, held,')}`,
});

for (const [what, config, ofShip] of [
  ['what nothing supplies', {}, ['Ship.motto']],
  // The audit cannot tell whether an `unknown` will do, and the compiler says that it will not.
  ['what the compiler asks for too', { requireResolvers: true }, ['Ship.title', 'Ship.motto']],
  ['everything', { avoidOptionals: { resolvers: true } }, ['Ship.id', 'Ship.title', 'Ship.motto']],
] as const) {
  owes(`a loose type owes ${what}`, {
    project: [
      {
        'schema/ships.graphql':
          'type Query { ship: Ship } type Ship { id: ID!  title: String!  motto: String }',
        'schema/tides.graphql': 'type Subscription { tide: Int! }',
        'rows.ts': 'export interface ShipRow { id: string; title: unknown }',
      },
      { loose: true, mappers: { Ship: './rows.js#ShipRow' }, ...config },
    ],
    stubs: { 'ships.ts': ['Query.ship', ...ofShip], 'tides.ts': ['Subscription.tide'] },
    bodies: {
      'Query.ship': "{ id: '1', title: 'Tern' }",
      'Ship.id': '_parent.id',
      'Ship.title': 'String(_parent.title)',
      'Ship.motto': "'Onward'",
      'Subscription.tide': '(async function* () { yield 1; })()',
    },
    query: '{ ship { title motto } }',
    data: { ship: { title: 'Tern', motto: 'Onward' } },
  });
}

const family = (name: string) => `
    interface ${name}Node { id: ID! }
    interface ${name} implements ${name}Node { id: ID!  name: String!  shelf: String!  maker: String }
    type ${name}A implements ${name} & ${name}Node { id: ID!  name: String!  shelf: String!  maker: String }
    type ${name}B implements ${name} & ${name}Node { id: ID!  name: String!  shelf: String!  maker: String! }`;
const row = '{ name: string }';
const stubsOf = (name: string) => [
  `Query.${name.toLowerCase()}`,
  `${name}Node.id`,
  ...['__resolveType', 'shelf', 'maker'].map((key) => `${name}.${key}`),
  // It narrows the field, so it does not inherit.
  `${name}B.maker`,
];
function bodiesOf(name: string) {
  const bodies = ["{ name: 'n' }", "'1'", `'${name}B'`, '_parent.name', 'null', "'Acme'"];
  return Object.fromEntries(stubsOf(name).map((stub, index) => [stub, bodies[index]]));
}
const answer = { id: '1', shelf: 'n', maker: 'Acme' };

owes('an inherited resolver is stubbed once, on the interface', {
  project: [
    {
      'schema/strict.graphql': `type Query { tool: Tool! } ${family('Tool')}`,
      'schema/loose.graphql': `extend type Query { part: Part! } ${family('Part')}`,
    },
    {
      loose: ['Part', 'PartNode', 'PartA', 'PartB'],
      inherit: ['Tool', 'ToolNode', 'Part', 'PartNode'],
      mappers: { Tool: row, Part: row },
    },
  ],
  stubs: { 'strict.ts': stubsOf('Tool'), 'loose.ts': stubsOf('Part') },
  bodies: { ...bodiesOf('Tool'), ...bodiesOf('Part') },
  query: '{ tool { id shelf maker } part { id shelf maker } }',
  data: { tool: answer, part: answer },
});
