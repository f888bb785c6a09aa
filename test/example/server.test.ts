import { buildClientSchema, getIntrospectionQuery, parse, validate } from 'graphql';
import { auditServer } from 'graphql-http';
import { expect, test, vi } from 'vitest';
import { SAMPLES } from '../../src/example/server/samples.js';
import { codeOf } from './client.js';
import { startShop } from './shop.js';

const shop = await startShop();
const small = await startShop({ depth: 3, bodyBytes: 500, batchSize: 2, introspection: false });
const WATCH = 'subscription { saleChanged { previousState } }';

test('the MUST and SHOULD audits of graphql-http pass', async () => {
  const results = (await auditServer({ url: shop.url })).filter(({ name }) =>
    /^(MUST|SHOULD)/.test(name),
  );
  expect(results.length).toBeGreaterThan(30);
  expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

test("GraphiQL's page links to no other host, and its samples are valid", async () => {
  const page = await (await fetch(shop.url, { headers: { accept: 'text/html' } })).text();
  expect(page.match(/<(script|link)[^>]+(src|href)="https?:[^>]+>/g)).toBeNull();
  const schema = buildClientSchema((await shop.ask(getIntrospectionQuery({ oneOf: true }))).data);
  expect(validate(schema, parse(SAMPLES))).toEqual([]);
});

test('introspection can be switched off', async () => {
  expect((await small.ask('{ __schema { queryType { name } } }')).errors[0].message).toContain(
    'introspection has been disabled',
  );
});

test('a large body is refused, with or without a length, and over WebSocket', async () => {
  const query = `{ __typename }${' '.repeat(500)}`;
  expect((await small.post({ query })).status).toBe(413);
  const body = new Blob([JSON.stringify({ query })]).stream();
  expect((await small.post(undefined, undefined, { body, duplex: 'half' })).status).toBe(413);
  const { received } = small.socket().send(query);
  await vi.waitFor(() => expect(received).toMatchObject([{ error: { code: 1009 } }]));
});

test('a long batch is refused', async () => {
  const response = await small.post(Array(3).fill({ query: '{ __typename }' }));
  expect([response.status, (await response.json()).errors[0].message]).toEqual([
    413,
    'Batching is limited to 2 operations per request.',
  ]);
});

test('a deep query is refused, through fragments and over WebSocket', async () => {
  expect(codeOf(await small.ask('{ sales { lines { quantity } } }'))).toBeUndefined();
  const deep = '{ sales { ...L } } fragment L on Sale { lines { product { id } } }';
  expect(codeOf(await small.ask(deep))).toBe('QUERY_TOO_DEEP');
  const { received } = small.socket().send(deep);
  await vi.waitFor(() =>
    expect(received).toMatchObject([{ error: [{ extensions: { code: 'QUERY_TOO_DEEP' } }] }]),
  );
});

test('a connection holds only so many subscriptions, and one that ends makes room', async () => {
  const socket = (await startShop({ subscriptionsPerConnection: 2 })).socket();
  const [first, second, third] = [socket.send(WATCH), socket.send(WATCH), socket.send(WATCH)];
  await vi.waitFor(() => expect(third.received.map(codeOf)).toEqual(['TOO_MANY_SUBSCRIPTIONS']));
  first.leave();
  await socket.settle();
  const fourth = socket.send(WATCH);
  await socket.settle();
  expect([second.received, fourth.received]).toEqual([[], []]);
});

test.each(['SSE', 'WebSocket'])(
  'the server holds only so many, and a %s client that disconnects makes room',
  async (kind) => {
    const limited = await startShop({ subscriptions: 1 });
    const holder = limited.socket();
    const disconnect =
      kind === 'SSE'
        ? (await limited.stream(WATCH)).leave
        : (holder.send(WATCH), await holder.settle(), holder.drop);
    async function tryToSubscribe() {
      const socket = limited.socket();
      const { received } = socket.send(WATCH);
      await socket.settle();
      return received.map(codeOf);
    }
    expect(await tryToSubscribe()).toEqual(['TOO_MANY_SUBSCRIPTIONS']);
    disconnect();
    await vi.waitFor(async () => expect(await tryToSubscribe()).toEqual([]));
  },
);
