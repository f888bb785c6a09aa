// `loose: []`: every type is strict, and the helpers of the stock plugins stay.
import { expect, test } from 'vitest';
import { genever } from '../../support/processes.js';
import { configOf, project } from '../../support/projects.js';
import { misuse, SAME } from '../../support/servers.js';

const schema = `scalar URL
  enum HTTPVerb { GET_ALL put_one }
  input URLFilter { verb: HTTPVerb  url: URL }
  type Query { avatarURL(filter: URLFilter): URL  page_info(first: Int): Page_info }
  type Page_info { size: Int }`;

// Each must give the names that the stock plugins give by default.
for (const names of [
  { loose: [], namingConvention: 'change-case-all#pascalCase' },
  { loose: true },
]) {
  misuse(`the stock helpers and names are there under ${JSON.stringify(names)}`, {
    schema,
    config: {
      ...names,
      contextType: '{ user: string }',
      maybeValue: 'T | null | undefined',
      scalars: { URL: 'string' },
    },
    code: `import { HttpVerb, type Exact, type InputMaybe, type MakeOptional, type Maybe, type Page_Info,
        type QueryAvatarUrlArgs, type QueryPage_InfoArgs, type QueryResolvers, type RequireFields, type Resolver,
        type ResolverFn, type ResolversParentTypes, type ResolversTypes, type Scalars, type UrlFilter } from './generated.js';
      ${SAME}
      type Variables = Exact<{ url: Scalars['URL']['input']; verb?: InputMaybe<HttpVerb>; filter: UrlFilter }>;
      const variables: Variables = { url: '', verb: HttpVerb.GetAll, filter: { verb: HttpVerb.PutOne } };
      same<Maybe<1>, 1 | null | undefined>();
      same<ResolversParentTypes['Page_info'], Page_Info>();
      const size: ResolverFn<ResolversTypes['Int'], unknown, unknown, RequireFields<QueryPage_InfoArgs, 'first'>> = (_, { first }) => first;
      const Query: QueryResolvers<{ user: string }> = { avatarURL: (_, __, { user }) => user, page_info: () => null };
      const all: Resolvers<{ user: string }>['Query'] = Query;
      const wrong: Variables = { url: 1, filter: {} }; // fails: 'number' is not assignable`,
  });
}

misuse('no type is loose', {
  schema,
  config: { loose: [] },
  code: `import type { Page_info } from './generated.js';
    const page: Page_info = {}; // fails: 'size' is missing
    const resolvers: Resolvers = {}; // fails: 'Query' is missing`,
});

misuse('a model that takes the shape as a parameter can be cut from it', {
  schema: 'type Query { ship: Ship } type Ship { name: String!  crew: Int! }',
  models: "export type ShipModel<Shape> = Omit<Shape, 'crew'>;",
  config: { loose: [], mappers: { Ship: './models.js#ShipModel<{T}>' } },
  code: `const Query = { ship: () => ({ name: 'Tern' }) };
    createSchema([{ Query, Ship: { crew: () => 1 } }]);
    createSchema([{ Query }]); // fails: MissingResolvers<"Ship.crew">`,
});

test('a stale name is a warning, and a stock option draws none', async () => {
  const options = { loose: [], mappers: { Gone: 'object' }, maybeValue: 'T | undefined' };
  const { code, stderr } = await genever(project({}, configOf('schema.graphql', options)));
  expect(code).toBe(0);
  expect(stderr.match(/config-[a-z-]+(?=:)/g)).toEqual(['config-unknown-name']);
});
