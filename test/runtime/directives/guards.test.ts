// Guards, on servers that the real compiler has checked.
import { makeExecutableSchema } from '@graphql-tools/schema';
import { execute, graphql, parse, type GraphQLObjectType } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
import { asJson, server } from '../../support/servers.js';

const messages = ({ errors = [] }: { errors?: Error[] }) => errors.map(({ message }) => message);
const newContext = (more = {}) => ({ log: [] as string[], ...more });

describe.each([false, true])('guards, with loose: %s', (loose) => {
  const vault = server({
    schema: `
      directive @step(name: String!) repeatable on FIELD_DEFINITION | OBJECT | INTERFACE
      directive @auth(rank: Rank! = FIRST_MATE, since: Day! = "2030-01-02") on FIELD_DEFINITION | OBJECT
      scalar Day
      enum Rank { FIRST_MATE DECK_HAND }
      interface Kept @step(name: "interface") { code: String @step(name: "interface field") }
      type Safe implements Kept @step(name: "type") { code: String @step(name: "a") @step(name: "b")  size: Int }
      extend type Safe @step(name: "extension")
      type Row { id: Int!  batched: String @auth  loaded: String @auth  toString: String @step(name: "odd") }
      type Note { title: String  text: String @auth }
      type Query { safe: Safe  me: String @auth  hand: String @auth(rank: DECK_HAND, since: "2031-01-01")  rows: [Row!]! }
      type Subscription { ticks: Int @auth }`,
    config: {
      loose,
      contextType: './models.js#Context',
      mappers: { Row: './models.js#Row' },
      scalars: { Day: 'Date' },
      enumCase: 'snake_case',
      directives: { step: true, auth: { context: './models.js#SignedIn' } },
    },
    models: `
      export interface Context { log: string[]; token?: string; user?: { name: string } }
      export interface SignedIn { user: { name: string } }
      export interface Row { id: number }`,
    code: `
      import { batch, loader } from 'genever';
      import { GraphQLScalarType } from 'graphql';
      import type { Context } from './models.js';
      const byId = loader(async (ids: readonly number[], { log }: Context) => {
        log.push('load ' + ids.join());
        return new Map(ids.map((id) => [id, 'row ' + id]));
      });
      export const resolvers: Resolvers = {
        Day: new GraphQLScalarType({ name: 'Day', parseValue: (day) => new Date(String(day)) }),
        '@step': { guard({ name }, { context }) { context.log.push(name); } },
        '@auth': {
          guard({ rank, since }, { context: { token } }) {
            if (!token) throw new Error('Refused.');
            return { user: { name: [token, rank, since.getUTCFullYear()].join(' ') } };
          },
        },
        Query: {
          safe: () => ({ __typename: 'Safe', code: '1234', size: 2 }),
          me: (_, __, { user }) => user.name,
          hand: (_, __, { user }) => user.name,
          rows: () => [{ id: 1 }, { id: 2 }, { id: 3 }],
        },
        Row: {
          batched: batch((rows, _, { log, user }) => (log.push('batch ' + rows.length), rows.map(() => user.name))),
          loaded: ({ id }, _, context) => byId.load(context, id),
          toString: () => 'text',
        },
        Subscription: {
          ticks: {
            subscribe(_, __, { log, user }) {
              log.push('open for ' + user.name);
              return (async function* () { yield { ticks: 1 }; yield { ticks: 2 }; })();
            },
          },
        },
      };
      export const check = () => createSchema(resolvers);`,
  });

  test('every use runs, from the type inwards', async () => {
    const context = newContext();
    await vault.run('{ safe { code size } rows { toString } }', {}, context);
    const ofType = ['type', 'extension', 'interface'];
    const odd = ['odd', 'odd', 'odd'];
    expect(context.log).toEqual([...ofType, 'interface field', 'a', 'b', ...ofType, ...odd]);
  });

  test('arguments are internal values, and the proof reaches the resolver alone', async () => {
    const context = newContext({ token: 'ada' });
    expect(await vault.run('{ me hand }', {}, context)).toEqual({
      data: { me: 'ada first_mate 2030', hand: 'ada deck_hand 2031' },
    });
    expect(context).not.toHaveProperty('user');
  });

  test('a schema that is built from createResolvers is guarded too', async () => {
    const { createResolvers, typeDefs } = await vault.load('generated');
    // It warns that such a schema cannot introspect the default of `rank`.
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const resolvers = createResolvers((await vault.load()).resolvers);
    const schema = makeExecutableSchema({ typeDefs, resolvers });
    const ask = async (contextValue: object) =>
      asJson(await graphql({ schema, source: '{ me }', contextValue }));
    expect(await ask({ token: 'ada' })).toEqual({ data: { me: 'ada first_mate 2030' } });
    expect(await ask({})).toMatchObject({ data: { me: null }, errors: [{ message: 'Refused.' }] });
  });

  test('a guard costs batch and a loader no further call', async () => {
    const context = newContext({ token: 'ada' });
    expect(messages(await vault.run('{ rows { batched loaded } }', {}, context))).toEqual([]);
    expect(context.log.sort()).toEqual(['batch 3', 'load 1,2,3']);
  });

  test('a refused subscription opens no stream', async () => {
    const context = newContext();
    const result = await vault.subscribe('subscription { ticks }', {}, context);
    expect([messages(asJson(result)), context.log]).toEqual([['Refused.'], []]);
  });

  test('each event is guarded', async () => {
    const context = newContext({ token: 'ada' });
    const stream = await vault.subscribe('subscription { ticks }', {}, context);
    expect((await stream.next()).value).toEqual({ data: { ticks: 1 } });
    Object.assign(context, { token: undefined });
    expect((await stream.next()).value).toMatchObject({ data: { ticks: null } });
    expect(context.log).toEqual(['open for ada first_mate 2030']);
  });

  test('sync stays sync, and a field with no directive has no wrapper', async () => {
    const schema = await vault.schema();
    const contextValue = newContext({ token: 'ada' });
    const result = execute({ schema, document: parse('{ me safe { size } }'), contextValue });
    expect(result).toEqual({ data: { me: 'ada first_mate 2030', safe: { size: 2 } } });
    const { title, text } = (schema.getType('Note') as GraphQLObjectType).getFields();
    expect([title.resolve, text.resolve]).toEqual([undefined, expect.any(Function)]);
  });

  test.each(['createSchema', 'createResolvers'])('%s refuses a missing key or hook', async (by) => {
    const create = (await vault.load('generated'))[by];
    const { resolvers } = await vault.load();
    const withAuth = (hooks: unknown) => () => create({ ...resolvers, '@auth': hooks });
    expect(withAuth(undefined)).toThrow('@auth has no implementation');
    expect(withAuth({})).toThrow('has no guard hook');
    expect(withAuth({ result: String })).toThrow('has no guard hook');
    expect(withAuth({ gaurd() {} })).toThrow('@auth.gaurd');
  });

  test.each([
    ['false', () => false],
    ['an error', () => new Error('No.')],
    ['a promise of false', async () => false],
  ])('a guard that gives %s refuses', async (_, guard) => {
    const { createSchema } = await vault.load('generated');
    const schema = createSchema({ ...(await vault.load()).resolvers, '@step': { guard } });
    const { data } = await graphql({ schema, source: '{ safe { code } }' });
    expect(data).toEqual({ safe: { code: null } });
  });
});

describe('a context that is an instance', () => {
  const desk = server({
    schema: `
      directive @auth(by: String!) on FIELD_DEFINITION
      type Query { a: String @auth(by: "object")  b: String @auth(by: "session") }`,
    config: {
      contextType: './models.js#Context',
      directives: { auth: { context: './models.js#Named' } },
    },
    models: `
      export class Context { #room = 'hall'; room() { return this.#room; } }
      export interface Named { readonly name: string; greet(): string }
      export class Session { #name = 'bo'; get name() { return this.#name; } greet() { return 'hi ' + this.#name; } }`,
    code: `
      import { Session, type Context, type Named } from './models.js';
      const say = (_: unknown, __: unknown, context: Context & Named) => [context.name, context.greet(), context.room()].join();
      export const resolvers: Resolvers = {
        '@auth': {
          guard: async ({ by }) => by === 'object' ? { name: 'al', greet: () => 'hi al' } : new Session(),
        },
        Query: { a: say, b: say },
      };`,
  });

  test('keeps its methods, and a proof that is an instance fails its field', async () => {
    const { Context } = await desk.load('models');
    expect(await desk.run('{ a b }', {}, new Context())).toMatchObject({
      data: { a: 'al,hi al,hall', b: null },
      errors: [{ message: expect.stringContaining('must give a plain object') }],
    });
  });
});

describe('in a subgraph', () => {
  const subgraph = server({
    schema: `
      extend schema @link(url: "https://specs.apollo.dev/federation/v2.5", import: ["@key", { name: "@shareable", as: "@shared" }])
      directive @auth on OBJECT
      type Query @auth { a: Int @shared @federation__tag(name: "a") }
      type Open @key(fields: "id") { id: ID! }
      extend type Secret @key(fields: "id") @auth { id: ID!  text: String }`,
    config: {
      federation: true,
      contextType: '{ log: string[]; isIn?: true }',
      directives: { auth: true },
    },
    code: `export const resolvers: Resolvers = {
      '@auth': { guard(_, { context }) { if (!context.isIn) throw new Error('Refused.'); } },
      Query: { a: () => 1 },
      Open: { __resolveReference: ({ id }) => ({ id }) },
      Secret: { __resolveReference: ({ id }, { log }) => (log.push(id), { id, text: 'hush' }) },
    };`,
  });
  const query = `{
    _service { sdl }
    _entities(representations: [{ __typename: "Secret", id: "1" }, { __typename: "Open", id: "2" }]) {
      ... on Secret { text } ... on Open { id }
    }
  }`;

  test('a guard refuses one reference, before it is resolved', async () => {
    const context = newContext();
    const { data } = await subgraph.run(query, {}, context);
    expect([data._entities, context.log]).toEqual([[null, { id: '2' }], []]);
    const admitted = await subgraph.run(query, {}, newContext({ isIn: true }));
    expect(admitted.data._entities).toEqual([{ text: 'hush' }, { id: '2' }]);
  });
});
