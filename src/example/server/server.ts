import { once } from 'node:events';
import { createServer } from 'node:http';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { NoSchemaIntrospectionCustomRule, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { createYoga, type Plugin } from 'graphql-yoga';
import { createContext, type Context, type Services } from '../context.js';
import { schema } from '../schema.js';
import { badLiterals, inputErrors, maskUnlessBadInput } from './bad-input.js';
import type { Connection } from './connection.js';
import { costErrors } from './cost.js';
import { DEFAULT_LIMITS, documentLimits, subscriptionLimits, type Limits } from './limits.js';
import { SAMPLES } from './samples.js';
import { serveWebSocket } from './websocket.js';

export interface Options {
  port: number;
  introspection: boolean;
  limits?: Limits;
}

export interface RunningServer {
  url: string;
  stop: () => Promise<void>;
}

/** How long requests may take to finish once the server stops. An SSE stream never does. */
const GRACE_MS = 1000;

export async function startServer(services: Services, options: Options): Promise<RunningServer> {
  const { port, introspection, limits = DEFAULT_LIMITS } = options;
  const introspectionSwitch: Plugin = {
    onValidate({ addValidationRule }) {
      if (!introspection) addValidationRule(NoSchemaIntrospectionCustomRule);
    },
  };
  const yoga = createYoga<Connection, Context>({
    schema,
    context: ({ req, connectionParams }) =>
      createContext(services, connectionParams?.authorization ?? req.headers.authorization),
    plugins: [
      introspectionSwitch,
      documentLimits(limits),
      badLiterals,
      admission(limits),
      subscriptionLimits(limits),
    ],
    batching: { limit: limits.batchSize },
    maxRequestBodySize: limits.bodyBytes,
    maskedErrors: { maskError: maskUnlessBadInput },
    cors: false,
    landingPage: false,
    // This renderer holds GraphiQL's code itself. The default one loads it from a CDN.
    renderGraphiQL,
    graphiql: introspection && {
      defaultQuery: SAMPLES,
      headers: '{ "Authorization": "Bearer demo-1" }',
    },
  });

  const http = createServer((req, res) => void yoga(req, res));
  await once(http.listen(port, '127.0.0.1'), 'listening');
  const sockets = serveWebSocket(http, yoga, limits.bodyBytes);
  const address = http.address();
  return {
    url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}/graphql`,
    async stop() {
      const closed = once(http.close(), 'close');
      const impatience = setTimeout(() => http.closeAllConnections(), GRACE_MS);
      await Promise.all([sockets.dispose(), closed]);
      clearTimeout(impatience);
    },
  };
}

interface Operation {
  args: ExecutionArgs & { contextValue: Connection & { request?: Request } };
  setResultAndStopExecution: (result: ExecutionResult) => void;
}

/** The checks that need an operation's variables. They run before any resolver. */
function admission({ cost }: Limits): Plugin<Connection> {
  function admit({ args, setResultAndStopExecution }: Operation): void {
    // Over WebSocket there is no request, and each operation stands alone.
    const { connectionParams, request = {} } = args.contextValue;
    const faults = inputErrors(args, connectionParams);
    const errors = faults.length > 0 ? faults : costErrors(args, request, cost);
    if (errors.length > 0) setResultAndStopExecution({ errors });
  }
  return { onExecute: admit, onSubscribe: admit };
}
