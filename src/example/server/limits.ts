import type { IncomingMessage } from 'node:http';
import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import { parse, type Source, type ValidationContext } from 'graphql';
import { isAsyncIterable, type Plugin } from 'graphql-yoga';
import { refusal } from '../result.js';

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
