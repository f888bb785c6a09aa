// Input and result hooks, and the types of all three, on servers that the real compiler has checked.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, graphql, parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { asJson, misuse, rule, SAME, server } from '../../support/servers.js';
import { HAS_ONE_OF } from '../../support/versions.js';

describe('input and result hooks', () => {
  const shop = server({
    schema: `
      directive @add(text: String! = "!") repeatable on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | FIELD_DEFINITION
      directive @grow on ARGUMENT_DEFINITION
      directive @later on ARGUMENT_DEFINITION
      directive @check on ARGUMENT_DEFINITION
      directive @sort on FIELD_DEFINITION
      scalar Day
      scalar Unit
      scalar Json
      input Tree { name: String = "leaf" @add  kids: [[Tree]]  unit: Unit }
      interface Echo { echo(text: String @add(text: "i")): String }
      type Query implements Echo {
        echo(text: String = "default" @add(text: "1") @add(text: "2")): String @add(text: "3") @add(text: "4")
        tree(tree: Tree! = { kids: [[{}]] }): String!
        isMetre(tree: Tree!): Boolean!
        grown(list: [Int!]! = [1] @grow): [Int!]!
        day(day: Day! = "2030-01-01" @later): Int!
        json(value: Json @check): String
        sorted(fails: Boolean): [Int!] @sort
      }`,
    config: {
      scalars: { Day: 'Date', Unit: '{ name: string }', Json: 'any' },
      directives: { add: true, grow: true, later: true, check: true, sort: true },
    },
    code: `
      import { GraphQLScalarType } from 'graphql';
      const METRE = { name: 'm' };
      export const resolvers: Resolvers = {
        Day: new GraphQLScalarType({ name: 'Day', parseValue: (day) => new Date(String(day)) }),
        Unit: new GraphQLScalarType({ name: 'Unit', parseValue: () => METRE }),
        Json: new GraphQLScalarType({ name: 'Json' }),
        '@add': { input: (value, { text }) => value + text, result: (value, { text }) => value + text },
        '@grow': { async input(list) { (list as number[]).push(2); return list; } },
        '@later': { input(day) { day.setUTCDate(day.getUTCDate() + 1); return day; } },
        '@check': { input(value) { if (value === 0) throw new Error('Not zero.'); } },
        '@sort': { result: (list) => [...list].sort() },
        Query: {
          echo: (_, { text }) => text,
          tree: (_, { tree }) => JSON.stringify(tree),
          isMetre: (_, { tree }) => tree.unit === METRE,
          grown: (_, { list }) => list,
          day: (_, { day }) => day.getUTCDate(),
          json: (_, { value }) => JSON.stringify(value),
          sorted: (_, { fails }) => [3, Promise.resolve(1), fails ? Promise.reject(new Error('Lost.')) : 2],
        },
      };`,
  });

  test('run in order on literals, variables and defaults, and never on null', async () => {
    const query = `query ($text: String) { a: echo(text: "x") b: echo(text: $text) c: echo(text: $text) d: echo e: echo(text: null) }`;
    const document = parse(query);
    expect(
      execute({ schema: await shop.schema(), document, variableValues: { text: 'y' } }),
    ).toEqual({
      data: { a: 'xi1234', b: 'yi1234', c: 'yi1234', d: 'defaulti1234', e: null },
    });
  });

  test('reach through lists and recursive inputs', async () => {
    const tree = { name: 'a', kids: [[{ name: null }, null, { kids: [[{ name: 'b' }]] }], null] };
    const { data } = await shop.run(
      'query ($tree: Tree!) { a: tree(tree: $tree) b: tree(tree: $tree) }',
      { tree },
    );
    expect(JSON.parse(data.a)).toEqual({
      name: 'a!',
      kids: [[{ name: null }, null, { name: 'leaf!', kids: [[{ name: 'b!' }]] }], null],
    });
    expect(data.b).toBe(data.a);
  });

  test('never change a shared default', async () => {
    const schema = await shop.schema();
    const ask = async () => asJson(await graphql({ schema, source: '{ tree grown day }' }));
    const first = await ask();
    expect(first.data).toMatchObject({ grown: [1, 2], day: 2 });
    expect(JSON.parse(first.data.tree)).toEqual({ name: 'leaf!', kids: [[{ name: 'leaf!' }]] });
    expect(await ask()).toEqual(first);
  });

  test('leave a value that no hook sees as the very object that its scalar gave', async () => {
    expect(await shop.run('{ isMetre(tree: { unit: "m" }) }')).toEqual({ data: { isMetre: true } });
  });

  test('a hook that only checks keeps the value', async () => {
    const result = await shop.run('{ a: json(value: [1]) b: json(value: 0) }');
    expect(result).toMatchObject({
      data: { a: '[1]', b: null },
      errors: [{ message: 'Not zero.' }],
    });
  });

  test('a result hook gets a settled list', async () => {
    const result = await shop.run('{ a: sorted b: sorted(fails: true) }');
    expect(result).toMatchObject({
      data: { a: [1, 2, 3], b: null },
      errors: [{ message: 'Lost.' }],
    });
  });
});

describe('hooks on inputs', () => {
  const post = server({
    schema: `
      directive @note(as: String = "use") repeatable on INPUT_OBJECT | INPUT_FIELD_DEFINITION | ARGUMENT_DEFINITION
      directive @staff on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
      directive @swap on INPUT_OBJECT
      input Span @swap @note(as: "type") { from: Int! @note(as: "field")  to: Int!  isFree: Boolean = false @staff }
      interface Post { send(text: String @note): String }
      type Query implements Post {
        send(text: String @note(as: "use") @note @note(as: "own")): String
        spans(all: [[Span]] @note(as: "argument"), rush: Boolean = false @staff): String
      }`,
    config: {
      contextType: '{ log: string[] }',
      directives: { note: true, staff: true, swap: true },
    },
    code: `export const resolvers: Resolvers = {
      '@note': { input(value, args, { context, path }) { context.log.push(args.as + ' ' + path.join('.')); return value; } },
      '@staff': { async guard(_, { path }) { throw new Error('Staff only: ' + path.join('.')); } },
      '@swap': { input: (span) => ({ ...span, from: span.to, to: span.from }) },
      Query: { send: (_, { text }) => text, spans: (_, { all }) => all?.flat().map((span) => span?.from).join() },
    };`,
  });

  test('get their path, and an input type gives its hook each whole value', async () => {
    const context = { log: [] };
    const result = await post.run('{ spans(all: [[null, { from: 1, to: 2 }]]) }', {}, context);
    expect(result).toEqual({ data: { spans: ',2' } });
    expect(context.log).toEqual(['field all.0.1.from', 'type all.0.1', 'argument all']);
  });

  test('run once for a use that is repeated from an interface', async () => {
    const context = { log: [] };
    await post.run('{ send(text: "a") }', {}, context);
    expect(context.log).toEqual(['use text', 'use text', 'own text']);
  });

  test.each([
    ['rush: false', 'rush'],
    ['all: { from: 1, to: 2, isFree: false }', 'all.0.0.isFree'],
  ])('wait for a guard, which runs when the query spells out a default: %s', async (args, path) => {
    const context = { log: [] };
    const { errors } = await post.run(`{ spans(${args}) }`, {}, context);
    expect([errors[0].message, context.log]).toEqual([`Staff only: ${path}`, []]);
  });
});

misuse('a mark leaves the context as it is, and only inputs have a path', {
  schema: `
    directive @auth on OBJECT | INTERFACE | ARGUMENT_DEFINITION
    directive @open on FIELD_DEFINITION
    interface Named @auth { name: String  nick: String }
    type Query implements Named { name: String @open  nick: String  find(id: ID @auth): Int }`,
  config: {
    contextType: '{ user?: string }',
    inherit: ['Named'],
    directives: { auth: { context: '{ user: string }', unless: 'open' } },
  },
  code: `type Query = Required<Resolvers['Query']>;
    type Named = Required<NonNullable<Resolvers['Named']>>;
    export const a: Query['nick'] = (_, __, { user }) => user.trim();
    export const b: Query['name'] = (_, __, { user }) => user.trim(); // fails: undefined
    export const c: Named['nick'] = (_, __, { user }) => user.trim();
    export const d: Named['name'] = (_, __, { user }) => user.trim(); // fails: undefined
    export const e: Resolvers['@auth'] = { guard: (_, { path }) => ({ user: path?.join() ?? '' }) };
    export const f: Resolvers['@auth'] = { guard: (_, { path }) => ({ user: path.join() }) }; // fails: undefined
    void createSchema;`,
});

if (HAS_ONE_OF)
  misuse('a hook cannot give null to a member of a @oneOf input', {
    schema: `directive @blank on INPUT_FIELD_DEFINITION
      input By @oneOf { name: String @blank  id: ID }
      type Query { find(by: By!): Int }`,
    config: { directives: { blank: true } },
    code: `export const a: Resolvers['@blank'] = { input: (text) => text.trim() };
      export const b: Resolvers['@blank'] = { input: (text) => text || null }; // fails: null`,
  });

describe('repeats of a loose field', () => {
  const fields = [
    'a(text: String @trim): String @trim',
    'a(text: String @trim, more: Int): String',
  ];
  for (const ignoreFieldConflicts of [false, true]) {
    for (const order of [fields, [...fields].reverse()]) {
      const merged = server({
        schema: `directive @trim on FIELD_DEFINITION | ARGUMENT_DEFINITION
          ${order.map((field) => `type Query { ${field} }`).join('\n')}`,
        config: { loose: true, ignoreFieldConflicts, directives: { trim: true } },
        byCommand: true,
        code: `export const resolvers: Resolvers = {
          '@trim': { input: (text) => text.trim(), result: (text) => text.trim() },
          Query: { a: (_, { text }) => ' <' + text + '> ' },
        };`,
      });
      test(`lose no use: ${order[0]} first, ignoreFieldConflicts: ${ignoreFieldConflicts}`, async () => {
        expect(await merged.run('{ a(text: " x ") }')).toEqual({ data: { a: '<x>' } });
      });
    }
  }
});

describe('a directive that something else handles', () => {
  const schema = 'directive @auth on FIELD_DEFINITION\ntype Query { a: Int @auth }';
  const [unset, off] = [{}, { directives: { auth: false } }].map((config) =>
    server({ schema, config }),
  );
  test('changes nothing in the output', () => {
    const [a, b] = [unset, off].map(({ folder }) =>
      readFileSync(join(folder, 'generated.ts'), 'utf8'),
    );
    expect(b).toBe(a);
  });
});

misuse('hooks are typed by the places where the directive stands', {
  schema: `
    directive @auth(rank: Rank! = LOW, note: String) on FIELD_DEFINITION
    directive @open on FIELD_DEFINITION
    directive @max(n: Int!) on ARGUMENT_DEFINITION
    directive @mask on FIELD_DEFINITION
    enum Rank { LOW HIGH }
    type Query { a(n: Int! @max(n: 1)): String @auth @mask  b(text: String @max(n: 1)): String! @open @mask }`,
  config: {
    contextType: '{ user?: string }',
    enumCase: 'lowercase',
    directives: { auth: { context: '{ user: string }' }, open: true, max: true, mask: true },
  },
  code: `${SAME}
    type R = Resolvers;
    export const a: R['@auth'] = { guard({ rank }) { same<typeof rank, 'low' | 'high'>(); return { user: '' }; } };
    export const b: R['@auth'] = { guard() {} }; // fails: void
    export const c: R['@auth'] = { guard: (_, { context: { user } }) => ({ user }) }; // fails: undefined
    export const d: R['@auth'] = { result: (text: string) => text }; // fails: guard
    export const e: R['@open'] = { guard: () => false }; // fails: boolean
    export const f: R['@open'] = {}; // fails: not assignable
    export const g: R['@max'] = { input: (value) => value };
    export const h: R['@max'] = { input: () => 1 }; // fails: number
    export const i: R['@max'] = { result: () => 1 }; // fails: input
    export const j: R['@mask'] = { result: () => null }; // fails: null
    export const k: R['Query']['a'] = (_, __, { user }) => user.trim();
    export const l: R['Query']['b'] = (_, __, { user }) => user.trim(); // fails: undefined
    createSchema({ '@auth': a, '@max': g, '@mask': j, Query: { a: k, b: l } }); // fails: @open`,
});

rule('a directive has a module of its own', {
  schema: 'directive @upper on FIELD_DEFINITION\ntype Query { a: String @upper }',
  config: { directives: { upper: true } },
  code: `import type { ResolverModule } from './generated.js';
    class Upper { #method = 'toUpperCase' as const; result(text: string) { return text[this.#method](); } }
    const hooks = { '@upper': new Upper() } satisfies ResolverModule;
    const query = { Query: { a: () => 'a' } } satisfies ResolverModule;
    export const resolvers = [hooks, query] as const;
    createSchema(resolvers);`,
  query: '{ a }',
  data: { a: 'A' },
  breaks: {
    'a list without it': {
      code: ['[hooks, query]', '[query]'],
      at: 'createSchema',
      says: '@upper',
    },
  },
});
