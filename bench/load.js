// The same Yoga server under load, with `loader` and with a hand-written DataLoader.
import { strictEqual } from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { startTraffic } from './load-traffic.js';
import { env, inTurn } from './measure.js';
import { generateModule } from './workloads.js';

const SDL = `
  type Query { posts: [Post!]! }
  type Mutation { setStatus(status: String!): User! }
  type Subscription { statusChanged(room: Int!): User! }
  type Post { id: ID! title: String! author: User! }
  type User { id: ID! name: String! status: String! team: Team! }
  type Team { id: ID! name: String! lead: User! }`;
const CONFIG = { mappers: { Post: 'object', User: 'object', Team: 'object' } };
const REPLY_TIMEOUT_MS = 30_000;

/** Gives each side's samples, one a round. */
export async function measureLoad(rounds) {
  const generated = generateModule('load', SDL, CONFIG);
  // Each side has a process of its own, so that its heap and its CPU time are its own too.
  const servers = [];
  const traffic = [];
  try {
    const contenders = {};
    for (const side of ['ours', 'stock']) {
      const server = startServer(side, generated);
      servers.push(server);
      const clients = await startTraffic(await server.ask('port'));
      traffic.push(clients);
      strictEqual(clients.answer, traffic[0].answer);
      contenders[side] = () => sample(server, clients);
    }
    // One round to warm up is too few for the optimizing compiler.
    await inTurn(1, contenders);
    return await inTurn(rounds, contenders);
  } finally {
    for (const { stop } of [...traffic, ...servers]) stop();
  }
}

async function sample(server, clients) {
  const before = await server.ask('usage');
  const { queries, events, seconds } = await clients.round();
  const after = await server.ask('usage');
  return {
    throughput: queries / seconds,
    time: (after.cpuTime - before.cpuTime) / queries,
    fetches: (after.fetches - before.fetches) / queries,
    eventRate: events / seconds,
    ...(await server.ask('retained')),
  };
}

function startServer(side, generated) {
  const child = fork('bench/load-server.js', [side, generated], {
    env,
    execArgv: ['--expose-gc'],
  });
  return {
    async ask(question) {
      child.send(question);
      const signal = globalThis.AbortSignal.timeout(REPLY_TIMEOUT_MS);
      const [reply] = await once(child, 'message', { signal });
      return reply;
    },
    stop: () => child.kill(),
  };
}
