import type { Server } from 'node:http';
import { GraphQLError, type ExecutionArgs, type GraphQLSchema } from 'graphql';
import type * as graphql from 'graphql';
import type { Disposable } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import type { YogaServerInstance } from 'graphql-yoga';
import { WebSocketServer } from 'ws';
import type { Context } from '../context.js';
import { certain } from '../result.js';
import type { Connection } from './connection.js';

/** Graphql's functions, as Yoga's plugins wrap them for one operation. */
interface Pipeline extends Pick<typeof graphql, 'parse' | 'validate' | 'execute' | 'subscribe'> {
  schema: GraphQLSchema;
  contextFactory: () => unknown;
}

/** Runs operations from `graphql-ws` through Yoga's plugins, so the same limits and masking hold. */
export function serveWebSocket(
  server: Server,
  yoga: YogaServerInstance<Connection, Context>,
  maxPayload: number,
): Disposable {
  const pipelines = new WeakMap<ExecutionArgs, Pipeline>();
  return useServer(
    {
      async onSubscribe({ extra, connectionParams }, _, params) {
        const pipeline: Pipeline = yoga.getEnveloped({
          req: extra.request,
          connectionParams,
          params,
        });
        const { schema, parse, validate, contextFactory } = pipeline;
        try {
          const document = parse(params.query);
          const errors = validate(schema, document);
          if (errors.length > 0) return errors;
          const { operationName, variables: variableValues } = params;
          const args = {
            schema,
            document,
            operationName,
            variableValues,
            contextValue: await contextFactory(),
          };
          pipelines.set(args, pipeline);
          return args;
        } catch (error) {
          if (error instanceof GraphQLError) return [error];
          throw error;
        }
      },
      execute: (args) => certain(pipelines.get(args)).execute(args),
      subscribe: (args) => certain(pipelines.get(args)).subscribe(args),
    },
    new WebSocketServer({ server, path: yoga.graphqlEndpoint, maxPayload }),
  );
}
