import { introspectionFromSchema } from 'graphql';
import { expect, test } from 'vitest';
import { misuse, SAME, server } from '../../support/servers.js';

const library = (name: string) => ({ implementation: `graphql-scalars#${name}Resolver` });

const VALUES = {
  Instant: ['"2020-01-02T03:04:05.000Z"', '2020-01-02T03:04:05.000Z', 'Date'],
  UUID: [
    '"0b9c6a4e-6f0e-4c1b-9d53-2f6f6f1a7c11"',
    '0b9c6a4e-6f0e-4c1b-9d53-2f6f6f1a7c11',
    'String',
  ],
  URL: ['"https://example.com/a"', 'https://example.com/a', 'URL'],
  JSON: ['true', true, 'Boolean'],
  BigInt: ['9223372036854775807', '9223372036854775807', 'BigInt'],
};

const scalars = {
  schema: `
    "A point in time." scalar Instant @specifiedBy(url: "https://example.com/instant")
    scalar UUID scalar URL scalar JSON scalar BigInt scalar UserId scalar TeamId scalar Cents
    type Query {
      ${Object.entries(VALUES)
        .map(([name, [literal]]) => `${name}(it: ${name}! = ${literal}): ${name}!`)
        .join('\n')}
      user(id: UserId!): UserId!
      double(price: Cents!): Cents!
    }`,
  config: {
    scalars: {
      Instant: library('DateTime'),
      UUID: library('UUID'),
      URL: { ...library('URL'), input: 'URL', output: 'URL | string' },
      JSON: library('JSON'),
      BigInt: library('BigInt'),
      UserId: { brand: 'ID' },
      TeamId: { brand: 'ID' },
      Cents: { brand: 'Int' },
    },
  },
};

const service = server({
  ...scalars,
  code: `import { Cents } from './generated.js';
    export const seen: string[] = [];
    function echo<Value>(_: unknown, { it }: { it: Value }): Value {
      seen.push(Object.prototype.toString.call(it).slice(8, -1));
      return it;
    }
    export const resolvers: Resolvers = { Query: {
      Instant: echo, UUID: echo, URL: echo, JSON: echo, BigInt: echo,
      user: (_, { id }) => id,
      double: (_, { price }) => Cents(price * 2),
    } };`,
});

test.each(Object.entries(VALUES))(
  '%s goes through literals, variables, defaults and results',
  async (name, [literal, json, kind]) => {
    const { seen } = await service.load();
    seen.length = 0;
    const result = await service.run(
      `query ($it: ${name}!) { a: ${name}(it: ${literal}) b: ${name}(it: $it) c: ${name} }`,
      { it: json },
    );
    expect(result).toEqual({ data: { a: json, b: json, c: json } });
    expect(seen).toEqual([kind, kind, kind]);
  },
);

test('JSON takes objects and lists', async () => {
  expect(await service.run('query ($v: JSON) { JSON(it: { a: [1, $v] }) }', { v: 2 })).toEqual({
    data: { JSON: { a: [1, 2] } },
  });
});

test("the SDL's name, description and specification survive, and the library's scalar is untouched", async () => {
  const { types } = introspectionFromSchema(await service.schema()).__schema;
  expect(types.find(({ name }) => name === 'Instant')).toMatchObject({
    description: 'A point in time.',
    specifiedByURL: 'https://example.com/instant',
  });
  expect(types.find(({ name }) => name === 'UUID')).toMatchObject({ description: null });
  expect((await import('graphql-scalars')).DateTimeResolver.name).toBe('DateTime');
});

test('a brand is validated as its base is', async () => {
  expect(await service.run('{ user(id: 7) double(price: 4) }')).toEqual({
    data: { user: '7', double: 8 },
  });
  const { errors } = await service.run('query ($p: Cents!) { double(price: $p) }', { p: 1.5 });
  expect(errors[0].message).toContain('non-integer');
  const { Cents, UserId } = await service.load('generated');
  expect(UserId(7)).toBe('7');
  expect(() => Cents(0.5)).toThrow('non-integer');
});

misuse('brands are nominal, and implementations give their types', {
  ...scalars,
  code: `import { TeamId, UserId, type Instant, type JSON, type URL as Link, type UUID } from './generated.js'; ${SAME}
    same<[Instant, UUID, Link, JSON], [Date, string, URL, unknown]>();
    const text: string = UserId('1');
    const a: UserId = TeamId('1'); // fails: '"TeamId"' is not assignable to type '"UserId"'
    const b: UserId = '1'; // fails: 'string' is not assignable to type 'UserId'
    UserId(true); // fails: 'boolean'
    declare const wired: Resolvers['Instant']; // fails: 'Instant' does not exist`,
});

const misfit = server({
  schema: 'scalar Day type Query { day: Day }',
  config: { scalars: { Day: { ...library('DateTime'), input: 'string' } } },
});

test('a given type that the implementation does not parse to is a compile error', () => {
  expect(misfit.errors()).toMatchObject([
    {
      at: expect.stringContaining('type Day'),
      message: expect.stringContaining("'Date' is not assignable to type 'string'"),
    },
  ]);
});
