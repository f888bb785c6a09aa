import fc from 'fast-check';
import { expect, test } from 'vitest';
import { misuse, rule, SAME, server } from '../../support/servers.js';

rule('enumCase, for all enums and for one', {
  schema: `enum Paid { NOT_YET IN_FULL } enum Size { EXTRA_LARGE SMALL } type Query { echo(paid: Paid!, size: [Size!]!): String! row: Row! } type Row { paid: Paid! }`,
  config: {
    enumCase: 'snake_case',
    enumValues: { Size: { SMALL: 's' } },
    mappers: { Row: './models.js#Row' },
  },
  models: `export interface Row { paid: 'in_full' }`,
  code: `export const resolvers: Resolvers = { Query: { echo: (_, args) => JSON.stringify(args), row: () => ({ paid: 'in_full' }) } };`,
  query: '{ echo(paid: NOT_YET, size: [EXTRA_LARGE, SMALL]) row { paid } }',
  data: { echo: '{"paid":"not_yet","size":["extra_large","s"]}', row: { paid: 'IN_FULL' } },
  breaks: {
    "an ORM's union with a member too many": {
      models: ["'in_full'", "'in_full' | 'refunded'"],
      at: 'resolvers',
      says: "'Row' is missing",
    },
  },
});

rule('a numeric TypeScript enum as the source', {
  schema: `enum Rank { LOW HIGH } type Query { all(from: Rank! = LOW): [Rank!]! name(rank: Rank!): String! }`,
  config: { enumValues: { Rank: './models.js#DbRank' } },
  models: `export enum DbRank { LOW, HIGH, HIDDEN }`,
  code: `import { RankMapping } from './generated.js'; import { DbRank } from './models.js';
    export const resolvers: Resolvers = { Query: {
      all: (_, { from }) => RankMapping.values.filter((rank) => rank >= from),
      name: (_, { rank }) => (rank === DbRank.HIGH ? RankMapping.toGraphQL(rank) : 'other'),
    } };`,
  query: '{ all name(rank: HIGH) }',
  data: { all: ['LOW', 'HIGH'], name: 'HIGH' },
  breaks: {
    'a value that the source lacks': {
      schema: ['LOW HIGH', 'LOW HIGH TOP'],
      at: 'TOP',
      says: "'TOP' does not exist on type 'typeof DbRank'",
    },
    'a member that the schema lacks': {
      code: ['RankMapping.values.filter((rank) => rank >= from)', '[DbRank.HIDDEN]'],
      at: 'all',
      says: 'HIDDEN',
    },
  },
});

rule('a constant as the source', {
  schema: `enum Role { ADMIN } type Query { role: Role! }`,
  config: { enumValues: { Role: './models.js#Role' } },
  models: `export const Role = { ADMIN: 'admin' } as const;`,
  code: `export const resolvers: Resolvers = { Query: { role: () => 'admin' } };`,
  query: '{ role }',
  data: { role: 'ADMIN' },
  breaks: {
    'a constant whose values are any string': {
      models: [' as const', ''],
      at: 'const Role',
      says: 'as const',
    },
  },
});

const sharing = server({
  schema: `enum Role { A B } type Query { role: Role }`,
  config: { enumValues: { Role: './models.js#Role' } },
  models: `export const Role = { A: 1, B: 1 } as const;`,
});

test('an imported source with one value for two names is refused at start-up', async () => {
  await expect(sharing.load('generated')).rejects.toThrow('Role.A and Role.B have one value, 1.');
});

const tables = fc.sample(
  fc.uniqueArray(
    fc.oneof(
      fc.integer({ min: -2, max: 2 }),
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom('__proto__', 'V1', '0', "'\\", '$List'),
    ),
    { minLength: 1, maxLength: 6 },
  ),
  { seed: 7, numRuns: 40 },
);
const random = server({
  schema: `${tables.map((values, n) => `enum E${n} { ${values.map((_, i) => `V${i}`).join(' ')} }`).join('\n')}
    type Query { ${tables.map((_, n) => `e${n}(all: [E${n}!]!): [E${n}!]!`).join(' ')} }`,
  config: {
    enumValues: Object.fromEntries(
      tables.map((values, n) => [
        `E${n}`,
        Object.fromEntries(values.map((value, i) => [`V${i}`, value])),
      ]),
    ),
  },
  code: `export const seen: unknown[] = [];
    export const resolvers: Resolvers = { Query: { ${tables.map((_, n) => `e${n}: (_, { all }) => (seen[${n}] = all)`).join()} } };`,
});

test('every mapping round-trips, by itself and through an operation', async () => {
  const generated = await random.load('generated');
  const names = tables.map((values) => values.map((_, i) => `V${i}`));
  const { data } = await random.run(
    `{ ${names.map((all, n) => `e${n}(all: [${all}])`).join(' ')} }`,
  );
  expect(Object.values(data)).toEqual(names);
  expect((await random.load()).seen).toEqual(tables);
  for (const [n, values] of tables.entries()) {
    const mapping = generated[`E${n}Mapping`];
    expect([
      mapping.values,
      values.map(mapping.toGraphQL),
      names[n].map(mapping.fromGraphQL),
    ]).toEqual([values, names[n], values]);
    expect([values.every(mapping.is), mapping.is('toString')]).toEqual([true, false]);
    expect(() => mapping.fromGraphQL('toString')).toThrow(
      `toString is not a name of the enum E${n}.`,
    );
  }
});

const matching = {
  schema: `
    enum Level { LOW HIGH }
    union Step = Started | Done
    type Started { at: Int! } type Done { by: String! }
    type Query { level(of: Level!): String! other(of: Level!): Level! step: String! }`,
  config: { enumValues: { Level: { LOW: 0, HIGH: 'high' } } },
};

const matches = server({
  ...matching,
  code: `import { match } from 'genever'; import type { Step } from './generated.js';
    const show = (step: Step) => match(step, { Started: ({ at }) => at.toFixed(), Done: ({ by }) => by });
    export const resolvers: Resolvers = { Query: {
      level: (_, args) => match(args.of, { 0: () => 'zero', high: (level) => level }),
      other: (_, args) => match(args.of, { 0: () => 'high', high: () => 0 }),
      step: () => show({ __typename: 'Done', by: 'me' }),
    } };`,
});

test('match goes by value and by __typename', async () => {
  expect(
    await matches.run(
      '{ a: level(of: LOW) b: level(of: HIGH) c: other(of: LOW) d: other(of: HIGH) step }',
    ),
  ).toEqual({
    data: { a: 'zero', b: 'high', c: 'HIGH', d: 'LOW', step: 'me' },
  });
});

misuse('match and mappings are exhaustive and exact', {
  ...matching,
  code: `import { match } from 'genever'; import { Level, LevelMapping, type Done, type Step } from './generated.js'; ${SAME}
    declare const level: Level, step: Step, done: Done, text: string;
    const high = LevelMapping.fromGraphQL('HIGH');
    same<[typeof high, typeof Level.LOW], ['high', 0]>();
    if (LevelMapping.is(text)) same<typeof text, 'high'>();
    match(level, { high: () => 1 }); // fails: '0' is missing
    match(level, { 0: () => 0, high: () => 1, top: () => 2 }); // fails: is not assignable to type 'never'
    match(step, { Started: (it) => it.by, Done: () => '' }); // fails: 'by' does not exist
    match(done, { by: () => 1 }); // fails: match takes
    match(text, {}); // fails: match takes
    LevelMapping.toGraphQL('HIGH'); // fails: "HIGH"`,
});
