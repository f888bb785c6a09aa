import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { asJson, misuse, rule, server } from '../../support/servers.js';

const tools = {
  schema: `
    type Query { tools: [Tool!]! }
    interface Tool { name: String! shelf(prefix: String! = "S"): String! }
    type Saw implements Tool { name: String! shelf(prefix: String! = "S"): String! }
    type Drill implements Tool { name: String! shelf(prefix: String! = "S"): String! }`,
  config: { inherit: ['Tool'], mappers: { Tool: './models.js#Row' } },
  models: `export interface Row { kind: 'Saw' | 'Drill'; name: string; at: number }
    export const rows: Row[] = [{ kind: 'Saw', name: 'saw', at: 1 }, { kind: 'Drill', name: 'drill', at: 2 }];`,
};
const SHELF = 'shelf: (row, { prefix }) => prefix + row.at,';
const codeWith = (shelf = SHELF, others = '') => `import { rows } from './models.js';
  export const resolvers: Resolvers = {
    Query: { tools: () => rows },
    Tool: { __resolveType: (row) => row.kind,
      ${shelf}
    },
    ${others}
  };`;
const query = '{ tools { name shelf } }';
const answer = (ofDrill = 'S2') => ({
  tools: [
    { name: 'saw', shelf: 'S1' },
    { name: 'drill', shelf: ofDrill },
  ],
});

rule("an interface's model and resolvers are its implementers'", {
  ...tools,
  code: codeWith(),
  query,
  data: answer(),
  breaks: {
    'a forgotten resolver': { code: [SHELF, ''], at: 'Tool:', says: "'shelf' is missing" },
    'a result of another type': { code: ['prefix + ', ''], at: 'shelf', says: "'number'" },
    'a field that the model no longer supplies': {
      models: ['name: string', 'name: string | null'],
      at: 'Tool:',
      says: "'name' is missing",
    },
    "a forgotten field of one implementer's": {
      schema: ['Drill implements Tool {', 'Drill implements Tool { watts: Int!'],
      at: 'resolvers',
      says: "'Drill' is missing",
    },
    'an implementer that adds an argument': {
      schema: [
        'Saw implements Tool { name: String! shelf(',
        'Saw implements Tool { name: String! shelf(top: Int ',
      ],
      at: 'resolvers',
      says: "'Saw' is missing",
    },
  },
});

rule("an implementer's own resolver wins", {
  ...tools,
  code: codeWith(SHELF, 'Drill: { shelf: (row) => `case ${row.at}` },'),
  query,
  data: answer('case 2'),
  breaks: {},
});

rule("an implementer's own model wins, and the interface's resolver must take it too", {
  ...tools,
  config: {
    ...tools.config,
    mappers: { ...tools.config.mappers, Drill: "{ kind: 'Drill'; at: number }" },
  },
  code: codeWith(SHELF, "Drill: { name: () => 'drill' },").replace(
    '() => rows',
    "() => rows.map((row) => (row.kind === 'Saw' ? row : { ...row, kind: row.kind }))",
  ),
  query,
  data: answer(),
  breaks: {
    'a field that only the other model supplies': {
      code: ['Drill: {', '// {'],
      at: 'resolvers',
      says: "'Drill' is missing",
    },
    'a property that only the other model has': {
      code: ['row.at,', 'row.name,'],
      at: 'shelf',
      says: "'name' does not exist",
    },
  },
});

rule('an implementer keeps its own default for an argument', {
  ...tools,
  schema: tools.schema.replace(/"S"(?=[^"]*$)/, '"D"'),
  code: codeWith(),
  query,
  data: answer('D2'),
  breaks: {},
});

const batched = server({
  ...tools,
  code: `import { batch } from 'genever';
    export const calls: string[][] = [];
    ${codeWith(`shelf: batch((all, { prefix }) => {
      calls.push(all.map((row) => row.kind));
      return all.map((row) => prefix + row.at);
    }),`)}`,
});

test('an inherited batch makes one call for all implementers', async () => {
  const { calls } = await batched.load();
  calls.length = 0;
  expect(await batched.run(query)).toEqual({ data: answer() });
  expect(calls).toEqual([['Saw', 'Drill']]);
});

test('createResolvers gives them to a server that knows nothing of inheritance', async () => {
  const { createResolvers, typeDefs } = await batched.load('generated');
  const { calls, resolvers } = await batched.load();
  calls.length = 0;
  const schema = makeExecutableSchema({ typeDefs, resolvers: createResolvers(resolvers) });
  const result = await graphql({ schema, source: query, contextValue: {} });
  expect(asJson(result)).toEqual({ data: answer() });
  expect(calls).toEqual([['Saw', 'Drill']]);
  expect(Object.keys(resolvers)).toEqual(['Query', 'Tool']);
});

rule('the highest interface owes a field that several have', {
  schema: `
    type Query { item: Item! }
    interface Node { id: ID! }
    interface Item implements Node { id: ID! title: String! }
    type Book implements Item & Node { id: ID! title: String! }`,
  config: { inherit: ['Node', 'Item'], mappers: { Node: '{ key: number }' } },
  code: `export const resolvers: Resolvers = {
    Query: { item: () => ({ __typename: 'Book', key: 7 }) },
    Node: { __resolveType: () => 'Book', id: (row) => String(row.key) },
    Item: { title: (row) => 'No. ' + row.key },
  };`,
  query: '{ item { id title } }',
  data: { item: { id: '7', title: 'No. 7' } },
  breaks: {
    "the upper one's forgotten": {
      code: [', id: (row) => String(row.key)', ''],
      at: 'Node:',
      says: "'id' is missing",
    },
    "the lower one's forgotten": {
      code: ['Item: {', '// {'],
      at: 'resolvers',
      says: "'Item' is missing",
    },
  },
});

const rivals = {
  schema: `
    type Query { book: Book! }
    interface Named { label: String! @resolver note: String }
    interface Listed { label: String! @resolver note: String }
    type Book implements Named & Listed { label: String! note: String }`,
  config: { inherit: ['Named', 'Listed'] },
  code: `export const resolvers: Resolvers = {
    Query: { book: () => ({ note: null }) },
    Named: { label: () => 'named' },
    Listed: { label: () => 'listed' },
    Book: { label: () => 'own' },
  };`,
};

rule('a type chooses between two interfaces that owe a field', {
  ...rivals,
  query: '{ book { label } }',
  data: { book: { label: 'own' } },
  breaks: {
    'no choice': { code: ['Book: {', '// {'], at: 'resolvers', says: "'Book' is missing" },
  },
});

const undecided = server({
  ...rivals,
  code: rivals.code.replace(/'(named|listed)'/g, "$&, note: () => '$1'"),
});

test('two optional resolvers for one field stop the server', async () => {
  await expect(undecided.schema()).rejects.toThrow(
    'Named and Listed both have a resolver for Book.note.',
  );
});

const MODULES = `import { rows } from './models.js';
  import type { ResolverModule } from './generated.js';
  const root = { Query: { tools: () => rows } } satisfies ResolverModule;
  const kinds = { Tool: { __resolveType: (row) => row.kind } } satisfies ResolverModule;
  const shelves = { Tool: { ${SHELF} } } satisfies ResolverModule;
  const drills = { Drill: { shelf: () => 'case' } } satisfies ResolverModule;
  export const resolvers = [drills, root, kinds, shelves];
  createSchema([root, kinds, shelves]);`;

rule('modules inherit from each other', {
  ...tools,
  code: MODULES,
  query,
  data: answer('case'),
  breaks: {},
});

misuse("an implementer's resolver does not stand in for the interface's", {
  ...tools,
  code: `${MODULES}
    createSchema([root, kinds, drills]); // fails: Tool.shelf`,
});

rule('loose types inherit', {
  ...tools,
  config: { ...tools.config, loose: true },
  code: codeWith(),
  query,
  data: answer(),
  breaks: {
    'a property that the model lacks': { code: ['row.at', 'row.on'], at: 'shelf', says: "'on'" },
  },
});

rule('under requireResolvers, a loose interface owes what its model lacks', {
  ...tools,
  config: { ...tools.config, loose: true, requireResolvers: true },
  code: codeWith(),
  query,
  data: answer(),
  breaks: {
    'a forgotten resolver': { code: [SHELF, ''], at: 'Tool:', says: "'shelf' is missing" },
  },
});
