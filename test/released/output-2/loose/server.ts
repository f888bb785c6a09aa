import {
  createResolvers,
  createSchema,
  Grade,
  type ResolverModule,
  type Resolvers,
} from './generated.js';

const queries = {
  Query: { walker: () => ({ name: 'Nan', route_ids: [4] }) },
} satisfies ResolverModule;

const walkers = {
  Walker: {
    routes: ({ route_ids }) =>
      route_ids.map((id) => ({ id: String(id), grade: Grade.Hard, length: 16 })),
  },
  Route: { length: ({ length }, { inMiles }) => (inMiles ? length / 1.6 : length) },
} satisfies ResolverModule;

// @ts-expect-error The resolvers of `Walker` and `Route` are owed.
export const incomplete: Resolvers = queries;

export const schema = createSchema([queries, walkers]);
export const resolvers = createResolvers([queries, walkers]);
