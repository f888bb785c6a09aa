import { expect, test, vi } from 'vitest';
import { asJson, misuse, server } from '../../support/servers.js';
import { hasTypeScript } from '../../support/versions.js';

// TypeScript 5.0 blames the whole call, where later ones blame the result.
const WRONG_RESULT = hasTypeScript('5.1')
  ? "'string' is not assignable"
  : "string, { size: number; }>' is not assignable";

const schema = `
  type Query { ok: Boolean }
  type Subscription { counted: String! published(topic: String!): Int! filtered(above: Int!): Int! direct: Int! bare: Int! }`;

const service = server({
  schema,
  code: `import { subscription } from 'genever';
    import { PubSub, withFilter } from 'graphql-subscriptions';
    import { createPubSub } from 'graphql-yoga';
    export const yoga = createPubSub<{ news: [topic: string, event: { size: number }]; direct: [{ direct: number }] }>();
    export const apollo = new PubSub<{ news: { size: number }; bare: { bare: number } }>();
    export let isClosed = false;
    export const resolvers: Resolvers = {
      Query: { ok: () => true },
      Subscription: {
        counted: subscription({
          async *subscribe() { try { for (let n = 0; ; n++) yield { n }; } finally { isClosed = true; } },
          resolve: ({ n }) => n.toFixed(1),
        }),
        published: subscription({ subscribe: (_, { topic }) => yoga.subscribe('news', topic), resolve: (event) => event.size }),
        filtered: subscription({
          subscribe: withFilter<{ size: number }, { above: number }>(
            () => apollo.asyncIterableIterator('news'),
            (event, args) => !!event && !!args && event.size > args.above,
          ),
          resolve: (event: { size: number }) => event.size,
        }),
        direct: { subscribe: () => yoga.subscribe('direct') },
        bare: { subscribe: withFilter(() => apollo.asyncIterableIterator('bare'), (event?: { bare: number }) => event?.bare === 5) },
      },
    };`,
});

test('an async generator feeds resolve, and is closed when the client leaves', async () => {
  const events = await service.subscribe('subscription { counted }');
  expect(asJson((await events.next()).value)).toEqual({ data: { counted: '0.0' } });
  await events.return(undefined);
  expect((await service.load()).isClosed).toBe(true);
});

test.each([
  ['published(topic: "a")', ({ yoga }) => yoga.publish('news', 'a', { size: 5 })],
  ['direct', ({ yoga }) => yoga.publish('direct', { direct: 5 })],
  ['bare', ({ apollo }) => apollo.publish('bare', { bare: 5 })],
  ['filtered(above: 2)', ({ apollo }) => [1, 5].map((size) => apollo.publish('news', { size }))],
])("a library's stream fits %s", async (field, publish) => {
  const [events, code] = [
    await service.subscribe(`subscription { it: ${field} }`),
    await service.load(),
  ];
  let received: unknown;
  void events.next().then(({ value }) => (received = asJson(value)));
  await vi.waitFor(() => {
    publish(code);
    expect(received).toEqual({ data: { it: 5 } });
  });
  await events.return(undefined);
});

misuse('resolve is tied to the stream and to the field', {
  schema,
  code: `import { subscription } from 'genever';
    type Field = Resolvers['Subscription']['published'];
    async function* subscribe() { yield { size: 1 }; }
    const a: Field = subscription({ subscribe, resolve: (event) => event.count }); // fails: 'count' does not exist
    const b: Field = subscription({ subscribe, resolve: () => 'text' }); // fails: ${WRONG_RESULT}
    const c: Field = subscription({ subscribe, resolve: (_, args) => args.above }); // fails: 'above' does not exist
    const d: Field = subscription({ subscribe: () => [1], resolve: () => 1 }); // fails: AsyncIterable
    const e: Field = { subscribe, resolve: (event: { size: number }) => event.size }; // fails: wrap this in subscription()`,
});
