// The stock CLI cannot load such a schema, so these go through the command.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { compile } from '../../support/compile.js';
import { configOf, generated, project } from '../../support/projects.js';

const SDL = `
  enum Size { BIG }
  input Filter { at: [__DirectiveLocation!]! = [FIELD] }
  type Cargo { shape: __Type!, kinds: [__TypeKind!]!, size: Size! }
  type Query {
    kind(like: __TypeKind! = ENUM): __TypeKind!
    places(filter: Filter!): [__DirectiveLocation!]!
    cargo(size: Size! = BIG): Cargo!
    whole: __Schema!
  }`;

const WRONG = "export const wrong: Resolvers['Query'] = { ...Query, kind: () => 'BOX' as const };";

const SERVER = `
  import { createSchema, type QueryResolvers, type Resolvers } from './out.js';
  const Query: QueryResolvers = {
    kind: (_, { like }) => like,
    places: (_, { filter }) => filter.at ?? [],
    cargo: (_, { size }, __, info) => ({ shape: info.parentType, kinds: ['LIST'], size }),
    whole: (_, __, ___, info) => info.schema,
  };
  export const schema = createSchema({ Query });
  ${WRONG}`;

test.for([false, true])(
  "fields and arguments may have GraphQL's own types (loose: %s)",
  async (loose) => {
    const files = {
      'schema.graphql': SDL,
      'server.ts': SERVER,
      'package.json': '{ "type": "module" }',
    };
    const folder = project(
      files,
      configOf('schema.graphql', { loose, enumValues: { Size: { BIG: 7 } } }),
    );
    await generated(folder);
    expect(await compile(folder)).toMatchObject([
      { at: WRONG, message: expect.stringContaining('"BOX"') },
    ]);

    const { schema } = await import(pathToFileURL(join(folder, 'server.js')).href);
    const source = `{
    kind, given: kind(like: UNION), places(filter: {})
    cargo { kinds, size, shape { name, kind } }, whole { queryType { name } }
  }`;
    expect(await graphql({ schema, source })).toEqual({
      data: {
        kind: 'ENUM',
        given: 'UNION',
        places: ['FIELD'],
        cargo: { kinds: ['LIST'], size: 'BIG', shape: { name: 'Query', kind: 'OBJECT' } },
        whole: { queryType: { name: 'Query' } },
      },
    });
  },
);
