// How one request's loaders behave beside another request, and after their own.
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { loader } from 'genever';
import { execute, parse, subscribe, versionInfo } from 'graphql';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { asJson, server } from '../../support/servers.js';

const generated = server({
  schema: `
    directive @tenant on FIELD_DEFINITION
    type Query { read: Int  guarded: Int @tenant }
    type Mutation { write: Payload! }
    type Subscription { ticks: Int }
    type Payload { value: Int }`,
  config: { loose: true, directives: { tenant: { context: '{ db: string }' } } },
});

let stored: number;
let fetches: number;
const values = loader((ids: readonly number[]) => {
  fetches++;
  return new Map(ids.map((id) => [id, stored]));
});
beforeEach(() => void ([stored, fetches] = [0, 0]));

const streamOf = (next: () => Promise<unknown>) => ({ [Symbol.asyncIterator]: () => ({ next }) });

/** A stream that gives no event, and ends when a test closes it. */
const idle = () => streamOf(() => once(ending, 'end').then(() => ({ done: true })));
const ending = new EventEmitter();

/** On graphql 17, `return` waits for a pending `next`, so the source must end first. */
async function close(stream: AsyncGenerator) {
  await sleep(0);
  ending.emit('end');
  await stream.return(undefined);
}

async function schemaWith(resolvers: object) {
  const { createSchema } = await generated.load('generated');
  return createSchema({
    '@tenant': { guard: () => ({ db: 'tenant' }) },
    Query: { read: (_, __, context) => values.load(context, 1) },
    Mutation: { write: () => (stored++, {}) },
    Payload: { value: (_, __, context) => values.load(context, 1) },
    Subscription: { ticks: { subscribe: idle } },
    ...resolvers,
  });
}

const run = async (schema, source: string, contextValue: object) =>
  asJson(await execute({ schema, document: parse(source), contextValue })).data;

const listen = async (schema, contextValue: object, more = {}) =>
  (await subscribe({
    schema,
    document: parse('subscription { ticks }'),
    contextValue,
    ...more,
  })) as AsyncGenerator;

/** Loads a row, lets something happen, and loads it again. */
const twice =
  (meanwhile: () => unknown, choose = (context) => context) =>
  async (_, __, given) => {
    const context = choose(given);
    await values.load(context, 1);
    await meanwhile();
    return values.load(context, 1);
  };

function inTransaction(schema) {
  return mapSchema(schema, {
    [MapperKind.MUTATION_ROOT_FIELD]: (field) => ({
      ...field,
      resolve: (parent, args, context, info) =>
        field.resolve?.(parent, args, { ...context, db: 'transaction' }, info),
    }),
  });
}

describe("beside another request's traffic", () => {
  async function traffic(context: object) {
    const schema = await schemaWith({});
    const stream = await listen(schema, { ...context });
    void stream.next();
    await run(schema, 'mutation { write { __typename } }', { ...context });
    return stream;
  }

  test.each([
    ['empty contexts', 'read', {}, {}],
    ['equal contexts', 'read', { user: 'ann' }, { user: 'ann' }],
    ['an anonymous query', 'read', { db: 'main' }, { db: 'main', user: 'bob' }],
    ['an anonymous writer', 'read', { db: 'main', user: 'ann' }, { db: 'main' }],
    ["a guard's context", 'guarded', { db: 'main' }, { db: 'main' }],
  ])('a query fetches once, with %s', async (_, field, ours, theirs) => {
    let stream;
    const resolve = twice(async () => (stream = await traffic(theirs)));
    await run(await schemaWith({ Query: { [field]: resolve } }), `{ ${field} }`, ours);
    await close(stream);
    expect(fetches).toBe(1);
  });

  test('a mutation keeps what it loaded and primed', async () => {
    let stream;
    const resolve = twice(async () => (stream = await traffic({ user: 'bob' })));
    const write = async (...call: [unknown, unknown, object]) => {
      values.prime(call[2], 2, 77);
      await sleep(0);
      return resolve(...call);
    };
    const Payload = { value: (_, __, context) => values.load(context, 2) };
    const schema = await schemaWith({ Mutation: { write }, Payload });
    const data = await run(schema, 'mutation { write { value } }', { user: 'ann' });
    await close(stream);
    expect([data, fetches]).toEqual([{ write: { value: 77 } }, 1]);
  });

  test('a query keeps the rows that its context function loaded', async () => {
    const context = { user: 'ann' };
    await values.load(context, 1);
    await close(await traffic({ user: 'bob' }));
    await run(await schemaWith({}), '{ read }', context);
    expect(fetches).toBe(1);
  });

  test('a query keeps its rows for longer than a second', async () => {
    const stream = await traffic({ user: 'bob' });
    const wait = () => vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
    const read = twice(wait, (context) => ({ ...context }));
    await run(await schemaWith({ Query: { read } }), '{ read }', { user: 'ann' });
    vi.restoreAllMocks();
    await close(stream);
    expect(fetches).toBe(1);
  });
});

describe('a request sees its own writes', () => {
  test('when its context served a query before, and a middleware replaces a value', async () => {
    const schema = inTransaction(await schemaWith({}));
    const context = { db: 'main' };
    expect(await run(schema, '{ read }', context)).toEqual({ read: 0 });
    expect(
      await run(schema, 'mutation { a: write { value } b: write { value } }', context),
    ).toEqual({ a: { value: 1 }, b: { value: 2 } });
    await run(schema, 'mutation { write { __typename } }', context);
    expect(await run(schema, '{ read }', context)).toEqual({ read: 3 });
  });

  test('through a kept context that differs from the one that its resolvers get', async () => {
    const kept = { db: 'main', user: 'ann', source: {} };
    const write = async () => ((stored = (await values.load(kept, 1)) + 1), {});
    const schema = inTransaction(await schemaWith({ Mutation: { write } }));
    await run(schema, '{ read }', { db: 'main', user: 'ann', source: {} });
    await run(schema, '{ read }', { db: 'main' });
    await run(schema, 'mutation { a: write { __typename } b: write { __typename } }', { ...kept });
    expect(stored).toBe(2);
  });

  test('in a query that its payload runs', async () => {
    const kept = { user: 'ann' };
    const value = async () => (await run(schema, '{ read }', kept)).read;
    const schema = await schemaWith({ Payload: { value } });
    await values.load(kept, 1);
    expect(
      await run(schema, 'mutation { a: write { value } b: write { value } }', { ...kept }),
    ).toEqual({ a: { value: 1 }, b: { value: 2 } });
  });

  test('in a stream whose context also serves queries', async () => {
    const schema = await schemaWith({});
    const context = { socket: {} };
    const stream = await listen(schema, context);
    await run(schema, '{ read }', context);
    stored = 5;
    expect(await values.load(context, 1)).toBe(5);
    await close(stream);
  });
});

describe('a stream that the server drops', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const opening = {
    unread: (schema, context) => listen(schema, context),
    'while it is read': async (schema, context) => void (await listen(schema, context)).next(),
    ...(versionInfo.major >= 17 && {
      'when it is aborted': (schema, context) =>
        listen(schema, context, { abortSignal: AbortSignal.timeout(1) }),
    }),
  };

  test.each(Object.entries(opening))('%s leaves no context and no count', async (_, open) => {
    const ticks = { subscribe: () => sleep(10).then(() => streamOf(() => new Promise(() => {}))) };
    const schema = await schemaWith({ Subscription: { ticks } });
    const db = {};
    const reference = await (async (context) => {
      await open(schema, context);
      return new WeakRef(context);
    })({ db });

    await vi.waitFor(
      async () => {
        collect();
        await sleep(1);
        expect(reference.deref() === undefined).toBe(true);
        fetches = 0;
        await twice(() => {})(null, null, { db });
        expect(fetches).toBe(1);
      },
      { timeout: 20_000 },
    );
  });
});

describe('beside the runtime of an earlier release', () => {
  const counts = () => globalThis[Symbol.for('genever.freshness')];

  test.each(['resets', 'writes', 'subscriptions'])('a loader heeds its %s', async (count) => {
    const raise = () => {
      stored = 8;
      counts()[count]++;
      if (count === 'subscriptions') counts().resets++;
    };
    const context = {};
    expect(await twice(raise)(null, null, context)).toBe(8);
    if (count !== 'subscriptions') return;
    stored = 9;
    const current = await values.load(context, 1);
    counts().subscriptions--;
    expect(current).toBe(9);
  });

  test('its loaders hear of mutations and subscriptions', async () => {
    const schema = await schemaWith({});
    await run(schema, '{ read }', {});
    const before = { ...counts() };
    await run(schema, 'mutation { write { __typename } }', {});
    expect(counts()).toMatchObject({ resets: before.resets + 1, writes: before.writes + 1 });
    const stream = await listen(schema, { user: 'ann' });
    void stream.next();
    await vi.waitFor(() => expect(counts().subscriptions).toBe(1));
    await close(stream);
    expect(counts().subscriptions).toBe(0);
  });
});
