import { expect, test } from 'vitest';
import { generate } from '../../src/core/generate.js';
import { fileLabels } from '../../templates/strict/file-labels.js';
import { compile } from '../support/compile.js';
import { makeFolder } from '../support/folders.js';

function output(body: string, config: object, typesOnly = false) {
  const sources = [{ name: 'schema.graphql', body }];
  const { text, diagnostics } = generate({ sources, config, typesOnly });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return text;
}

const errorsIn = (files: Record<string, string>) =>
  compile(makeFolder({ 'package.json': '{ "type": "module" }', ...files }), { noEmit: true });

test("under loose, a schema's own @transition and @resolver get directive types", async () => {
  const sdl = `directive @transition(seconds: Float!) on FIELD_DEFINITION
    directive @resolver(name: String!) on FIELD_DEFINITION
    type Query { banner: String @transition(seconds: 0.5) @resolver(name: "banners") }`;
  const errors = await errorsIn({
    'generated.ts': output(sdl, { loose: true }),
    'main.ts': `import type * as G from './generated.js';
      export const timing: G.TransitionDirectiveArgs = { seconds: 1 };
      export const source: G.ResolverDirectiveArgs = { name: 'banners' };
      export const wrong: G.TransitionDirectiveArgs = { seconds: 'one' };`,
  });
  expect(errors).toMatchObject([
    {
      at: expect.stringContaining('const wrong'),
      message: "Type 'string' is not assignable to type 'number'.",
    },
  ]);
});

// In each of these, a template could ask for a runtime name and then leave out the text that uses it.
test('an output imports from the runtime exactly what it uses', async () => {
  const query = 'type Query { count: Int! }';
  const failure = `${query} type Failure { message: String! }`;
  const brand = { scalars: { Email: { brand: 'String' } } };
  const errors = await errorsIn({
    'generated-unreferenced.ts': output(failure, {}),
    'generated-description.ts': output(`"Not a $Maybe<T>." ${query}`, {}),
    'generated-types-only.ts': output(
      `${query} scalar Email enum E { A } input I { e: E }`,
      brand,
      true,
    ),
    'generated-taken-helper.ts': output(`${query} type RequireFields { a: Int! }`, { loose: true }),
    'generated-taken-table.ts': output(`${failure} type ResolversParentTypes { a: Int! }`, {
      loose: ['Query'],
    }),
    'generated-required-entry.ts': output(`${failure} interface Fault { message: String! }`, {
      loose: true,
      requireResolvers: true,
      avoidOptionals: { resolvers: true },
      defaultMapper: '{ message: string }',
    }),
  });
  expect(errors).toEqual([]);
});

test('files get the shortest labels that tell them apart', () => {
  const paths = ['a/ships.gql', 'a/x/schema.gql', 'a/y/schema.gql', 'b-c.gql', 'b_c.gql'];
  expect([...fileLabels(paths).values()]).toEqual([
    'ships_gql',
    'x_schema_gql',
    'y_schema_gql',
    'b_c_gql',
    'b_c_gql_2',
  ]);
});
