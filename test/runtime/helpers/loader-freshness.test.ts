import { createRequire } from 'node:module';
import { loader } from 'genever';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { execute, parse, subscribe } from 'graphql';
import { asJson, server } from '../../support/servers.js';

const generated = server({
  schema: `
    type Query { ok: Boolean }
    type Mutation { write: Payload! each: [Payload!]! }
    type Subscription { ticks: Int! }
    type Payload { value: Int }`,
  config: { loose: true },
});

let stored: number;
let fetches: number;
const fetchStored = (ids: readonly number[]) => (fetches++, new Map(ids.map((id) => [id, stored])));
const values = loader(fetchStored);
const later = () => new Promise((done) => setTimeout(done));

beforeEach(() => void ([stored, fetches] = [0, 0]));
afterEach(() => void vi.useRealTimers());

async function request(resolvers: object, source: string, contextValue: object = {}) {
  const { createSchema } = await generated.load('generated');
  return { schema: createSchema(resolvers), document: parse(source), contextValue };
}

describe('a mutation', () => {
  const run = async (...args: Parameters<typeof request>) =>
    asJson(await execute(await request(...args))).data;
  const Payload = { value: (_, __, context) => values.load(context, 1) };

  test.each([
    ['the ES module', values],
    ['the CommonJS', createRequire(import.meta.url)('genever').loader(fetchStored)],
  ])('outdates the rows of a context that it never saw, in %s build', async (_, rows) => {
    const original = { user: 'ann' };
    const write = async () => ((stored = (await rows.load(original, 1)) + 1), {});
    const resolvers = { Mutation: { write }, Payload: { value: () => rows.load(original, 1) } };
    expect(
      await run(resolvers, 'mutation { a: write { value } b: write { value } }', { ...original }),
    ).toEqual({ a: { value: 1 }, b: { value: 2 } });
  });

  test('keeps for its payload what it primed, and not for the next mutation', async () => {
    const write = (_, __, context) => (stored++ === 0 && values.prime(context, 1, 77), {});
    expect(
      await run(
        { Mutation: { write }, Payload },
        'mutation { a: write { value } b: write { value } }',
      ),
    ).toEqual({ a: { value: 77 }, b: { value: 2 } });
  });

  test("drops what another loader's fetch primed", async () => {
    const priming = loader((_: readonly number[], context) => {
      values.prime(context, 1, stored);
      return new Map();
    });
    const write = async (_, __, context) => (await priming.load(context, 1), (stored = 5), {});
    expect(await run({ Mutation: { write }, Payload }, 'mutation { write { value } }')).toEqual({
      write: { value: 5 },
    });
  });

  test('is seen by its payload when it gives a list of promises', async () => {
    const each = async (_, __, context) => [
      values
        .load(context, 1)
        .then(later)
        .then(() => ((stored = 9), {})),
    ];
    expect(await run({ Mutation: { each }, Payload }, 'mutation { each { value } }')).toEqual({
      each: [{ value: 9 }],
    });
  });
});

describe('a subscription', () => {
  async function open(stream: (context: object) => unknown, context: object) {
    const ticks = { subscribe: (_, __, given) => stream(given) };
    const args = await request({ Subscription: { ticks } }, 'subscription { ticks }', context);
    return (await subscribe(args)) as AsyncGenerator;
  }

  async function* endless() {
    for (;;) yield { ticks: 1 };
  }

  async function keepsRows(context: object) {
    await values.load(context, 1);
    const before = fetches;
    await values.load(context, 1);
    return fetches === before;
  }

  test('reads current rows between two of its events, in batches', async () => {
    const events = await open(async function* (context) {
      values.prime(context, 1, 77);
      const [before] = await values.loadMany(context, [1, 2, 1]);
      stored = 3;
      yield { ticks: 10 * before + (await values.load(context, 1)) };
    }, {});
    expect(asJson((await events.next()).value)).toEqual({ data: { ticks: 3 } });
    expect(fetches).toBe(2);
    await events.return(undefined);
  });

  test('stops the caches of its context and of copies, and of no other', async () => {
    const original = { socket: {}, user: undefined };
    const given = { ...original, user: 'ann' };
    const events = await open(endless, given);
    await events.next();
    for (const context of [original, given, { ...given, more: 1 }, Object.create(given)])
      expect(await keepsRows(context)).toBe(false);
    expect(await keepsRows({ ...given, socket: {} })).toBe(true);
    await events.return(undefined);
    expect(await keepsRows(given)).toBe(true);
  });

  test('bounds the age of a cache that no query explains', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const events = await open(endless, { user: 'ann' });
    await events.next();
    const other = { user: 'bob' };
    await values.load(other, 1);
    stored = 4;
    vi.advanceTimersByTime(1001);
    expect(await values.load(other, 1)).toBe(4);
    await events.return(undefined);
  });

  const refuse = () => {
    throw new Error('no');
  };
  test.each(
    Object.entries({
      throws: refuse,
      rejects: async () => refuse(),
      'gives an error': () => new Error('no'),
      ends: async function* () {},
      'fails later': async function* () {
        yield refuse();
      },
    }),
  )('is no longer open if it %s', async (_, stream) => {
    const context = {};
    await (await open(stream, context)).next?.().catch(() => {});
    expect(await keepsRows(context)).toBe(true);
  });
});
