import { expect, test } from 'vitest';
import { server } from '../../support/servers.js';

const port = {
  schema: `
    scalar Day
    type Query { ship(name: String): Ship! port: String! ports(first: Int!, after: String): [String!]! }
    type Ship { name: String! flag: String! crew(rank: String): Int! kind: Kind }
    type Kind { name: String! }`,
  config: {
    mappers: {
      Ship: '{ id: number; name: string; built: Date; tonnage: number; owner: string | null; kind: null }',
    },
    scalars: { Day: 'Date' },
  },
};

const parts = `
  import { GraphQLScalarType, type GraphQLSchema } from 'graphql';
  import * as generated from './generated.js';
  import { createResolvers, type ResolverModule } from './generated.js';
  const row = { id: 1, name: 'Tern', built: new Date(), tonnage: 9, owner: null, kind: null };
  const Day = new GraphQLScalarType<Date>({ name: 'Day' });
  const roots = { Day, Query: { ship: async (_, __, ___) => row, port: () => 'Vigo', ports: (_, { first }) => [String(first)] } } satisfies ResolverModule;
  const crews = { Ship: { crew: (ship) => ship.id } } satisfies ResolverModule;
  const flags = { Ship: { flag: (ship) => ship.name } } satisfies ResolverModule;
  const some = [roots, crews] as const;
  const all: Resolvers = { ...roots, Ship: { ...crews.Ship, ...flags.Ship } };
  const map = { ...roots, ...crews };
  const plain = [roots, crews];
  const vague: ResolverModule = all;`;

const CALLS: Record<string, string> = {
  'createSchema([roots, crews]);': 'Ship.flag',
  'createResolvers([roots, crews]);': 'Ship.flag',
  'createSchema(some);': 'Ship.flag',
  'createSchema(plain);': 'Ship.flag',
  'createSchema([...some, {}]);': 'Ship.flag',
  'createSchema([roots, { Ship: { crew: (ship) => ship.id } }]);': 'Ship.flag',
  'createSchema([{ Ship: { crew: (ship) => ship.id } }]);': 'Day',
  'createSchema([]);': 'Query.port',
  'createSchema(map);': 'Ship.flag',
  'createSchema(roots);': 'Ship.crew',
  'createSchema(vague);': 'Query.port',
  'createSchema({});': 'Query.port',
  'createSchema({ Query: all.Query, Ship: all.Ship });': 'Day',
  'createSchema({ ...roots, Ship: { name: (ship) => ship.name } });': 'Ship.flag',
  'createSchema({ Ship: { name: (ship) => ship.name } });': 'Ship.flag',
};

const lacking = server({ ...port, code: [parts, ...Object.keys(CALLS)].join('\n') });

test.each(Object.entries(CALLS))('%s names %s first', (call, missing) => {
  const errors = lacking.errors().filter(({ at }) => at === call);
  expect(errors.map(({ message }) => message.slice(0, 180))).toEqual([
    expect.stringContaining(`"${missing}"`),
  ]);
});

const INDIRECT = [
  'generated.createSchema([roots, crews]);',
  '[some].map(createSchema);',
  '[map].map(createSchema);',
  'createSchema.call(undefined, map);',
  'createSchema<typeof some>(some);',
  'createSchema<[typeof roots, typeof crews, typeof flags]>(map);',
];

const indirect = server({ ...port, code: [parts, ...INDIRECT].join('\n') });

test('a gap is refused however the function is reached', () => {
  expect(indirect.errors().map(({ at }) => at)).toEqual(INDIRECT);
});

const complete = server({
  ...port,
  code: `${parts}
    export const resolvers = all;
    const build: (resolvers: Resolvers) => GraphQLSchema = createSchema;
    const holder = { createSchema, createResolvers };
    build(all);
    holder.createSchema(resolvers);
    generated.createSchema([...some, flags]);
    [all].map(createSchema);
    createSchema.call(undefined, all);
    createSchema.bind(null)(all);
    createSchema<[typeof roots, typeof crews, typeof flags]>([roots, crews, flags]);
    createSchema(Math.random() > 0.5 ? all : ([roots, crews, flags] as const));
    createSchema({ ...roots, Ship: { crew: (ship) => ship.id, flag: (ship) => ship.name } });
    export const untyped = (some: any) => [createSchema(some), createSchema({ ...roots, Ship: some })];
    export const generic = <Given extends Resolvers>(given: Given) => [createSchema(given), createSchema({ ...given, Day })];
    export const part = <Ship extends Resolvers['Ship']>(Ship: Ship) => createSchema({ ...roots, Ship });
    export const value = <Flag extends string>(flag: Flag) => createSchema({ ...roots, Ship: { crew: () => 1, flag: () => flag } });
    class Ships { crew() { return 1; } flag() { return 'ES'; } }
    createSchema({ ...roots, Ship: new Ships() });`,
});

test('complete resolvers pass however the function is reached', async () => {
  expect(await complete.run('{ ship { flag } }')).toEqual({ data: { ship: { flag: 'Tern' } } });
});

const loose = server({
  schema: 'type Query { port: String! }',
  config: { loose: true },
  code: `
    type Given = Parameters<typeof createSchema>[0];
    const map: Given = { Query: { port: () => 'Vigo' } };
    export const resolvers: Given = [{ Query: { port: () => 'Vigo' } }];
    export const build = (given: Given = map) => createSchema(given);`,
});

test("the parameter's type can be named where nothing is required", async () => {
  expect(await loose.run('{ port }')).toEqual({ data: { port: 'Vigo' } });
});
