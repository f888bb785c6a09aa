import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { compile } from '../../support/compile.js';
import { genever, stockCli } from '../../support/processes.js';
import { project } from '../../support/projects.js';

const ESM = { 'package.json': '{ "type": "module" }' };

async function answer(folder: string, source: string) {
  const { schema } = await import(pathToFileURL(join(folder, 'main.js')).href);
  return JSON.parse(JSON.stringify(await graphql({ schema, source })));
}

test("the graphql-modules preset's files compile against the output, and check resolvers", async () => {
  const folder = project(
    {
      ...ESM,
      'parts/dock/schema.graphql': `scalar Tonnage scalar JSON
        type Query { load(unit: Unit = TON, filter: Filter): Tonnage, notes: JSON }
        enum Unit { TON KILO }
        input Filter { above: Tonnage }`,
      'parts/fleet/schema.graphql': `extend type Query { finds: [Find!]! }
        interface Vessel { name: String! }
        type RORO implements Vessel { name: String!, load: Tonnage }
        union Find = RORO`,
      'main.ts': `import { createSchema } from './parts/base.js';
        import type { DockModule } from './parts/dock/types.js';
        import type { FleetModule } from './parts/fleet/types.js';
        const dock: DockModule.Resolvers = { Query: { load: (_, { unit }) => unit.length } };
        const fleet: FleetModule.Resolvers = {
          Query: { finds: () => [{ name: 'Ada' }] },
          RORO: { __isTypeOf: () => true },
        };
        export const wrong: DockModule.QueryResolvers = { load: () => 'heavy' };
        export const schema = createSchema({ ...fleet, Query: { ...dock.Query, ...fleet.Query } });`,
    },
    {
      schema: 'parts/*/schema.graphql',
      emitLegacyCommonJSImports: false,
      generates: {
        'parts/': {
          preset: 'graphql-modules',
          presetConfig: {
            baseTypesPath: 'base.ts',
            filename: 'types.ts',
            useGraphQLModules: false,
          },
          plugins: ['genever/plugin'],
          config: { loose: true, scalars: { Tonnage: 'number' } },
        },
      },
    },
  );
  expect(await stockCli(folder, '--silent')).toMatchObject({ code: 0, stderr: '' });
  expect((await compile(folder)).map(({ at }) => at)).toEqual([
    expect.stringContaining('const wrong'),
  ]);
  expect(await answer(folder, '{ load finds { ... on RORO { name } } }')).toEqual({
    data: { load: 3, finds: [{ name: 'Ada' }] },
  });
});

test('under the graphql-modules preset, CompleteResolvers finds what requireResolvers cannot', async () => {
  const output = {
    preset: 'graphql-modules',
    presetConfig: { baseTypesPath: 'base.ts', filename: 'types.ts', useGraphQLModules: false },
    plugins: ['genever/plugin'],
    config: { loose: true, requireResolvers: true },
  };
  const folder = project(
    {
      ...ESM,
      'parts/sea/schema.graphql': 'type Query { tide: Int! }',
      'main.ts': `import type { CompleteResolvers } from './parts/base.js';
        import type { SeaModule } from './parts/sea/types.js';
        const empty = {} satisfies SeaModule.Resolvers;
        const sea = { Query: { tide: () => 1 } } satisfies SeaModule.Resolvers;
        export type Whole = CompleteResolvers<[typeof sea]>;
        export type Short = CompleteResolvers<[typeof empty]>;`,
    },
    {
      schema: 'parts/*/schema.graphql',
      emitLegacyCommonJSImports: false,
      generates: { 'parts/': output },
    },
  );
  expect((await stockCli(folder)).stderr).toMatch(/warning preset-unchecked.*CompleteResolvers/s);
  expect(await compile(folder)).toMatchObject([
    { at: expect.stringContaining('Short'), message: expect.stringContaining('"Query.tide"') },
  ]);
});

test("the server preset's layout compiles and answers with the guide's config", async () => {
  const config = {
    loose: true,
    models: ['./book/schema.mappers.js'],
    namingConvention: 'keep',
    maybeValue: 'T | null | undefined',
    scalars: { ID: { input: 'string', output: 'string | number' }, DateTime: 'Date | string' },
  };
  const folder = project(
    {
      ...ESM,
      'base/schema.graphql': 'type Query\nscalar DateTime',
      'book/schema.graphql': `extend type Query { book(id: ID!): Book }
        type Book { id: ID!, added: DateTime!, ISBN: String }`,
      'book/schema.mappers.ts': 'export interface BookMapper { id: number; added: Date }',
      'book/resolvers/Query/book.ts': `import type { QueryResolvers } from '../../../types.generated.js';
        export const book: NonNullable<QueryResolvers['book']> = async (_, { id }) =>
          id ? { id: Number(id), added: new Date(0) } : undefined;`,
      'book/resolvers/Book.ts': `import type { BookResolvers } from '../../types.generated.js';
        export const Book: BookResolvers = { ISBN: (row) => row.id.toFixed(1) };`,
      'types.generated.ts': 'export type ResolverTypeWrapper<T> = Promise<T> | T;',
      'main.ts': `import { makeExecutableSchema } from '@graphql-tools/schema';
        import { DateTimeResolver } from 'graphql-scalars';
        import { Book } from './book/resolvers/Book.js';
        import { book } from './book/resolvers/Query/book.js';
        import { typeDefs, type Resolvers } from './types.generated.js';
        const resolvers: Resolvers = { Query: { book }, Book, DateTime: DateTimeResolver };
        export const schema = makeExecutableSchema({ typeDefs, resolvers });`,
    },
    {
      schema: '*/schema.graphql',
      generates: { 'types.generated.ts': { plugins: ['genever/plugin'], config } },
    },
  );
  expect(await genever(folder)).toMatchObject({ code: 0, stderr: '' });
  expect(await compile(folder)).toEqual([]);
  expect(await answer(folder, '{ book(id: 7) { id added ISBN } }')).toEqual({
    data: { book: { id: '7', added: '1970-01-01T00:00:00.000Z', ISBN: '7.0' } },
  });
});

test("another plugin's directives and their types draw no warning, and a misspelt one does", async () => {
  const added = 'directive @stored(index: Index) on OBJECT input Index { by: String }';
  const folder = project(
    {
      'schema.graphql': 'type Query @stored(index: { by: "a" }) {\n  a: Int @storde\n}',
      'stored.cjs': `exports.addToSchema = '${added}'; exports.plugin = () => '';`,
    },
    {
      schema: 'schema.graphql',
      generates: { 'out.ts': { plugins: ['genever/plugin', './stored.cjs'] } },
    },
  );
  const { code, stderr } = await stockCli(folder, '--silent');
  expect([code, stderr.match(/^\S+ warning .*/gm)]).toEqual([
    0,
    ['schema.graphql:2:11: warning undeclared-directive: "@storde" is not declared.'],
  ]);
});

test("a scalar's type can be an import of the add plugin that has the scalar's name", async () => {
  const scalars = { Moment: 'Moment', GPSFix: 'GpsFix', Crate: 'Promise<Crate>' };
  const add = { content: "import type { Crate, GpsFix, Moment } from './kinds.js';" };
  const output = (loose: boolean) => ({
    plugins: [{ add }, 'genever/plugin'],
    config: { loose, scalars },
  });
  const uses = (path: string) => `import type { Crate, GPSFix, Moment } from '${path}';
    export const right: [Moment, GPSFix, Crate] = [{ at: 1 }, { lat: 2 }, Promise.resolve({ kg: 3 })];
    export const wrong: Moment = { lat: 2 };`;
  const folder = project(
    {
      ...ESM,
      'schema.graphql': 'scalar Moment scalar GPSFix scalar Crate type Query { now: Moment! }',
      'kinds.ts': `export type Moment = { at: number };
        export type GpsFix = { lat: number };
        export type Crate = { kg: number };`,
      'uses-loose.ts': uses('./loose.js'),
      'uses-strict.ts': uses('./strict.js'),
    },
    {
      schema: 'schema.graphql',
      generates: { 'loose.ts': output(true), 'strict.ts': output(false) },
    },
  );
  expect(await genever(folder)).toMatchObject({ code: 0, stderr: '' });
  const refused = {
    at: expect.stringContaining('const wrong'),
    message: expect.stringContaining("'lat'"),
  };
  expect(await compile(folder)).toMatchObject([refused, refused]);
});
