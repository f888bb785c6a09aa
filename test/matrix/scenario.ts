// One small ferry service that uses every feature of the runtime. It is generated twice: alone, and
// as a subgraph.
import { server } from '../support/servers.js';

const schema = `
  enum CacheControlScope { PUBLIC PRIVATE }
  directive @cacheControl(maxAge: Int, scope: CacheControlScope) on FIELD_DEFINITION | OBJECT | INTERFACE | UNION

  scalar Day
  "Counts from 1 for clients, and from 0 inside."
  scalar Deck
  scalar Passcode
  enum Fare { OFF_PEAK PEAK }
  enum Status { IN_PORT @transition(on: "sail", to: "AT_SEA") AT_SEA @transition(on: "moor", to: "IN_PORT") }

  input Leg { fare: Fare! = PEAK, day: Day! = "2030-01-02" }
  input Trip { out: Leg! = {}, back: [Leg!]! = [{ fare: OFF_PEAK }] }
  input FerryPatch { displayName: String, motto: String }

  interface Named { displayName: String! }
  union Sighting @resolver = Ferry | Buoy
  type Buoy { depth: Int! }
  type Port implements Named { displayName: String! }
  type Ferry implements Named @cacheControl(maxAge: 60) {
    id: Int!  displayName: String!  motto: String  status: Status!  homePort: String!
    hail(word: String! = "Ahoy"): String!
    seats(fare: Fare! = PEAK): Int!
    opens(code: Passcode!): Boolean!
    logbook: String!
    sister: Ferry
  }
  type Plan { steps: [String!]!  ferry: Ferry  port: Port }
  type Receipt { ferry: Ferry!  keptName: String! @resolver }

  type Query {
    ferries: [Ferry!]!
    ferry(id: Int!): Ferry
    named: [Named!]!
    sightings: [Sighting!]!
    fare(fare: Fare! = OFF_PEAK): String!
    fares(fares: [Fare!]! = [PEAK, OFF_PEAK]): [String!]!
    dayAfter(day: Day! = "2030-01-31"): Day!
    deckIndex(deck: Deck! = 1): Int!
    trip(trip: Trip! = {}): [String!]!
    limit(to: Int): String!
    ticket(code: String!): String
    plan: Plan!
    tide: Int!
    springTide: Int!
  }
  type Mutation {
    edit(id: Int!, patch: FerryPatch!): Receipt!
    sail(id: Int!): Ferry!
    horn: Int!
    hornTwice: Int!
  }
  type Subscription { renamed(names: [String!]!): Receipt!  orders: String!  offers(fare: Fare! = OFF_PEAK): String! }`;

const entities = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", "@requires"])
  extend type Ferry @key(fields: "id") { tons: Int! @external  toll: String! @requires(fields: "tons") }
  type Cabin @key(fields: "deck fare") @cacheControl(maxAge: 5, scope: PRIVATE) { deck: Deck!  fare: Fare!  door: String! }`;

const config = {
  contextType: './models.js#Context',
  mappers: { Ferry: './models.js#FerryRow' },
  propertyCase: 'snake_case',
  enumCase: 'snake_case',
  scalars: { Day: 'Date', Deck: 'number', Passcode: './models.js#Passcode' },
};

const models = `
  export interface Columns { id: number; display_name: string; motto: string | null; status: 'in_port' | 'at_sea' }
  export interface Context {
    user: string;
    db: { ferries: Columns[]; crew: string[]; calls: string[] };
    /** A data source that holds the context as it was first made. */
    source: { context: Context };
  }
  export class FerryRow {
    readonly __typename = 'Ferry';
    readonly #port = 'Oban';
    id: number; display_name: string; motto: string | null; status: Columns['status'];
    constructor(row: Columns) {
      this.id = row.id; this.display_name = row.display_name; this.motto = row.motto; this.status = row.status;
    }
    get home_port() { return this.#port; }
    hail({ word }: { word: string }) { return word + ' from ' + this.#port; }
  }
  export class Passcode {
    readonly #text: string;
    constructor(text: string) { this.#text = text; }
    is(text: string) { return this.#text === text; }
    toJSON() { return 'hidden'; }
  }`;

const loaders = `
  import { loader } from 'genever';
  import { FerryRow, type Context } from './models.js';

  export const ferryById = loader(async (ids: readonly number[], { db }: Context) => {
    db.calls.push('ferries ' + ids.join());
    return new Map(db.ferries.filter(({ id }) => ids.includes(id)).map((row) => [row.id, new FerryRow(row)]));
  });
  export const logbookById = loader(async (ids: readonly number[], { user }: Context) =>
    new Map(ids.map((id) => [id, user + ' on ' + id])));
  export const isCrew = loader(async (users: readonly string[], { db }: Context) =>
    new Map(users.map((user) => [user, db.crew.includes(user)])));
  // As a database driver does, it answers with new objects for the keys.
  export const ticketByCode = loader(
    async (keys: readonly { code: string }[], { db }: Context) => {
      db.calls.push('tickets ' + keys.map(({ code }) => code).join());
      return new Map(keys.map(({ code }) => [{ code }, 'ticket ' + code]));
    },
    { key: ({ code }) => code },
  );`;

const reading = `
  import { batch, lookAhead, match, nullable } from 'genever';
  import { GraphQLScalarType } from 'graphql';
  import type { ResolverModule } from './generated.js';
  import { ferryById, logbookById, ticketByCode } from './loaders.js';
  import { FerryRow, Passcode } from './models.js';

  const text = (day: Date) => day.toISOString().slice(0, 10);
  export const reading = {
    Day: new GraphQLScalarType({ name: 'Day', parseValue: (day) => new Date(String(day)), serialize: (day) => text(day as Date) }),
    Deck: new GraphQLScalarType({ name: 'Deck', parseValue: (deck) => Number(deck) - 1, serialize: (index) => Number(index) + 1 }),
    Passcode: new GraphQLScalarType({ name: 'Passcode', parseValue: (code) => new Passcode(String(code)) }),
    Sighting: { __resolveType: (seen) => (seen instanceof FerryRow ? 'Ferry' : 'Buoy') },
    Query: {
      ferries: (_, __, { db }) => db.ferries.map((row) => new FerryRow(row)),
      ferry: (_, { id }, context) => ferryById.loadOrThrow(context, id),
      named: (_, __, context) => [ferryById.loadOrThrow(context, 1), { __typename: 'Port' as const, displayName: 'Mull' }],
      sightings: (_, __, context) => [{ depth: 9 }, ferryById.loadOrThrow(context, 2)],
      fare: (_, { fare }) => match(fare, { off_peak: () => 'cheap', peak: () => 'dear' }),
      fares: (_, { fares }) => fares,
      dayAfter: (_, { day }) => new Date(day.getTime() + 86_400_000),
      deckIndex: (_, { deck }) => deck,
      trip: (_, { trip }) => [trip.out, ...trip.back].map(({ fare, day }) => fare + ' ' + text(day)),
      limit: (_, { to }) => nullable(to).match({ omitted: () => 'usual', null: () => 'none', value: String }),
      ticket: (_, { code }, context) => ticketByCode.load(context, { code }),
      plan(_, __, ___, info) {
        const selected = lookAhead(info);
        const ferry = selected.child('ferry');
        return { steps: [...selected.fields(), ...ferry.allArgs('seats').map(({ fare }) => fare)], ferry: null, port: null };
      },
      tide: () => 2,
      springTide(...call): number { return 2 * Number(this.tide?.(...call)); },
    },
    Ferry: {
      seats: batch(async (ferries, { fare }, { db }) => {
        db.calls.push(fare + ' seats ' + ferries.map(({ id }) => id).join());
        return ferries.map(({ id }) => id * (fare === 'peak' ? 10 : 100));
      }),
      opens: batch((ferries, { code }, { user }) => ferries.map(() => code.is(user))),
      logbook: ({ id }, _, context) => logbookById.loadOrThrow(context, id),
      sister: ({ id }, _, context) => ferryById.load(context, id + 1),
    },
  } satisfies ResolverModule;`;

const writing = `
  import { subscription } from 'genever';
  import { FerryPatch, StatusMachine, type ResolverModule } from './generated.js';
  import { ferryById, isCrew } from './loaders.js';
  import type { Columns, Context } from './models.js';

  function update({ db }: Context, id: number, change: (row: Columns) => Columns) {
    db.ferries = db.ferries.map((row) => (row.id === id ? change(row) : row));
  }
  export const writing = {
    Mutation: {
      async edit(_, { id, patch }, context) {
        // The old row is now in the cache of both contexts.
        const [ferry] = await Promise.all([ferryById.loadOrThrow(context, id), ferryById.load(context.source.context, id)]);
        context.db.calls.push('set ' + JSON.stringify(FerryPatch.changes(patch)) + ' on ' + ferry.display_name);
        update(context, id, (row) => FerryPatch.apply(row, patch, { displayName: 'reject' }));
        return { ferry };
      },
      async sail(_, { id }, context) {
        const ferry = await ferryById.loadOrThrow(context, id);
        const sailed = { ...ferry, status: StatusMachine.next(ferry.status, 'sail') };
        update(context, id, () => sailed);
        ferryById.clear(context, id);
        return ferryById.loadOrThrow(context, id);
      },
      horn: () => 3,
      hornTwice(...call): number { return 2 * Number(this.horn?.(...call)); },
    },
    Receipt: {
      ferry: ({ ferry }, _, context) => ferryById.loadOrThrow(context, ferry.id),
      keptName: async ({ ferry }, _, { source }) => (await ferryById.loadOrThrow(source.context, ferry.id)).display_name,
    },
    Subscription: {
      // These streams write as another process would: no mutation tells the loaders.
      renamed: subscription({
        async *subscribe(_, { names }, context) {
          const ferry = await ferryById.loadOrThrow(context, 1);
          for (const display_name of names) {
            update(context, 1, (row) => ({ ...row, display_name }));
            yield ferry;
          }
        },
        resolve: (ferry) => ({ ferry }),
      }),
      offers: { async *subscribe(_, { fare }) { yield { offers: fare }; } },
      orders: {
        async *subscribe(_, __, context) {
          const { db, user } = context;
          for (const [order, crew] of [['board', [user]], ['secret', []], ['moor', [user]]] as const) {
            db.crew = [...crew];
            if (await isCrew.load(context, user)) yield { orders: order };
          }
        },
      },
    },
  } satisfies ResolverModule;`;

const references = `
  import type { ResolverModule } from './generated.js';
  import { ferryById } from './loaders.js';
  import { FerryRow } from './models.js';

  export const references = {
    Ferry: {
      __resolveReference: ({ id }, context) => ferryById.load(context, id),
      toll: (ferry) => [ferry.tons, ferry.home_port, ferry instanceof FerryRow].join(),
    },
    Cabin: {
      async __resolveReference({ deck, fare }) {
        if (deck > 8) throw new Error('No such deck.');
        return { deck, fare, door: fare + ' ' + deck };
      },
    },
  } satisfies ResolverModule;`;

/** A server made of these modules. Its last line has the compiler check that none is missing. */
function serverOf(sdl: string, options: object, modules: Record<string, string>) {
  const names = Object.keys(modules);
  const files = Object.fromEntries(names.map((name) => [`${name}.ts`, modules[name]]));
  return server({
    schema: sdl,
    config: { ...config, ...options },
    models,
    files: { ...files, 'loaders.ts': loaders },
    code: `${names.map((name) => `import { ${name} } from './${name}.js';`).join('\n')}
      export const resolvers = [${names.join()}] as const;
      export const check = () => createSchema(resolvers);`,
  });
}

export const standalone = serverOf(schema, {}, { reading, writing });
export const subgraph = serverOf(
  schema + entities,
  { federation: true },
  { reading, writing, references },
);

export function newDatabase() {
  const ferries = ['Tern', 'Gull', 'Skua'].map((display_name, index) => ({
    id: index + 1,
    display_name,
    motto: 'Onward',
    status: 'in_port',
  }));
  return { ferries, crew: [], calls: [] as string[] };
}

export type Database = ReturnType<typeof newDatabase>;

export function newContext(db: Database, user: string): object {
  const context = { db, user, source: {} };
  Object.assign(context.source, { context });
  return context;
}
