import { buildClientSchema, getIntrospectionQuery, parse, validate } from 'graphql';
import { auditServer } from 'graphql-http';
import { describe, expect, test, vi } from 'vitest';
import { SAMPLES } from '../../src/example/server/samples.js';
import { codeOf } from './client.js';
import { startShop } from './shop.js';

const shop = await startShop();
const small = await startShop({ depth: 3, bodyBytes: 500, batchSize: 2, introspection: false });
const WATCH = 'subscription { saleChanged { previousState } }';

test('the MUST and SHOULD audits of graphql-http pass', async () => {
  const results = (await auditServer({ url: shop.url })).filter(({ name }) =>
    /^(MUST|SHOULD)/.test(name),
  );
  expect(results.length).toBeGreaterThan(30);
  expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

test("GraphiQL's page links to no other host, and its samples are valid", async () => {
  const page = await (await fetch(shop.url, { headers: { accept: 'text/html' } })).text();
  expect(page.match(/<(script|link)[^>]+(src|href)="https?:[^>]+>/g)).toBeNull();
  const schema = buildClientSchema((await shop.ask(getIntrospectionQuery({ oneOf: true }))).data);
  expect(validate(schema, parse(SAMPLES))).toEqual([]);
});

test('introspection can be switched off', async () => {
  expect((await small.ask('{ __schema { queryType { name } } }')).errors[0].message).toContain(
    'introspection has been disabled',
  );
});

test('a large body is refused, with or without a length, and over WebSocket', async () => {
  const query = `{ __typename }${' '.repeat(500)}`;
  expect((await small.post({ query })).status).toBe(413);
  const body = new Blob([JSON.stringify({ query })]).stream();
  expect((await small.post(undefined, undefined, { body, duplex: 'half' })).status).toBe(413);
  const { received } = small.socket().send(query);
  await vi.waitFor(() => expect(received).toMatchObject([{ error: { code: 1009 } }]));
});

test('a long batch is refused', async () => {
  const response = await small.post(Array(3).fill({ query: '{ __typename }' }));
  expect([response.status, (await response.json()).errors[0].message]).toEqual([
    413,
    'Batching is limited to 2 operations per request.',
  ]);
});

test('a deep query is refused, through fragments and over WebSocket', async () => {
  expect(codeOf(await small.ask('{ sales { lines { quantity } } }'))).toBeUndefined();
  const deep = '{ sales { ...L } } fragment L on Sale { lines { product { id } } }';
  expect(codeOf(await small.ask(deep))).toBe('QUERY_TOO_DEEP');
  const { received } = small.socket().send(deep);
  await vi.waitFor(() =>
    expect(received).toMatchObject([{ error: [{ extensions: { code: 'QUERY_TOO_DEEP' } }] }]),
  );
});

test('a connection holds only so many subscriptions, and one that ends makes room', async () => {
  const socket = (await startShop({ subscriptionsPerConnection: 2 })).socket();
  const [first, second, third] = [socket.send(WATCH), socket.send(WATCH), socket.send(WATCH)];
  await vi.waitFor(() => expect(third.received.map(codeOf)).toEqual(['TOO_MANY_SUBSCRIPTIONS']));
  first.leave();
  await socket.settle();
  const fourth = socket.send(WATCH);
  await socket.settle();
  expect([second.received, fourth.received]).toEqual([[], []]);
});

test.each(['SSE', 'WebSocket'])(
  'the server holds only so many, and a %s client that disconnects makes room',
  async (kind) => {
    const limited = await startShop({ subscriptions: 1 });
    const holder = limited.socket();
    const disconnect =
      kind === 'SSE'
        ? (await limited.stream(WATCH)).leave
        : (holder.send(WATCH), await holder.settle(), holder.drop);
    async function tryToSubscribe() {
      const socket = limited.socket();
      const { received } = socket.send(WATCH);
      await socket.settle();
      return received.map(codeOf);
    }
    expect(await tryToSubscribe()).toEqual(['TOO_MANY_SUBSCRIPTIONS']);
    disconnect();
    await vi.waitFor(async () => expect(await tryToSubscribe()).toEqual([]));
  },
);

const aliased = (count: number, field: string) =>
  Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(' ');
const SALE = `fragment P on SaleConnection { edges { node { id uuid state events note createdAt totalCents
  owner { id displayName } lines { quantity unitCents product { id uuid name priceCents category { name } } } } } }`;
const pages = (count: number, size: string, variables = '', more = '') =>
  `query ${variables} { ${aliased(count, `salesConnection(first: ${size}) { ...P }`)} ${more} } ${SALE}`;
const doubling = Array.from(
  { length: 40 },
  (_, n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`,
);
const UUID = '00000000-0000-4000-8000-000000000000';
const SEARCH = 'query ($by: SearchBy!) { search(by: $by) { __typename } }';
const PATCH = 'mutation ($patch: ProfilePatch!) { updateProfile(patch: $patch) { id } }';

const OUTCOMES: Record<string, Record<string, [query: string, variables?: object]>> = {
  'no error': {
    'a full page': [pages(1, '100')],
    'small pages by a variable': [pages(5, '$n', '($n: Int!)'), { n: 10 }],
    introspection: [getIntrospectionQuery({ inputValueDeprecation: true })],
    'a surrogate pair': [SEARCH, { by: { text: '🍵' } }],
    'a UUID in braces': [`{ node(uuid: "{${UUID}}") { uuid } }`],
  },
  QUERY_TOO_COSTLY: {
    'two full pages': [pages(2, '100')],
    'a page size in a variable': [pages(2, '$n', '($n: Int!)'), { n: 100 }],
    "a page size in a variable's default": [pages(2, '$n', '($n: Int! = 100)')],
    "a page size in the schema's default": [pages(10, '$n', '($n: Int)')],
    'a negative page beside full ones': [
      pages(2, '100', '', 'salesConnection(first: -999) { ...P }'),
    ],
    'fragments that double': [
      `{ ...F0 } ${doubling.join(' ')} fragment F40 on Query { __typename }`,
    ],
  },
  TOO_MANY_ALIASES: {
    '31 aliases': [`{ ${aliased(31, '__typename')} }`],
    'aliases in a fragment used twice': [
      `{ me { ...U } sales { owner { ...U } } } fragment U on User { ${aliased(16, 'id')} }`,
    ],
  },
  GRAPHQL_PARSE_FAILED: {
    'brackets without end': [`{ sale(id: ${'['.repeat(50_000)}`],
    'braces without end': ['{a'.repeat(25_000)],
  },
  BAD_USER_INPUT: {
    'NUL in a literal': ['{ search(by: { text: "\\u0000" }) { __typename } }'],
    'NUL in a default': [
      'query ($text: String = "\\u0000") { search(by: { text: $text }) { __typename } }',
    ],
    'NUL in a variable': [
      'mutation ($email: String!) { startRegistration(email: $email) { __typename } }',
      { email: 'a\0@example.com' },
    ],
    'NUL in a nested variable': [PATCH, { patch: { bio: 'a\0' } }],
    'a lone surrogate': [PATCH, { patch: { bio: '\ud83c' } }],
    'a bad URL in a variable': [PATCH, { patch: { website: 'nowhere' } }],
    'a bad URL in a literal': ['mutation { updateProfile(patch: { website: "nowhere" }) { id } }'],
    'a huge id in a literal': ['{ sale(id: 2147483648) { id } }'],
    'a huge id in a variable': ['query ($id: SaleId!) { sale(id: $id) { id } }', { id: 2 ** 31 }],
    'no UUID': ['{ node(uuid: "1") { uuid } }'],
    'a UUID with one brace': [`mutation { requestConfirmation(id: "${UUID}}") { __typename } }`],
  },
  UNAUTHENTICATED: Object.fromEntries(
    [
      '{ sales { id } }',
      '{ salesConnection { __typename } }',
      '{ sale(id: 1) { id } }',
      'mutation { createSale(lines: []) { __typename } }',
      'mutation { editSale(id: 2) { __typename } }',
      'mutation { transitionSale(id: 2, event: APPROVE) { id } }',
      'mutation { updateProfile(patch: {}) { id } }',
      WATCH,
    ].map((query) => [query, [query]]),
  ),
};

describe.each(Object.entries(OUTCOMES))(
  'over HTTP, in a batch and over WebSocket, %s',
  (code, cases) => {
    test.each(Object.entries(cases))('is the answer to %s', async (_, [query, variables]) => {
      const token = code === 'UNAUTHENTICATED' ? 'nobody' : 'demo-1';
      const results = [
        await shop.ask(query, variables, token),
        ...(await (await shop.post([{ query, variables }], token)).json()),
        await shop.socket(token).ask(query, variables),
      ];
      expect(results.map((result) => (result.errors ? codeOf(result) : 'no error'))).toEqual([
        code,
        code,
        code,
      ]);
    });
  },
);

test('the operations of a batch share one cost, and those of a WebSocket do not', async () => {
  const query = pages(1, '100');
  const batch = await (await shop.post([{ query }, { query }])).json();
  expect(batch.map(codeOf).sort()).toEqual(['QUERY_TOO_COSTLY', undefined]);
  const { ask } = shop.socket();
  expect([await ask(query), await ask(query)].map(codeOf)).toEqual([undefined, undefined]);
});

test('a variable that its type refuses gets status 400', async () => {
  expect((await shop.post({ query: PATCH, variables: { patch: 1 } })).status).toBe(400);
});

test("NUL in a WebSocket's token is bad input", async () => {
  expect(codeOf(await shop.socket('demo\0').ask(WATCH))).toBe('BAD_USER_INPUT');
});

test('each sample query and mutation runs', async () => {
  for (const [, operationName] of SAMPLES.matchAll(/^(?:query|mutation) (\w+)/gm)) {
    const result = await (await shop.post({ query: SAMPLES, operationName })).json();
    expect(result, operationName).toEqual({ data: expect.any(Object) });
  }
});
