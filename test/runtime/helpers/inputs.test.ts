import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { nullable } from 'genever';
import { describe, expect, test } from 'vitest';
import { misuse, SAME, server } from '../../support/servers.js';

const people = {
  schema: `
    input Address { zipCode: String! previous: Address }
    input PersonPatch {
      firstName: String websiteURL: String age: Int isAdmin: Boolean tags: [String!]
      addresses: [[Address]!]
    }
    input Odd { constructor: String toString: String }
    input Paging { pageSize: Int = 10 }
    type Person { firstName: String! websiteURL: String age: Int! }
    type Query { changes(patch: PersonPatch!): String! odd(odd: Odd!): String! }
    type Mutation { update(patch: PersonPatch!): Person! }`,
  config: {
    mappers: { Person: './models.js#PersonRow' },
    propertyCase: 'snake_case',
    properties: { 'Person.websiteURL': 'site', 'PersonPatch.websiteURL': 'site' },
  },
  models: `export interface PersonRow {
    first_name: string; site: string | null; age: number; is_admin: boolean | null; tags: string[];
    addresses: ({ zip_code: string } | null)[][] | null;
  }`,
};

const service = server({
  ...people,
  code: `import { Odd, PersonPatch } from './generated.js';
    import type { PersonRow } from './models.js';
    const row: PersonRow = { first_name: 'Ada', site: 'a.example', age: 36, is_admin: null, tags: [], addresses: null };
    export const resolvers: Resolvers = {
      Query: {
        changes: (_, { patch }) => JSON.stringify(PersonPatch.changes(patch)),
        odd: (_, { odd }) => JSON.stringify(Odd.changes(odd)),
      },
      Mutation: {
        update: (_, { patch }) => PersonPatch.apply(row, patch, { firstName: 'reject', age: 'ignore', tags: 'ignore' }),
      },
    };`,
});

const update = (patch: string) =>
  service.run(`mutation { update(patch: ${patch}) { firstName websiteURL age } }`);

test.each([
  ['leaves', '{}', { firstName: 'Ada', websiteURL: 'a.example', age: 36 }],
  ['sets', '{ firstName: "", age: 0 }', { firstName: '', websiteURL: 'a.example', age: 0 }],
  ['clears', '{ websiteURL: null, age: null }', { firstName: 'Ada', websiteURL: null, age: 36 }],
])('a patch %s fields of a renamed row', async (_, patch, person) => {
  expect(await update(patch)).toEqual({ data: { update: person } });
});

test('a rejected null names its field', async () => {
  expect((await update('{ firstName: null }')).errors).toMatchObject([
    {
      message: expect.stringContaining('PersonPatch.firstName'),
      extensions: { code: 'BAD_USER_INPUT', field: 'firstName' },
    },
  ]);
});

test('changes renames at every depth, and keeps empty values', async () => {
  const patch = {
    isAdmin: false,
    tags: [],
    age: null,
    addresses: [[null, { zipCode: '1', previous: { zipCode: '2' } }]],
  };
  const { data } = await service.run('query ($p: PersonPatch!) { changes(patch: $p) }', {
    p: patch,
  });
  expect(JSON.parse(data.changes)).toEqual({
    is_admin: false,
    tags: [],
    age: null,
    addresses: [[null, { zip_code: '1', previous: { zip_code: '2' } }]],
  });
});

test("fields that are named like Object's own members", async () => {
  const result = await service.run(
    '{ a: odd(odd: {}) b: odd(odd: { constructor: null, toString: "x" }) }',
  );
  expect(result).toEqual({ data: { a: '{}', b: '{"constructor":null,"to_string":"x"}' } });
});

test('apply follows the rule for each field, and changes neither row nor input', async () => {
  const { PersonPatch } = await service.load('generated');
  const keys = {
    firstName: 'first_name',
    websiteURL: 'site',
    age: 'age',
    isAdmin: 'is_admin',
    tags: 'tags',
  };
  const some = (value: fc.Arbitrary<unknown>) =>
    fc.record(Object.fromEntries(Object.keys(keys).map((field) => [field, value])), {
      requiredKeys: [],
    });
  const row = Object.freeze(
    Object.fromEntries(Object.values(keys).map((key) => [key, `old ${key}`])),
  );
  const inputs = some(fc.constantFrom(null, undefined, 0, false, '', [], 'new'));
  fc.assert(
    fc.property(inputs, some(fc.constantFrom('clear', 'ignore', 'reject')), (input, nulls) => {
      Object.freeze(input);
      if (Object.keys(keys).some((field) => input[field] === null && nulls[field] === 'reject')) {
        expect(() => PersonPatch.apply(row, input, nulls)).toThrow('cannot be null');
        return;
      }
      const [updated, changes] = [
        PersonPatch.apply(row, input, nulls),
        PersonPatch.changes(input, nulls),
      ];
      for (const [field, key] of Object.entries(keys)) {
        const isKept =
          input[field] === undefined || (input[field] === null && nulls[field] === 'ignore');
        expect(updated[key]).toEqual(isKept ? row[key] : input[field]);
        expect(key in changes).toBe(!isKept);
      }
    }),
    { seed: 3, numRuns: 500 },
  );
});

misuse('the types show what a policy does, and refuse what a row cannot hold', {
  ...people,
  code: `import type { Kysely } from 'kysely';
    import { Paging, PersonPatch } from './generated.js';
    import type { PersonRow } from './models.js'; ${SAME}
    declare const db: Kysely<{ person: PersonRow }>, row: PersonRow, patch: PersonPatch, paging: Paging;
    const strict = PersonPatch.changes(patch, { firstName: 'reject', age: 'ignore', tags: 'reject' });
    same<Pick<typeof strict, 'first_name' | 'site'>, { first_name?: string; site?: string | null }>();
    const [kept, dropped] = [Paging.changes(paging), Paging.changes(paging, { pageSize: 'ignore' })];
    same<[typeof kept, typeof dropped], [{ page_size: number | null }, { page_size?: number }]>();
    db.updateTable('person').set(strict);
    db.updateTable('person').set(PersonPatch.changes(patch)); // fails: first_name
    PersonPatch.apply(row, patch, { firstName: 'reject', age: 'reject' }); // fails: RowCannotHold<"tags">
    PersonPatch.apply({ age: 1 }, patch, { age: 'reject' }); // fails: RowCannotHold
    PersonPatch.changes(patch, { first_name: 'reject' }); // fails: first_name
    PersonPatch.changes(patch, { age: 'skip' }); // fails: "skip"
    PersonPatch.changes(patch).firstName; // fails: 'firstName' does not exist`,
});

misuse('a renamed property is held to the same rule as any other', {
  ...people,
  models:
    'export interface PersonRow { first_name: string | null; websiteURL: string; age: number }',
  code: `import type { PersonResolvers } from './generated.js';
    const both: PersonResolvers = { firstName: () => '', websiteURL: () => null };
    const a: PersonResolvers = { firstName: () => '' }; // fails: 'websiteURL' is missing
    const b: PersonResolvers = { websiteURL: () => null }; // fails: 'firstName' is missing`,
});

const stored = server({
  schema: `scalar JSON scalar Day
    input Sail { area: Int! = 1 } input Rig { sails: [[Sail!]!]! spare: Sail = {} }
    input Refit { rig: Rig notes: JSON day: Day name: String }
    type Query { refit(patch: Refit!): Boolean }`,
  config: { scalars: { Day: 'Date' } },
  code: `import { GraphQLScalarType } from 'graphql';
    import { Refit } from './generated.js';
    export const day = new Date(0);
    export const resolvers: Resolvers = {
      Day: new GraphQLScalarType({ name: 'Day', parseValue: () => day }),
      Query: { refit: (_, { patch }, context) => !!Object.assign(context as object, Refit.changes(patch)) },
    };`,
});

test('changes gives ordinary objects at every depth, and leaves instances alone', async () => {
  const seen: Record<string, unknown> = {};
  await stored.run(
    `query ($sail: Rig!) { refit(patch: { rig: $sail, day: "x", notes: { a: [{ b: { __proto__: 1 } }] } }) }`,
    { sail: { sails: [[{}]] } },
    seen,
  );
  const { day } = await stored.load();
  const rig = { sails: [[{ area: 1 }]], spare: { area: 1 } };
  deepStrictEqual(seen, { rig, day, notes: { a: [{ b: { ['__proto__']: 1 } }] } });
  expect(seen.day).toBe(day);

  const loop: Record<string, unknown> = {};
  loop.self = loop;
  expect((await stored.load('generated')).Refit.changes({ notes: loop }).notes).toBe(loop);
});

describe('apply on an instance', () => {
  const apply = async (row: object) =>
    (await stored.load('generated')).Refit.apply(row, { name: 'new' });

  test('keeps its class, and the keys that a spread would drop', async () => {
    class Boat {
      name = 'old';
      get loud() {
        return this.name.toUpperCase();
      }
    }
    const boat = Object.defineProperty(new Boat(), 'hidden', { value: 1 });
    const copy = await apply(boat);
    expect([copy instanceof Boat, copy.loud, copy.hidden, boat.name]).toEqual([
      true,
      'NEW',
      1,
      'old',
    ]);
  });

  class Document {
    state = { name: 'old' };
    get name() {
      return this.state.name;
    }
    set name(name) {
      this.state.name = name;
    }
  }

  test.each([
    ['a setter of its class', new Document()],
    ['a setter of its own', Object.defineProperty({}, 'name', { set: () => {}, enumerable: true })],
    ['a proxy', new Proxy({}, { get: () => 'old' })],
    ['built-in contents', Object.assign(new Map(), { name: 'old' })],
  ])('refuses state behind %s', async (_, row) => {
    await expect(apply(row)).rejects.toThrow(/^Refit.apply cannot copy this row: .*Refit.changes/);
  });

  misuse('does not compile for a document that tracks its changes', {
    schema: 'input Rename { name: String! } type Query { ok: Boolean }',
    code: `import { Rename } from './generated.js';
      declare const active: { name: string; save(): void }, tracked: { name: string; markModified(path: string): void };
      Rename.apply(active, { name: '' }).save();
      Rename.apply(tracked, { name: '' }); // fails: RowHasPrivateMembers`,
  });
});

describe('nullable', () => {
  const cases = [
    [undefined, 'omitted', 'other', 'current'],
    [null, 'null', 'other', null],
    [0, 'value', 0, 0],
  ] as const;

  test.each(cases)('of %s', (value, kind, orOther, orCurrent) => {
    const state = nullable(value);
    expect(state).toMatchObject({
      kind,
      isOmitted: kind === 'omitted',
      isNull: kind === 'null',
      isValue: kind === 'value',
    });
    expect([
      state.valueOr('other'),
      state.valueOrElse(() => 'other'),
      state.sentOr('current'),
    ]).toEqual([orOther, orOther, orCurrent]);
    expect(state.map((n) => n + 1)).toMatchObject({ kind, value: value === 0 ? 1 : value });
    expect(
      state.match({ omitted: () => 'omitted', null: () => 'null', value: () => 'value' }),
    ).toBe(kind);
  });

  const limits = server({
    schema: 'type Query { kind(limit: Int): String! }',
    code: `import { nullable } from 'genever';
      export const resolvers: Resolvers = { Query: { kind: (_, args) => nullable(args.limit).kind } };`,
  });

  test('in an operation, a variable that is not sent counts as omitted', async () => {
    expect(
      await limits.run(
        'query ($v: Int) { a: kind b: kind(limit: null) c: kind(limit: 0) d: kind(limit: $v) }',
      ),
    ).toEqual({
      data: { a: 'omitted', b: 'null', c: 'value', d: 'omitted' },
    });
  });

  misuse('narrows, and matches exhaustively', {
    schema: 'type Query { kind(limit: Int): String! }',
    code: `import { nullable } from 'genever';
      declare const args: import('./generated.js').QueryKindArgs;
      const limit = nullable(args.limit);
      if (limit.kind === 'value') limit.value.toFixed();
      if (limit.isValue) limit.value.toFixed();
      if (!limit.isOmitted) limit.value.toFixed(); // fails: possibly 'null'
      limit.match({ omitted: () => 0, value: (n) => n }); // fails: 'null' is missing`,
  });
});
