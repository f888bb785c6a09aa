import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';

export function clientOf(url: string) {
  const post = (body: unknown, token = 'demo-1', init: RequestInit = {}) =>
    fetch(url, {
      method: 'POST',
      body: JSON.stringify(body),
      ...init,
      headers: {
        'content-type': 'application/json',
        authorization: `Bearer ${token}`,
        ...init.headers,
      },
    });

  return {
    url,
    post,
    ask: async (query: string, variables = {}, token?: string) =>
      (await post({ query, variables }, token)).json(),

    async stream(query: string, token?: string) {
      const abort = new AbortController();
      const response = await post({ query }, token, {
        headers: { accept: 'text/event-stream' },
        signal: abort.signal,
      });
      const received: unknown[] = [];
      void (async () => {
        for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
          for (const [, json] of text.matchAll(/^data: (.+)$/gm)) received.push(JSON.parse(json));
        }
      })().catch(() => undefined);
      onTestFinished(() => abort.abort());
      return { received, leave: () => abort.abort() };
    },

    socket(token = 'demo-1') {
      const client = createClient({
        url: url.replace('http', 'ws'),
        webSocketImpl: WebSocket,
        connectionParams: { authorization: `Bearer ${token}` },
        retryAttempts: 0,
      });
      onTestFinished(() => client.dispose());
      function send(query: string) {
        const received: unknown[] = [];
        const sink = {
          next: (value) => received.push(value),
          error: (error) => received.push({ error }),
          complete() {},
        };
        return { received, leave: client.subscribe({ query }, sink) };
      }
      /** Messages are handled in order, so this shows that earlier ones have arrived. */
      const settle = () => client.iterate({ query: '{ sales { id } }' }).next();
      /** One result, with a refused operation's errors where HTTP has them. */
      const ask = (query: string, variables = {}) =>
        client
          .iterate({ query, variables })
          .next()
          .then(
            ({ value }) => value,
            (errors) => ({ errors }),
          );
      return { ask, send, settle, drop: () => client.terminate() };
    },
  };
}

export function codeOf(result) {
  return result.errors?.[0].extensions.code;
}
