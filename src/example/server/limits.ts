import type { Socket } from 'node:net';
import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import { parse, type Source, type ValidationContext } from 'graphql';
import { isAsyncIterable, type Plugin } from 'graphql-yoga';
import { refusal } from '../result.js';
import { isClosed, onClose, type Connection } from './connection.js';

export interface Limits {
  bodyBytes: number;
  batchSize: number;
  tokens: number;
  depth: number;
  aliases: number;
  cost: number;
  subscriptionsPerConnection: number;
  subscriptions: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 100_000,
  batchSize: 10,
  tokens: 1000,
  depth: 8,
  aliases: 30,
  cost: 20_000,
  subscriptionsPerConnection: 10,
  subscriptions: 1000,
};

/** The limits that a query's text alone decides. */
export function documentLimits({ tokens, depth, aliases }: Limits): Plugin {
  const refuseWith = (code: string, message: string) => ({
    propagateOnRejection: false,
    onReject: [(context: ValidationContext | null) => context?.reportError(refusal(code, message))],
  });
  const rules = [
    maxDepthRule({
      n: depth,
      flattenFragments: true,
      ...refuseWith('QUERY_TOO_DEEP', `A query can be at most ${depth} fields deep.`),
    }),
    maxAliasesRule({
      n: aliases,
      // By default, any field can take the alias `__typename` for free.
      allowList: [],
      ...refuseWith('TOO_MANY_ALIASES', `A query can have at most ${aliases} aliases.`),
    }),
  ];
  return {
    // Without this, brackets alone overflow the parser's stack.
    onParse: ({ setParseFn }) =>
      setParseFn((source: string | Source) => parse(source, { maxTokens: tokens })),
    onValidate: ({ addValidationRule }) => rules.forEach(addValidationRule),
  };
}

/**
 * Counts open subscriptions by socket, over SSE and WebSocket alike. Yoga does not end a stream that
 * it never reads, as when it answers 406 or the client has left, so such a stream is ended here.
 */
export function subscriptionLimits(limits: Limits): Plugin<Connection> {
  const open = new Set<{ socket: Socket }>();
  return {
    onSubscribe({ context, setResultAndStopExecution }) {
      // The client can leave while its context is made.
      if (isClosed(context)) return setResultAndStopExecution({ data: null });
      const { req } = context;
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
      let stream: AsyncIterator<unknown> | undefined;
      const stopWatching = onClose(context, drop);
      function release(): void {
        open.delete(entry);
        stopWatching();
      }
      function drop(): void {
        release();
        stream?.return?.().catch(console.error);
      }
      open.add(entry);
      return {
        onSubscribeResult({ result }) {
          if (!isAsyncIterable(result)) return release();
          stream = result[Symbol.asyncIterator]();
          // It can also leave while the field's `subscribe` runs.
          return isClosed(context) ? drop() : { onEnd: release };
        },
        onSubscribeError: release,
      };
    },
  };
}
