// The ways from the scenario's resolvers to a schema.
import { buildSubgraphSchema } from '@apollo/subgraph';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { MapperKind, mapSchema } from '@graphql-tools/utils';
import {
  defaultFieldResolver,
  parse,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import { standalone, subgraph } from './scenario.js';

export interface Builder {
  name: string;
  isSubgraph: boolean;
  isGenever: boolean;
  /** Gives a schema that has served no request. */
  build(): Promise<GraphQLSchema>;
}

async function partsOf({ load }: typeof standalone) {
  const { typeDefs, createResolvers } = await load('generated');
  return { typeDefs: parse(typeDefs), resolvers: createResolvers((await load()).resolvers) };
}

export const ownSubgraph: Builder = {
  name: 'createSchema as a subgraph',
  isSubgraph: true,
  isGenever: true,
  build: subgraph.schema,
};

export const apolloSubgraph: Builder = {
  name: 'buildSubgraphSchema',
  isSubgraph: true,
  isGenever: false,
  build: async () => buildSubgraphSchema(await partsOf(subgraph)),
};

export const builders: Builder[] = [
  { name: 'createSchema', isSubgraph: false, isGenever: true, build: standalone.schema },
  {
    name: 'makeExecutableSchema',
    isSubgraph: false,
    isGenever: false,
    build: async () => makeExecutableSchema(await partsOf(standalone)),
  },
  ownSubgraph,
  apolloSubgraph,
];

export interface Middleware {
  name: string;
  copiesContext: boolean;
  apply(schema: GraphQLSchema): GraphQLSchema;
}

type Resolver = GraphQLFieldResolver<unknown, object>;

const onCopy =
  (resolve: Resolver): Resolver =>
  (parent, args, context, info) =>
    resolve(parent, args, { ...context, traced: true }, info);

export const middlewares: Middleware[] = [
  { name: 'bare', copiesContext: false, apply: (schema) => schema },
  {
    name: 'context copied',
    copiesContext: true,
    apply: (schema) =>
      mapSchema(schema, {
        [MapperKind.OBJECT_FIELD]: (field) => ({
          ...field,
          resolve: onCopy(field.resolve ?? defaultFieldResolver),
          ...(field.subscribe && { subscribe: onCopy(field.subscribe) }),
        }),
      }),
  },
];
