// The clients of the load benchmark. Each checks its answer, so a broken server cannot look fast.
import { ok, strictEqual } from 'node:assert/strict';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const USERS = 200;
export const ROOMS = 4;
/** A mutation is one event for each subscriber in one room. */
const SUBSCRIBERS = ROOMS * 5;
const MUTATIONS_A_ROUND = 30;
const DROPS_OF_EACH_KIND_A_ROUND = 20;
const ROUND_MS = 1000;
const MAX_QUERIES_A_USER_A_ROUND = 200;
const TIMEOUT_MS = 30_000;

// The posts, authors, teams and leads take a fetch each. Below those, every row is loaded already.
const POSTS = {
  operationName: 'Posts',
  query: `query Posts {
    posts { title author { name team { name lead { name team { name lead { name } } } } } }
  }`,
};
const SET_STATUS = 'mutation ($status: String!) { setStatus(status: $status) { status } }';
const watching = (room) => ({
  query: 'subscription ($room: Int!) { statusChanged(room: $room) { status team { name } } }',
  variables: { room: room % ROOMS },
});
const SSE = { accept: 'text/event-stream' };

const times = (length, run) => Promise.all(Array.from({ length }, (_, index) => run(index)));
const spreadOverRound = (count, run) =>
  times(count, (index) => sleep((index * ROUND_MS) / count).then(() => run(index)));

function inTime(work) {
  const late = sleep(TIMEOUT_MS, undefined, { ref: false }).then(() => {
    throw new Error('The server under load stopped answering.');
  });
  return Promise.race([work, late]);
}

/** Opens the subscriptions, which stay until `stop`. Each `round` sends one second's traffic. */
export async function startTraffic(port) {
  const agent = new Agent({ keepAlive: true });
  let events = 0;
  let writes = 0;

  function send(body, headers) {
    return request({
      host: '127.0.0.1',
      port,
      path: '/graphql',
      method: 'POST',
      agent,
      headers: { 'content-type': 'application/json', accept: 'application/json', ...headers },
    }).end(JSON.stringify(body));
  }

  async function open(body, headers, status = 200) {
    const [response] = await once(send(body, headers), 'response');
    strictEqual(response.statusCode, status);
    return response;
  }

  const ask = (body, user, status) => open(body, { 'x-user': user }, status).then(text);

  async function subscribe(user) {
    const signedIn = user % 3 > 0;
    const stream = await open(watching(user), { ...SSE, ...(signedIn && { 'x-user': user }) });
    stream.on('data', (chunk) => (events += String(chunk).split('"statusChanged"').length - 1));
  }

  async function mutate(user) {
    const status = `Status ${writes++}`;
    const result = await ask({ query: SET_STATUS, variables: { status } }, user);
    strictEqual(result, JSON.stringify({ data: { setStatus: { status } } }));
  }

  async function leaveEarly(user) {
    const sent = send(watching(user), { ...SSE, 'x-user': user, 'x-leaving': true });
    await once(sent, 'information');
    // Node reports a request that is destroyed before its response as an error.
    await once(sent.destroy(), 'error');
  }

  async function round() {
    const start = performance.now();
    const eventsBefore = events;
    let queries = 0;
    async function keepQuerying(user) {
      for (let sent = 0; sent < MAX_QUERIES_A_USER_A_ROUND; sent++) {
        strictEqual(await ask(POSTS, user), answer);
        queries++;
        if (performance.now() - start > ROUND_MS) return;
      }
    }
    await Promise.all([
      times(USERS, keepQuerying),
      spreadOverRound(MUTATIONS_A_ROUND, mutate),
      spreadOverRound(DROPS_OF_EACH_KIND_A_ROUND, (user) => ask(watching(user), user, 406)),
      spreadOverRound(DROPS_OF_EACH_KIND_A_ROUND, leaveEarly),
    ]);
    ok(events > eventsBefore, 'The subscribers got no events.');
    return {
      queries,
      events: events - eventsBefore,
      seconds: (performance.now() - start) / 1000,
    };
  }

  const answer = await inTime(ask(POSTS, 0));
  strictEqual(JSON.parse(answer).errors, undefined);
  await inTime(times(SUBSCRIBERS, subscribe));
  return { answer, round: () => inTime(round()), stop: () => agent.destroy() };
}
