import { expect, test } from 'vitest';
import { compile } from '../../support/compile.js';
import { genever, runNode } from '../../support/processes.js';
import { configOf, project } from '../../support/projects.js';

const schema = `
  enum Object { BIG_ONE } scalar UserId scalar DateTime
  input Filter { kind: Object! = BIG_ONE }
  union Found = User
  type User { id: UserId! firstName: String! greet(word: String!): String! team: String! }
  type Query { find(filter: Filter! = {}): [Found!]! at: DateTime! }`;

const config = {
  contextType: './models.js#Context',
  mappers: { User: './models.js#UserRow' },
  enumCase: 'snake_case',
  propertyCase: 'snake_case',
  scalars: {
    UserId: { brand: 'ID' },
    DateTime: { implementation: 'graphql-scalars#DateTimeResolver' },
  },
};

const models = `
  import { UserId } from './out.js';
  export interface Context { team: string }
  export class UserRow {
    readonly __typename = 'User';
    id = UserId(1);
    first_name: string;
    constructor(name: string) { this.first_name = name; }
    greet({ word }: { word: string }) { return word + this.first_name; }
  }`;

const main = `
  import { ApolloServer } from '@apollo/server';
  import Fastify from 'fastify';
  import { batch } from 'genever';
  import { parse } from 'graphql';
  import { compileQuery, isCompiledQuery } from 'graphql-jit';
  import * as Yoga from 'graphql-yoga';
  import mercurius, { type MercuriusOptions } from 'mercurius';
  import { UserRow, type Context } from './models.js';
  import { createResolvers, createSchema, Object as Kind, typeDefs, type Resolvers } from './out.js';

  const written: Resolvers = {
    Query: { find: (_, { filter }) => [new UserRow(filter.kind), new UserRow(Kind.BIG_ONE)], at: () => new Date(0) },
    User: { team: batch((users, _, { team }) => users.map(() => team + users.length)) },
  };
  const [schema, resolvers] = [() => createSchema(written), () => createResolvers(written)];
  const query = '{ at find { ... on User { id firstName greet(word: "hi ") team } } }';
  const context: Context = { team: 'red' };
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ query }) } as const;

  async function yoga(schema: ReturnType<typeof createSchema>) {
    return (await Yoga.createYoga({ schema, context }).fetch('http://localhost/graphql', post)).json();
  }
  async function apollo(server: ApolloServer<Context>) {
    const { body } = await server.executeOperation({ query }, { contextValue: context });
    await server.stop();
    return body.kind === 'single' && body.singleResult;
  }
  async function fastify(options: MercuriusOptions) {
    const app = Fastify().register(mercurius, { ...options, context: () => context });
    await app.inject({ ...post, url: '/graphql' });
    return (await app.inject({ ...post, url: '/graphql' })).json();
  }
  function jit() {
    const compiled = compileQuery(schema(), parse(query));
    return isCompiledQuery(compiled) ? compiled.query(undefined, context, {}) : compiled;
  }

  void Promise.all([
    yoga(schema()),
    yoga(Yoga.createSchema({ typeDefs, resolvers: resolvers() })),
    apollo(new ApolloServer<Context>({ schema: schema() })),
    apollo(new ApolloServer<Context>({ typeDefs, resolvers: resolvers() })),
    fastify({ schema: schema(), jit: 1 }),
    fastify({ schema: schema() }),
    jit(),
  ]).then((results) => console.log(JSON.stringify(results)));`;

test.each(['module', 'commonjs'])(
  'Yoga, Apollo Server, Mercurius and graphql-jit run the output, in a %s project',
  async (type) => {
    const files = {
      'schema.graphql': schema,
      'models.ts': models,
      'main.ts': main,
      'package.json': JSON.stringify({ type }),
    };
    const folder = project(files, configOf('schema.graphql', config));
    expect((await genever(folder)).code).toBe(0);
    expect(await compile(folder, { verbatimModuleSyntax: false, types: ['node'] })).toEqual([]);
    const { stdout, stderr } = await runNode(['main.js'], folder);
    expect(stderr).toBe('');
    const user = { id: '1', firstName: 'big_one', greet: 'hi big_one', team: 'red2' };
    expect(JSON.parse(stdout)).toEqual(
      Array(7).fill({ data: { at: '1970-01-01T00:00:00.000Z', find: [user, user] } }),
    );
  },
);
