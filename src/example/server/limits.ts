import type { IncomingMessage } from 'node:http';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import type { ValidationRule } from 'graphql';
import { isAsyncIterable, type Plugin } from 'graphql-yoga';
import { refusal } from '../result.js';

export interface Limits {
  bodyBytes: number;
  batchSize: number;
  depth: number;
  subscriptionsPerConnection: number;
  subscriptions: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 100_000,
  batchSize: 10,
  depth: 8,
  subscriptionsPerConnection: 10,
  subscriptions: 1000,
};

export function depthLimit({ depth }: Limits): ValidationRule {
  const error = refusal('QUERY_TOO_DEEP', `A query can be at most ${depth} fields deep.`);
  return maxDepthRule({
    n: depth,
    flattenFragments: true,
    propagateOnRejection: false,
    onReject: [(context) => context?.reportError(error)],
  });
}

/** Counts open subscriptions by socket, over SSE and WebSocket alike. */
export function subscriptionLimits(limits: Limits): Plugin<{ req: IncomingMessage }> {
  const open = new Set<{ socket: IncomingMessage['socket'] }>();
  return {
    onSubscribe({ context: { req }, setResultAndStopExecution }) {
      // A client can leave before its stream has started, and then the stream never ends.
      for (const entry of open) if (entry.socket.destroyed) open.delete(entry);
      const onThisSocket = [...open].filter(({ socket }) => socket === req.socket).length;
      const refuse = (message: string): void =>
        setResultAndStopExecution({ errors: [refusal('TOO_MANY_SUBSCRIPTIONS', message)] });
      if (onThisSocket >= limits.subscriptionsPerConnection) {
        return refuse(
          `A connection can hold at most ${limits.subscriptionsPerConnection} subscriptions.`,
        );
      }
      if (open.size >= limits.subscriptions)
        return refuse('The server holds all the subscriptions that it can. Try again later.');

      const entry = { socket: req.socket };
      const release = (): void => void open.delete(entry);
      open.add(entry);
      return {
        onSubscribeResult: ({ result }) =>
          isAsyncIterable(result) ? { onEnd: release } : release(),
        onSubscribeError: release,
      };
    },
  };
}
