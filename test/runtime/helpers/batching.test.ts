import { execute, parse } from 'graphql';
import { beforeEach, describe, expect, test } from 'vitest';
import { asJson, misuse, SAME, server } from '../../support/servers.js';

const company = {
  schema: `
    type Query { people(count: Int!): [Person!]! team(id: Int!): Team }
    type Mutation { rename(id: Int!, to: String!): Team }
    type Subscription { renamed: Team }
    type Person { id: Int! team: Team label(prefix: String! = "#"): String short: Int boss: Person! }
    type Team { name: String! office: Office }
    type Office { city: String! }`,
  config: {
    contextType: './models.js#Context',
    mappers: { Person: '{ id: number }', Team: './models.js#TeamRow' },
  },
  models: `export interface Context { user?: string } export interface TeamRow { id: number; name: string }`,
};

const service = server({
  ...company,
  code: `import { batch, loader } from 'genever';
    import type { Context } from './models.js';
    export const calls: [string, number][] = [];
    export const names = new Map<number, string>();
    const fetchTeams = (ids: readonly number[], { user = '' }: Context) => {
      calls.push(['teams', ids.length]);
      return new Map(ids.filter((id) => id >= 0).map((id) => [id, id === 13 ? new Error('unlucky') : { id, name: user + (names.get(id) ?? id) }]));
    };
    export const teamById = loader(fetchTeams);
    export const uncached = loader(fetchTeams, { cache: false });
    export const inPairs = loader(fetchTeams, { maxBatchSize: 2 });
    export const resolvers: Resolvers = {
      Query: {
        people: async (_, { count }) => (calls.push(['people', count]), Array.from({ length: count }, (_, id) => ({ id }))),
        team: (_, { id }, context) => teamById.load(context, id),
      },
      Mutation: {
        async rename(_, { id, to }, context) {
          await teamById.load(context, id);
          names.set(id, to);
          teamById.clear(context, id);
          return teamById.load(context, id);
        },
      },
      Subscription: { renamed: {
        async *subscribe() { for (const name of ['first', 'second']) { names.set(1, name); yield { id: 1, name }; } },
        resolve: (_, __, context) => teamById.load(context, 1),
      } },
      Person: {
        team: (person, _, context) => teamById.load(context, person.id % 10),
        label: batch((people, { prefix }, { user = '' }) => {
          calls.push([prefix, people.length]);
          return people.map(({ id }) => (id === 2 ? new Error('hidden') : user + prefix + id));
        }),
        short: batch(() => [1]),
        boss: batch(async (people) => (calls.push(['bosses', people.length]), people.map(({ id }) => ({ id: id + 100 })))),
      },
      Team: { office: batch(async (teams) => (calls.push(['offices', teams.length]), teams.map(({ name }) => ({ city: name })))) },
    };`,
});

let code;
beforeEach(async () => {
  code = await service.load();
  code.calls.length = 0;
  code.names.clear();
});

test('100 parents with a relation of two levels take 3 calls', async () => {
  const { data } = await service.run('{ people(count: 100) { team { office { city } } } }');
  expect(data.people[42]).toEqual({ team: { office: { city: '2' } } });
  expect(code.calls).toEqual([
    ['people', 100],
    ['teams', 10],
    ['offices', 100],
  ]);
});

test('concurrent requests by two users share nothing', async () => {
  const ask = (user: string) =>
    service.run('{ people(count: 1) { label team { name } } }', {}, { user });
  expect(await Promise.all([ask('a'), ask('b')])).toEqual(
    ['a', 'b'].map((user) => ({
      data: { people: [{ label: `${user}#0`, team: { name: `${user}0` } }] },
    })),
  );
});

describe('batch', () => {
  test('makes one call for each level, and for each distinct set of arguments', async () => {
    await service.run(
      '{ people(count: 2) { a: label b: label(prefix: "#") c: label(prefix: "no.") boss { boss { id } } } }',
    );
    expect(code.calls).toEqual([
      ['people', 2],
      ['#', 4],
      ['no.', 2],
      ['bosses', 2],
      ['bosses', 2],
    ]);
  });

  test('keeps requests apart when the server reuses its context and the parsed query', async () => {
    const request = {
      schema: await service.schema(),
      document: parse('{ people(count: 2) { label } }'),
      contextValue: {},
    };
    await Promise.all([execute(request), execute(request)]);
    expect(code.calls.filter(([name]) => name === '#')).toEqual([
      ['#', 2],
      ['#', 2],
    ]);
  });

  test('fails only the parent whose result is an Error', async () => {
    expect(await service.run('{ people(count: 3) { label } }')).toMatchObject({
      data: { people: [{ label: '#0' }, { label: '#1' }, { label: null }] },
      errors: [{ message: 'hidden', path: ['people', 2, 'label'] }],
    });
  });

  test('names the field that gave a wrong number of results', async () => {
    const { errors } = await service.run('{ people(count: 2) { short } }');
    expect(errors[0].message).toMatch('Person.short gave 1 results for 2 parents');
  });
});

describe('loader', () => {
  test('caches by context, and can be primed and cleared', async () => {
    const [{ teamById, calls }, context] = [code, {}];
    expect(await teamById.loadMany(context, [1, -1, 1])).toEqual([
      { id: 1, name: '1' },
      undefined,
      { id: 1, name: '1' },
    ]);
    teamById.prime(context, 1, { id: 1, name: 'primed' });
    expect([await teamById.load(context, 1), await teamById.load({}, 1)]).toMatchObject([
      { name: 'primed' },
      { name: '1' },
    ]);
    teamById.clear(context, 1);
    await teamById.loadMany(context, [1, -1]);
    teamById.clear(context);
    await teamById.loadMany(context, [1, -1]);
    expect(calls.map(([, keys]) => keys)).toEqual([2, 1, 1, 2]);
  });

  test('has an uncached mode and a batch size', async () => {
    const context = {};
    await code.uncached.loadMany(context, [1, 1]);
    await code.uncached.load(context, 1);
    await code.inPairs.loadMany(context, [1, 2, 3]);
    expect(code.calls.map(([, keys]) => keys)).toEqual([1, 1, 2, 1]);
  });

  test('fails only the key whose value is an Error', async () => {
    expect(await service.run('{ a: team(id: 13) { name } b: team(id: 1) { name } }')).toMatchObject(
      {
        data: { a: null, b: { name: '1' } },
        errors: [{ message: 'unlucky' }],
      },
    );
  });

  test('starts each mutation with an empty cache', async () => {
    const { data } = await service.run(
      'mutation { a: rename(id: 1, to: "x") { name } b: rename(id: 1, to: "y") { name } }',
    );
    expect(data).toEqual({ a: { name: 'x' }, b: { name: 'y' } });
    expect(code.calls).toHaveLength(4);
  });

  test("starts each of a subscription's events with an empty cache", async () => {
    const names: string[] = [];
    for await (const event of await service.subscribe('subscription { renamed { name } }'))
      names.push(asJson(event).data.renamed.name);
    expect(names).toEqual(['first', 'second']);
  });
});

misuse('batch and loader take their types from where they stand', {
  ...company,
  code: `import { batch, loader } from 'genever';
    import type { Context, TeamRow } from './models.js'; ${SAME}
    type Person = Partial<Resolvers['Person']>;
    const teamById = loader((ids: readonly number[], context: Context) => new Map<number, TeamRow>());
    same<Awaited<ReturnType<typeof teamById.load>>, TeamRow | undefined>();
    const a: Person = { label: batch((people) => people.map(({ id }) => id)) }; // fails: number
    const b: Person = { label: batch((people) => people.map((it) => it.name)) }; // fails: 'name' does not exist
    const c: Person = { label: batch((_, args) => [args.suffix]) }; // fails: 'suffix' does not exist
    const d: Person = { label: batch(() => 'one') }; // fails: 'string' is not assignable
    const e: Person = { boss: (it, _, context) => teamById.load(context, it.id) }; // fails: undefined
    teamById.load({}, '1'); // fails: 'string' is not assignable
    teamById.load({ user: 1 }, 1); // fails: 'number' is not assignable`,
});
