import { once } from 'node:events';
import { connect } from 'node:net';
import { createPubSub } from 'graphql-yoga';
import { expect, onTestFinished, test, vi } from 'vitest';
import { codeOf } from './client.js';
import { db, startShop } from './shop.js';

const WATCH = { query: 'subscription { saleChanged { previousState } }' };
const SSE = { accept: 'text/event-stream' };

/** A shop that shows which of its pub-sub streams have not been ended. */
async function watchedShop(subscriptions: number) {
  const pubSub = createPubSub();
  const open = new Set();
  function subscribe(topic: string, id: number) {
    const stream = pubSub.subscribe(topic, id);
    const end = stream.return.bind(stream);
    stream.return = () => (open.delete(stream), end());
    open.add(stream);
    return stream;
  }
  const shop = await startShop({ subscriptions }, { ...pubSub, subscribe });

  /** Shows that the shop has room for exactly its limit. */
  async function expectAllRoomFree() {
    await vi.waitFor(() => expect(open.size).toBe(0));
    const socket = shop.socket();
    const sent = Array.from({ length: subscriptions + 1 }, () => socket.send(WATCH.query));
    await socket.settle();
    const codes = sent.flatMap(({ received }) => received.map(codeOf));
    expect([open.size, codes]).toEqual([subscriptions, ['TOO_MANY_SUBSCRIPTIONS']]);
  }
  return { ...shop, open, expectAllRoomFree };
}

test('a stream that is answered with 406 ends, though its socket stays open', async () => {
  const shop = await watchedShop(1);
  for (let sent = 0; sent < 3; sent++) {
    const response = await shop.post(WATCH, undefined, { headers: { accept: 'application/json' } });
    expect([response.status, await response.text()]).toEqual([406, '']);
  }
  await shop.expectAllRoomFree();
});

test('a client that leaves during the context function leaves no stream', async () => {
  const shop = await watchedShop(1);
  const abort = new AbortController();
  const sql = db.sql.bind(db);
  const signIn = vi.spyOn(db, 'sql').mockImplementationOnce(async (...args) => {
    abort.abort();
    // A whole request later, the server has seen the client leave.
    await shop.ask('{ __typename }');
    return sql(...args);
  });
  onTestFinished(() => signIn.mockRestore());
  const leaving = shop.post(WATCH, undefined, { headers: SSE, signal: abort.signal });
  await expect(leaving).rejects.toThrow('aborted');
  await signIn.mock.results[0].value;
  await shop.ask('{ __typename }');
  await shop.expectAllRoomFree();
});

test('a stream that waits behind another on its socket ends with the socket', async () => {
  const shop = await watchedShop(2);
  const { hostname, port, pathname } = new URL(shop.url);
  const socket = connect(Number(port), hostname).resume();
  await once(socket, 'connect');
  const request = [
    `GET ${pathname}?${new URLSearchParams(WATCH)} HTTP/1.1`,
    `Host: ${hostname}`,
    `Accept: ${SSE.accept}`,
    'Authorization: Bearer demo-1',
  ];
  socket.write(`${request.join('\r\n')}\r\n\r\n`.repeat(2));
  await vi.waitFor(() => expect(shop.open.size).toBe(2));
  socket.destroy();
  await shop.expectAllRoomFree();
});
