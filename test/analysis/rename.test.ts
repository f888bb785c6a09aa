import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SdlIndex, type SdlSymbol } from '../../src/analysis/navigation/sdl-index.js';
import { planRename } from '../../src/analysis/rename/rename.js';
import { indexResolvers } from '../../src/analysis/source/index-resolvers.js';
import { groupBy } from '../../src/common/objects.js';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { loadProject } from '../../src/typescript/project.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { compile } from '../support/compile.js';
import { genever, runNode, stockCli } from '../support/processes.js';
import { serverIn, STOCK } from './support.js';

function planned(folder: string, coordinate: string, newName: string) {
  const [typeName = '', name] = coordinate.split('.');
  const symbol: SdlSymbol = name
    ? { kind: 'field', typeName, name }
    : { kind: 'type', name: typeName };
  return withHost(nodeHost(folder), async () => {
    const report = new Report();
    const workspace = await loadWorkspace(undefined, report, { runsCode: false });
    const output = workspace?.outputs[0];
    const server = output && (await workspace.serverOf(output));
    const project = server && loadProject(undefined, server.outputPath, report);
    if (!project) throw new Error(report.diagnostics.map(({ message }) => message).join('\n'));
    const index = new SdlIndex();
    index.update((await workspace.sourcesOf(output))?.sources ?? []);
    const written = indexResolvers(project, server);
    return planRename(symbol, newName, { workspace, server, project, written, index });
  });
}

/** Applies a rename, and gives its doubts. */
async function rename(folder: string, coordinate: string, newName: string) {
  const plan = await planned(folder, coordinate, newName);
  if ('refusal' in plan) throw new Error(plan.refusal);
  for (const [path = '', edits] of groupBy(plan.edits, ({ span }) => span.source.path)) {
    expect(basename(path)).not.toBe('out.ts');
    writeFileSync(path, applyEdits(readFileSync(path, 'utf8'), edits));
  }
  return plan.doubts.map(({ message, span }) => `${basename(span?.source.path ?? '')}: ${message}`);
}

async function answerOf(folder: string, query: string) {
  expect(await compile(folder)).toEqual([]);
  const script = `import { graphql } from 'graphql'; import { schema } from './main.js';
    console.log(JSON.stringify(await graphql({ schema, source: ${JSON.stringify(query)} })));`;
  const { stdout, stderr } = await runNode(['--input-type=module', '-e', script], folder);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const configOf = (config: object, plugins = ['genever/plugin'], schema: unknown = '*.graphql') =>
  JSON.stringify({ schema, generates: { 'out.ts': { plugins, config } } }, null, 2);

const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

describe('a rename', () => {
  it('leaves a server that compiles and answers', async () => {
    const folder = serverIn({
      'codegen.json': configOf({
        models: './models.js',
        mappers: { Raft: './models.js#Logs' },
        enumValues: { Rig: './rig.js' },
        forceResolvers: ['Craft', 'Ship.label'],
        propertyCase: { Ship: 'snake_case' },
      }),
      'a.graphql': `type Query { find: [Found!]!, craft(by: Order = { rank: 1 }): Craft, rig: Rig }
        type Mutation { sink: Int }
        union Found = Ship | Raft
        enum Rig { SLOOP }
        input Order { rank: Int }\n`.replaceAll('\n', '\r\n'),
      'b.graphql': `"A Ship of the line."
        type Ship implements Craft { hullName: String!, crew(min: Int!): Int!, label: String! }
        type Raft implements Craft { hullName: String! }
        interface Craft { hullName: String! }`,
      'rig.ts': `export const Rig = { SLOOP: 's' } as const;\nexport type Rig = 's';`,
      'models.ts': `export interface ShipModel { hull_name: string }
        export interface Logs { hullName: string }
        export const unrelated = { Ship: 'Ship' };`,
      'barrel.ts': `export type { ShipCrewArgs, ShipResolvers as Crewed } from './out.js';\nexport * from './out.js';`,
      'crew.ts': `import type { Crewed, Ship, ShipCrewArgs } from './barrel.js';
        import type * as G from './out.js';
        type Vessel = Ship;
        export const crew: Crewed['crew'] = (_: Vessel, { min }: ShipCrewArgs) => min;
        export const label: NonNullable<G.Resolvers['Ship']>['label'] = (ship: G.Ship) => ship.hull_name;`,
      'main.ts': `import { match, tagged, type UncheckedFields } from 'genever';
        import { createSchema, type Found, type ResolverModule, type ShipResolvers } from './out.js';
        import { crew, label } from './crew.js';
        export type Some = UncheckedFields<ResolverModule, 'Ship.crew' | 'Query.rig'>;
        const Ship: ShipResolvers = { crew, label };
        const all: Found[] = [tagged('Ship', { hull_name: 'Tern' }), { __typename: 'Raft', hullName: 'Kon' }];
        const isKept = (one: Found) => match(one, { Ship: ({ __typename }) => __typename === 'Ship', Raft: () => true });
        export const schema = createSchema({
          Query: { find: () => all.filter(isKept), craft: () => ({ hull_name: 'Gull' }), rig: () => 's' },
          Mutation: { sink: () => 1 },
          Craft: { __resolveType: (one) => ('hull_name' in one ? 'Ship' : 'Raft') },
          Raft: {},
          Ship,
        });`,
    });
    await genever(folder);
    expect(await rename(folder, 'Ship.crew', 'hands')).toEqual([]);
    expect(await rename(folder, 'Raft.hullName', 'title')).toEqual([]);
    expect(await rename(folder, 'Ship', 'Vessel')).toEqual([
      "models.ts: The string 'Ship' may mean the type.",
    ]);
    expect(await rename(folder, 'Raft', 'Float_')).toEqual([]);
    expect(await rename(folder, 'Rig', 'Sails')).toEqual([]);
    expect(await rename(folder, 'Query', 'Root')).toEqual([]);
    expect(await rename(folder, 'Order.rank', 'place')).toEqual([
      expect.stringMatching(/Values of Order/),
    ]);

    expect(await genever(folder)).toMatchObject({ code: 0 });
    const query =
      '{ rig craft { __typename } find { ... on Craft { title } ... on Vessel { hands(min: 2) } } }';
    expect(await answerOf(folder, query)).toEqual({
      data: {
        rig: 'SLOOP',
        craft: { __typename: 'Vessel' },
        find: [{ title: 'Tern', hands: 2 }, { title: 'Kon' }],
      },
    });
    expect(read(folder, 'b.graphql')).toContain('A Ship of the line.');
    expect(read(folder, 'a.graphql')).not.toMatch(/[^\r]\n/);
    expect(read(folder, 'main.ts')).toContain("'Vessel.hands' | 'Root.rig'");
  });

  it('follows the names of typescript-resolvers, and says what it cannot keep', async () => {
    const folder = serverIn({
      'codegen.json': configOf(
        { typesPrefix: 'Gql', useTypeImports: true, mappers: { Ship: './models.js#Row' } },
        STOCK,
      ),
      'a.graphql': 'type Query { ship: Ship }\ntype Ship { name: String, crew(min: Int!): Int }',
      'models.ts': 'export interface Row { name: string }',
      'main.ts': `import { makeExecutableSchema } from '@graphql-tools/schema';
        import type { GqlResolvers, GqlShip, GqlShipCrewArgs, GqlShipResolvers } from './out.js';
        declare const process: { getBuiltinModule(name: string): { readFileSync(path: string, as: string): string } };
        const typeDefs = process.getBuiltinModule('fs').readFileSync('a.graphql', 'utf8');
        const ship: Pick<GqlShipResolvers, 'crew'> = { crew: (_, { min }: GqlShipCrewArgs): NonNullable<GqlShip['crew']> => min };
        const resolvers: GqlResolvers = { Query: { ship: () => ({ name: 'Tern' }) }, Ship: ship };
        export const schema = makeExecutableSchema({ typeDefs, resolvers });
        export const sample = '{ ship { name } }';`,
    });
    writeFileSync(join(folder, 'out.ts'), '');
    expect(await rename(folder, 'Ship.crew', 'all_hands')).toEqual([]);
    expect(await rename(folder, 'Ship', 'HMSVessel')).toEqual([]);
    expect(await rename(folder, 'HMSVessel.name', 'title')).toEqual([
      'main.ts: This operation may use name.',
      expect.stringMatching(/a\.graphql: .*HMSVessel\.title needs a resolver/),
    ]);
    expect(await stockCli(folder)).toMatchObject({ code: 0 });
    expect(await answerOf(folder, '{ ship { all_hands(min: 2) } }')).toEqual({
      data: { ship: { all_hands: 2 } },
    });
  });

  it('edits field sets, and doubts a computed key, a shared one and a computed option', async () => {
    const folder = serverIn({
      'codegen.ts': `const mappers = Object.fromEntries(['Port'].map((name) => [name, '{ id: string }']));
        export default { schema: '*.graphql', generates: { 'out.ts': {
          plugins: ['genever/plugin'], config: { federation: true, mappers, loose: ['Po*'] } } } };`,
      'a.graphql': `type Query { ship: Ship }
        type Ship @key(fields: "id home { id }") { id: ID!, home: Port!, age: Int }
        type Port { id: ID!, age: Int }`,
      'main.ts': `import { createSchema } from './out.js';
        const aged = { age: () => 1 };
        createSchema({ Query: { ['sh' + 'ip']: () => null }, Ship: aged, Port: aged });`,
    });
    rmSync(join(folder, 'codegen.json'));
    writeFileSync(join(folder, 'out.ts'), '');
    await rename(folder, 'Port.id', 'code');
    expect(read(folder, 'a.graphql')).toContain('@key(fields: "id home { code }") { id: ID!');
    expect(await rename(folder, 'Ship.age', 'years')).toContainEqual(
      expect.stringMatching(/also serves/),
    );
    expect(read(folder, 'main.ts')).toContain('{ age: ');
    expect(await rename(folder, 'Query.ship', 'boat')).toContainEqual(
      expect.stringMatching(/^main.*computed/),
    );
    const doubts = (await rename(folder, 'Port', 'Haven')).join('\n');
    expect(doubts).toMatch(/"Port" of "mappers" is computed/);
    expect(doubts).toMatch(/patterns of "loose"/);
  });

  it('is refused where it would break the schema', async () => {
    const folder = serverIn({
      'codegen.json': configOf({}, undefined, ['a.graphql', 'node_modules/tides/a.graphql']),
      'a.graphql': `type Query { ship: Ship, tide: Tide }\ninterface Craft { id: ID }
        type Ship implements Craft { id: ID, name: String }`,
      'node_modules/tides/a.graphql': 'type Tide { height: Int }',
      'main.ts': '',
    });
    for (const [coordinate, newName, reason] of [
      ['Ship', 'a ship', /not a GraphQL name/],
      ['Ship', '__Ship', /for itself/],
      ['Ship', 'Craft', /already has Craft/],
      ['Ship', 'Float', /already has Float/],
      ['Ship', 'Mutation', /root of mutation/],
      ['Craft.id', 'name', /already has Ship\.name/],
      ['String', 'Text', /built into/],
      ['Tide', 'Flood', /node_modules.*cannot be edited/],
      ['Raft', 'Float_', /not defined/],
      ['Ship', 'Vessel', /out\.ts does not exist/],
    ] as const)
      expect(await planned(folder, coordinate, newName)).toEqual({
        refusal: expect.stringMatching(reason),
      });
  });
});
