import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audited, tsconfigOf } from '../../analysis/support.js';
import { compile, TSC } from '../../support/compile.js';
import { makeFolder, writeFiles } from '../../support/folders.js';
import { genever, runNode } from '../../support/processes.js';
import { answerOf, fillIn, projectOf, read, scaffolded, serverFrom, stubsIn } from './support.js';

test('from an empty folder to a server that answers', async () => {
  const folder = makeFolder();
  expect(await genever(folder, 'init')).toMatchObject({ code: 0 });
  writeFiles(folder, { 'schema/tides.graphql': 'extend type Query { tide(port: String!): Int }' });
  const printed = await scaffolded(folder, 'src/resolvers');
  expect(stubsIn(folder, 'src/resolvers')).toEqual({ 'tides.ts': ['Query.tide'] });
  expect(printed).toContain('Skipped schema/schema.graphql: its resolvers are written.');

  // The steps that the command asks for.
  fillIn(folder, { 'Query.tide': '_args.port.length' }, 'src/resolvers');
  const [line] = /import \{ tides .*/.exec(printed) ?? [];
  const asPart = read(folder, 'src/resolvers.ts')
    .replace('type Resolvers', 'type ResolverModule')
    .replace(': Resolvers', '')
    .replace(/^};/m, '} satisfies ResolverModule;')
    .replace('createSchema(resolvers)', 'createSchema([resolvers, tides])');
  writeFiles(folder, {
    'src/resolvers.ts': `${line}\n${asPart}`,
    'src/main.ts': `import { graphql } from 'graphql';
      import { schema } from './resolvers.js';
      void graphql({ schema, source: '{ greeting { text } tide(port: "Brest") }' })
        .then((result) => console.log(JSON.stringify(result)));`,
  });
  expect(await runNode([TSC], folder)).toMatchObject({ code: 0, stdout: '' });
  expect(await answerOf(folder, join('dist', 'main.js'))).toEqual({
    data: { greeting: { text: 'Hello, world!' }, tide: 5 },
  });
});

test('each kind of stub fails on its own line, and compiles once its body is written', async () => {
  const folder = projectOf(
    {
      'schema/ships.graphql': `
        type Query { ship: Ship  "*/ export const out = 1; /*\\n@ts-ignore" note(text: String = "*/ \\u2028'\`"): String }
        type Ship { title: String!  motto: String  crew: Int!  rank: Int! @resolver  built: Day! }
        scalar Day
        scalar Anything`,
      'schema/ports.graphql': `
        extend type Query { place: Place!  either: Either }
        extend type Ship { port: Port }
        type Port { town: String!  berths(free: Boolean): Int! }
        type Buoy { colour: String! }
        union Place @resolver = Port | Buoy
        union Either = Port | Buoy
        type Subscription { arrived: Ship! }`,
      'schema/plain.graphql': 'enum Flag { RED }',
      'rows.ts':
        'export interface ShipRow { title: string; crew: number | null; rank: number; built: Date }',
    },
    { mappers: { Ship: './rows.js#ShipRow' }, scalars: { Day: 'Date' } },
  );
  const printed = await scaffolded(folder);
  const stubs = stubsIn(folder);
  expect(stubs).toEqual({
    'ports.ts': [
      'Query.place',
      'Query.either',
      'Ship.port',
      'Port.berths',
      'Place.__resolveType',
      'Subscription.arrived',
    ],
    'ships.ts': ['Query.ship', 'Query.note', 'Ship.motto', 'Ship.crew', 'Ship.rank', 'Day', 'Day'],
  });
  expect(printed).toContain('Skipped schema/plain.graphql: it needs no resolver.');
  expect(read(folder, 'resolvers/ships.ts')).toMatch(
    /crew: Int!\s+\* Required because `ShipRow.crew` is `number \| null`, and the field is `Int!`\./,
  );

  const query = '{ ship { title crew built port { berths } } note place { __typename } }';
  writeFiles(folder, { 'main.ts': serverFrom(printed, query) });
  const errors = await compile(folder);
  expect(errors.map(({ at }) => /'(\S+) is not written/.exec(at)?.[1] ?? at)).toEqual([
    ...stubs['ports.ts'],
    ...stubs['ships.ts'],
  ]);

  const ship = "{ title: 'Tern', crew: null, rank: 1, built: new Date(0) }";
  fillIn(folder, {
    'Query.place': "{ town: 'Brest' }",
    'Query.either': "{ __typename: 'Buoy', colour: 'red' }",
    'Ship.port': '{ town: _parent.title }',
    'Port.berths': '_args.free ? 0 : _parent.town.length',
    'Place.__resolveType': "'town' in _value ? 'Port' : 'Buoy'",
    'Subscription.arrived': `(async function* () { yield ${ship}; })()`,
    'Query.ship': ship,
    'Query.note': '_args.text',
    'Ship.motto': 'null',
    'Ship.crew': '_parent.crew ?? 0',
    'Ship.rank': '_parent.rank',
    Day: ['(_value as Date).getTime()', 'new Date(Number(_input))'],
  });
  expect(await compile(folder)).toEqual([]);
  expect(await answerOf(folder)).toEqual({
    data: {
      ship: { title: 'Tern', crew: 0, built: 0, port: { berths: 4 } },
      note: "*/ \u2028'`",
      place: { __typename: 'Port' },
    },
  });
  expect(await audited(folder)).toMatchObject({ code: 0, found: [], doubtful: [] });
});

test('the audit takes a map under ResolversFor as one that the compiler checks', async () => {
  const folder = projectOf(
    {
      'tsconfig.json': tsconfigOf(),
      'schema/ships.graphql': 'type Query { ship: Ship } type Ship { title: String! }',
      'schema/ports.graphql': 'extend type Query { port: Port } type Port { town: String! }',
      'maps.ts': `import type { ResolversFor } from './generated.js';
        export const ships = { Query: { ship: () => ({ title: 'Tern' }) } } satisfies ResolversFor<'schema/ships.graphql'>;
        export const ports: ResolversFor<'schema/ports.graphql'> = { Query: { port: () => ({ town: 'Oban' }) } };`,
    },
    { loose: true },
  );
  expect(await genever(folder)).toMatchObject({ code: 0 });
  expect(await audited(folder)).toMatchObject({ code: 0, json: { checkedFields: 4, notes: [] } });
});
