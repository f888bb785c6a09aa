import { describe, expect, test } from 'vitest';
import { misuse, server } from '../support/servers.js';

const schema = `scalar Day scalar Json
  input Guest { name: String! age: Int }
  input Filter { not: Filter any: [Filter!] name: String }
  input By @oneOf { name: String age: Int }
  type Query { seat(guests: [Guest!]!, size: Int, note: String): String! find(filter: Filter, by: By, day: Day, json: Json): String! }`;
const config = { scalars: { Day: 'Date', Json: 'Record<string, unknown>' } };

const LIBRARIES = {
  zod: `import { z } from 'zod';
    const name = z.string().min(2).transform((text) => text.length);
    const guests = z.array(z.object({ name, age: z.number().max(120).optional() }));
    const size = z.number().max(8).default(2);
    const note = z.string().optional();
    const filter = z.object({ name: z.string().nullish(), get not() { return filter.nullish(); }, get any() { return z.array(filter).nullish(); } });
    const by = z.union([z.object({ name: z.string() }), z.object({ age: z.number() })]);
    const day = z.date().optional();
    const json = z.record(z.string(), z.number()).refine(async () => true);
    const open = z.array(z.looseObject({ name }));
    const short = z.array(z.object({ name }));
    const empty = z.array(z.object({}));
    const shallow = z.object({ get not() { return shallow.nullish(); }, name: z.string() });`,
  valibot: `import * as v from 'valibot';
    import type { Filter } from './generated.js';
    const name = v.pipe(v.string(), v.minLength(2), v.transform((text) => text.length));
    const guests = v.array(v.object({ name, age: v.optional(v.pipe(v.number(), v.maxValue(120))) }));
    const size = v.optional(v.pipe(v.number(), v.maxValue(8)), 2);
    const note = v.optional(v.string());
    type Taken = { name?: string | undefined; not?: Taken | undefined; any?: Taken[] | undefined };
    const filter: v.GenericSchema<Taken> = v.object({ name: v.optional(v.string()), not: v.optional(v.lazy(() => filter)), any: v.optional(v.array(v.lazy(() => filter))) });
    const by = v.union([v.object({ name: v.string() }), v.object({ age: v.number() })]);
    const day = v.optional(v.date());
    const json = v.pipeAsync(v.record(v.string(), v.number()), v.checkAsync(async () => true));
    const open = v.array(v.looseObject({ name }));
    const short = v.array(v.object({ name }));
    const empty = v.array(v.object({}));
    const shallow = v.object({ not: v.custom<Filter>(() => true), name: v.string() });`,
  ArkType: `import { scope, type } from 'arktype';
    const name = type('string >= 2').pipe((text) => text.length);
    const guests = type({ name, 'age?': 'number <= 120' }).array();
    const size = type('number <= 8 | undefined').pipe((given) => given ?? 2);
    const note = type('string | undefined');
    const { filter, shallow } = scope({ filter: { 'name?': 'string', 'not?': 'filter', 'any?': 'filter[]' }, shallow: { name: 'string', 'not?': 'shallow' } }).export();
    const by = type({ name: 'string' }).or({ age: 'number' });
    const day = type('Date | undefined');
    const json = type('Record<string, number>');
    const open = type({ name, '[string]': 'unknown' }).array();
    const short = type({ name }).array();
    const empty = type({ 'other?': 'string' }).array();`,
};

describe.each(Object.entries(LIBRARIES))('%s', (_, schemas) => {
  const head = `import { validated } from 'genever';\n${schemas}`;
  const served = server({
    schema,
    config,
    code: `${head}
      import { GraphQLScalarType } from 'graphql';
      export const resolvers = { Day: new GraphQLScalarType({ name: 'Day' }), Json: new GraphQLScalarType({ name: 'Json' }), Query: {
        seat: validated({ guests, size, note }, (_, args) => [args.guests[0]?.name.toFixed(1), args.size.toFixed(), 'note' in args].join()),
        find: validated({ filter, by, day, json }, (_, { filter, by, json }) => JSON.stringify([filter.not?.any, by, json])),
      } } satisfies Resolvers;`,
  });

  test('the resolver gets the outputs, with no promise', async () => {
    expect(await served.run('{ seat(guests: [{ name: "Ada" }]) }')).toEqual({
      data: { seat: '3.0,2,false' },
    });
    const { resolvers } = await served.load();
    expect(resolvers.Query.seat({}, { guests: [], size: 4, note: '' }, {})).toBe(',4,true');
  });

  test('each issue has its path, and a null that the schema does not take is one', async () => {
    const { errors } = await served.run(
      '{ seat(guests: [{ name: "A" }, { name: "Bo", age: 121 }], size: 9, note: null) }',
    );
    expect(errors[0].extensions).toEqual({
      code: 'BAD_USER_INPUT',
      issues: [['guests', 0, 'name'], ['guests', 1, 'age'], ['size'], ['note']].map((path) => ({
        path,
        message: expect.any(String),
      })),
    });
  });

  test('literals, which have no prototype, pass through recursive schemas, unions and records', async () => {
    const find = (json: string) =>
      served.run(
        `{ find(filter: { not: { any: [{ name: "a" }] } }, by: { age: 3 }, json: ${json}) }`,
      );
    expect(await find('{ a: 1 }')).toEqual({
      data: { find: '[[{"name":"a"}],{"age":3},{"a":1}]' },
    });
    const [issue] = (await find('{ a: { b: 1 } }')).errors[0].extensions.issues;
    expect(issue).toEqual({ path: ['json', 'a'], message: expect.not.stringContaining('null') });
  });

  misuse('a schema that lacks a key does not compile', {
    schema,
    config,
    code: `${head}
      import type { QueryResolvers } from './generated.js';
      export const seats: QueryResolvers['seat'][] = [
        validated({ guests: open }, () => ''),
        validated({ guests: short }, () => ''), // fails: SchemaLacksKey<"guests.age">
        validated({ guests: empty }, () => ''), // fails: "guests.name"
        validated({ note: size }, () => ''), // fails: SchemaTakesAnotherType<"note">
      ];
      export const find: QueryResolvers['find'] = validated({ filter: shallow }, () => ''); // fails: "filter.any"`,
  });
});
