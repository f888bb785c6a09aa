// The executors and servers, behind one interface. All requests stay in this process.
import { on } from 'node:events';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginCacheControl } from '@apollo/server/plugin/cacheControl';
import * as disabled from '@apollo/server/plugin/disabled';
import Fastify from 'fastify';
import { graphql, parse, subscribe, type GraphQLSchema } from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { createYoga } from 'graphql-yoga';
import mercuriusPlugin from 'mercurius';
import { asJson } from '../../support/servers.js';

export interface Request {
  query: string;
  variables?: Record<string, unknown>;
}

export interface Answer {
  data?: unknown;
  errors?: { message: string; path?: unknown[]; extensions?: object }[];
}

export interface Running {
  ask(
    request: Request,
    context: object,
  ): Promise<{ body: Answer; headers?: Record<string, unknown> }>;
  /** Gives all the events of a subscription that ends. */
  listen?(request: Request, context: object): Promise<Answer[]>;
  stop?(): Promise<unknown>;
}

export interface Executor {
  name: 'graphql-js' | 'graphql-jit' | 'Yoga' | 'Apollo Server' | 'Mercurius';
  start(schema: GraphQLSchema): Promise<Running>;
}

async function eventsOf(stream: object): Promise<Answer[]> {
  if (!(Symbol.asyncIterator in stream)) return [asJson(stream)];
  const events = [];
  for await (const event of stream as AsyncIterable<unknown>) events.push(asJson(event));
  return events;
}

const graphqlJs: Executor = {
  name: 'graphql-js',
  start: async (schema) => ({
    ask: async ({ query, variables: variableValues }, contextValue) => ({
      body: asJson(await graphql({ schema, source: query, variableValues, contextValue })),
    }),
    listen: async ({ query, variables: variableValues }, contextValue) =>
      eventsOf(await subscribe({ schema, document: parse(query), variableValues, contextValue })),
  }),
};

const jit: Executor = {
  name: 'graphql-jit',
  async start(schema) {
    // Requests share a compiled query, and with it the nodes and paths in `info`.
    const cache = new Map<string, ReturnType<typeof compileQuery>>();
    function compiled(query: string) {
      const found = cache.get(query) ?? compileQuery(schema, parse(query));
      if (!isCompiledQuery(found)) throw new Error(`It did not compile: ${JSON.stringify(found)}`);
      cache.set(query, found);
      return found;
    }
    return {
      ask: async ({ query, variables }, context) => ({
        body: asJson(await compiled(query).query(undefined, context, variables)),
      }),
      listen: async ({ query, variables }, context) =>
        eventsOf((await compiled(query).subscribe?.(undefined, context, variables)) ?? {}),
    };
  },
};

const yoga: Executor = {
  name: 'Yoga',
  async start(schema) {
    const server = createYoga({ schema, maskedErrors: false, logging: false });
    function post(request: Request, context: object, accept: string) {
      const headers = { 'content-type': 'application/json', accept };
      const init = { method: 'POST', headers, body: JSON.stringify(request) };
      return server.fetch('http://localhost/graphql', init, context);
    }
    return {
      async ask(request, context) {
        const response = await post(request, context, 'application/json');
        return { body: await response.json(), headers: Object.fromEntries(response.headers) };
      },
      async listen(request, context) {
        const text = await (await post(request, context, 'text/event-stream')).text();
        return [...text.matchAll(/^data: (.+)$/gm)].map(([, event]) => JSON.parse(event));
      },
    };
  },
};

const apollo: Executor = {
  name: 'Apollo Server',
  async start(schema) {
    const server = new ApolloServer<object>({
      schema,
      includeStacktraceInErrorResponses: false,
      plugins: [
        ApolloServerPluginCacheControl({ defaultMaxAge: 600 }),
        disabled.ApolloServerPluginInlineTraceDisabled(),
        disabled.ApolloServerPluginUsageReportingDisabled(),
      ],
    });
    await server.start();
    return {
      async ask(request, contextValue) {
        const { body, http } = await server.executeOperation(request, { contextValue });
        return { body: asJson(body).singleResult, headers: Object.fromEntries(http.headers) };
      },
      stop: () => server.stop(),
    };
  },
};

const mercurius: Executor = {
  name: 'Mercurius',
  async start(schema) {
    const contexts: object[] = [];
    const headersFor = (context: object) => ({ 'x-context': String(contexts.push(context) - 1) });
    const contextOf = ({ headers }: { headers: Record<string, unknown> }) =>
      contexts[Number(headers['x-context'])];
    const app = Fastify();
    // Mercurius keeps `injectWS` in the scope of its own route.
    let sockets = app;
    app.addHook('onRoute', function (route) {
      if (route.wsHandler) sockets = this; // eslint-disable-line @typescript-eslint/no-this-alias
    });
    // With `jit: 1`, graphql-js runs a query the first time, and graphql-jit from then on.
    app.register(mercuriusPlugin, {
      schema,
      jit: 1,
      context: contextOf,
      subscription: { context: (_, request) => contextOf(request) },
    });
    await app.ready();
    return {
      async ask(payload, context) {
        const headers = headersFor(context);
        const response = await app.inject({ method: 'POST', url: '/graphql', headers, payload });
        return { body: response.json(), headers: { ...response.headers, date: undefined } };
      },
      async listen(payload, context) {
        const protocol = { 'sec-websocket-protocol': 'graphql-transport-ws' };
        const socket = await sockets.injectWS('/graphql', {
          headers: { ...headersFor(context), ...protocol },
        });
        const send = (message: object) => socket.send(JSON.stringify(message));
        const events = [];
        const messages = on(socket, 'message');
        send({ type: 'connection_init' });
        for await (const [text] of messages) {
          const message = JSON.parse(text);
          if (message.type === 'connection_ack') send({ type: 'subscribe', id: '1', payload });
          else if (message.type === 'complete') break;
          else events.push(message.payload);
          if (message.type === 'error') break;
        }
        socket.terminate();
        return events;
      },
      stop: () => app.close(),
    };
  },
};

export const executors = [graphqlJs, jit, yoga, apollo, mercurius];
