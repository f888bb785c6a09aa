import { composeServices } from '@apollo/composition';
import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { parse } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { asJson, misuse, SAME, server } from '../../support/servers.js';

const link = (imports: string) =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${imports}])`;

const FED = `
  import { buildSubgraphSchema } from '@apollo/subgraph';
  import { parse } from 'graphql';
  import { createResolvers, typeDefs } from './generated.js';
  export const builders = {
    buildSubgraphSchema: () => buildSubgraphSchema({ typeDefs: parse(typeDefs), resolvers: createResolvers(resolvers) }),
    createSchema: () => createSchema(resolvers),
  };`;

const catalogue = server({
  schema: `${link('"@key"')}
    enum Region { EU US }
    type Query { all: [Product!]! }
    type Product @key(fields: "sku region") { sku: ID! region: Region! name: String! grams: Int! }`,
  config: { federation: true, enumCase: 'lowercase', mappers: { Product: './models.js#Row' } },
  models: `export interface Row { sku: string; region: 'eu' | 'us'; name: string; grams: number }`,
  code: `const rows = [{ sku: '1', region: 'eu', name: 'Cup', grams: 200 }, { sku: '1', region: 'us', name: 'Mug', grams: 300 }] as const;
    export const resolvers: Resolvers = {
      Query: { all: () => rows },
      Product: { __resolveReference: ({ sku, region }) => rows.find((row) => row.sku === sku && row.region === region) },
    }; ${FED}`,
});

const shipping = server({
  schema: `${link('{ name: "@key", as: "@id" }, "@external"')}
    enum Region { EU US }
    type Query { cheapest: Product! }
    type Product @id(fields: "sku region") {
      sku: ID! region: Region! grams: Int! @external postage: String! @federation__requires(fields: "grams")
    }`,
  config: { federation: true, enumValues: { Region: { EU: 0, US: 1 } } },
  code: `export const resolvers: Resolvers = {
      Query: { cheapest: () => ({ sku: 1, region: 1 }) },
      Product: {
        __resolveReference: ({ sku, region }) => ({ sku, region }),
        postage: ({ grams, region }) => grams.toFixed() + ' g to zone ' + region,
      },
    }; ${FED}`,
});

async function listen(apollo: ApolloServer) {
  const { url } = await startStandaloneServer(apollo, { listen: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => apollo.stop());
  return url;
}

async function ask(url: string, query: string) {
  return (
    await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query }),
    })
  ).json();
}

test.each(['buildSubgraphSchema', 'createSchema'])(
  'a gateway joins two subgraphs from %s',
  async (builder) => {
    process.env.APOLLO_TELEMETRY_DISABLED = 'true';
    const services = [];
    for (const [name, subgraph] of Object.entries({ catalogue, shipping })) {
      const url = await listen(
        new ApolloServer({ schema: (await subgraph.load()).builders[builder]() }),
      );
      services.push({
        name,
        url,
        typeDefs: parse((await ask(url, '{ _service { sdl } }')).data._service.sdl),
      });
    }
    const { supergraphSdl, errors } = composeServices(services);
    expect(errors).toBeUndefined();
    const url = await listen(new ApolloServer({ gateway: new ApolloGateway({ supergraphSdl }) }));
    expect(await ask(url, '{ all { name postage } cheapest { name region postage } }')).toEqual({
      data: {
        all: [
          { name: 'Cup', postage: '200 g to zone 0' },
          { name: 'Mug', postage: '300 g to zone 1' },
        ],
        cheapest: { name: 'Mug', region: 'US', postage: '300 g to zone 1' },
      },
    });
  },
);

const firstVersion = {
  schema: `
    extend type User @key(fields: "id") @key(fields: "name team { code }") {
      id: ID! @external name: String! @external team: Team! @external age: Int @external size: Size @external
      fit: String! @requires(fields: "size { chest }")
    }
    type Team { code: Int! } type Size { chest: Int! waist: Int! }
    type Stub @key(fields: "id", resolvable: false) { id: ID! }`,
  config: {
    federation: true,
    mappers: { User: '{ id: string; name: string; team: { code: number } }' },
  },
};

const old = server({
  ...firstVersion,
  code: `export const resolvers: Resolvers = { User: {
      __resolveReference: (key) => ('id' in key ? { id: key.id, name: '', team: { code: 0 } } : { id: 'found', ...key }),
      fit: ({ id, size }) => id + size?.chest,
    } }; ${FED}`,
});

test.each(['buildSubgraphSchema', 'createSchema'])(
  'a Federation 1 subgraph with no Query answers by each key, from %s',
  async (builder) => {
    const apollo = new ApolloServer({ schema: (await old.load()).builders[builder]() });
    onTestFinished(() => apollo.stop());
    const { body } = await apollo.executeOperation({
      query: 'query ($all: [_Any!]!) { _entities(representations: $all) { ... on User { fit } } }',
      variables: {
        all: [
          { __typename: 'User', id: '1', size: { chest: 90 } },
          { __typename: 'User', name: 'a', team: { code: 2 }, size: { chest: 80 } },
        ],
      },
    });
    expect(asJson(body).singleResult).toEqual({
      data: { _entities: [{ fit: '190' }, { fit: 'found80' }] },
    });
  },
);

misuse('references and required fields are typed from their field sets', {
  ...firstVersion,
  code: `import type { UserResolvers } from './generated.js'; ${SAME}
    type Key = Parameters<UserResolvers['__resolveReference']>[0];
    same<Key, { __typename: 'User'; id: string } | { __typename: 'User'; name: string; team: { code: number } }>();
    const a: UserResolvers = { fit: () => '' }; // fails: '__resolveReference' is missing
    const b: UserResolvers = { __resolveReference: () => null }; // fails: 'fit' is missing
    const c: UserResolvers['__resolveReference'] = (key) => key; // fails: is not assignable
    const d: UserResolvers['fit'] = (user) => String(user.size?.waist); // fails: 'waist' does not exist
    const e: UserResolvers['fit'] = (user) => String(user.age); // fails: 'age' does not exist
    const f: Resolvers['Stub'] = { __resolveReference: () => null }; // fails: '__resolveReference' does not exist`,
});

const byInterface = server({
  schema: `${link('"@key"')}
    interface Media @key(fields: "id") { id: ID! }
    type Film implements Media @key(fields: "id") { id: ID! }`,
  config: { federation: true },
  code: `export const resolvers: Resolvers = {
    Media: { __resolveReference: ({ id }) => ({ __typename: 'Film', id }) },
    Film: { __resolveReference: (key) => key },
  };`,
});

test('an interface can be an entity', async () => {
  expect(
    await byInterface.run(
      '{ _entities(representations: [{ __typename: "Media", id: 1 }]) { ... on Film { id } } }',
    ),
  ).toEqual({
    data: { _entities: [{ id: '1' }] },
  });
});
