// These schemas are written by hand, so that the oldest compiler can run the tests.
// test/validation has the libraries.
import { validated } from 'genever';
import { expect, test } from 'vitest';
import { asJson, misuse, SAME, server } from '../../support/servers.js';
import { HAS_ONE_OF } from '../../support/versions.js';

const models = `
  type Verdict<Out> = { value: Out } | { issues: { message: string; path?: (PropertyKey | { key: PropertyKey })[] }[] };
  export interface Schema<In, Out> {
    '~standard': { version: 1; vendor: string; types?: { input: In; output: Out }; validate(value: unknown): Verdict<Out> | Promise<Verdict<Out>> };
  }
  export function takes<In, Out = In>(validate = (value: In): Verdict<Out> | Promise<Verdict<Out>> => ({ value: value as never })): Schema<In, Out> {
    return { '~standard': { version: 1, vendor: 'test', validate } };
  }
  export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  export interface Context { user?: string }
  export type SignedIn = Required<Context>;`;

const library = {
  schema: `directive @member on FIELD_DEFINITION
    enum Mood { CALM WILD }
    type Book { id: Int! excerpt(word: String!): Int! blurb(word: String!): Int! }
    type Lent { days: Int! } type Refused { fields: [String!]! } union Loan = Lent | Refused
    type Query { books: [Book!]! mine(word: String!): String! @member mood(word: String!): Mood!
      lend(word: String!): Loan! renew(word: String!): Loan! hold(word: String!, note: String): Loan! }
    type Subscription { read(word: String!): Int! heard(word: String!): String! }`,
  models,
  code: `import { batch, subscription, tagged, validated } from 'genever';
    import { takes } from './models.js';
    ${SAME}
    export const calls: string[] = [];
    const measure = (text: string) => (text ? { value: text.length } : { issues: [{ message: 'Empty' }] });
    const word = takes<string, number>(measure);
    let delay = 0;
    const slow = takes<string, number>((text) => new Promise((done) => setTimeout(() => done(measure(text)), (delay += 2))));
    export const resolvers = {
      '@member': { guard: (_, { context: { user } }) => { if (!user) throw new Error('Who?'); return { user }; } },
      Query: {
        books: () => [{ id: 1 }, { id: 2 }, { id: 3 }],
        mine: validated({ word }, (_, { word }, { user }) => user.repeat(word)),
        mood: validated({ word }, () => 'CALM', { invalid: () => 'WILD' }),
        lend: validated({ word }, (_, { word }) => tagged('Lent', { days: word }), {
          invalid: (issues) => tagged('Refused', { fields: issues.map(({ path }) => path[0]) }),
        }),
        renew: validated({ word: slow }, async (_, { word }) => ({ __typename: 'Lent', days: word }), {
          invalid: async (_, { args, context }) => ({ __typename: 'Refused', fields: [args.word, context.user ?? ''] }),
        }),
        hold: validated({ word }, (_, args) => {
          same<typeof args, { word: number; note?: string | null }>();
          return { __typename: 'Lent', days: args.word };
        }),
      },
      Book: {
        excerpt: validated({ word: slow }, batch((books, { word }) => (calls.push('excerpt'), books.map(({ id }) => id * word)))),
        blurb: batch(validated({ word: slow }, (books, { word }) => (calls.push('blurb'), books.map(({ id }) => id * word)), {
          invalid: (_, { parent }) => parent.map(() => 0),
        })),
      },
      Subscription: {
        read: { subscribe: validated({ word }, async function* (_, { word }) { yield { read: word }; }) },
        heard: subscription({
          subscribe: validated({ word }, async function* (_, { word }) { yield { length: word }; }),
          resolve: ({ length }, { word }) => word + length.toFixed(),
        }),
      },
    } satisfies Resolvers;
    export const unit = async (): Promise<string> => await resolvers.Query.mine({}, { word: 'ab' }, { user: 'x' });`,
};
const config = {
  contextType: './models.js#Context',
  directives: { member: { context: './models.js#SignedIn' } },
  mappers: { Book: '{ id: number }' },
};
const served = server({ ...library, config });

test('a guard runs first, and its context reaches the resolver', async () => {
  expect(await served.run('{ mine(word: "ab") }', {}, { user: 'x' })).toEqual({
    data: { mine: 'xx' },
  });
  expect((await served.run('{ mine(word: "") }')).errors).toMatchObject([{ message: 'Who?' }]);
});

test('a unit test may leave out info', async () => {
  expect(await (await served.load()).unit()).toBe('xx');
});

test("what invalid gives, now or later, is the field's value", async () => {
  const query = `{ a: lend(word: "abc") { ...loan } b: lend(word: "") { ...loan } renew(word: "") { ...loan } mood(word: "") }
    fragment loan on Loan { ... on Lent { days } ... on Refused { fields } }`;
  expect(await served.run(query, {}, { user: 'x' })).toEqual({
    data: { a: { days: 3 }, b: { fields: ['word'] }, renew: { fields: ['', 'x'] }, mood: 'WILD' },
  });
});

test.each(['excerpt', 'blurb'])(
  '%s keeps one batch for equal arguments, with a slow schema',
  async (field) => {
    const { calls } = await served.load();
    calls.length = 0;
    const { data } = await served.run(
      `{ books { a: ${field}(word: "ab") b: ${field}(word: "abc") } }`,
    );
    expect(data.books).toEqual([
      { a: 2, b: 3 },
      { a: 4, b: 6 },
      { a: 6, b: 9 },
    ]);
    expect(calls).toEqual([field, field]);
  },
);

test('a subscription is checked before its stream opens', async () => {
  const first = async (query: string) =>
    asJson((await (await served.subscribe(query)).next()).value);
  expect(await first('subscription { read(word: "ab") }')).toEqual({ data: { read: 2 } });
  expect(await first('subscription { heard(word: "ab") }')).toEqual({ data: { heard: 'ab2' } });
  expect(asJson(await served.subscribe('subscription { heard(word: "") }')).errors).toMatchObject([
    { message: 'word: Empty', extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

misuse('loose output is checked too', {
  schema:
    'input Tag { name: String! hue: Int } type Query { a(tag: Tag, n: Int! = 1): String b(tag: Tag!): String }',
  config: { loose: true },
  models,
  code: `import { validated } from 'genever';
    import { takes } from './models.js';
    export const resolvers: Resolvers = { Query: {
      a: validated({ tag: takes<{ name: string; hue?: number }>() }, (_, { tag, n }) => tag.name.repeat(n)),
      b: validated({ tag: takes<{ name: string }>() }, () => ''), // fails: SchemaLacksKey<"tag.hue">
    } };`,
});

const CHAIN = Array.from({ length: 30 }, (_, level) => level);
const WEB = CHAIN.slice(0, 12);

misuse('a schema must fit its argument', {
  schema: `scalar Day scalar Json scalar Blob scalar Code enum Hue { RED BLUE }
    input Stop { town: String! wait: Int }
    input Trip { stops: [[Stop]!] hue: Hue }
    input By ${HAS_ONE_OF ? '@oneOf' : ''} { town: String stop: Stop }
    input Filter { and: [Filter!] not: Filter stop: Stop }
    ${CHAIN.map((level) => `input L${level} { next: L${level + 1} }`).join(' ')} input L30 { a: Int b: Int }
    ${WEB.map((from) => `input W${from} { id: Int ${WEB.map((to) => `w${to}: W${to}`).join(' ')} }`).join(' ')}
    type Query { go(trip: Trip, stop: Stop, by: By, filter: Filter, deep: L0, web: W0, day: Day, json: Json, blob: Blob, code: Code, town: String): Int! }`,
  config: {
    scalars: { Day: 'Date', Json: './models.js#Json', Blob: 'unknown', Code: { brand: 'String' } },
  },
  models,
  code: `import { validated } from 'genever';
    import type { By, Filter, QueryResolvers, Stop, Trip, W0 } from './generated.js';
    import { takes } from './models.js';
    type Town = { town: string };
    type Partly = { and?: Partly[]; not?: Partly; stop?: Town };
    type Late = { and?: Filter[]; not?: { and?: Filter[]; not?: Omit<Filter, 'stop'>; stop?: Stop }; stop?: Stop };
    type Deep = ${'{ next?: '.repeat(30)}{ a?: number }${' }'.repeat(30)};
    const one = () => 1;
    export const fields: QueryResolvers['go'][] = [
      validated({ trip: takes<Trip>(), by: takes<By>(), filter: takes<Filter>(), web: takes<W0>() }, one),
      validated({ town: takes<'Oulu'>(), code: takes<'a'>(), trip: takes<{ stops: Stop[][]; hue: 'RED' }>() }, one),
      validated({ trip: takes<unknown>(), stop: takes<any>(), by: takes<object>(), filter: takes<Record<string, unknown>>() }, one),
      validated({ day: takes<Date>(), json: takes<Town>(), blob: takes<Town[]>() }, one),
      validated({ stop: takes<Town & { wait?: never; extra?: string }>(), by: takes<Town | { stop: Stop }>() }, one),
      validated({ stop: takes<Town | (Town & { wait: number })>() }, one),
      validated({ trip: takes<{ stops?: Town[][] | null; hue?: string }>() }, one), // fails: SchemaLacksKey<"trip.stops.wait">
      validated({ trip: takes<{ stops?: Town[][]; [key: string]: unknown }>() }, one), // fails: SchemaLacksKey<"trip.stops.wait">
      validated({ stop: takes<Town | { wait: number }>() }, one), // fails: SchemaLacksKey<"stop.town">
      validated({ by: takes<Town>() }, one), // fails: SchemaLacksKey<"by.stop">
      validated({ by: takes<Town | { stop: Town }>() }, one), // fails: SchemaLacksKey<"by.stop.wait">
      validated({ filter: takes<Partly>() }, one), // fails: "filter.stop.wait"
      validated({ filter: takes<Late>() }, one), // fails: SchemaLacksKey<"filter.not.not.stop">
      validated({ deep: takes<Deep>() }, one), // fails: deep${'.next'.repeat(30)}.b
      validated({ twon: takes<string>() }, one), // fails: NoSuchArgument<"twon">
      validated({ town: takes<number | null>() }, one), // fails: SchemaTakesAnotherType<"town">
      validated({ day: takes<string>() }, one), // fails: SchemaTakesAnotherType<"day">
      validated({ stop: takes<Stop[]>() }, one), // fails: SchemaTakesAnotherType<"stop">
      validated({ trip: takes<{ stops: Stop[][]; hue: 'red' }>() }, one), // fails: SchemaTakesAnotherType<"trip.hue">
      validated({ stop: takes<Stop & { gate: string }>() }, one), // fails: SchemaRequiresUnknownKey<"stop.gate">
      validated({ town: takes<string | undefined>() }, (_, { town }) => town.length), // fails: possibly 'undefined'
      validated({ town: takes<string>() }, (_, { town }) => town), // fails: 'string'
      validated({ town: takes<string>() }, one, { invalid: () => null }), // fails: null
      validated({ town: 'text' }, one), // fails: StandardSchema
    ];
    export const alone = validated({ stop: takes<Town>() }, one); // fails: FieldIsUnknown`,
});

const schemaOf = (validate: (value: unknown) => unknown) => ({
  '~standard': { version: 1, validate },
});
const asItIs = schemaOf((value) => ({ value }));
const call = (schemas: object, args: object, options?: object) =>
  validated(schemas as never, (_, outputs) => outputs, options)({}, args, {});

test('an omitted argument stays omitted unless its schema gives a default, and no promise is made', () => {
  const size = schemaOf((value = 10) => ({ value }));
  const args = Object.freeze({ note: null, other: 1 });
  expect(call({ note: asItIs, constructor: asItIs, size }, args)).toEqual({
    note: null,
    other: 1,
    size: 10,
  });
  expect(Object.keys(call({ absent: asItIs }, {}))).toEqual([]);
});

test('the issues of all arguments are gathered in order, with plain paths', async () => {
  const late = schemaOf(async () => ({
    issues: [
      { message: 'a', input: 'secret', path: [{ key: 0 }, 'x', Symbol('s')] },
      { message: 'b' },
    ],
  }));
  const silent = schemaOf(() => ({ issues: [] }));
  const error = await Promise.resolve(call({ late, fine: asItIs, silent }, {})).catch(
    (thrown) => thrown,
  );
  expect(asJson(error)).toEqual({
    message: 'late.0.x.Symbol(s): a (and 2 more)',
    extensions: {
      code: 'BAD_USER_INPUT',
      issues: [
        { path: ['late', 0, 'x', 'Symbol(s)'], message: 'a' },
        { path: ['late'], message: 'b' },
        { path: ['silent'], message: 'Invalid value' },
      ],
    },
  });
});

test("a schema that throws is the server's fault, and leaves no rejection unhandled", () => {
  const a = schemaOf(() => Promise.reject(new Error('Later')));
  const b = schemaOf(() => {
    throw new Error('Broken');
  });
  expect(() => call({ a, b }, {}, { invalid: () => 'data' })).toThrow('Broken');
});

test('a value that is no schema is refused at once', () => {
  expect(() => validated({ town: undefined } as never, () => 1)).toThrow(
    'Standard Schema for "town"',
  );
});
