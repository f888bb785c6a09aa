import { expect, test } from 'vitest';
import { misuse, server } from '../../support/servers.js';

const shop = {
  schema: `
    scalar Day
    type Query { me: User! total: Int! }
    type User { name: String! sales(first: Int!): Int! }`,
  config: { mappers: { User: '{ login: string }' }, scalars: { Day: 'Date' } },
};

const parts = `
  import { GraphQLScalarType } from 'graphql';
  import type { ResolverModule } from './generated.js';
  export const days = { Day: new GraphQLScalarType<Date>({ name: 'Day' }) } satisfies ResolverModule;
  export const users = { Query: { me: () => ({ login: 'ada' }) }, User: { name: (user) => user.login } } satisfies ResolverModule;
  export const sales = { Query: { total: () => 9 }, User: { sales: (_, { first }) => first } } satisfies ResolverModule;`;

const service = server({
  ...shop,
  code: `${parts} export const resolvers = [days, users, sales]; createSchema(resolvers);`,
});

test('modules add up to one schema', async () => {
  expect(await service.run('{ total me { name sales(first: 2) } }')).toEqual({
    data: { total: 9, me: { name: 'ada', sales: 2 } },
  });
});

test('a field that two modules resolve is an error at start-up', async () => {
  const [{ createSchema }, { resolvers }] = [await service.load('generated'), await service.load()];
  expect(() => createSchema([...resolvers, { User: { name: () => '' } }])).toThrow(
    'User.name is resolved by two modules.',
  );
});

misuse('a resolver that no module has is named', {
  ...shop,
  code: `${parts}
    createSchema([days, users, sales]);
    createSchema([days, users, { Query: sales.Query }]); // fails: "User.sales"
    createSchema([users, sales]); // fails: "Day"
    createSchema([days, users]); // fails: "Query.total"
    const vague: ResolverModule = sales;
    createSchema([days, users, vague]); // fails: "Query.total"
    createSchema([days, users, Math.random() > 0.5 ? sales : {}]); // fails: "Query.total"
    const wrong = { User: { name: () => 1 } } satisfies ResolverModule; // fails: 'number' is not assignable`,
});

const numbers = Array.from({ length: 50 }, (_, n) => n);
const fields = [...'abcdefghij'];

misuse('one gap among 50 modules is found', {
  schema: numbers
    .map(
      (n) =>
        `extend type Query { t${n}: T${n} } type T${n} { ${fields.map((name) => `${name}: Int!`).join(' ')} }`,
    )
    .join('\n'),
  config: { mappers: Object.fromEntries(numbers.map((n) => [`T${n}`, '{ id: number }'])) },
  code: `import type { ResolverModule } from './generated.js';
    ${numbers.map((n) => `const m${n} = { Query: { t${n}: () => null }, T${n}: { ${fields.map((name) => `${name}: (it) => it.id`).join()} } } satisfies ResolverModule;`).join('\n')}
    createSchema([${numbers.map((n) => `m${n}`).join()}]);
    createSchema([${numbers
      .slice(1)
      .map((n) => `m${n}`)
      .join()}, { T0: m0.T0 }]); // fails: MissingResolvers<"Query.t0">`,
});
