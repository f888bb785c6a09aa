import { expect, test } from 'vitest';
import { audited, serverIn } from './support.js';

const folder = serverIn({
  'schema.graphql': `
    type Query { ship: Ship }
    type Ship {
      name: String!  owner: String!  port: String!  crew: [String!]!  motto: String
      master: String!  berth: String!  flag: String!  tons: Int!  log: Log!
    }
    type Log { id: ID!  entries: [String!]! }`,
  'codegen.json': JSON.stringify({
    schema: '*.graphql',
    generates: { 'out.ts': { plugins: ['typescript', 'typescript-resolvers'] } },
  }),
  'out.ts': `
    type Log = { __typename?: 'Log'; id: string; entries: string[] };
    type Ship = { __typename?: 'Ship'; name: string; log: Log };
    export type Resolvers = Record<string, Record<string, (parent: Ship) => unknown>>;`,
  'convert.ts': `
    export function toShip(row: { name: string; crew?: string[]; tons: unknown }) {
      const ship = {
        name: row.name,
        owner: null as any,
        port: (undefined as unknown) as string,
        crew: row.crew ?? (undefined as any),
        motto: null as any,
        master: null as unknown as string,
        berth: null as any,
        flag: null as any,
        log: undefined as any,
        tons: row.tons as any,
      };
      ship.master = 'Ada';
      return ship;
    }`,
  'resolvers.ts': `
    import { toShip } from './convert.js';
    import type { Resolvers } from './out.js';
    export const resolvers: Resolvers = {
      Query: {
        ship: () => {
          const ship = toShip({ name: 'Tern', tons: 4 });
          ship.berth = 'North';
          return ship;
        },
      },
      Ship: { flag: () => 'NO', log: (ship) => ({ ...ship.log, id: ship.name }) as any },
    };`,
});

test('a cast null supplies nothing, unless the code fills it in later', async () => {
  const { fields }: { fields: { coordinate: string; status: string }[] } = (await audited(folder))
    .json;
  expect(Object.fromEntries(fields.map(({ coordinate, status }) => [coordinate, status]))).toEqual({
    'Query.ship': 'resolver',
    'Ship.name': 'supplied',
    'Ship.owner': 'finding',
    'Ship.port': 'finding',
    'Ship.crew': 'finding',
    'Ship.motto': 'not-checked',
    'Ship.master': 'supplied',
    'Ship.berth': 'not-checked',
    'Ship.flag': 'resolver',
    'Ship.tons': 'not-checked',
    'Ship.log': 'resolver',
    'Log.id': 'supplied',
    'Log.entries': 'not-checked',
  });
});
