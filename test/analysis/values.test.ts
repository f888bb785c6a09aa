import { beforeAll, expect, test } from 'vitest';
import { audited, serverIn, stateOf } from './support.js';

const schema = `
  scalar Moment  scalar Stamp  scalar Token
  union Sighting = Whale | Wreck
  union Hazard = Reef | Shoal
  type Query {
    crew: [Hand!]!  watch: [Hand!]!  stores: [Crate!]!  signal: Signal  permit: Permit  hazards: [Hazard!]!
    dock: Dock
    ship: Ship  fleet: ShipPage  pilot: Pilot  cargo: Cargo  route: Leg  sightings: [Sighting!]!
    tug: Tug  log: Log  chart: Chart  buoy: Buoy  quay: Quay  mate: Mate  knot: Knot
  }
  type Ship { name: String!  berth: String  motto: String  flag: Flag  escort: [Int!] }
  type ShipPage { edges: [ShipEdge!]!  total: Int }
  type ShipEdge { node: Ship! }
  type Flag { country: String  colours: Int }
  type Pilot { name: String!  licence: String }
  type Cargo { tons: Int!  owner: String }
  type Leg { port: String!  next: Leg  miles: Int  tide: Int }
  type Whale { species: String!  calves: Int }
  type Wreck { year: Int!  depth: Int }
  type Tug { name: String!  horn: String }
  type Log { begun: Moment!  closed: Stamp!  seal: Token! }
  type Chart { scale: Int!  sheets: Int  maker: Pilot }
  type Mate { name: String!  licence: String }
  type Knot { turns: Int!  inner: Knot }
  type Hand { name: String!  rank: String  horn: String }
  type Crate { label: String!  seal: String }
  type Signal { code: String!  reply: String }
  type Permit { name: String!  licence: String }
  type Reef { name: String!  coral: String  lit: Boolean }
  type Dock { name: String!  gate: String  pump: String }
  type Shoal { name: String! }
  type Orders { sail(to: String): Boolean }
  type Buoy { lit: Boolean  bell: Boolean }
  type Quay { length: Int  cranes: Int }
  type Wharf { length: Int }`;

const folder = serverIn({
  'schema.graphql': schema,
  'codegen.json': JSON.stringify({
    schema: '*.graphql',
    generates: {
      'out.ts': {
        plugins: ['typescript', 'typescript-resolvers'],
        config: {
          scalars: { Moment: 'Date', Stamp: 'Date', Token: 'Date' },
          mappers: {
            Chart: 'ChartRow',
            Orders: 'Record<string, never>',
            Log: 'Record<"begun" | "closed" | "seal", string>',
          },
        },
      },
    },
  }),
  'out.ts': `
    type Shape<T> = { __typename?: string } & Partial<T>;
    type ChartRow = { scale: number; maker?: { name: string } };
    export type Flag = Shape<{ country: string; colours: number }>;
    export type Ship = Shape<{ name: string; berth: string; motto: string; flag: Flag; escort: number[] }>;
    export type Pilot = Shape<{ licence: string }> & { name: string };
    export type Tug = Shape<{ name: string; horn: string }>;
    export type Hand = Shape<{ name: string; rank: string; horn: string }>;
    export type Crate = Shape<{ label: string; seal: string }>;
    export type Signal = Shape<{ code: string; reply: string }>;
    export type Buoy = Shape<{ lit: boolean; bell: boolean }>;
    export type Knot = Shape<{ turns: number; inner: Knot }>;
    type Resolver = (parent: unknown, args: {}, context: { pilot: Pilot; tons: number; mate: { name: string } }) => unknown;
    export type QueryResolvers = Record<string, Resolver>;
    export type Resolvers = { Query?: QueryResolvers; [name: string]: unknown };`,
  'convert.ts': `
    import type { Flag, Ship, Tug } from './out.js';
    const orNull = <T>(value: T): T | undefined => value;
    export function toShip(name: string): Ship {
      return { name, flag: orNull<Flag>({ country: 'NO' }), escort: [] };
    }
    export const toTug = (): Tug => ({ name: 'Pull' });`,
  'barrel.ts': `export * from './convert.js';`,
  'scalars.ts': `
    import { GraphQLScalarType } from 'graphql';
    export const Stamp = new GraphQLScalarType({ name: 'Stamp', serialize: (value: any) => value.toISOString() });
    export const Token = new GraphQLScalarType({ name: 'Token', serialize: (value) => String(value) });`,
  'ships.ts': `
    import { toShip } from './barrel.js';
    import type { QueryResolvers, Ship } from './out.js';
    export const ship: QueryResolvers['ship'] = async (): Promise<Ship> => ({ ...toShip('Tern'), motto: 'On' });`,
  'lists.ts': `
    import type { Crate, Hand, Pilot, QueryResolvers, Signal } from './out.js';
    const signals: Partial<Record<string, () => Signal>> = { help: () => ({ code: 'V' }) };
    const findPilot = (): Pilot => ({ name: 'Ada' });
    declare const code: string;
    declare const dock: { name: string };
    export const lists: QueryResolvers = {
      crew: () => {
        const hands: any[] = [];
        for (const name of ['Ada']) if (hands.length < 9) hands.push({ name });
        return hands;
      },
      watch: () => ['Bo'].reduce<Hand[]>((hands, name) => (name ? hands.concat({ name }) : hands), []),
      stores: () => {
        const crates: Crate[] = [];
        crates.push({ label: 'Tea' });
        ['Rum'].forEach((label) => crates.push({ label, seal: 'Wax' }));
        return crates;
      },
      signal: () => signals[code]!(),
      permit: () => {
        const pilot = findPilot();
        return { name: pilot.name, licence: pilot.licence };
      },
      dock: async () => {
        if (code) return dock;
        return { ...dock, gate: 'East' };
      },
      hazards: () => [{ name: 'Teeth', lit: true }],
    };`,
  'main.ts': `
    import { DateTimeResolver } from 'graphql-scalars';
    import { toShip, toTug } from './barrel.js';
    import type { Buoy, Knot, Pilot, Resolvers } from './out.js';
    import { lists } from './lists.js';
    import { Stamp, Token } from './scalars.js';
    import { ship } from './ships.js';
    interface LegRow { port: string; next?: LegRow & { miles: number } }
    function tie(turns: number): Knot { return { turns, inner: turns ? tie(turns - 1) : undefined }; }
    declare const leg: LegRow;
    const first = {
      Moment: DateTimeResolver, Stamp, Token,
      Query: {
        ship,
        fleet: () => ({ edges: ['Auk'].map((name) => ({ node: toShip(name) })) }),
        pilot: (_, __, { pilot }) => pilot,
        cargo: (_, __, { tons }) => ({ tons }),
        mate: (_, __, context) => (context.mate as Pilot) ?? null,
        knot: () => tie(2),
        route: () => leg,
        sightings: () => [{ __typename: 'Whale' as const, species: 'Fin' }, { year: 1912, depth: 3 }],
        tug: () => { const tug = toTug(); tug.horn = 'Loud'; return tug; },
        buoy: () => ({ lit: true }) as Buoy,
        log: () => null, chart: () => null,
      },
      Hazard: { __resolveType: () => 'Shoal' },
      Sighting: { __resolveType: () => 'Wreck' },
    } as Resolvers;
    function second(length: number) {
      const made: Resolvers = { Query: { quay: () => ({ length }) } };
      return made;
    }
    declare function serve(options: object): void;
    serve({ resolvers: [first, second(3), { Query: lists }] });`,
});

let fields: { coordinate: string; status: string; reason?: string }[];
let before: string[];

beforeAll(async () => {
  before = stateOf(folder);
  ({ fields } = (await audited(folder)).json);
});

const withStatus = (wanted: string) =>
  fields
    .filter(({ status }) => status === wanted)
    .map(({ coordinate }) => coordinate)
    .sort();

test('a field that no value has is a finding, whatever type is declared over the value', () => {
  expect(withStatus('finding')).toEqual([
    'Buoy.bell',
    'Cargo.owner',
    'Chart.sheets',
    'Dock.pump',
    'Flag.colours',
    'Hand.horn',
    'Hand.rank',
    'Leg.tide',
    'Log.closed',
    'Orders.sail',
    'Permit.licence',
    'Quay.cranes',
    'Reef.coral',
    'Ship.berth',
    'ShipPage.total',
    'Signal.reply',
    'Whale.calves',
  ]);
});

test('what the types cannot prove is not checked', () => {
  expect(withStatus('not-checked')).toEqual([
    'Chart.maker',
    'Crate.label',
    'Crate.seal',
    'Knot.turns',
    'Log.seal',
    'Mate.licence',
    'Pilot.licence',
    'Reef.lit',
    'Ship.escort',
    'Tug.horn',
    'Wharf.length',
  ]);
  expect(fields.find(({ coordinate }) => coordinate === 'Wharf.length')?.reason).toBe(
    'No field of the schema has its type, so no query can select it.',
  );
});

test('the copies are removed', () => {
  expect(stateOf(folder)).toEqual(before);
});
