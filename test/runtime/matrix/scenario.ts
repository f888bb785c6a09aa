// One small ferry service that uses every feature of the runtime. It is generated twice: alone, and
// as a subgraph.
import { server } from '../../support/servers.js';
import { guarding, loaders, models, reading, references, writing } from './scenario-code.js';

const schema = `
  enum CacheControlScope { PUBLIC PRIVATE }
  directive @cacheControl(maxAge: Int, scope: CacheControlScope) on FIELD_DEFINITION | OBJECT | INTERFACE | UNION
  directive @crewOnly(fare: Fare!) on FIELD_DEFINITION | OBJECT
  directive @shout on FIELD_DEFINITION
  directive @stamp(mark: String!) on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION

  scalar Day
  "Counts from 1 for clients, and from 0 inside."
  scalar Deck
  scalar Passcode
  enum Fare { OFF_PEAK PEAK }
  enum Status { IN_PORT @transition(on: "sail", to: "AT_SEA") AT_SEA @transition(on: "moor", to: "IN_PORT") }

  input Leg { fare: Fare! = PEAK, day: Day! = "2030-01-02" }
  input Trip { out: Leg! = {}, back: [Leg!]! = [{ fare: OFF_PEAK }] }
  input Parcel { label: String = "box" @stamp(mark: "*"), tags: [Tag!], inside: [Parcel!] }
  input Tag { text: String! @stamp(mark: "#") }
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
    captain: String @crewOnly(fare: PEAK)
  }
  type Safe @crewOnly(fare: OFF_PEAK) { code: String  motto: String @shout }
  type Plan { steps: [String!]!  ferry: Ferry  port: Port }
  type Patience { name: String! @resolver }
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
    patience: Patience!
    limit(to: Int): String!
    ticket(code: String!): String
    plan: Plan!
    tide: Int!
    springTide: Int!
    safe: Safe!
    post(parcels: [Parcel!]! = [{ label: "crate", inside: [{ label: "tin" }] }], note: String @stamp(mark: "!")): String! @shout
  }
  type Mutation {
    edit(id: Int!, patch: FerryPatch!): Receipt!
    sail(id: Int!): Ferry!
    horn: Int!
    hornTwice: Int!
  }
  type Subscription {
    renamed(names: [String!]!): Receipt!
    orders: String!
    offers(fare: Fare! = OFF_PEAK): String!
    radio(call: String! @stamp(mark: "?")): String! @crewOnly(fare: PEAK) @shout
  }`;

const entities = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", "@requires"])
  extend type Ferry @key(fields: "id") { tons: Int! @external  toll: String! @requires(fields: "tons") }
  type Cabin @key(fields: "deck fare") @cacheControl(maxAge: 5, scope: PRIVATE) { deck: Deck!  fare: Fare!  door: String! }
  type Locker @key(fields: "id") @crewOnly(fare: PEAK) { id: Int! }`;

const config = {
  contextType: './models.js#Context',
  mappers: { Ferry: './models.js#FerryRow' },
  propertyCase: 'snake_case',
  enumCase: 'snake_case',
  scalars: { Day: 'Date', Deck: 'number', Passcode: './models.js#Passcode' },
  directives: {
    cacheControl: false,
    crewOnly: { context: './models.js#OnDuty' },
    shout: true,
    stamp: true,
  },
};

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

export const standalone = serverOf(schema, {}, { reading, writing, guarding });
export const subgraph = serverOf(
  schema + entities,
  { federation: true },
  { reading, writing, guarding, references },
);

export function newDatabase() {
  const ferries = ['Tern', 'Gull', 'Skua'].map((display_name, index) => ({
    id: index + 1,
    display_name,
    motto: 'Onward',
    status: 'in_port',
  }));
  return { ferries, crew: [], calls: [] as string[], meanwhile: async (): Promise<unknown> => 0 };
}

export type Database = ReturnType<typeof newDatabase>;

export function newContext(db: Database, user: string): object {
  const context = { db, user, source: {} };
  Object.assign(context.source, { context });
  return context;
}
