import { expect, test } from 'vitest';
import { audited, serverIn, STOCK } from './support.js';

function configOf(config: object, plugins = ['genever/plugin']) {
  return JSON.stringify({ schema: '*.graphql', config, generates: { 'out.ts': { plugins } } });
}

const TOOLS = `
  type Query { tools: [Tool!]! }
  interface Tool { name: String!  shelf: String!  maker: String  weight: Int!  price: Int! }
  type Saw implements Tool { name: String!  shelf: String!  maker: String  weight: Int!  price: Int! }
  type Drill implements Tool { name: String!  shelf: String!  maker: String!  weight: Int!  price: Int! }`;

const tools = (options = '') => `
  declare const key: string;
  declare function makeExecutableSchema(options: object): void;
  makeExecutableSchema({ ${options} resolvers: {
    Query: { tools: () => [] },
    Tool: { __resolveType: () => 'Saw', shelf: () => 'A', maker: () => null, price: () => 1 },
    Saw: { weight: () => 1 },
  } });`;

test("under inherit, an interface's model and resolvers are its heirs'", async () => {
  const folder = serverIn({
    'codegen.json': configOf({ inherit: ['Tool', 'Sold'], mappers: { Tool: '{ name: string }' } }),
    'tools.graphql': `${TOOLS}
      interface Sold { price: Int!  tax: Int! @resolver }
      extend type Saw implements Sold { tax: Int! }
      type Nail implements Sold { price: Int!  tax: Int! }`,
    'server.ts': tools().replace('Saw: {', 'Sold: { price: () => 2, [key]: () => 0 }, Saw: {'),
  });
  const { found, doubtful } = await audited(folder);
  expect(found.toSorted()).toEqual([
    // It narrows the field, so the interface's resolver does not serve it.
    'Drill.maker model-lacks-field',
    'Drill.weight model-lacks-field',
    'Saw.price resolver-repeated',
  ]);
  expect(doubtful).toEqual(['Saw.tax resolver-missing', 'Nail.tax resolver-missing']);
});

test("a stock server inherits by its own option, and by none of genever's", async () => {
  const row = '{ name: string }';
  const config = { mappers: { Saw: row, Drill: row }, directives: { auth: true } };
  const folder = serverIn({
    'codegen.json': configOf(config, STOCK),
    'tools.graphql': `${TOOLS} directive @auth on OBJECT`,
    'server.ts': tools('inheritResolversFromInterfaces: true,'),
  });
  expect(await audited(folder)).toMatchObject({
    found: ['Drill.weight model-lacks-field'],
    doubtful: [],
  });
});

test('a listed directive needs an implementation that reaches the server', async () => {
  const listed = { inline: true, named: true, forgotten: true, lost: true, foreign: false };
  const names = Object.keys(listed).map((name) => `@${name}`);
  const folder = serverIn({
    'codegen.json': configOf({ directives: listed }),
    'schema.graphql': `${names.map((name) => `directive ${name} on FIELD_DEFINITION`).join('\n')}
      type Query { tide: Int ${names.join(' ')} }`,
    'lost.ts': `export const unused = { '@lost': { guard() {} } };`,
    'server.ts': `import { createSchema, type Resolvers } from './out.js';
      const named: Resolvers['@named'] = { guard() {} };
      createSchema([
        { '@inline': { guard() {} }, '@named': named, '@foreign': { guard() {} } },
        { Query: { tide: () => 1 } },
      ]);`,
  });
  const { code, found, doubtful, json } = await audited(folder);
  expect({ code, found, doubtful }).toEqual({
    code: 1,
    found: ['@forgotten resolver-missing', '@lost resolver-missing', '@foreign resolver-unknown'],
    doubtful: [],
  });
  expect(json.findings.slice(0, 2)).toMatchObject([
    { file: 'schema.graphql', line: 3, effect: 'fails', related: [] },
    { related: [{ file: 'lost.ts' }] },
  ]);
});
