import { expect, test } from 'vitest';
import { misuse, SAME, server } from '../../support/servers.js';

const schema = `scalar Day
  type Query { ship: Ship  tide: Int }
  type Ship { name: String!  crew: Int! }`;
const config = { mappers: { Ship: '{ name: string }' }, scalars: { Day: 'Date' } };

for (const more of [
  {},
  { loose: ['*', '!Day'], requireResolvers: true, useIndexSignature: true },
]) {
  misuse(`CompleteResolvers names what no module has (${Object.keys(more).join(', ')})`, {
    schema,
    config: { ...config, ...more },
    code: `import type { CompleteResolvers, QueryResolvers, ResolverModule, ShipResolvers } from './generated.js';
      declare const flag: boolean;
      const ships = { Query: { ship: () => null }, Ship: { crew: () => 1 } } satisfies ResolverModule;
      const tides = { Query: { tide: () => 1 } } satisfies ResolverModule;
      type Rest = [typeof ships, { Day: unknown }];
      type Whole = CompleteResolvers<[...Rest, typeof tides]>;
      type Twice = CompleteResolvers<[...Rest, typeof tides, typeof tides]>;
      type Short = CompleteResolvers<Rest>; // fails: MissingResolvers<"Query.tide">
      type NoScalar = CompleteResolvers<[typeof ships, typeof tides]>; // fails: MissingResolvers<"Day">
      type None = CompleteResolvers<[]>; // fails: "Ship.crew"
      const either = flag ? { Query: { tide: () => 1 } } : { Ship: {} };
      type Either = CompleteResolvers<[...Rest, typeof either]>;
      const inner = { Query: flag ? { tide: () => 1 } : { ship: () => null } };
      type Inner = CompleteResolvers<[...Rest, typeof inner]>;
      const Query = { ship: () => null, tide: () => 1 } satisfies Partial<QueryResolvers>;
      const Ship: ShipResolvers = { crew: () => 1 };
      type Parts = CompleteResolvers<[{ Query: typeof Query; Ship: typeof Ship; Day: any }]>;
      type Wrong = CompleteResolvers<[...Rest, { Query: { tide: () => 'high' } }]>;
      type Hiding = CompleteResolvers<[{ Query: { ship: 1; tide: 1 }; Day: 1 }]>; // fails: MissingResolvers<"Ship.crew">
      type ByHand = CompleteResolvers<[...Rest, { Query: { tide: unknown } }]>;
      type Cast = CompleteResolvers<[...Rest, { Query: { tide: any } }]>;
      type Optional = CompleteResolvers<[...Rest, { Query: { tide?: any } }]>; // fails: MissingResolvers<"Query.tide">
      type Undefined = CompleteResolvers<[...Rest, { Query: { tide: undefined } }]>; // fails: MissingResolvers<"Query.tide">
      type Annotated = CompleteResolvers<[...Rest, ResolverModule]>; // fails: MissingResolvers<"Query.tide">
      type Untyped = CompleteResolvers<[...Rest, any, { Query: any }]>; // fails: MissingResolvers<"Query.tide">`,
  });
}

const fields = Array.from({ length: 300 }, (_, index) => `f${index}`);
const modules = (names: string[]) => names.map((name) => `{ Query: { ${name}: unknown } }`).join();
const many = server({
  schema: `type Query { ${fields.map((name) => `${name}: Int`).join(' ')} } type Complete { a: Int }`,
  code: `import type { $Missing$, CompleteResolvers, CompleteResolvers_ } from './generated.js';
    ${SAME}
    const ofTheSchema: CompleteResolvers = { a: () => 1 };
    same<CompleteResolvers_<[${modules(fields)}]>, Resolvers>();
    same<$Missing$<[${modules(fields.slice(50))}]>, ${fields
      .slice(0, 50)
      .map((name) => `'Query.${name}'`)
      .join(' | ')}>();`,
});

test("it takes hundreds of modules, and yields its name to the schema's", () => {
  expect(many.errors()).toEqual([]);
});

misuse('a resolver that is cast to any is there', {
  schema: 'scalar Day type Query { depth: Int!  tide: Int! }',
  config: { scalars: { Day: 'Date' } },
  code: `import { createResolvers, type ResolverModule } from './generated.js';
    const sea = { Query: { depth: () => 1, tide: 3 as any }, Day: 1 as any } satisfies ResolverModule;
    createResolvers([sea]);
    createSchema([sea]);
    createSchema(sea);
    createSchema({ Query: { depth: () => 1, tide: 3 as any }, Day: 1 as any });
    createSchema([{ Query: { tide: 3 as any }, Day: 1 as any }]); // fails: MissingResolvers<"Query.depth">
    createSchema({ Query: { tide: 3 as any }, Day: 1 as any }); // fails: MissingResolvers<"Query.depth">`,
});
