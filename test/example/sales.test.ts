import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { codeOf } from './client.js';
import { db, startShop } from './shop.js';

const { ask, post, socket, stream } = await startShop();

async function saleIn(state: string) {
  const { data } = await ask(
    'mutation { createSale(lines: [{ productId: 1 }], note: "old") { sale { id uuid } } }',
  );
  await db.sql`update sales set state = ${state.toLowerCase()} where id = ${data.createSale.sale.id}`;
  return data.createSale.sale;
}

const transition = (id: number, event: string, token?: string) =>
  ask(`mutation { transitionSale(id: ${id}, event: ${event}) { state } }`, {}, token);
const stateOf = async (id: number) => (await ask(`{ sale(id: ${id}) { state } }`)).data.sale.state;
const edit = (id: number, changes: string, token?: string) =>
  ask(
    `mutation { editSale(id: ${id} ${changes}) { sale { note totalCents } errors { field } } }`,
    {},
    token,
  );

const LEGAL = {
  DRAFT: { APPROVE: 'APPROVED' },
  APPROVED: { PAY: 'PAID', PARTIALLY_PAY: 'PARTIALLY_PAID', CANCEL: 'CANCELLED' },
  PARTIALLY_PAID: { PAY: 'PAID', CANCEL: 'CANCELLED' },
  PAID: { CANCEL: 'CANCELLED' },
  CANCELLED: {},
};

describe.each(Object.keys(LEGAL))('a sale that is %s', (state) => {
  test.each(['APPROVE', 'PAY', 'PARTIALLY_PAY', 'CANCEL'])('on %s', async (event) => {
    const { id } = await saleIn(state);
    const target = LEGAL[state][event];
    expect(codeOf(await transition(id, event))).toBe(target ? undefined : 'ILLEGAL_TRANSITION');
    expect(await stateOf(id)).toBe(target ?? state);
  });

  test('can be edited only as a draft', async () => {
    expect(codeOf(await edit((await saleIn(state)).id, 'note: "new"'))).toBe(
      state === 'DRAFT' ? undefined : 'NOT_EDITABLE',
    );
  });
});

test('of two racing transitions, one wins', async () => {
  const { id } = await saleIn('APPROVED');
  const results = await Promise.all([transition(id, 'PAY'), transition(id, 'PAY')]);
  expect(results.map(codeOf).sort()).toEqual(['ILLEGAL_TRANSITION', undefined]);
});

test("another user's sale can be neither seen nor changed", async () => {
  const { id, uuid } = await saleIn('DRAFT');
  const query = `{ sale(id: ${id}) { id } node(uuid: "${uuid}") { __typename } a: search(by: { state: DRAFT }) { __typename } b: search(by: { text: "old" }) { __typename } sales { id } }`;
  expect((await ask(query)).data).toMatchObject({ sale: { id }, node: { __typename: 'Sale' } });
  expect(await ask(query, {}, 'demo-2')).toEqual({
    data: { sale: null, node: null, a: [], b: [], sales: [{ id: 3 }] },
  });
  expect(
    [await transition(id, 'APPROVE', 'demo-2'), await edit(id, 'note: null', 'demo-2')].map(codeOf),
  ).toEqual(['NOT_FOUND', 'NOT_FOUND']);
  expect(codeOf(await transition(id, 'APPROVE', 'nobody'))).toBe('UNAUTHENTICATED');
  expect(await stateOf(id)).toBe('DRAFT');
});

test('an edit leaves, sets and clears, and gives faults as data', async () => {
  const { id } = await saleIn('DRAFT');
  const payload = async (changes: string) => (await edit(id, changes)).data.editSale;
  expect(await payload('lines: [{ productId: 2, quantity: 2 }]')).toEqual({
    sale: { note: 'old', totalCents: 960 },
    errors: null,
  });
  expect(await payload('note: null')).toEqual({
    sale: { note: null, totalCents: 960 },
    errors: null,
  });
  expect(
    await payload('lines: [{ productId: 99 }, { productId: 1, quantity: 0 }, { productId: 1 }]'),
  ).toEqual({
    sale: null,
    errors: [
      { field: 'lines.0.productId' },
      { field: 'lines.1.quantity' },
      { field: 'lines.2.productId' },
    ],
  });
});

function spyOnSql() {
  const spy = vi.spyOn(db, 'query');
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('a nested list takes one statement for the user, and one for each level', async () => {
  const statements = spyOnSql();
  const { data } = await ask('{ sales { lines { product { category { name } } } } }');
  expect(data.sales.length).toBeGreaterThan(20);
  expect(statements).toHaveBeenCalledTimes(5);
});

test('products join their category only when it is selected', async () => {
  const statements = spyOnSql();
  expect((await ask('{ products { category { name } } }')).data.products[2]).toEqual({
    category: { name: 'Crockery' },
  });
  await ask('{ products { price } }');
  const ofProducts = statements.mock.calls
    .map(([sql]) => sql)
    .filter((sql) => !sql.includes('sessions'));
  expect(ofProducts.map((sql) => sql.includes('join'))).toEqual([true, false]);
});

test('search finds both members of its union', async () => {
  const { data } = await ask(
    '{ search(by: { text: "TEAPOT" }) { ... on Product { name } ... on Sale { id } } }',
  );
  expect(data.search).toEqual([{ name: 'Teapot' }, { id: 1 }]);
});

test('a batched request gives one result for each operation', async () => {
  const response = await post([
    { query: '{ me { id } }' },
    { query: '{ sale(id: 1) { owner { id } } }' },
  ]);
  expect(await response.json()).toEqual([
    { data: { me: { id: 1 } } },
    { data: { sale: { owner: { id: 1 } } } },
  ]);
});

test('an unexpected error is masked, over HTTP and over WebSocket', async () => {
  await db.exec('alter table products rename to gone');
  onTestFinished(async () => void (await db.exec('alter table gone rename to products')));
  const query = '{ products { id } }';
  const masked = {
    errors: [{ message: 'Unexpected error.', extensions: { code: 'INTERNAL_SERVER_ERROR' } }],
  };
  expect(await ask(query)).toMatchObject(masked);
  const { received } = socket().send(query);
  await vi.waitFor(() => expect(received).toMatchObject([masked]));
});

test('subscribers hear of their own sales only, over SSE and over WebSocket', async () => {
  const { id } = await saleIn('DRAFT');
  const query = 'subscription { saleChanged { previousState sale { id state } } }';
  const [own, other] = [socket(), socket('demo-2')];
  const listeners = [await stream(query), own.send(query)];
  const strangers = [await stream(query, 'demo-2'), other.send(query)];
  await Promise.all([own.settle(), other.settle()]);
  await transition(id, 'APPROVE');
  await transition(3, 'PAY', 'demo-2');
  const event = (previousState: string, sale: object) => [
    { data: { saleChanged: { previousState, sale } } },
  ];
  await vi.waitFor(() => {
    for (const { received } of listeners)
      expect(received).toEqual(event('DRAFT', { id, state: 'APPROVED' }));
    for (const { received } of strangers)
      expect(received).toEqual(event('APPROVED', { id: 3, state: 'PAID' }));
  });
});

test('a total that no Int can hold is refused, and stores nothing', async () => {
  const { rows } = await db.sql<{ id: number }>`
    insert into products (name, price_cents, category_id)
    values ('Urn', 2000000000, 2), ('Samovar', 2000000000, 2) returning id`;
  const [urn, samovar] = rows.map(({ id }) => id);
  const { id } = await saleIn('DRAFT');
  const before = await ask('{ sales { totalCents } }');
  for (const lines of [
    `{ productId: ${urn}, quantity: 2 }`,
    `{ productId: ${urn} }, { productId: ${samovar} }`,
  ]) {
    expect(codeOf(await edit(id, `lines: [${lines}]`))).toBe('BAD_USER_INPUT');
    expect(codeOf(await ask(`mutation { createSale(lines: [${lines}]) { sale { id } } }`))).toBe(
      'BAD_USER_INPUT',
    );
  }
  expect(await ask('{ sales { totalCents } }')).toEqual(before);
});

async function page(field: string, variables: object, token?: string) {
  const query = `query ($first: Int, $after: String) { it: ${field}(first: $first, after: $after) {
    edges { cursor node { id } } pageInfo { hasNextPage endCursor } } }`;
  const result = await ask(query, variables, token);
  return result.data?.it ?? codeOf(result);
}

test.each(['sales', 'products'])('the pages of %s add up to the list', async (list) => {
  const nodes: unknown[] = [];
  for (let after = null, more = true; more;) {
    const { edges, pageInfo } = await page(`${list}Connection`, { first: 3, after });
    expect(edges.at(-1).cursor).toBe(pageInfo.endCursor);
    nodes.push(...edges.map(({ node }) => node));
    ({ endCursor: after, hasNextPage: more } = pageInfo);
  }
  expect(nodes).toEqual((await ask(`{ ${list} { id } }`)).data[list]);
});

test("a page has a default size and a cap, and a cursor opens no other user's sales", async () => {
  const sales = (variables: object, token?: string) => page('salesConnection', variables, token);
  expect((await sales({})).edges).toHaveLength(20);
  expect(await sales({ first: 0 })).toEqual({
    edges: [],
    pageInfo: { hasNextPage: true, endCursor: null },
  });
  expect((await sales({ first: 100 })).pageInfo.hasNextPage).toBe(false);
  const after = (await sales({ first: 1 })).pageInfo.endCursor;
  expect((await sales({ after }, 'demo-2')).edges).toMatchObject([{ node: { id: 3 } }]);

  const forged = ['sales:2147483648', `sales:${'9'.repeat(400)}`, 'sales:-1', 'products:1', ''];
  const cursors = [`${after}!`, ...forged.map((text) => Buffer.from(text).toString('base64url'))];
  for (const bad of [
    { first: 101 },
    { first: -1 },
    { first: null },
    ...cursors.map((after) => ({ after })),
  ])
    expect(await sales(bad), JSON.stringify(bad)).toBe('BAD_USER_INPUT');
});
