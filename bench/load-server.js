// One side of the load benchmark. It answers its parent's questions, and ends when its parent does.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeExecutableSchema } from '@graphql-tools/schema';
import DataLoader from 'dataloader';
import { loader } from 'genever';
import { createPubSub, createYoga } from 'graphql-yoga';
import { ROOMS, USERS } from './load-traffic.js';

const [side, generated] = process.argv.slice(2);
const { createSchema, typeDefs } = await import(generated);
const LATENCY_MS = 2;

const table = (length, row) => Array.from({ length }, (_, id) => ({ id, ...row(id) }));
const teams = table(10, (id) => ({ name: `Team ${id}`, leadId: id }));
const users = table(USERS, (id) => ({ name: `User ${id}`, status: '', teamId: id % teams.length }));
const posts = table(10, (id) => ({ title: `Post ${id}`, authorId: 100 + id }));
const events = createPubSub();
let fetches = 0;
let writes = 0;

/** One call to the database. Only those of the users' query are counted. */
async function select(rows, ids, context) {
  if (context.params.operationName === 'Posts') fetches++;
  await sleep(LATENCY_MS);
  return ids.map((id) => ({ ...rows[id] }));
}

function resolversWith({ loadUser, loadTeam, forget }) {
  return {
    Query: { posts: (_, __, context) => select(posts, [...posts.keys()], context) },
    Mutation: {
      async setStatus(_, { status }, context) {
        const { id } = await loadUser(context, context.user.id);
        await sleep(LATENCY_MS);
        users[id].status = status;
        forget(context);
        events.publish(`room ${writes++ % ROOMS}`, { id });
        return loadUser(context, id);
      },
    },
    Subscription: {
      statusChanged: {
        subscribe: (_, { room }) => events.subscribe(`room ${room}`),
        resolve({ id }, _, context) {
          forget(context);
          return loadUser(context, id);
        },
      },
    },
    Post: { author: (post, _, context) => loadUser(context, post.authorId) },
    User: { team: (user, _, context) => loadTeam(context, user.teamId) },
    Team: { lead: (team, _, context) => loadUser(context, team.leadId) },
  };
}

const SIDES = {
  ours() {
    const byId = (rows) =>
      loader(async (ids, context) => {
        const found = await select(rows, ids, context);
        return new Map(found.map((row) => [row.id, row]));
      });
    const [userById, teamById] = [byId(users), byId(teams)];
    const resolvers = resolversWith({
      loadUser: (context, id) => userById.load(context, id),
      loadTeam: (context, id) => teamById.load(context, id),
      forget: (context) => userById.clear(context),
    });
    return { schema: createSchema(resolvers), contextFor: (user) => ({ user }) };
  },

  stock() {
    const resolvers = resolversWith({
      loadUser: (context, id) => context.userById.load(id),
      loadTeam: (context, id) => context.teamById.load(id),
      forget({ userById, teamById }) {
        userById.clearAll();
        teamById.clearAll();
      },
    });
    return {
      schema: makeExecutableSchema({ typeDefs, resolvers }),
      contextFor: (user, context) => ({
        user,
        userById: new DataLoader((ids) => select(users, ids, context)),
        teamById: new DataLoader((ids) => select(teams, ids, context)),
      }),
    };
  },
};

const { schema, contextFor } = SIDES[side]();
let contexts = [];

const yoga = createYoga({
  schema,
  // Yoga adds the result to the object that it passes here, and gives that to the resolvers.
  async context(context) {
    contexts.push(new WeakRef(context));
    const { req, res } = context;
    if (req.headers['x-leaving']) {
      // The client leaves on this signal, so it is always gone before the context is ready.
      res.writeProcessing();
      await once(res, 'close');
    }
    await sleep(LATENCY_MS);
    const id = req.headers['x-user'];
    return contextFor(id && { ...users[id] }, context);
  },
});

// Connections stay open while the other side has its turn.
const http = createServer({ keepAliveTimeout: 0 }, yoga);
const listening = once(http.listen(0, '127.0.0.1'), 'listening');

const ANSWERS = {
  port: () => listening.then(() => http.address().port),

  usage() {
    const { user, system } = process.cpuUsage();
    return { cpuTime: (user + system) / 1000, fetches };
  },

  async retained() {
    // The pauses let the last requests end, and let finalizers run between the collections.
    for (let pass = 0; pass < 2; pass++) {
      await sleep(20);
      globalThis.gc();
    }
    contexts = contexts.filter((context) => context.deref());
    return { contexts: contexts.length, heap: process.memoryUsage().heapUsed / 2 ** 20 };
  },
};

process.on('message', async (question) => process.send(await ANSWERS[question]()));
process.on('disconnect', () => process.exit());
