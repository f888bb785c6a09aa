import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { compile } from '../../support/compile.js';
import { stockCli } from '../../support/processes.js';
import { project } from '../../support/projects.js';
import { asJson, misuse, server } from '../../support/servers.js';

const schema = `
  scalar Day scalar Blob
  enum Role { SUPER_ADMIN GUEST } enum Size { SMALL }
  input Page { size: Int! = 5 after: String }
  interface Node { id: ID! }
  union Pet = Cat | Dog
  type Cat implements Node { id: ID! lives: Int }
  type Dog implements Node { id: ID! }
  type User { name: String! role: Role! size: Size pets(page: Page, first: Int = 2): [Pet!]! }
  type Edge { user: User! }
  type HTTPStatus { code: Int! }
  type Query { me: User edge: Edge node_by_id(id: ID!): Node status: HTTPStatus unresolved: Blob }
  type Subscription { tick: Int! }`;

const models = 'export interface UserRow { login: string }';

const code = `
  import { GraphQLScalarType } from 'graphql';
  import { Role } from './out.js';
  import type {
    Cat, DayScalarConfig, HttpStatus, Maybe, Node, Page, Query, QueryNode_By_IdArgs, QueryResolvers, Resolver, Resolvers,
    ResolversParentTypes, ResolversTypes, Scalars, SizeResolvers, User, UserPetsArgs, UserResolvers,
  } from './out.js';

  const page: Page = {}, args: UserPetsArgs = {}, admin: Role.SuperAdmin = Role.SuperAdmin;
  const whole: Query['me'] = { name: '', role: admin, pets: [{ id: '1' }] } satisfies User;
  const node: Maybe<Node> = { id: '1' }, day: Scalars['Day']['input'] = new Date();
  const dayConfig: DayScalarConfig = { name: 'Day', serialize: String };
  const login: Resolver<string, ResolversParentTypes['User'], unknown> = (user) => user.login;
  const pets: UserResolvers['pets'] = (_, { first }): Cat[] => [{ id: first.toFixed(), lives: 9 }];
  const Size: SizeResolvers = { SMALL: 's' };
  const some: Pick<QueryResolvers, 'node_by_id' | 'status'> = {
    node_by_id: (_, { id }: QueryNode_By_IdArgs, context) => ({ id: context.anything + id }),
    status: { resolve: (): HttpStatus => ({ code: 200 }) },
  };

  export const resolvers: Resolvers<{ anything: string }> = {
    Day: new GraphQLScalarType(dayConfig),
    Size,
    Query: {
      ...some,
      me: async (): Promise<ResolversTypes['User']> => ({ login: 'ada' }),
      edge: () => ({ user: Promise.resolve({ login: 'bo' }) }),
    },
    User: { name: login, pets, role: () => admin, size: () => 's' },
    Node: { __resolveType: () => 'Dog' },
    Cat: { __isTypeOf: (pet) => 'lives' in pet },
    Subscription: { tick: { async *subscribe() { yield { n: 1 }; }, resolve: (event: { n: number }) => event.n } },
  };`;

test.each([
  ['typescript-resolvers', ['typescript', 'typescript-resolvers'], {}],
  ['loose', ['genever/plugin'], { loose: true }],
])('one server compiles and runs on %s', async (_, plugins, extra) => {
  const config = {
    mappers: { User: './models.js#UserRow', Size: "'s'" },
    scalars: { Day: 'Date' },
    useTypeImports: true,
    ...extra,
  };
  const folder = project(
    {
      'schema.graphql': schema,
      'models.ts': models,
      'server.ts': code,
      'package.json': '{ "type": "module" }',
    },
    { schema: 'schema.graphql', generates: { 'out.ts': { plugins, config } } },
  );
  expect((await stockCli(folder)).code).toBe(0);
  expect(await compile(folder, { isolatedDeclarations: false })).toEqual([]);
  const { resolvers } = await import(pathToFileURL(join(folder, 'server.js')).href);
  const source =
    '{ me { name role size pets { ... on Cat { id } } } edge { user { name } } node_by_id(id: 1) { id } status { code } }';
  const result = await graphql({
    schema: makeExecutableSchema({ typeDefs: schema, resolvers }),
    source,
    contextValue: { anything: '#' },
  });
  expect(asJson(result)).toEqual({
    data: {
      me: { name: 'ada', role: 'SUPER_ADMIN', size: 'SMALL', pets: [{ id: '2' }] },
      edge: { user: { name: 'bo' } },
      node_by_id: { id: '#1' },
      status: { code: 200 },
    },
  });
});

misuse('a list confines looseness to its types', {
  schema,
  models,
  config: { loose: ['User', 'Pet'], mappers: { User: './models.js#UserRow' } },
  code: `import type { Cat, Edge, QueryResolvers, User, UserResolvers } from './generated.js';
    const user: UserResolvers = { pets: { resolve: () => [{ id: 1, lives: null }] } };
    const shape: User = { name: '', role: 'GUEST', pets: [] };
    const edge: Edge = { user: { login: '' } };
    const cat: Cat = { id: 1 }; // fails: 'lives' is missing
    const node: QueryResolvers['node_by_id'] = () => ({ id: 1 }); // fails: __typename
    const me: QueryResolvers['me'] = () => shape; // fails: UserRow
    const all: Resolvers = {}; // fails: Query`,
});

const wired = server({
  schema:
    'enum Role { SUPER_ADMIN } enum Tier { FREE PAID } enum Hand { LEFT } type Query { role: Role tiers: [Tier!] hand: Hand }',
  config: {
    loose: true,
    useIndexSignature: true,
    makeResolverTypeCallable: true,
    enumValues: { Tier: './models.js#Tier' },
  },
  models: `export enum Tier { FREE = 'free', Paid = 'PAID' }`,
  code: `import { Role, Tier } from './generated.js';
    export const resolvers: Resolvers = {
      Hand: { LEFT: 0 },
      Query: { role: () => Role.SUPER_ADMIN, tiers: () => [Tier.FREE, Tier.Paid], hand: () => JSON.parse('0') },
    };
    const open: Resolvers = { Other: 1, Query: { other: 1 } };
    const callable: Function | undefined = open.Query?.role;`,
});

test("createSchema takes loose resolvers, and enums keep the schema's spelling too", async () => {
  expect(await wired.run('{ role tiers hand }')).toEqual({
    data: { role: 'SUPER_ADMIN', tiers: ['FREE', 'PAID'], hand: 'LEFT' },
  });
  expect(Object.entries((await wired.load('generated')).Role)).toEqual([
    ['SuperAdmin', 'SUPER_ADMIN'],
  ]);
});
