// Which directives can be listed, and what the generator says about those that are not.
import { composeServices } from '@apollo/composition';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { graphql, parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { generate } from '../../../src/core/generate.js';
import { asJson, SAME, server } from '../../support/servers.js';

function diagnose(body: string, config: object) {
  const { diagnostics } = generate({ sources: [{ name: 'schema.graphql', body }], config });
  return diagnostics.map(({ severity, code, fix, span }) => ({
    kind: `${severity} ${code}`,
    fix,
    at: span && body.slice(span.start, span.end),
  }));
}

const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.6", as: "fed",
  import: ["@key", "@requiresScopes", { name: "@authenticated", as: "@signedIn" }])`;

const inSubgraph = (sdl: string, directives: object, loose = false) =>
  diagnose(`${LINK}\n${sdl}`, { federation: true, directives, loose });

const bank = server({
  schema: `${LINK}
    type Query {
      me: String @signedIn
      balance: Int @requiresScopes(scopes: [["read", "money"], ["admin"]])
      audit: String @fed__policy(policies: "auditor")
    }
    type Vault @key(fields: "id") @signedIn { id: ID! }`,
  models: 'export interface Context { grants?: string[] }',
  config: {
    federation: true,
    contextType: './models.js#Context',
    directives: {
      signedIn: { context: '{ grants: string[] }' },
      requiresScopes: true,
      fed__policy: true,
    },
  },
  code: `${SAME}
    function demand(choices: readonly (readonly string[])[], grants: string[] = []): void {
      if (!choices.some((all) => all.every((one) => grants.includes(one)))) throw new Error('No.');
    }
    export const resolvers: Resolvers = {
      '@signedIn': {
        guard(_, { context: { grants } }) {
          if (!grants) throw new Error('No.');
          return { grants };
        },
      },
      '@requiresScopes': {
        guard({ scopes }, { context }) {
          same<(typeof scopes)[number][number], string>();
          demand(scopes, context.grants);
        },
      },
      '@fed__policy': { guard: ({ policies }, { context }) => demand(policies, context.grants) },
      Query: { me: (_, __, { grants }) => grants.join(), balance: () => 7, audit: () => 'clean' },
      Vault: { __resolveReference: ({ id }) => ({ id }) },
    };`,
});

async function byApollo() {
  const { typeDefs, createResolvers } = await bank.load('generated');
  const resolvers = createResolvers((await bank.load()).resolvers);
  return buildSubgraphSchema({ typeDefs: parse(typeDefs), resolvers });
}

describe.each([
  ['createSchema', bank.schema],
  ['buildSubgraphSchema', byApollo],
])("federation's guards, with %s", (_, build) => {
  const ask = async (source: string, grants?: string[]) =>
    asJson(await graphql({ schema: await build(), source, contextValue: { grants } })).data;

  test.each([
    [undefined, { me: null, balance: null, audit: null, _entities: [null] }],
    [['read'], { me: 'read', balance: null, audit: null, _entities: [{ id: '1' }] }],
    [['read', 'money'], { balance: 7, audit: null }],
    [['auditor'], { balance: null, audit: 'clean' }],
  ])('hold for the grants %j', async (grants, data) => {
    const source = `{ me balance audit
      _entities(representations: [{ __typename: "Vault", id: "1" }]) { ... on Vault { id } } }`;
    expect(await ask(source, grants)).toMatchObject(data);
  });

  test('still reach the supergraph', async () => {
    const typeDefs = parse((await ask('{ _service { sdl } }'))._service.sdl);
    const { errors, schema } = composeServices([{ name: 'bank', url: 'bank', typeDefs }]);
    expect(errors).toBeUndefined();
    const guards = ['me', 'balance', 'audit'].map((field) =>
      schema?.elementByCoordinate(`Query.${field}`)?.appliedDirectives.map(({ name }) => name),
    );
    expect(guards).toEqual([['signedIn'], ['requiresScopes'], ['fed__policy']]);
  });
});

describe("a guard of federation's", () => {
  test.each([
    'scalar Pin @signedIn',
    'scalar Pin extend scalar Pin @signedIn',
    'scalar Pin scalar Pin @signedIn',
    'enum Pin @signedIn { A }',
    'scalar Pin scalar ID @signedIn',
    'scalar Pin extend scalar String @signedIn',
  ])('is refused in `%s`, unless the router is to enforce it', (leaf) => {
    const sdl = `type Query { pin: Pin } ${leaf}`;
    const errors = (setting: boolean) =>
      inSubgraph(sdl, { signedIn: setting }, true).filter(({ kind }) => kind.startsWith('error'));
    expect(errors(true)).toMatchObject([{ kind: 'error directive-unserved', at: 'signedIn' }]);
    expect(errors(false)).toEqual([]);
  });

  test.each(['', '(scope: [["a"]])', '(scopes: [[1]])'])('is refused with `%s`', (args) => {
    const sdl = `type Query { a: Int @requiresScopes${args} }`;
    expect(inSubgraph(sdl, { requiresScopes: true }, true)).toContainEqual(
      expect.objectContaining({ kind: 'error misused-directive' }),
    );
  });

  test('cannot be listed under a name that the link replaces', () => {
    expect(inSubgraph('type Query { a: Int @signedIn }', { authenticated: true })).toMatchObject([
      { kind: 'error config-unknown-name', fix: expect.stringContaining('"signedIn"') },
    ]);
  });

  test('cannot be enforced under only one of its names', () => {
    expect(
      inSubgraph('type Query { a: Int @fed__policy(policies: "a") }', { policy: true }),
    ).toMatchObject([{ kind: 'error directive-unlisted', at: 'fed__policy' }]);
  });

  test('can be listed before its first use', () => {
    expect(inSubgraph('type Query { a: Int }', { signedIn: true, requiresScopes: false })).toEqual(
      [],
    );
  });
});

test.each([false, true])('an undeclared directive can be false, with loose: %s', (loose) => {
  const config = { loose, directives: { rateLimit: false } };
  expect(diagnose('type Query { a: Int @rateLimit(max: 1) }', config)).toMatchObject([
    { kind: 'warning undeclared-directive' },
  ]);
});

describe('the help for an unlisted directive', () => {
  const helpIn = (found: ReturnType<typeof diagnose>) =>
    found.findLast(({ kind }) => kind === 'error directive-unlisted')?.fix;
  const many = Array.from({ length: 60 }, (_, index) => `@other${index}`).join(' ');

  test.each([
    ['undeclared', 'type Query { a: Int @admn }', true],
    ['declared', 'directive @admn on OBJECT type Query @admn { a: Int }', true],
    ['for a guard that runs elsewhere', 'type Query { a: Int @admn }', false],
    ['after many other faults', `type Query { a: Int ${many} @admn }`, true],
  ])('offers no entry for a slip: %s', (_, sdl, admin) => {
    const help = helpIn(diagnose(`directive @admin on OBJECT ${sdl}`, { directives: { admin } }));
    expect(help).toContain('@admin');
    expect(help).not.toMatch(/true|false/);
  });

  test("knows federation's guards", () => {
    expect(helpIn(inSubgraph('type Query { a: Int @signdIn }', {}))).toBe(
      'Did you mean "@signedIn"?',
    );
  });

  test('offers an entry for a name that is like no other', () => {
    const found = diagnose('type Query { a: Int @rateLimit }', { directives: {} });
    expect(helpIn(found)).toContain('rateLimit: false');
  });
});

test('a directive that clients may write draws a warning only if the resolvers implement it', () => {
  const sdl = 'directive @trim on OBJECT | FIELD | QUERY type Query @trim { a: String }';
  expect(diagnose(sdl, { directives: { trim: true } })).toEqual([
    {
      kind: 'warning directive-in-operations',
      at: 'trim',
      fix: expect.stringContaining('FIELD | QUERY'),
    },
  ]);
  expect(diagnose(sdl, { directives: { trim: false } })).toEqual([]);
});
