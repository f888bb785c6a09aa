// The scenario's models, loaders and resolver modules, as their author would write them.

export const models = `
  export interface Columns { id: number; display_name: string; motto: string | null; status: 'in_port' | 'at_sea' }
  export interface Context {
    user: string;
    db: { ferries: Columns[]; crew: string[]; calls: string[]; meanwhile?: () => Promise<unknown> };
    /** A data source that holds the context as it was first made. */
    source: { context: Context };
  }
  export interface OnDuty { badge: string }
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

export const loaders = `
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

export const reading = `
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
      patience: () => ({}),
      tide: () => 2,
      springTide(...call): number { return 2 * Number(this.tide?.(...call)); },
    },
    Patience: {
      async name(_, __, context) {
        const load = () => Promise.all([context, context.source.context, copy].map((one, id) => ferryById.loadOrThrow(one, id + 1)));
        const copy = { ...context, asked: true };
        await load();
        await context.db.meanwhile?.();
        return (await load()).map((ferry) => ferry.display_name).join();
      },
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

export const writing = `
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

export const guarding = `
  import { batch } from 'genever';
  import type { Parcel, ResolverModule } from './generated.js';

  const labels = (parcels: readonly Parcel[]): string[] =>
    parcels.flatMap(({ label, tags, inside }) => [label ?? 'blank', ...(tags ?? []).map(({ text }) => text), ...labels(inside ?? [])]);
  export const guarding = {
    '@crewOnly': {
      guard({ fare }, { context: { user } }) {
        if (user === 'stowaway') throw new Error('Crew only.');
        return { badge: user + ' at ' + fare };
      },
    },
    '@shout': { result: async (text) => text.toUpperCase() },
    '@stamp': { input: (text, { mark }) => text + mark },
    Query: {
      safe: () => ({ code: '1234', motto: 'keep out' }),
      post: (_, { parcels, note }) => [...labels(parcels), note ?? 'no note'].join(),
    },
    Ferry: {
      captain: batch((ferries, _, { db, badge }) => {
        db.calls.push('captains ' + ferries.map(({ id }) => id).join());
        return ferries.map(() => badge);
      }),
    },
    Subscription: {
      radio: {
        subscribe(_, { call }, { db, badge }) {
          db.calls.push('radio on');
          return (async function* () { yield { radio: call + ' ' + badge }; })();
        },
      },
    },
  } satisfies ResolverModule;`;

export const references = `
  import type { ResolverModule } from './generated.js';
  import { ferryById } from './loaders.js';
  import { FerryRow } from './models.js';

  export const references = {
    Ferry: {
      __resolveReference: ({ id }, context) => ferryById.load(context, id),
      toll: (ferry) => [ferry.tons, ferry.home_port, ferry instanceof FerryRow].join(),
    },
    Locker: {
      __resolveReference({ id }, { db }) {
        db.calls.push('locker ' + id);
        return { id };
      },
    },
    Cabin: {
      async __resolveReference({ deck, fare }) {
        if (deck > 8) throw new Error('No such deck.');
        return { deck, fare, door: fare + ' ' + deck };
      },
    },
  } satisfies ResolverModule;`;
