import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { graphql } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { compile, type CompileError } from '../../support/compile.js';
import { makeFolder, writeFiles } from '../../support/folders.js';
import { genever } from '../../support/processes.js';
import { hasTypeScript } from '../../support/versions.js';

/** Old compilers print the whole object before they name a key that it should not have. */
const EARLY = hasTypeScript('5.5') ? 180 : Infinity;

interface Service {
  sdl: Record<string, string>;
  config?: object;
  /** Exactly the lines that end in `// fails: text` must not compile, with that text early on. */
  code: string;
}

const fleet = {
  'ships.graphql': `
    scalar Day
    union Craft @resolver = Ship
    type Query { ship: Ship  version: Int! }
    type Ship { name: String!  flag: String! }
    type Mutation`,
  'crews.graphql': `
    extend type Ship { crew: Int!  id: Int! }
    extend type Query { crews: Int! }
    extend type Mutation { hire: Int! }`,
  // It repeats `version`, which the base's file owes.
  'a/extras.graphql': 'extend type Query { version: Int! } extend type Ship { tonnage: Int! }',
  'inputs.graphql': 'input Filter { name: String }',
  'ports.ts': 'export const sdl = /* GraphQL */ `extend type Query { port: String! }`;',
};

const fleetConfig = {
  mappers: { Ship: '{ id: number; name: string; tonnage: number }' },
  scalars: { Day: 'Date' },
};

const fleetCode = (path: string): string => `
  import { GraphQLScalarType } from 'graphql';
  const Day = new GraphQLScalarType<Date>({ name: 'Day' });
  const ships: ResolversFor<'${path}/ships.graphql'> = {
    Day,
    Craft: { __resolveType: () => 'Ship' },
    Query: { ship: () => ({ id: 1, name: 'Tern', tonnage: 9 }), version: () => 2 },
    Ship: { flag: (ship) => ship.name.toUpperCase() },
  };
  const crews: ResolversFor<'./${path}/crews.graphql'> = {
    Query: { crews: () => 1 }, Mutation: { hire: () => 1 }, Ship: { crew: (ship) => ship.id, id: () => 7 },
  };
  const extras: ResolversFor<'${path}/a/extras.graphql'> = {};
  const inputs: ResolversFor<'${path}/inputs.graphql'> = {};
  const ports = { Query: { port: () => 'Vigo' } } satisfies ResolversFor<'${path}/ports.ts'>;
  export const schema = createSchema([ships, crews, extras, inputs, ports]);
  type Crews = ResolversFor<'${path}/crews.graphql'>;
  export const both: ResolversFor<'${path}/ships.graphql' | '${path}/ports.ts'> = { ...ships, Query: { ...ships.Query, port: () => '' } };
  export function wrong() {
    createSchema([ships, extras, ports]); // fails: "Ship.crew"
    ({ ...crews, Ship: {} }) satisfies Crews; // fails: 'crew' is missing
    ({}) satisfies ResolversFor<'${path}/ports.ts'>; // fails: Query.port
    ({ ...crews, Ship: { crew: () => 1, name: () => '' } }) satisfies Crews; // fails: 'name'
    ({ ...crews, Day }) satisfies Crews; // fails: 'Day'
    ({ ...ships, Ship: { flag: () => '', id: () => 1 } }) satisfies typeof ships; // fails: 'id'
    ({ ...ships, Mutation: { hire: () => 1 } }) satisfies typeof ships; // fails: ${path.startsWith('strict') ? "'Mutation'" : "'hire'"}
    ({ Query: { version: () => 1 } }) satisfies typeof extras; // fails: 'Query'
    ({ Query: {} }) satisfies typeof inputs; // fails: 'never'
    ({ ...ships, Craft: {} }) satisfies typeof ships; // fails: '__resolveType' is missing
    ({ Query: { port: () => 1 } }) satisfies ResolversFor<'${path}/ports.ts'>; // fails: number' is not assignable
    ({ Query: { port: (_) => '' } }) satisfies ResolversFor<'port.ts'>; // fails: '"port.ts"' does not satisfy
  }`;

const SERVICES: Record<string, Service> = {
  strict: { sdl: fleet, config: fleetConfig, code: fleetCode('strict/sdl') },
  required: {
    sdl: fleet,
    config: { ...fleetConfig, loose: true, requireResolvers: true },
    code: fleetCode('required/sdl'),
  },
  loose: {
    sdl: {
      'a.graphql': 'extend type Query { a: Int! }',
      'b.graphql': 'extend type Query { b: Int! }',
    },
    config: { loose: true },
    code: `
      ({}) satisfies ResolversFor<'loose/sdl/a.graphql'>;
      ({ Query: { b: (_, __, { id }) => id } }) satisfies ResolversFor<'loose/sdl/b.graphql', { id: number }>;
      ({ Query: { b: () => 1 } }) satisfies ResolversFor<'loose/sdl/a.graphql'>; // fails: 'b'`,
  },
  subgraph: {
    sdl: {
      'a.graphql': 'type Query { ship: Ship } type Ship { id: ID! }',
      'b.graphql': 'extend type Ship @key(fields: "id")',
    },
    config: { federation: true },
    code: `
      const a: ResolversFor<'subgraph/sdl/a.graphql'> = { Query: { ship: () => null } };
      const b: ResolversFor<'subgraph/sdl/b.graphql'> = { Ship: { __resolveReference: ({ id }) => ({ id }) } };
      createSchema([a, b]);
      ({ Ship: {} }) satisfies typeof b; // fails: '__resolveReference' is missing`,
  },
  taken: {
    sdl: {
      'a.graphql': 'type Query { a: ResolversFor }',
      'b.graphql': 'type ResolversFor { b: Int! }',
    },
    code: `
      import type { ResolversFor_ } from './generated.js';
      const value: ResolversFor = { b: 1 };
      ({ Query: { a: () => value } }) satisfies ResolversFor_<'taken/sdl/a.graphql'>;
      ({ Query: {} }) satisfies ResolversFor_<'taken/sdl/a.graphql'>; // fails: 'a' is missing`,
  },
};

const root = makeFolder({ 'package.json': '{ "type": "module" }' });
let errors: CompileError[] = [];

beforeAll(async () => {
  const generates = {};
  for (const [name, { sdl, config = {}, code }] of Object.entries(SERVICES)) {
    writeFiles(join(root, name, 'sdl'), sdl);
    writeFiles(join(root, name), {
      'server.ts': `import { createSchema, type ResolversFor } from './generated.js';\n${code}`,
    });
    generates[`${name}/generated.ts`] = {
      schema: `./${name}/sdl/**/*.{graphql,ts}`,
      plugins: ['genever/plugin'],
      config,
    };
  }
  generates['lone.ts'] = { schema: 'loose/sdl/a.graphql', plugins: ['genever/plugin'] };
  writeFiles(root, { 'codegen.json': JSON.stringify({ generates }) });
  expect(await genever(root)).toMatchObject({ code: 0 });
  errors = await compile(root);
});

test.each(Object.entries(SERVICES))('each file owes its own resolvers: %s', (name, { code }) => {
  const found = errors
    .filter(({ file }) => file.startsWith(`${name}/`))
    .map(({ at, message }) => ({ at, message: message.slice(0, EARLY) }));
  const marked = code.split('\n').filter((line) => line.includes('// fails: '));
  expect(found).toEqual(
    marked.map((line) => ({
      at: line.trim(),
      message: expect.stringContaining(line.split('// fails: ')[1]),
    })),
  );
});

test('the modules add up to a schema that answers', async () => {
  const { schema } = await import(pathToFileURL(join(root, 'strict/server.js')).href);
  expect(
    await graphql({ schema, source: '{ port version ship { flag crew id tonnage } }' }),
  ).toEqual({
    data: { port: 'Vigo', version: 2, ship: { flag: 'TERN', crew: 1, id: 7, tonnage: 9 } },
  });
});

test('the output for one file does not depend on its path', () => {
  expect(readFileSync(join(root, 'lone.ts'), 'utf8')).not.toContain('a.graphql');
});
